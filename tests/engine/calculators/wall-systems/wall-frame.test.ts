import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleOf, handedOn, LOADS, relativeError, run, wallFrameWith } from './support.ts';

const at = (a: number, loads: object = LOADS) => run('wall-frame', { ...wallFrameWith(a), ...loads }).results;

describe('wall-frame', () => {
  it('meets its own profiles at the base and the roof, over twelve decades of a', () => {
    const scale = fc.oneof(fc.double({ min: -6, max: 6, noNaN: true }), fc.constantFrom(-1.0001, -0.9999));
    fc.assert(
      fc.property(scale, fc.constantFrom(...Object.entries(LOADS)), (power, [name, value]) => {
        const results = at(10 ** power, { [name]: value });
        expect(relativeError(results.floors[0].wallMoment, results.wallBaseMoment)).toBeLessThan(1e-9);
        expect(relativeError(results.floors[0].frameMoment, results.frameBaseMoment)).toBeLessThan(1e-9);
        expect(relativeError(results.floors.at(-1).displacement, results.topDisplacement)).toBeLessThan(1e-9);
        expect(relativeError(results.floors.at(-1).frameShear, results.roofInteraction)).toBeLessThan(1e-9);
        expect(results.topDisplacement).toBeLessThanOrEqual(
          Math.min(results.wallAloneDisplacement, results.frameAloneDisplacement),
        );
        for (const { frameShear } of results.floors)
          expect(frameShear).toBeLessThanOrEqual(results.maxFrameShear * (1 + 1e-12));
      }),
      { numRuns: 60 },
    );
  });

  it('is the walls alone with no frame', () => {
    const results = at(0);
    expect(results.topDisplacement).toBe(results.wallAloneDisplacement);
    expect(results).toMatchObject({ frameShare: 0, maxFrameShear: 0, wallBaseMoment: results.overturningMoment });
    expect(results.inflectionHeight).toBeUndefined();
    expect(relativeError(results.exact.wallBaseMoment, results.overturningMoment)).toBeLessThan(1e-9);
  });

  it('is the frames alone with next to no wall', () => {
    const results = at(1e10);
    expect(relativeError(results.topDisplacement, results.frameAloneDisplacement)).toBeLessThan(1e-9);
  });

  it('has equal and opposite shears at the roof under a distributed load', () => {
    const { roofInteraction, roofWallShear, floors } = at(3, { triangularLoad: 3e4 });
    expect(roofInteraction).toBeGreaterThan(0);
    expect(roofWallShear).toBe(-roofInteraction);
    expect(relativeError(floors.at(-1).wallShear, -roofInteraction)).toBeLessThan(1e-14);
  });

  it('warns of the columns’ axial strain, and can allow for it', () => {
    const inputs = exampleOf('wall-frame', 'tall-narrow');
    expect(run('wall-frame', { ...inputs, columnShortening: false }).warnings.join()).toMatch(/axial strain/);
    const { results, warnings } = run('wall-frame', inputs);
    expect(warnings.join()).not.toMatch(/axial strain/);
    expect(relativeError(results.topDisplacement, results.exact.topDisplacement)).toBeLessThan(0.03);
  });

  it('says where the frame model passes more through the roof, and fails a sway that only it exceeds', () => {
    const inputs = exampleOf('wall-frame', 'twenty-storey');
    const { results, advice } = run('wall-frame', inputs);
    expect(advice.join()).toMatch(/roof passes/);
    const between = (results.topDisplacement + results.exact.topDisplacement) / 2 / 70;
    expect(run('wall-frame', { ...inputs, swayLimit: between }).checks.map(({ ok }) => ok)).toEqual([false]);
  });

  it('lets a squat wall deform in shear in the frame model', () => {
    const wall = { storeyCount: 2, storeyHeight: 3, E: 25e9, wallLength: 6, thickness: 0.2, wallsDeformInShear: true };
    const { results, warnings } = run('wall-frame', {
      ...wall,
      frameFrom: 'rigidity',
      shearRigidity: 0,
      roofLoad: 1e6,
    });
    expect(results.exact.topDisplacement / results.topDisplacement).toBeCloseTo(1.75, 9);
    expect(warnings.join()).toMatch(/squat/);
  });

  it.each(['twenty-storey', 'earthquake'])('hands on the frame of the %s example', (id) => {
    const inputs = exampleOf('wall-frame', id);
    const [frame] = handedOn('wall-frame', inputs);
    const { topDisplacement } = run('wall-frame', inputs).results.exact;
    expect(relativeError(frame.results.displacements[`W.${inputs.storeyCount}`].x, topDisplacement)).toBeLessThan(1e-9);
  });
});
