import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleOf, handedOn, relativeError, run } from './support.ts';

const Q = 1e6;
const wall = (direction: string, x: number, y: number, EI = 4e10) => ({ direction, x, y, EI });
const skew = (angle: number, x: number, y: number, EI = 4e10) => ({ ...wall('skew', x, y, EI), angle });
const torsion = (walls, rest = {}) =>
  run('wall-torsion', { walls, massCentre: { x: 12, y: 6 }, shear: Q, storeyCount: 3, ...rest });
const shears = ({ results }) => results.walls.map(({ shear }) => shear);
const expectShears = (found: number[], expected: number[], digits = 8) => {
  expect(found).toHaveLength(expected.length);
  found.forEach((shear, index) => expect(shear / Q).toBeCloseTo(expected[index] / Q, digits));
};

const box = [wall('y', 0, 6), wall('y', 24, 6), wall('x', 12, 0), wall('x', 12, 12)];
const between = (min: number, max: number) => fc.integer({ min: 100 * min, max: 100 * max }).map((each) => each / 100);
const plans = fc
  .array(fc.tuple(between(-3, 3), between(0, 24), between(0, 12), between(1, 30)), { maxLength: 4 })
  .map((extra) => [
    skew(Math.PI / 2, 0, 6),
    skew(Math.PI / 2, 20, 6, 1e10),
    skew(Math.PI, 12, 0),
    ...extra.map(([angle, x, y, EI]) => skew(angle, x, y, EI * 1e10)),
  ]);

