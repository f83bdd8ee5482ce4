import { describe, expect, it } from 'vitest';
import { run } from '../seismic/run.ts';
import { barArea, failed, failedTitles, load, wall } from './members.ts';
import { BARS, couplingBeams, HOOPS, joints, passes, sampleOf, walls } from './ordinary.ts';

const range = (least, most, step) =>
  Array.from({ length: Math.floor((most - least) / step + 1.001) }, (_, index) => least + index * step);

/** Every way to take one value for each input. */
const grid = (axes) =>
  Object.entries(axes).reduce(
    (all, [name, values]) => all.flatMap((each) => values.map((value) => ({ ...each, [name]: value }))),
    [{}],
  );

/** Those members whose chosen sizes fail while some that could be entered pass. */
function missed(id, members, sizesFor) {
  const failing = members.filter((inputs) => !passes(id, inputs));
  expect(failing.length).toBeGreaterThan(0);
  return failing.flatMap((inputs) => {
    const sizes = sizesFor(inputs).find((own) => passes(id, { ...inputs, ...own }));
    return sizes ? [JSON.stringify([sizes, inputs, failedTitles(run(id, inputs))])] : [];
  });
}

/** The largest ratio of the steel under one demand to that under a greater one, among designs that pass. */
function worstJump(id, members, scaled, steelOf) {
  return members.reduce(
    (worst, inputs) => {
      const outcomes = range(0.7, 1.05, 0.05).map((share) => run(id, scaled(inputs, share)));
      const steels = outcomes.filter(({ verdict }) => verdict === 'passed').map(({ results }) => steelOf(results));
      const ratio = Math.max(1, ...steels.map((steel, index) => steel / Math.min(...steels.slice(index))));
      return ratio > worst.ratio ? { ratio, inputs, steels } : worst;
    },
    { ratio: 1 },
  );
}

describe('the sizes that shear-wall chooses', () => {
  const stocky = { thickness: 0.4, fc: 35e6 };

  it('take no more steel for a moment that is 6% smaller', () => {
    const steel = (M) => wall([load(3850, M, 1627)], { ...stocky, length: 2.75, height: 38 }).results.totalSteel;
    expect(steel(3240)).toBeLessThanOrEqual(steel(3430));
  });

  it('pass in a wall that is bent almost to its limit', () => {
    const loads = [load(4375, 100, 20, { earthquake: false }), load(3500, 25200, 2603), load(2100, 25200, 2603)];
    const outcome = wall(loads, { ...stocky, length: 5, height: 17 });
    expect(failedTitles(outcome)).toEqual([]);
    expect(outcome.advice.join()).toContain('were widened');
    expect(failedTitles(wall(loads, { ...stocky, length: 5, height: 17, layout: 'ends', endWidth: 0.4 }))).toEqual([]);
  });

  it('never take markedly more steel under a smaller moment', () => {
    const scaled = (inputs, share) => ({
      ...inputs,
      combinations: inputs.combinations.map((each) => ({ ...each, moment: share * each.moment })),
    });
    const worst = worstJump('shear-wall', sampleOf(walls, 16), scaled, ({ totalSteel }) => totalSteel);
    expect(worst.ratio, JSON.stringify(worst)).toBeLessThan(1.17);
  }, 600_000);

  // No bars mend these.
  const hasSection = (inputs) =>
    !failedTitles(run('shear-wall', inputs)).some((title) => /large enough for the shear|thick enough/.test(title));

  it('pass whenever an end zone of the series would', () => {
    const narrow = sampleOf(walls, 14).map((inputs) => ({
      ...inputs,
      layout: 'ends',
      length: 2,
      endWidth: inputs.thickness,
      combinations: inputs.combinations.map((each) => ({
        ...each,
        axial: (each.axial * 2) / inputs.length,
        shear: 1e5,
        moment: each.moment * (2 / inputs.length) ** 2,
      })),
    }));
    const sizesFor = () => grid({ endLength: range(0.3, 0.95, 0.05), endBar: BARS.slice(1) });
    expect(missed('shear-wall', narrow.filter(hasSection), sizesFor)).toEqual([]);
  }, 600_000);

  it('pass whenever evenly spread bars of the series would', () => {
    const windy = sampleOf(walls, 12).map((inputs) => ({
      ...inputs,
      code: 'part9',
      layout: 'uniform',
      combinations: inputs.combinations.map((each) => ({ ...each, earthquake: false, moment: 2.5 * each.moment })),
    }));
    const sizesFor = () => grid({ verticalBar: BARS, verticalSpacing: range(0.05, 0.35, 0.01) });
    expect(
      missed('shear-wall', windy.filter(hasSection), (inputs) =>
        sizesFor().filter(
          ({ verticalBar, verticalSpacing }) =>
            Math.abs((Math.PI * verticalBar ** 2) / 2 / verticalSpacing / inputs.thickness - 0.025) < 0.003,
        ),
      ),
    ).toEqual([]);
  }, 600_000);
});

