import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleDocument } from '../../../../src/engine/index.ts';
import { between, expectNear, run } from '../stability/members.ts';
import { handedOff, infilled, solvedTruss } from './frames.ts';

const solve = (...frame) => run('infilled-frame', infilled(...frame));

const storeys = fc.array(
  fc.record({
    height: between(2.5, 5),
    force: between(1e3, 1e5),
    thickness: between(0.1, 0.35),
    columnArea: between(0.01, 0.3),
    beamArea: between(0.01, 0.3),
  }),
  { minLength: 1, maxLength: 6 },
);

describe('infilled-frame', () => {
  it('has the forces and sway of the pin-jointed truss, which the rigid joints only stiffen', () => {
    fc.assert(
      fc.property(storeys, between(3, 9), (rows, span) => {
        const { members, displacements } = solvedTruss(infilled(rows, { span }));
        const found = solve(rows, { span }).results.storeys;
        found.forEach(({ shear, strutForce, windwardTension, leewardCompression, sway }, index) => {
          const level = index + 1;
          expectNear(-members[`strut ${level}`].axial, strutForce, 1e-8);
          expectNear(members[`beam A${level}`].axial, shear, 1e-8);
          expectNear(members[`col A${level}`].axial, windwardTension, 1e-8);
          expectNear(-members[`col B${level}`].axial, leewardCompression, 1e-8, windwardTension);
          expectNear(displacements[`B${level}`].x, sway, 1e-8);
        });
        const work = (sway) => found.reduce((sum, storey, index) => sum + rows[index].force * sway(storey), 0);
        expect(work(({ exact }) => exact.sway)).toBeLessThan(work(({ sway }) => sway));
      }),
      { numRuns: 30 },
    );
  });

  it('reaches the limit of each stress at the strength for that mode', () => {
    fc.assert(
      fc.property(between(1, 7), between(0, 1), (height, friction) => {
        const panel = (force) => solve([{ height, force }], { friction }).results.storeys[0];
        const { sliding, cracking } = panel(1);
        expectNear(panel(sliding).shearStress, 2e5 + friction * panel(sliding).verticalStress, 1e-12);
        expectNear(panel(cracking).diagonalTension, 1.5e5, 1e-12);
      }),
      { numRuns: 20 },
    );
  });

  it.each([
    ['sliding', { bondStress: 1e4 }, /mortar/],
    ['cracking', { tensileStress: 1e4 }, /Diagonal cracking/],
    ['crushing', { compressiveStress: 1e5 }, /stiffen the columns/],
  ])('names %s when it governs, and says what to change', (mode, weakness, advice) => {
    const { results, checks } = solve([{}, { thickness: 0.05 }], weakness);
    expect([results.mode, results.criticalStorey]).toEqual([mode, 2]);
    expect(checks[1]).toMatchObject({ ok: false, advice: expect.stringMatching(advice) });
  });

  it('has no sliding strength where friction alone holds, and warns of the shape', () => {
    const { results, warnings } = solve([{ height: 12 }], { friction: 0.8 });
    expect(results.storeys[0].sliding).toBeUndefined();
    expect(warnings.join()).toMatch(/too long or too tall/);
  });

  it('warns of a long panel, a stiff frame and a generous k, and not otherwise', () => {
    expect(solve([{}]).warnings).toEqual([]);
    expect(solve([{}], { span: 12 }).warnings.join()).toMatch(/too long or too tall/);
    expect(solve([{ columnI: 0.05, beamI: 0.05 }]).warnings.join()).toMatch(/contact length.*frame itself carries/);
    expect(solve([{}], { crushingFactor: 6 }).warnings.join()).toMatch(/more than the theory/);
  });

  it('asks for three walls, not all parallel', () => {
    const stands = (wallsAlong, wallsAcross) => solve([{}], { wallsAlong, wallsAcross }).checks[1].ok;
    expect([stands(2, 1), stands(1, 2), stands(1, 1), stands(4, 0)]).toEqual([true, true, false, false]);
  });

  it.each([{}, { wallsAlong: 2 }, { wallsAcross: 2 }])('does not pass the layout of walls given only %j', (counts) => {
    const { checks, verdict } = solve([{ force: 1e4 }], counts);
    expect([checks[1].status, verdict]).toEqual(['unchecked', 'unchecked']);
  });

  it('refuses an open storey', () => {
    expect(() => solve([{ thickness: 0 }, {}])).toThrow(/storeys\.0\.thickness.*soft storey/);
  });

  it.each(['concrete', 'steel'])('opens the %s example as a frame with the same answer', (id) => {
    const { inputs } = exampleDocument('infilled-frame', id);
    const { exactRoofSway, storeys } = run('infilled-frame', inputs).results;
    const frame = run('frame', handedOff('infilled-frame', inputs)).results;
    expectNear(frame.displacements[`B${storeys.length}`].x, exactRoofSway, 1e-9);
    expectNear(-frame.members['strut 1'].axial, storeys[0].exact.strutForce, 1e-9);
  });
});
