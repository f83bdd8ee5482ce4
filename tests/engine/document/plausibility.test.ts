import fc from 'fast-check';
import { expect, it } from 'vitest';
import { work } from '../../../src/engine/document/work.ts';
import { list, quantity } from '../../../src/engine/sheet/index.ts';
import { plainText } from '../../../src/engine/sheet/wording.ts';

const usually = (label, kind, usual, more) => quantity({ label, symbol: 'x', kind, usual, optional: true, ...more });
const inputs = {
  height: usually('Height', 'length', [2, 15]),
  E: usually('Modulus', 'stress', [5e9, 3e11]),
  mass: usually('Mass', 'mass', [5e3, 1e7]),
  drift: usually('Drift', 'percent', [0.002, 0.05]),
  Sa: usually('Acceleration', 'spectral', [0.02, 3], { slip: 'It is in g.' }),
  storeys: list({
    label: 'Storeys',
    item: 'Storey',
    max: 9,
    default: [],
    row: { h: usually('Height', 'length', [2, 15]) },
  }),
};
const warningsOf = (raw) => work({ id: 'any', inputs, examples: [], run: () => ({}) }, raw).warnings;
const said = (raw) => warningsOf(raw).map(({ text }) => plainText(text).replace(/\s/g, ' '));

it.each([
  [{ height: '3200 m' }, '“Height” is 3200 m, and is seldom above 15 m. Was 3200 mm meant?'],
  [{ height: 320 }, 'Was 320 cm meant?'],
  [{ height: '3.2 mm' }, 'seldom below 2 m. Was 3.2 m meant?'],
  [{ height: '144 ft' }, 'Was 144 in meant?'],
  [{ E: '200 MPa' }, 'Was 200 GPa meant?'],
  [{ E: 200000 }, /Was 200 ?000 MPa meant/],
  [{ E: '2.04e6 MPa' }, /kgf\/cm² meant/],
  [{ mass: 250 }, 'Was 250 t meant?'],
  [{ drift: 2 }, /Was 2 ?% meant/],
  [{ drift: '0.02%' }, /Was 2 ?% meant/],
  [{ Sa: 9.8 }, 'It is in g.'],
  [{ height: 1e9 }, 'Check its unit and its decimal point.'],
])('names the likely slip in %o', (raw, slip) => {
  expect(said(raw)).toHaveLength(1);
  expect(said(raw)[0]).toMatch(slip);
});

it('warns once for a column, and leads to its first odd row', () => {
  const storeys = [{ h: 3 }, { h: 3200 }, { h: 3200 }, { h: 3200 }];
  expect(said({ storeys })).toEqual([expect.stringMatching(/Storey 2.*Other rows with such a value: 2/)]);
  expect(warningsOf({ storeys })[0].remedies).toEqual([{ input: 'storeys.1.h' }]);
});

it('judges the value, in whatever unit it is typed', () => {
  const units = fc.constantFrom(['m', 1], ['mm', 1e-3], ['ft', 0.3048], ['in', 0.0254]);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 300 }), units, (decimetres, [label, factor]) => {
      const isOdd = decimetres < 20 || decimetres > 150;
      expect(said({ height: `${decimetres / 10 / factor} ${label}` })).toHaveLength(Number(isOdd));
    }),
  );
});
