import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleOf, handedOn, LOADS, relativeError, run, twentyStoreys } from './support.ts';

const coupled = (changes) => run('coupled-walls', { ...twentyStoreys, ...LOADS, ...changes });
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

describe('coupled-walls', () => {
  it('balances the load at every floor, and its closed forms meet its profiles', () => {
    const walls = fc.record({
      storeyCount: fc.integer({ min: 1, max: 12 }),
      wallLengths: fc.tuple(between(1, 9), between(1, 9)),
      beamDepth: between(-3, 0.3).map((power) => 10 ** power),
      triangularLoad: between(1, 5e4),
    });
    fc.assert(
      fc.property(walls, (changes) => {
        const { results } = coupled(changes);
        const l = 2.5 + (changes.wallLengths[0] + changes.wallLengths[1]) / 2;
        for (const { moment, moment1, moment2, axialForce } of results.floors) {
          expect((moment1 + moment2 + axialForce * l - moment) / results.overturningMoment).toBeCloseTo(0, 12);
        }
        expect(relativeError(results.floors[0].axialForce, results.baseAxialForce)).toBeLessThan(1e-9);
        expect(relativeError(results.floors.at(-1).displacement, results.topDisplacement)).toBeLessThan(1e-9);
        const { baseMoments, baseAxialForce } = results.exact;
        expect(
          relativeError(baseMoments[0] + baseMoments[1] + baseAxialForce * l, results.overturningMoment),
        ).toBeLessThan(1e-8);
      }),
      { numRuns: 40 },
    );
  });

  it('adds the effects of its three loads', () => {
    const apart = Object.entries(LOADS).map(
      ([name, value]) => run('coupled-walls', { ...twentyStoreys, [name]: value }).results,
    );
    for (const key of ['baseAxialForce', 'topDisplacement']) {
      expect(relativeError(coupled({}).results[key], apart[0][key] + apart[1][key] + apart[2][key])).toBeLessThan(
        1e-12,
      );
    }
  });

  it('gives each wall and beam the shear of a frame with closely spaced floors', () => {
    for (const wallLengths of [
      [3, 8],
      [8, 3],
    ]) {
      const close = { storeyCount: 60, storeyHeight: 2.8 / 3, beamWidth: 0.1 };
      const inputs = { ...twentyStoreys, ...close, uniformLoad: 1e4, wallLengths };
      const { floors } = run('coupled-walls', inputs).results;
      const { members } = handedOn('coupled-walls', inputs)[0].results;
      expect(relativeError((floors[29].shear1 + floors[30].shear1) / 2, members['W1.30'].start.fy)).toBeLessThan(0.005);
      expect(relativeError(floors[30].beamShear, -members['B.30'].start.fy)).toBeLessThan(0.005);
    }
  });

  it.each([0, 1e-9, 1e-4])('leaves two free cantilevers with beams %s m deep', (beamDepth) => {
    const { results } = coupled({ beamDepth });
    expect(results.couplingRatio).toBeLessThan(1e-9);
    expect(relativeError(results.topDisplacement, results.uncoupledDisplacement)).toBeLessThan(1e-9);
    expect(relativeError(results.exact.topDisplacement, results.topDisplacement)).toBeLessThan(0.002);
  });

  it.each([1e-12, 1e-25])('becomes one solid wall as the opening closes to %s m', (beamSpan) => {
    const { results } = coupled({ beamSpan });
    const solid = (0.3 * 12 ** 3) / 12;
    expect(relativeError(results.topDisplacement, (results.uncoupledDisplacement * 11.7) / solid)).toBeLessThan(1e-6);
    expect(relativeError(results.baseStresses[0], (results.overturningMoment * 6) / solid)).toBeLessThan(1e-5);
  });

  it('cracks the walls and the beams in the frame model as it does by hand', () => {
    const { results } = coupled({ wallStiffnessFactor: 0.7, beamStiffnessFactor: 0.3, beamWidth: 0.5, beamDepth: 0.7 });
    expect(relativeError(results.topDisplacement, results.exact.topDisplacement)).toBeLessThan(0.01);
    expect(relativeError(results.maxBeamShear, results.exact.maxBeamShear)).toBeLessThan(0.01);
  });

  it('solves its frame at the largest height', () => {
    const { results } = coupled({ storeyCount: 200 });
    expect(relativeError(results.topDisplacement, results.exact.topDisplacement)).toBeLessThan(0.001);
  });

  it('says when it is outside its range', () => {
    expect(coupled({}).warnings).toEqual([]);
    expect(coupled({ storeyCount: 4 }).warnings.join()).toMatch(/fewer than eight.*squat/);
    expect(coupled({ beamDepth: 3 }).warnings.join()).toMatch(/deeper than a storey/);
  });

  it('fails a wall that lifts, or sways too far', () => {
    expect(coupled({ loadType: 'wind', swayLimit: 0.01, gravityLoad: 1e7 }).checks.map(({ ok }) => ok)).toEqual([
      true,
      true,
    ]);
    expect(coupled({ loadType: 'wind', swayLimit: 1e-4, gravityLoad: 1e6 }).checks.map(({ ok }) => ok)).toEqual([
      false,
      false,
    ]);
  });

  it('does not pass the uplift without a gravity load, unless no beams lift the wall', () => {
    const statuses = (changes) =>
      coupled({ loadType: 'wind', swayLimit: 0.01, ...changes }).checks.map(({ status }) => status);
    expect(statuses({})).toEqual(['passed', 'unchecked']);
    expect(statuses({ beamDepth: 0 })).toEqual(['passed']);
  });

  it('fails an uplift that only the frame model exceeds', () => {
    const inputs = { ...twentyStoreys, storeyCount: 4, uniformLoad: 2e4 };
    const { baseAxialForce, exact } = run('coupled-walls', inputs).results;
    const [less, more] = [baseAxialForce, exact.baseAxialForce].sort((a, b) => a - b);
    expect(less).toBe(baseAxialForce);
    expect(run('coupled-walls', { ...inputs, gravityLoad: (less + more) / 2 }).checks[1].status).toBe('failed');
  });

  it('refuses to work with no load', () => {
    expect(() => run('coupled-walls', twentyStoreys)).toThrow(/uniformLoad: there is no lateral load/);
  });

  it('hands on its frame and its governing beam', () => {
    const inputs = exampleOf('coupled-walls', 'earthquake');
    const { results } = run('coupled-walls', inputs);
    const [frame, , beam] = handedOn('coupled-walls', inputs);
    expect([frame.to, beam.to]).toEqual(['frame', 'coupling-beam']);
    expect(relativeError(frame.results.displacements['W1.12'].x, results.exact.topDisplacement)).toBeLessThan(1e-9);
    const shear = Math.max(results.maxBeamShear, results.exact.maxBeamShear);
    expect(relativeError(beam.results.moment, (shear * 1.8) / 2)).toBeLessThan(1e-9);
  });

  it('does not offer to design a beam that is not there', () => {
    const inputs = { ...twentyStoreys, storeyCount: 3, roofLoad: 1e5, beamDepth: 0 };
    expect(handedOn('coupled-walls', inputs).map(({ to }) => to)).toEqual(['frame']);
  });
});
