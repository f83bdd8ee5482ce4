import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between } from './buildings.ts';
import { alike, run } from './run.ts';

const CODES = ['2800-2', '2800-3-draft', '2800-4', 'asce7-16', 'asce7-22', 'ec8'];
const STOREY = { height: 4, gravityLoad: 8e6, shear: 5e5, drift: 0.01 };
const drift = (inputs) =>
  run('storey-drift', { deflectionFactor: 4, behaviourFactor: 4, storeys: [STOREY], ...inputs });
const anyStorey = fc.record({
  height: between(2.5, 6),
  gravityLoad: between(1e5, 5e7),
  shear: between(1e5, 2e6),
  drift: between(1e-4, 0.06),
});

describe('limits', () => {
  it.each([
    [{ code: '2800-2', behaviourFactor: 10 }, 0.125, 0.012],
    [{ code: '2800-2' }, 0.25, 0.012],
    [{ code: '2800-3-draft', system: 'walls', period: 0.69 }, 0.25, 0.015],
    [{ code: '2800-3-draft', system: 'walls', period: 0.7 }, 0.25, 0.012],
    [{ code: '2800-3-draft', period: 0.5 }, 0.25, 0.025],
    [{ code: '2800-3-draft' }, 0.25, 0.02],
    [{ code: '2800-3-draft', system: 'dual', period: 0.5 }, 0.25, 0.02],
    [{ code: '2800-3-draft', system: 'dual', period: 1 }, 0.25, 0.016],
    [{ code: '2800-4', storeys: alike(5, STOREY) }, 0.1625, 0.025],
    [{ code: '2800-4', deflectionFactor: 2.5, storeys: alike(6, STOREY) }, 0.25, 0.02],
    [{ code: '2800-4', driftLimit: '1%' }, 0.1625, 0.01],
    [{ code: 'asce7-16', deflectionFactor: 6.25, riskCategory: 'III' }, 0.08, 0.015],
    [{ code: 'asce7-22', deflectionFactor: 6.25, riskCategory: 'IV' }, 0.1, 0.01],
    [{ code: 'asce7-16', shearRatio: 0.3, structure: 'low-rise' }, 0.25, 0.025],
    [{ code: 'asce7-22', shearRatio: 0.3, structure: 'low-rise', riskCategory: 'III' }, 0.2, 0.02],
    [{ code: 'asce7-16', structure: 'low-rise', riskCategory: 'IV' }, 0.125, 0.015],
    [{ code: 'asce7-16', structure: 'masonry-cantilever' }, 0.125, 0.01],
    [{ code: 'asce7-16', structure: 'masonry' }, 0.125, 0.007],
    [{ code: 'asce7-16', redundancy: 1.25 }, 0.125, 0.016],
    [{ code: 'ec8' }, 0.3, 0.01],
    [{ code: 'ec8', finishes: 'ductile' }, 0.3, 0.015],
    [{ code: 'ec8', finishes: 'separated', damageFactor: 0.4 }, 0.3, 0.025],
  ])('case %# has its θmax and drift limit', (inputs, thetaMax, driftLimit) => {
    expect(drift(inputs).results).toMatchObject({
      thetaMax: expect.closeTo(thetaMax, 12),
      driftLimit: expect.closeTo(driftLimit, 12),
    });
  });

  it('frees a single storey with tolerant finishes in the draft edition only', () => {
    const loose = { tolerantFinishes: true, storeys: [{ ...STOREY, gravityLoad: 1e5, drift: 0.2 }] };
    expect(drift({ ...loose, code: '2800-3-draft' }).results.storeys[0].driftOk).toBe(true);
    expect(drift({ ...loose, code: '2800-4' }).results.storeys[0].driftOk).toBe(false);
    expect(
      drift({ ...loose, code: '2800-3-draft', storeys: alike(2, loose.storeys[0]) }).results.storeys[0].driftOk,
    ).toBe(false);
  });

  it('checks the service earthquake against 0.5%, or 0.8%', () => {
    const service = (tolerantFinishes) => drift({ serviceFactor: 2.4, tolerantFinishes }).results.service;
    expect(service(false)).toMatchObject({
      roofRatio: expect.closeTo(0.006, 12),
      roofOk: false,
      storeys: [{ ok: false }],
    });
    expect(service(true)).toMatchObject({ roofOk: true, storeys: [{ ok: true }] });
  });
});

