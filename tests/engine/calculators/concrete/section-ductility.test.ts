import { sampleOf, sections } from './ordinary.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, failed, failedTitles, section } from './members.ts';

/** Rectangles and walls whose steel yields, and whose concrete crushes before that steel can break. */
const members = fc
  .record({
    shape: fc.constantFrom('rectangle', 'wall'),
    code: fc.constantFrom('part9', 'aci318'),
    width: between(0.25, 0.5),
    size: between(0.5, 0.9),
    ratio: between(0.008, 0.012),
    share: between(0, 0.4),
    axial: between(0, 0.04),
    fc: between(25e6, 35e6),
    fy: between(300e6, 420e6),
  })
  .map(({ size, ratio, share, axial, ...given }) => {
    const depth = given.shape === 'wall' ? 5 * size : size;
    const area = given.width * depth;
    return {
      ...given,
      depth,
      tensionSteel: ratio * area,
      compressionSteel: share * ratio * area,
      compressionInset: 0.045,
      axialForce: axial * given.fc * area,
      fractureStrain: 0.12,
      ...(given.shape === 'wall' && { webSteel: 0.0025 * area }),
    };
  });

const flanged = ({ width, depth }) => ({ shape: 'tee', flangeWidth: 1.5 * width, flangeThickness: depth / 6 });

describe('curvature ductility, by hand and by fibres', () => {
  it.each([
    ['falls', 'tension steel', ({ tensionSteel }) => ({ tensionSteel: 1.2 * tensionSteel })],
    ['falls', 'the yield stress', ({ fy }) => ({ fy: 1.15 * fy })],
    ['falls', 'axial load', ({ axialForce, width, depth }) => ({ axialForce: axialForce + 1e6 * width * depth })],
    [
      'rises',
      'compression steel',
      ({ compressionSteel, tensionSteel }) => ({ compressionSteel: compressionSteel + 0.2 * tensionSteel }),
    ],
    ['rises', 'the concrete strength', ({ fc }) => ({ fc: 1.2 * fc })],
    ['rises', 'a compression flange', flanged],
    ['rises', 'confinement', () => ({ confined: true })],
  ])('%s with %s', (trend, _, change) => {
    const cases = change === flanged ? members.filter(({ shape }) => shape === 'rectangle') : members;
    fc.assert(
      fc.property(cases, (member) => {
        const [before, after] = [member, { ...member, ...change(member) }].map((each) => section(each).results);
        const [low, high] = trend === 'rises' ? [before, after] : [after, before];
        expect(high.ductility).toBeGreaterThan(low.ductility);
        expect(high.fibre.ductility).toBeGreaterThan(low.fibre.ductility);
      }),
      { numRuns: 40 },
    );
  });

  it('agree within a fifth when neither has safety factors', () => {
    fc.assert(
      fc.property(members, (member) => {
        const { nominalDuctility, fibre } = section(member).results;
        expect(Math.abs(nominalDuctility / fibre.ductility - 1)).toBeLessThan(0.2);
      }),
      { numRuns: 40 },
    );
  });
});

describe('section-ductility', () => {
  it('fails an over-reinforced section as brittle, and says what to change', () => {
    const outcome = section({ tensionSteel: 7000e-6 });
    expect([outcome.results.ductility, outcome.results.fibre.ductility]).toEqual([1, 1]);
    expect(failed(outcome)).toMatchObject([{ advice: expect.stringContaining('less tension steel') }]);
  });

  it.each([5000e3, -600e3])('fails under an axial force of %d N that it cannot carry', (axialForce) => {
    expect(section({ axialForce, requiredDuctility: 4 }).checks).toMatchObject([
      { title: 'The section carries its axial force', status: 'failed' },
      { title: 'The tension steel yields before the concrete fails', status: 'unchecked' },
      { title: 'The section has the ductility required', status: 'unchecked' },
    ]);
  });

  it('does not call a column brittle for its material factors, when its real steel yields', () => {
    const column = {
      width: 0.6,
      depth: 0.7,
      tensionSteel: 2520e-6,
      compressionSteel: 2520e-6,
      axialForce: 4116e3,
      fc: 35e6,
    };
    const { verdict, results } = section(column);
    // Both layers yield, so c = (N + α1·fc·A's)/(α1·fc·β1·b); and c_y = 299.9 mm from the cracked section.
    const [alpha, beta, atYield] = [0.85 - 0.0015 * 35, 0.97 - 0.0025 * 35, 0.002 / (640 - 299.9)];
    const c = (4116e3 + alpha * 35 * 2520) / (alpha * 35 * beta * 600);
    expect(results.nominalDuctility).toBeCloseTo(0.0035 / c / atYield, 2);
    expect(results.fibre.ductility / results.nominalDuctility).toBeCloseTo(1, 1);
    expect([verdict, results.yields]).toEqual(['passed', true]);
    expect(results.ductility).toBeGreaterThan(1);
    expect(results.ductility).toBeLessThan(results.fibre.ductility);
  });

  it('says one thing about yielding, by hand, by fibres and in its check', () => {
    const outcomes = sampleOf(sections, 60)
      .map((inputs) => section(inputs))
      .filter(({ results }) => results.fibre);
    for (const { results, checks } of outcomes) {
      const yields = results.fibre.yieldCurvature !== undefined;
      expect([results.yields, checks.find(({ title }) => title.includes('steel yields')).ok]).toEqual([yields, yields]);
      if (!yields) expect(results.ductility).toBe(1);
    }
    expect(new Set(outcomes.map(({ results }) => results.yields)).size).toBe(2);
  });

  it('stops where the bars of a lightly reinforced section break', () => {
    const { failure, fibre } = section({ tensionSteel: 200e-6, fractureStrain: 0.03 }).results;
    expect(failure.steelStrain).toBeCloseTo(0.03, 12);
    expect(fibre.failure).toBe('fracture');
  });

  it('warns only when the elastic yield curvature is well out', () => {
    expect(section().warnings).toEqual([]);
    expect(section({ compressionSteel: 1500e-6, axialForce: 1300e3, factored: false }).warnings).toEqual([
      expect.stringContaining('far from elastic'),
    ]);
  });

  it('checks a required ductility', () => {
    expect(failed(section({ requiredDuctility: 3 }))).toEqual([]);
    expect(failedTitles(section({ requiredDuctility: 12 }))).toEqual(['The section has the ductility required']);
  });

  it.each([
    ['depth', { depth: 0.11 }],
    ['flangeWidth', { shape: 'tee', flangeWidth: 0.2, flangeThickness: 0.1 }],
    ['tensionSteel', { tensionSteel: 0.02 }],
    ['confinedLength', { confined: true, confinedLength: 1 }],
  ])('refuses an impossible %s', (path, changes) => {
    expect(() => section(changes)).toThrow(new RegExp(`^${path}`));
  });
});
