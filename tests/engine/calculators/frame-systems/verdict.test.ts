import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, expectNear, run } from '../stability/members.ts';
import { expectAdviceToHelp, headlinesOf, rowStepped } from '../stability/sheets.ts';
import { exampleOf, handedOn } from '../wall-systems/support.ts';
import { infilled, threeBays } from './frames.ts';

const office = exampleOf('rigid-frame', 'concrete-office');
const withStoreys = (inputs, change) => ({
  ...inputs,
  storeys: inputs.storeys.map((storey) => ({ ...storey, ...change })),
});

describe.each([
  ['rigid-frame', office],
  ['infilled-frame', exampleOf('infilled-frame', 'concrete')],
])('%s', (id, inputs) => {
  it('opens on a pass with no warning, and says that strength is not covered', () => {
    const { verdict, warnings, notCovered } = run(id, inputs);
    expect([verdict, warnings]).toEqual(['passed', []]);
    expect(notCovered[0]).toMatch(/Strength/);
  });

  it.each([1e-3, 0.01])('neither passes nor fails an earthquake by a wind limit of %d', (driftLimit) => {
    const { checks, verdict } = run(id, { ...inputs, driftLimit, loadType: 'earthquake' });
    expect([checks.at(-1).title, checks.at(-1).status, verdict]).toEqual([
      'The drift is within its limit',
      'unchecked',
      'unchecked',
    ]);
  });

  it('hands its storey shears and drifts on to the seismic check', () => {
    const quake = { ...inputs, loadType: 'earthquake' };
    const { storeys } = run(id, quake).results;
    const { results } = handedOn(id, quake).find(({ to }) => to === 'storey-drift');
    storeys.forEach(({ shear, drift, exact }, index) => {
      expectNear(results.storeys[index].shear, shear, 1e-12);
      expectNear(results.storeys[index].drift, id === 'rigid-frame' ? exact.drift : drift, 1e-9);
    });
  });

  it.each([
    [{ force: 45 }, /Was 45\skN meant/],
    [{ height: '3500 m' }, /Was 3500\smm meant/],
    [{ columnI: '7.56e5 mm⁴' }, /radius of gyration/],
  ])('names the slip in %j', (slip, warning) => {
    expect(run(id, withStoreys(inputs, slip)).warnings.join()).toMatch(warning);
  });

  it('doubts a seismic limit entered for wind', () => {
    expect(run(id, { ...inputs, driftLimit: 0.02 }).warnings.join()).toMatch(/choose an earthquake load/);
  });
});

it('heads and steps through a rigid frame by its soft storey', () => {
  const frame = threeBays(6, 1);
  frame.storeys[3].columnI = 4e-4;
  const { storeys } = run('rigid-frame', frame).results;
  const headlines = headlinesOf('rigid-frame', frame);
  expect(Object.entries(headlines)[0]).toEqual(['Largest elastic drift, storey 4', storeys[3].exact.drift / 4]);
  expect(headlines['Largest column moment in the frame model, storey 1']).toBe(
    Math.max(...storeys.map(({ exact }) => exact.columnMoment)),
  );
  for (const step of ['Racking drift', 'Cantilever drift', 'Storey drift in the frame model']) {
    expect(rowStepped('rigid-frame', frame, step)).toBe('Storey 4');
  }
  expect(rowStepped('rigid-frame', frame, 'Shear in an outer column')).toBe('Storey 1');
});

it('heads and steps through an infilled frame by its thin panel', () => {
  const frame = infilled([{}, { thickness: 0.05 }, {}]);
  expect(Object.keys(headlinesOf('infilled-frame', frame))[0]).toBe('Largest shear over strength, storey 2');
  for (const step of ['Mean shear stress', 'Allowable shear for sliding', 'Area of the strut']) {
    expect(rowStepped('infilled-frame', frame, step)).toBe('Storey 2');
  }
});

const base = fc.constantFrom('fixed', 'pinned');
const square = (size) => ({ I: size ** 4 / 12, A: size ** 2 });

it('gives advice that helps ordinary rigid frames', () => {
  const frames = fc
    .record({
      base,
      bays: fc.array(between(4, 9), { minLength: 1, maxLength: 4 }),
      count: fc.integer({ min: 2, max: 14 }),
      first: between(3, 5),
      column: between(0.35, 0.8),
      outer: fc.option(between(0.35, 0.8), { nil: undefined }),
      beam: between(0.4, 0.8),
      force: between(2e4, 8e4),
    })
    .map(({ count, first, column, outer, beam, force, ...frame }) => ({
      ...frame,
      E: 25e9,
      storeys: Array.from({ length: count }, (_, index) => ({
        height: index ? 3.3 : first,
        force,
        columnI: square(column - 0.005 * index).I,
        columnArea: square(column - 0.005 * index).A,
        beamI: (0.35 * beam ** 3) / 12,
        ...(outer && { outerColumnI: square(outer).I, outerColumnArea: square(outer).A }),
      })),
    }));
  expectAdviceToHelp('rigid-frame', frames, 25);
});

it('gives advice that helps ordinary infilled frames', () => {
  const frames = fc
    .record({
      base,
      span: between(3, 7),
      count: fc.integer({ min: 1, max: 10 }),
      force: between(2e4, 9e4),
      thickness: between(0.1, 0.3),
      column: between(0.22, 0.5),
      bondStress: between(1e5, 4e5),
      tensileStress: between(5e4, 2e5),
      compressiveStress: between(1e6, 4e6),
      wallsAlong: fc.constantFrom(undefined, 1, 2),
      wallsAcross: fc.constantFrom(undefined, 0, 2),
    })
    .map(({ count, force, thickness, column, ...frame }) =>
      infilled(Array(count).fill({ force, thickness, columnI: square(column).I, columnArea: square(column).A }), frame),
    );
  expectAdviceToHelp('infilled-frame', frames, 25);
});
