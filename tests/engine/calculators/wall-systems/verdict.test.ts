import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, expectNear } from '../stability/members.ts';
import { expectAdviceToHelp, headlinesOf, rowStepped } from '../stability/sheets.ts';
import { exampleOf, handedOn, run } from './support.ts';

const statusesOf = ({ checks }) => Object.fromEntries(checks.map(({ title, status }) => [title, status]));
const [ROOF, DRIFT] = ['The roof sway is within its limit', 'The drift is within its limit'];

describe.each(['coupled-walls', 'wall-frame'])('%s', (id) => {
  const wind = exampleOf(id, 'twenty-storey');
  const quake = (triangularLoad, more = {}) => ({ ...wind, uniformLoad: 0, triangularLoad, ...more });

  it('opens on a pass with no warning, and says that strength is not covered', () => {
    const { verdict, warnings, notCovered } = run(id, wind);
    expect([verdict, warnings]).toEqual(['passed', []]);
    expect(notCovered[0]).toMatch(/Strength/);
  });

  it('holds the larger of the two sways under wind to H/500', () => {
    const { results, checks } = run(id, wind);
    const sway = Math.max(results.topDisplacement, results.exact.topDisplacement);
    expectNear(checks[0].utilisation, sway / (results.floors.at(-1).height / 500), 1e-12);
  });

  it.each([1e4, 5e5])('does not judge a triangular load of %d N/m by H/500', (load) => {
    const statuses = statusesOf(run(id, quake(load)));
    expect([statuses[ROOF], statuses[DRIFT]]).toEqual([undefined, 'unchecked']);
  });

  it('takes the user’s word for what the load is', () => {
    expect(statusesOf(run(id, quake(5e5, { loadType: 'wind' })))[ROOF]).toBe('failed');
    const uniform = statusesOf(run(id, { ...wind, loadType: 'earthquake', swayLimit: 0.002 }));
    expect([uniform[ROOF], uniform[DRIFT]]).toEqual([undefined, 'unchecked']);
  });

  it('keeps a stored limit of the user’s own under earthquake, which does not stand for the code’s check', () => {
    const statuses = statusesOf(run(id, quake(1e4, { swayLimit: 0.004 })));
    expect([statuses[ROOF], statuses[DRIFT]]).toEqual(['passed', 'unchecked']);
  });

  it('hands on floors with the overturning moment and roof sway of the building', () => {
    const { results } = run(id, quake(5e4));
    const { storeys } = handedOn(id, quake(5e4)).find(({ to }) => to === 'storey-drift').results;
    const total = (part) => storeys.reduce((sum, storey) => sum + part(storey), 0);
    expectNear(
      total(({ shear, height }) => shear * height),
      results.overturningMoment,
      1e-12,
    );
    expectNear(
      total(({ drift }) => drift),
      results.exact.topDisplacement,
      1e-12,
    );
  });

  it.each([
    [{ thickness: '300 m' }, /Was 300\smm meant/],
    [{ uniformLoad: 50 }, /Was 50\skN\/m meant/],
    [{ E: '28 MPa' }, /Was 28\sGPa meant.*twentieth of the height/],
  ])('names the slip in %j', (slip, warning) => {
    expect(run(id, { ...wind, ...slip }).warnings.join()).toMatch(warning);
  });
});

it('heads a wall-frame with the roof force of the frame model, which the hand method understates', () => {
  const inputs = exampleOf('wall-frame', 'twenty-storey');
  expect(headlinesOf('wall-frame', inputs)['Interaction force at the roof, by the frame model']).toBe(
    run('wall-frame', inputs).results.exact.roofInteraction,
  );
});

it('names the floor of the governing coupling beam, and steps through it', () => {
  const inputs = exampleOf('coupled-walls', 'twenty-storey');
  const { governingFloor } = run('coupled-walls', inputs).results;
  expect(Object.keys(headlinesOf('coupled-walls', inputs)).join()).toContain(`beam shear, floor ${governingFloor},`);
  expect(rowStepped('coupled-walls', inputs, 'Shear in the beam')).toBe(`Floor ${governingFloor}`);
});

const tower = {
  storeyCount: fc.integer({ min: 12, max: 28 }),
  storeyHeight: between(2.8, 3.6),
  E: between(25e9, 35e9),
  thickness: between(0.25, 0.4),
  uniformLoad: between(2e4, 6e4),
  triangularLoad: fc.constantFrom(0, 0, 0, 2e4),
  loadType: fc.constantFrom('shape', 'shape', 'wind', 'earthquake'),
};

it('gives advice that helps ordinary coupled walls', () => {
  const walls = fc.record({
    ...tower,
    wallLengths: fc.tuple(between(3.5, 6), between(3.5, 6)),
    beamSpan: between(1.2, 3),
    beamDepth: between(0.35, 1.2),
    gravityLoad: fc.option(between(2e6, 8e6), { nil: undefined }),
  });
  expectAdviceToHelp('coupled-walls', walls, 15);
});

it('gives advice that helps ordinary wall-frames', () => {
  const walls = fc.oneof(
    fc.record({ wallLength: between(4, 8) }),
    fc.record({ wallFrom: fc.constant('inertia'), wallInertia: between(3, 20) }),
  );
  const frames = fc.oneof(
    fc.record({ frameFrom: fc.constant('rigidity'), shearRigidity: between(1e8, 8e8) }),
    fc.record({
      frameCount: fc.constant(2),
      bayCount: fc.constantFrom(2, 3),
      bayWidth: between(5, 8),
      columnInertia: between(0.005, 0.03),
      columnArea: between(0.25, 0.6),
      beamInertia: between(0.003, 0.01),
    }),
  );
  const buildings = fc.tuple(fc.record(tower), walls, frames).map((parts) => Object.assign({}, ...parts));
  expectAdviceToHelp('wall-frame', buildings, 15);
});