describe('the bars that coupling-beam chooses', () => {
  it('pass in a beam whose most economical bars would crush its web', () => {
    const beam = { span: 3, depth: 0.75, width: 0.4, fc: 35e6, fy: 400e6, code: 'aci318' };
    for (const shear of range(400e3, 555e3, 5e3))
      expect(failedTitles(run('coupling-beam', { ...beam, shear }))).toEqual([]);
  });

  it('fail where none would pass, with advice that the code allows and that works', () => {
    const beam = { span: 3, depth: 0.75, width: 0.4, shear: 570e3, fc: 35e6, fy: 400e6, code: 'aci318' };
    const sizes = grid({ bar: BARS, tieBar: HOOPS, layers: range(1, 6, 1), barsPerLayer: range(2, 9, 1) });
    const near = sizes.filter(
      ({ bar, layers, barsPerLayer }) => Math.abs(layers * barsPerLayer * barArea(bar) - 4e-3) < 6e-4,
    );
    expect(near.filter((own) => passes('coupling-beam', { ...beam, ...own }))).toEqual([]);
    expect(failed(run('coupling-beam', beam))).toMatchObject([
      { advice: expect.stringMatching(/^Widen.*may not have diagonal/) },
    ]);
    expect(passes('coupling-beam', { ...beam, width: 0.45 })).toBe(true);
  });

  it('pass whenever bars of the series would', () => {
    const sizesFor = ({ width }) =>
      BARS.flatMap((bar) =>
        grid({
          bar: [bar],
          tieBar: HOOPS,
          layers: range(1, 8, 1),
          barsPerLayer: range(2, (width - 0.075) / (bar + 0.025), 1),
        }),
      );
    const hasSection = (inputs) =>
      !failedTitles(run('coupling-beam', inputs)).includes('The section is large enough for the shear');
    expect(missed('coupling-beam', sampleOf(couplingBeams, 14).filter(hasSection), sizesFor)).toEqual([]);
  }, 600_000);

  it('never take markedly more steel under a smaller shear', () => {
    const scaled = (inputs, share) => ({ ...inputs, shear: share * inputs.shear });
    const worst = worstJump('coupling-beam', sampleOf(couplingBeams, 25), scaled, ({ steel }) => steel);
    expect(worst.ratio, JSON.stringify(worst)).toBeLessThan(1.1);
  }, 600_000);
});

it('capacity-design chooses the widest spacing of the series at which the hoops pass', () => {
  for (const inputs of sampleOf(joints, 20)) {
    const free = { ...inputs, beamHoopSpacing: undefined, columnHoopSpacing: undefined };
    const { results } = run('capacity-design', free);
    for (const member of ['beam', 'column']) {
      const holds = (spacing) =>
        !failedTitles(run('capacity-design', { ...free, [`${member}HoopSpacing`]: spacing })).includes(
          `The ${member}’s hoops are close enough`,
        );
      expect(results[member].spacing).toBeCloseTo(range(0.05, 0.16, 0.01).findLast(holds) ?? 0.05, 9);
    }
  }
});
