import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { written } from '../../../src/engine/document/declared.ts';
import {
  readQuantity,
  unfinishedIn,
  withUnitPending,
  withUnitStated,
} from '../../../src/engine/document/typed-number.ts';
import { numberText, round, withUnit } from '../../../src/engine/sheet/digits.ts';
import { Refusal } from '../../../src/engine/sheet/refusal.ts';
import {
  COHERENT_SYSTEMS,
  coherentUnit,
  dimensionOfKind,
  displayUnit,
  NAMED_KINDS,
  UNIT_SETS,
} from '../../../src/engine/sheet/units.ts';

const KINDS = ['number', 'percent', 'angle', 'length', 'inertia', 'curvature', 'moment', 'stress', 'mass', 'rigidity'];
const EVERY_KIND = [...NAMED_KINDS, '-1,1,0', '-1,-1,0', '0,0,-2', '0,-2,0', '1,1,2', '0,6,0', '0,0.5,0'];

describe('a typed number', () => {
  it.each([
    ['1.2e3', 'force', 1200],
    ['3.5 m', 'length', 3.5],
    ['350cm', 'length', 3.5],
    ['2.04e6 kgf/cm2', 'stress', 2.04e6 * 98066.5],
    ['36660 cm^4', 'inertia', 3.666e-4],
    ['36660 cm⁴', 'inertia', 3.666e-4],
    ['2%', 'percent', 0.02],
    ['40°', 'angle', (2 * Math.PI) / 9],
    ['3,5', 'length', 3.5],
    ['0,125', 'length', 0.125],
    ['1 200', 'force', 1200],
    ['1\u202f200,5', 'force', 1200.5],
    ['1,200.5', 'force', 1200.5],
    ['1.200.000', 'force', 1.2e6],
    ['−4 kN', 'force', -4000],
    ['۸/۱۷', 'number', 8.17],
    ['\u200f١٢٫٥', 'number', 12.5],
    ['۱٬۲۰۰', 'number', 1200],
    ['1/400', 'number', 0.0025],
    ['1/2 in', 'length', 0.0127],
    ['3 × 2.5 m + 50 cm', 'length', 8],
    ['30*50^3/12 cm4', 'inertia', 0.003125],
    ['-2^2', 'number', -4],
    ['2^3^2', 'number', 512],
    ['1 ksi', 'stress', 6894757.293168],
    ['1 kip-ft', 'moment', 1355.817948331],
    ['1 tonf·m', 'moment', 9806.65],
    ['25 KN', 'force', 25e3],
    ['0.002 1/m', 'curvature', 0.002],
    ['0.5117 1/m', 'curvature', 0.5117],
    ['12 1 / m', 'curvature', 12],
    ['1 001/m', 'curvature', 1001],
    ['0.0021/m', 'curvature', 0.0021],
    ['0.002 1/pi', 'number', 0.0021 / Math.PI],
    ...[
      `12'-6"`,
      `12' 6"`,
      `12'6"`,
      `12' - 6"`,
      '12′-6″',
      '12’-6”',
      `12'6''`,
      `12'-6`,
      '12 ft 6 in',
      '12ft-6in',
      `12.5'`,
      `150"`,
    ].map((typed) => [typed, 'length', 3.81]),
    ...[`12'-6 1/2"`, `12'-6-1/2"`, `12'-6½"`, `12'-6.5"`, `12'-6" + 1/2"`].map((typed) => [typed, 'length', 3.8227]),
    [`-12'-6"`, 'length', -3.81],
    [`2 × 12'-6"`, 'length', 7.62],
    [`1'-1/2"`, 'length', 0.3175],
    ['12 ft - 6 in', 'length', 3.5052],
    ['1 1/2 in', 'thickness', 0.0381],
    [`1-1/2"`, 'thickness', 0.0381],
    ['1-1/2', 'number', 0.5],
    [`3/8"`, 'thickness', 0.009525],
    [`12'500`, 'force', 12500],
    ['۵ متر', 'length', 5],
    ['۳۵ سانتی\u200cمتر', 'length', 0.35],
    ['۱۲ ميلي متر', 'length', 0.012],
    ['۲/۵ تن', 'force', 24516.625],
    ['۲/۵ تن', 'mass', 2500],
    ['۳ کیلونیوتن متر', 'moment', 3000],
    ['۱ تن-متر', 'moment', 9806.65],
    ['۲۴۰۰ کیلوگرم بر سانتیمتر مربع', 'stress', 2400 * 98066.5],
    ['۵ کیلونیوتن بر مترمربع', 'pressure', 5000],
    ['۲۵ مگاپاسکال', 'stress', 25e6],
    ['۲ درصد', 'percent', 0.02],
    ['۳ متر + ۵۰ سانت', 'length', 3.5],
    ...['1 k-ft', '1 ft-k', '12 k-in', '1 K.ft', '1 kipft'].map((typed) => [typed, 'moment', 1355.817948331]),
    ...['1 t.m', '1 t-m', '1000 kg·m'].map((typed) => [typed, 'moment', 9806.65]),
    ['2400 kg/cm2', 'stress', 2400 * 98066.5],
    ['2400 kg/m3', 'density', 2400],
  ])('%s is read', (typed, kind, value) => {
    expect(readQuantity(typed, kind) / value).toBeCloseTo(1, 11);
  });

  it.each([
    ['1,200', 'force', 'ambiguous: write 1200 or 1.2'],
    ['3 kN', 'length', 'wrong dimension'],
    ['3 t', 'force', 'masses'],
    ['5k', 'force', 'not a unit'],
    [`12'-14"`, 'length', 'not a number'],
    [`12.5'-6"`, 'length', 'not a number'],
    [`12'-6"`, 'force', 'wrong dimension'],
    ['۵ وجب', 'length', 'not a number'],
    ['4000+ [kN]', 'force', '“4000+” is not a complete number'],
    ['4000 [kN]', 'force', 'not a number'],
    ['3 tons', 'force', 'ambiguous'],
    ['3 m', 'number', 'pure number'],
    ['3 m + 2', 'length', 'unlike things'],
    ['3 mN', 'force', 'not a unit'],
    ['1.2.3', 'number', 'separators'],
    ['1 2', 'number', 'separators'],
    ['3 *', 'number', 'not a complete number'],
    ['1/0', 'number', 'no finite value'],
    ['1e-999', 'number', 'too small'],
    ['abc', 'number', 'not a number'],
    [' ', 'number', 'a value is needed'],
    ['1'.repeat(201), 'number', 'at most 200'],
  ])('%s is refused', (typed, kind, cause) => {
    expect(() => readQuantity(typed, kind)).toThrow(cause);
  });

  it('takes the displayed unit as a whole', () => {
    expect(readQuantity(withUnitStated('2 + 3', 'force', displayUnit('force', 'SI')), 'force')).toBe(5000);
  });

  it('reads back whatever the program writes, in any unit set', () => {
    const size = fc.double({ min: 1e-12, max: 1e15, noNaN: true });
    fc.assert(
      fc.property(size, fc.constantFrom(...KINDS), fc.constantFrom(...UNIT_SETS), (value, kind, units) => {
        expect(readQuantity(written({ value, kind }, units, 10), kind) / value).toBeCloseTo(1, 8);
      }),
    );
  });

  it('reads back every unit that the program shows or suggests, for every kind', () => {
    const size = fc.double({ min: 1e-9, max: 1e12, noNaN: true });
    const systems = Object.values(COHERENT_SYSTEMS).flat();
    const property = fc.property(size, (value) => {
      for (const kind of EVERY_KIND) {
        const shown = UNIT_SETS.map((units) => displayUnit(kind, units));
        for (const unit of [...shown, ...systems.map((system) => coherentUnit(dimensionOfKind(kind), system))]) {
          const [digits, amount] = [numberText(value), round(value).value];
          for (const typed of [`${digits} ${unit.label}`, withUnit(digits, unit), withUnitStated(digits, kind, unit)]) {
            expect(readQuantity(typed, kind) / (amount * unit.factor), typed).toBeCloseTo(1, 10);
          }
        }
      }
    });
    fc.assert(property, { numRuns: 10, examples: [[0.002], [0.5117], [12], [12345], [1.2e7]] });
  });

  it('keeps the unit of half-typed text, in a form that is never taken for a number', () => {
    const held = withUnitPending({ text: '4000+', units: 'SI' }, 'force');
    expect(unfinishedIn(held, 'force')).toEqual({ text: '4000+', units: 'SI' });
    expect(() => readQuantity(held, 'force')).toThrow(Refusal);
  });

  it('is finite or refused, whatever is typed', () => {
    const piece = fc.constantFrom(
      ...'0123456789.,e+-*/^() %°۴٫⁴−$\'"½',
      'متر',
      'ft',
      'm',
      'kN',
      'pi',
      'sqrt(',
      'constructor',
      '999',
    );
    const typed = fc.oneof(fc.string({ unit: piece, maxLength: 12 }), fc.string({ unit: 'binary' }));
    fc.assert(
      fc.property(typed, fc.constantFrom(...KINDS), (text, kind) => {
        let outcome;
        try {
          outcome = readQuantity(text, kind);
        } catch (error) {
          outcome = error;
        }
        return Number.isFinite(outcome) || outcome instanceof Refusal;
      }),
      { numRuns: 5000 },
    );
  });
});