describe('wall-torsion', () => {
  it('is in equilibrium, and agrees with both exact models, for any plan', () => {
    fc.assert(
      fc.property(plans, fc.constantFrom('x', 'y'), fc.constantFrom(Q, -Q), (walls, loadDirection, shear) => {
        const worked = torsion(walls, { loadDirection, shear, loadPattern: 'triangular' });
        const total = (part) => walls.reduce((sum, each, i) => sum + part(each) * shears(worked)[i], 0);
        expectShears(
          [
            total(({ angle }) => Math.cos(angle)),
            total(({ angle }) => Math.sin(angle)),
            total(({ angle, x, y }) => (x - 12) * Math.sin(angle) - (y - 6) * Math.cos(angle)),
          ],
          loadDirection === 'x' ? [shear, 0, 0] : [0, shear, 0],
        );
        const { exact, overHeight, walls: shares, twist } = worked.results;
        expectShears(exact.shears, shears(worked), 5);
        expectShears(
          overHeight.walls.map(({ storeys }) => storeys[0].shear),
          shears(worked),
          6,
        );
        expectShears(
          overHeight.walls.map(({ designMoment }) => designMoment / 9),
          shares.map(({ designMoment }) => designMoment / 9),
          6,
        );
        expect(overHeight.floors.at(-1).twist).toBeCloseTo(twist, 10);
      }),
      { numRuns: 50 },
    );
  });

  it('gives the same shares when the plan is turned through a right angle and moved', () => {
    fc.assert(
      fc.property(plans, (walls) => {
        const turned = walls.map(({ angle, x, y, EI }) => skew(angle - Math.PI / 2, y + 100, 50 - x, EI));
        const [before, after] = [
          torsion(walls),
          torsion(turned, { loadDirection: 'x', massCentre: { x: 106, y: 38 } }),
        ];
        expectShears(shears(after), shears(before));
        expect(relativeError(after.results.edgeRatio, before.results.edgeRatio)).toBeLessThan(1e-9);
      }),
      { numRuns: 20 },
    );
  });

  it('does not twist under a load through the centre of stiffness', () => {
    const inputs = exampleOf('wall-torsion', 'skew');
    const massCentre = run('wall-torsion', inputs).results.stiffnessCentre;
    expect(run('wall-torsion', { ...inputs, massCentre }).results.exact.twist).toBeCloseTo(0, 9);
  });

  it('takes the design shear as the worse of the load moved to either side', () => {
    const walls = [...box, wall('y', 4, 6)];
    const moved = [10.8, 13.2].map((x) => shears(torsion(walls, { massCentre: { x, y: 6 } })));
    expectShears(
      torsion(walls, { amplifyAccidental: false }).results.walls.map(({ designShear }) => designShear),
      walls.map((_, i) => Math.max(Math.abs(moved[0][i]), Math.abs(moved[1][i]))),
    );
  });

  it('finds a small central core torsionally flexible, and caps the amplifier', () => {
    const core = [wall('y', 11, 6), wall('y', 13, 6), wall('x', 12, 5), wall('x', 12, 7)];
    const { results, checks } = torsion(core, { plan: { width: 24, depth: 12 } });
    expect(results).toMatchObject({ irregular: true, amplifier: 3 });
    expect(checks.map(({ ok }) => ok)).toEqual([false, true, false, true]);
  });

  it('solves parallel walls by the lever rule, and says that nothing holds them sideways', () => {
    const worked = torsion([wall('y', 0, 6, 9e10), wall('y', 16, 6)]);
    expectShears(shears(worked), [0.25 * Q, 0.75 * Q]);
    expectShears(worked.results.exact.shears, [0.25 * Q, 0.75 * Q], 5);
    expect(worked.checks.at(-1)).toMatchObject({ status: 'failed', advice: expect.stringMatching(/all parallel/) });
  });

  it.each([
    ['no wall along the load', [wall('x', 12, 0), wall('x', 12, 12)], /cannot resist the load/],
    ['parallel skew walls', [skew(1, 0, 0), skew(1, 10, 0), skew(1 + Math.PI, 20, 0)], /cannot resist the load/],
    ['a single wall', [wall('y', 12, 6)], /cannot resist torsion/],
    ['walls in one line', [wall('y', 0.1, 0), wall('y', 0.1, 9, 7e10)], /cannot resist torsion/],
    ['two walls in an L', [wall('y', 0, 6), wall('x', 12, 0)], /cannot resist torsion/],
    [
      'three lines through a point',
      [wall('y', 3, 9), wall('x', 9, 1), skew(Math.PI / 4, 8, 6)],
      /cannot resist torsion/,
    ],
  ])('refuses %s', (_, walls, reason) => {
    expect(() => torsion(walls)).toThrow(reason);
  });

  it.each([
    [[{ wall: 5, storey: 2, EI: 1 }], /changes.0.wall: there is no wall 5/],
    [[{ wall: 1, storey: 4, EI: 1 }], /changes.0.storey: there is no storey 4/],
    [[1, 2].map((EI) => ({ wall: 1, storey: 2, EI })), /changes twice/],
    [[0, 1].map((EI) => ({ wall: 1, storey: 2 + EI, EI })), /cannot start again/],
    [[1, 2].map((number) => ({ wall: number, storey: 3, EI: 0 })), /from storey 3 up, the plan cannot resist the load/],
    [[1, 3].map((number) => ({ wall: number, storey: 2, EI: 0 })), /from storey 2 up, the plan cannot resist torsion/],
    [
      [1, 2, 3, 4].map((number) => ({ wall: number, storey: 2, EI: 0 })),
      /from storey 2 up, the plan cannot resist the load/,
    ],
  ])('refuses the changes %j', (changes, reason) => {
    expect(() => torsion(box, { changes })).toThrow(reason);
  });

  it('stays proportionate when every wall changes alike', () => {
    const walls = [...box, wall('y', 4, 6)];
    const worked = torsion(walls, { changes: walls.map((_, index) => ({ wall: index + 1, storey: 2, EI: 1e10 })) });
    expectShears(
      worked.results.overHeight.walls.map(({ storeys }) => storeys[1].shear),
      shears(worked),
    );
    expect(worked.warnings).toEqual([]);
  });

  it('carries on above the end of every wall across the load', () => {
    const { results } = torsion(box, {
      massCentre: { x: 6, y: 6 },
      changes: [3, 4].map((number) => ({ wall: number, storey: 3, EI: 0 })),
    });
    expectShears(
      results.overHeight.walls.slice(0, 2).map(({ storeys }) => storeys[2].shear),
      [0.75 * Q, 0.25 * Q],
    );
  });

  it('warns of squat and of non-proportionate walls', () => {
    const { warnings } = run('wall-torsion', { ...exampleOf('wall-torsion', 'twelve-storey'), storeyCount: 3 });
    expect(warnings.join()).toMatch(/Wall 1 is squat/);
    expect(run('wall-torsion', exampleOf('wall-torsion', 'non-proportionate')).warnings.join()).toMatch(
      /not proportionate/,
    );
  });

  it('solves the linked walls at the largest height', () => {
    const worked = torsion([...box, wall('y', 4, 6)], { storeyCount: 200 });
    expectShears(
      worked.results.overHeight.walls.map(({ storeys }) => storeys[0].shear),
      shears(worked),
      5,
    );
  });

  it('hands on the plan, and linked walls that match the twisting model where there is no twist', () => {
    const inputs = { ...exampleOf('wall-torsion', 'non-proportionate'), massCentre: { x: 15, y: 8 } };
    const { results } = run('wall-torsion', inputs);
    const [plan, linked] = handedOn('wall-torsion', inputs).map((each) => each.results);
    expect(relativeError(plan.displacements.M.y, results.displacement.y)).toBeLessThan(1e-6);
    expect(relativeError(linked.displacements['W1.18'].x, results.overHeight.floors.at(-1).y)).toBeLessThan(1e-5);
    expect(relativeError(linked.members['W2.6'].start.fy, results.overHeight.walls[1].storeys[5].shear)).toBeLessThan(
      1e-3,
    );
  });
});
