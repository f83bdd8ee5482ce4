/** Seeded walls of everyday proportions, with the period that a user would guess. Tests take a sample of them too. */

function randomFrom(seed) {
  let state = seed;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  next();
  return (least, most, step) => Number((least + step * Math.floor(next() * ((most - least) / step + 1))).toFixed(3));
}

export function ordinaryWalls(count, { seed = 1, storeys: [fewest, most] = [4, 13] } = {}) {
  const between = randomFrom(seed);
  return Array.from({ length: count }, (_, index) => {
    const storeyCount = fewest + (index % (most - fewest + 1));
    const [height, mass] = [between(3.2, 3.9, 0.1), 1000 * between(150, 350, 10)];
    const firstHeight = height + between(0, 1, 0.5);
    const H = firstHeight + (storeyCount - 1) * height;
    const SDS = between(0.4, 1.3, 0.05);
    const SD1 = Number((SDS * between(0.45, 0.8, 0.05)).toFixed(2));
    const period = Number((between(1, 1.4, 0.1) * 0.0488 * H ** 0.75).toFixed(2));
    return {
      storeys: Array.from({ length: storeyCount }, (_, storey) => ({ height: storey ? height : firstHeight, mass })),
      wallWidth: between(3.5, 6, 0.1),
      couplingBeamLength: between(1.2, 2.4, 0.1),
      couplingRatio: between(0.3, 0.6, 0.05),
      period,
      spectralAcceleration: Math.min(SDS, SD1 / period),
      spectrum: { code: 'asce7', SDS, SD1, TL: 8 },
    };
  });
}