describe('the stability index', () => {
  const at = (theta, inputs = {}) => drift({ ...inputs, storeys: [{ ...STOREY, gravityLoad: theta * 2e8 }] });

  it('is ignored at 0.1, amplified just above, and allowed at its limit', () => {
    expect(at(0.1).results.storeys[0].amplifier).toBe(1);
    expect(at(0.1001).results.storeys[0].amplifier).toBeCloseTo(1 / 0.8999, 12);
    expect([0.1625, 0.1626].map((theta) => at(theta).results.storeys[0].stable)).toEqual([true, false]);
  });

  it('fails below 0.1 where θmax is lower still', () => {
    expect(at(0.095, { code: 'asce7-16', deflectionFactor: 5.5 }).results.storeys[0].stable).toBe(false);
  });

  it('gives no drift for a storey that gravity topples', () => {
    const [storey] = at(1.2).results.storeys;
    expect(storey).toMatchObject({ stable: false, driftOk: false });
    expect(storey.designDrift).toBeUndefined();
  });

  it('asks for a second-order analysis between 0.2 and 0.3 in Eurocode 8', () => {
    expect([0.05, 0.06, 0.08].map((theta) => at(theta, { code: 'ec8' }).warnings.length)).toEqual([0, 1, 0]);
  });
});

it('names the least stiffening that makes a storey pass', () => {
  fc.assert(
    fc.property(fc.constantFrom(...CODES), anyStorey, (code, storey) => {
      const stiffened = (factor) => drift({ code, storeys: [{ ...storey, drift: storey.drift / factor }] });
      const passes = (factor) => stiffened(factor).checks.every(({ ok }) => ok);
      const { stiffening } = stiffened(1).results.storeys[0];
      expect(stiffening === undefined).toBe(passes(1));
      if (stiffening) expect([passes(stiffening * 0.9999), passes(stiffening * 1.0001)]).toEqual([false, true]);
    }),
    { numRuns: 200 },
  );
});

it('gives the same from floors as from storeys, in either direction', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...CODES),
      fc.array(anyStorey, { minLength: 1, maxLength: 6 }),
      fc.constantFrom(1, -1),
      (code, rows, sign) => {
        const total = (list, key) => list.reduce((sum, row) => sum + row[key], 0);
        const storeys = rows.map((row, i) => ({
          ...row,
          gravityLoad: total(rows.slice(i), 'gravityLoad'),
          shear: total(rows.slice(i), 'shear'),
        }));
        const floors = rows.map((row, i) => ({
          height: row.height,
          weight: row.gravityLoad,
          force: sign * row.shear,
          displacement: sign * total(rows.slice(0, i + 1), 'drift'),
        }));
        const expected = drift({ code, storeys }).results.storeys.map(({ theta, driftOk }) => ({
          theta: expect.closeTo(theta, 8),
          driftOk,
        }));
        expect(drift({ code, entry: 'floor', storeys: floors }).results.storeys).toMatchObject(expected);
      },
    ),
    { numRuns: 40 },
  );
});

it('warns of an assumed factor and of storeys listed from the top', () => {
  expect(run('storey-drift', { storeys: [STOREY] }).warnings).toEqual([expect.stringContaining('5.5 is assumed')]);
  expect(drift({ storeys: [STOREY, { ...STOREY, gravityLoad: 9e6 }] }).warnings).toEqual([
    expect.stringContaining('ground up'),
  ]);
});

it.each([
  [{ storeys: [STOREY, { ...STOREY, shear: 0 }] }, 'storeys.1.shear'],
  [{ entry: 'floor', storeys: [{ height: 3, weight: 1, force: 0, displacement: 0 }] }, 'storeys.0.force'],
  [{ code: 'asce7-16', structure: 'low-rise', storeys: alike(5, STOREY) }, 'structure'],
  [{ storeys: alike(201, STOREY) }, 'limit is 200'],
])('refuses case %#', (inputs, words) => expect(() => drift(inputs)).toThrow(words));
