import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readQuantity } from '../../../src/engine/document/typed-number.ts';
import { calculate, exampleDocument, readTable, Refusal } from '../../../src/engine/index.ts';
import { sheetXml, workbook } from '../../support/workbook.js';

const document = { format: 1, calculator: 'storey-drift', inputs: { code: 'asce7-22', deflectionFactor: 5.5 } };
const KINDS = { height: 'length', gravityLoad: 'force', shear: 'force', drift: 'length' };
const EXPECTED = [
  [4.5, 12e6, 900e3, 0.0125],
  [3.2, 8e6, 750.5e3, 0.01],
  [3.2, 4e6, 400e3, 0.006],
];

const HEAD = ['Storey', 'Height (m)', 'Gravity load (kN)', 'Shear (kN)', 'Drift (mm)'];
const BODY = [
  [1, 4.5, 12000, 900, 12.5],
  [2, 3.2, 8000, 750.5, 10],
  [3, 3.2, 4000, 400, 6],
];
const text = (rows, separator = ',') => rows.map((row) => row.join(separator)).join('\n');
const CLEAN = text([HEAD, ...BODY]);
const withCommas = (separator) => text([HEAD, ...BODY], separator).replaceAll('.', ',');
const utf16 = (content) => Buffer.from(content, 'utf16le');

const read = (content, answers) => readTable(content, document, 'storeys', answers);

async function expectStoreys(content, answers) {
  const { rows } = await read(content, answers);
  const values = rows.map((row) => Object.entries(KINDS).map(([key, kind]) => readQuantity(row[key], kind)));
  expect(values).toEqual(EXPECTED.map((row) => row.map((value) => expect.closeTo(value, 6))));
}

const ETABS = `TABLE:  Story Forces
Story\tOutput Case\tLocation\tHeight\tP\tVX\tVY\tDrift
\t\t\tmm\tkN\tkN\tkN\tmm
Roof\tEX\tTop\t3200\t3900\t400\t0\t6
Roof\tEX\tBottom\t3200\t4000\t400\t0\t6
Story2\tEX\tTop\t3200\t7900\t750.5\t0\t10
Story2\tEX\tBottom\t3200\t8000\t750.5\t0\t10
Story1\tEX\tTop\t4500\t11900\t900\t0\t12.5
Story1\tEX\tBottom\t4500\t12000\t900\t0\t12.5
Base\tEX\tBottom\t\t\t\t\t0`;

describe('a storey table', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      'with tabs': text([HEAD, ...BODY], '\t'),
      'with bars': text([HEAD, ...BODY], ' | '),
      'aligned with spaces': text([HEAD, ...BODY], '    '),
      'with semicolons and decimal commas': withCommas(';'),
      'with its separator declared': `sep=;\r\n${withCommas(';')}`,
      'with quoted decimal commas': `"${withCommas('","').replaceAll('\n', '"\n"')}"`,
      'with grouped thousands': text([HEAD, ...BODY], ';').replace(/(\d)000\b/g, '$1,000'),
      'with German thousands': withCommas(';').replace(/(\d)000\b/g, '$1.000'),
      'with a byte-order mark': Buffer.from(`\ufeff${CLEAN}`),
      'in UTF-16': utf16(`\ufeff${CLEAN}`),
      'in UTF-16, big end first and unmarked': utf16(CLEAN).swap16(),
      'in a Windows code page': Buffer.from(`Bâtiment à Orléans\n${CLEAN}`, 'latin1'),
      'with old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'with titles, blank rows and a total': `Tower A, rev. 2\n\n,,,,\n${CLEAN.replace('\n2', '\n\n,,,,\n2')}\nTotal,10.9,,,\n`,
      'in capitals': CLEAN.toUpperCase(),
      'with symbols for headings': text([['Level', 'h [m]', 'P_kN', 'V in kN', 'Δe / mm'], ...BODY]),
      'with a units row': text([HEAD.map((name) => name.split(' (')[0]), ['', 'm', '(kN)', 'kN', '[mm]'], ...BODY]),
      'with units in the cells': text([
        HEAD.map((name) => name.split(' (')[0]),
        ...BODY.map(([n, h, P, V, d]) => [n, `${h} m`, `${P}kN`, `${V / 1000} MN`, `${d} mm`]),
      ]),
      'in Persian digits': text([HEAD, ...BODY])
        .replace(/\d/g, (digit) => '۰۱۲۳۴۵۶۷۸۹'[digit])
        .replaceAll('.', '/'),
      'from the roof down': text([HEAD, ...BODY.toReversed()]),
      'with its columns in another order': text([HEAD, ...BODY].map((row) => row.toReversed())),
      'in a workbook': workbook({ Storeys: [['Tower A'], [], HEAD, ...BODY] }),
    }),
  )('reads the same %s', (_, content) => expectStoreys(content));

  it('gives a document that calculates', async () => {
    const { document: filled, readAs } = await read(CLEAN);
    expect(calculate(filled).results.storeys).toHaveLength(3);
    expect(readAs).toMatchObject({ separator: 'comma', order: 'ground-up', 'unit.drift': 'mm' });
  });

  it('reads an ETABS table with columns added to it, and leaves out the base', async () => {
    await expectStoreys(ETABS);
    await expectStoreys(ETABS, { 'column.shear': '6', 'only.3': 'Bottom' });
  });

  it.each([
    ['order', text([HEAD, ...BODY.toReversed()].map((row) => row.slice(1))), 'roof-down'],
    ['units', CLEAN.replace(/ \(\w+\)/g, ''), 'shown'],
    ['unit.drift', CLEAN.replace(' (mm)', ''), 'mm'],
    ['unit.shear', CLEAN.replace('Shear (kN)', 'Shear (tons)'), 'kN'],
    ['unit.shear', CLEAN.replace('Shear (kN)', 'Shear (m)'), 'kN'],
    ['column.height', CLEAN.replace('Height', 'Hauteur'), '2'],
    ['sheet', workbook({ Notes: [['Tower A']], Storeys: [HEAD, ...BODY] }), 'Storeys'],
    ['decimalMark', workbook({ Storeys: [HEAD, [1, 4.5, '12,000', 900, 12.5], ...BODY.slice(1)] }), '.'],
  ])('asks for %s rather than guess', async (id, content, answer) => {
    await expect(read(content)).rejects.toMatchObject({ path: `answers.${id}` });
    await expectStoreys(content, { [id]: answer });
  });

  it('asks about 1.200 when no other number shows the decimal mark', async () => {
    const table = text([HEAD, [1, 3, '1.200', 90, 5]], ';');
    await expect(read(table)).rejects.toThrow('is it 1.2 or 1200?');
    expect((await read(table, { decimalMark: ',' })).rows[0].gravityLoad).toBe('1200 kN');
    expect((await read(workbook({ A: [HEAD, [1, 3.125, 1200, 90, 5]] }))).rows[0].height).toBe('3.125 m');
  });

  it.each([
    ['Line 3, Storey shear: “n/a” is not a number', CLEAN.replace('750.5', 'n/a')],
    ['“(900)” is not a number', CLEAN.replace('900', '(900)')],
    ['“3/2” is not a number', CLEAN.replace('3.2', '3/2')],
    ['Line 4, Elastic drift: a value is needed', CLEAN.slice(0, -2)],
    ['must be greater than 0', CLEAN.replace('4.5', '-4.5')],
    ['Line 2 has more cells than there are headings', withCommas(',')],
    ['out of order', text([HEAD, BODY[0], BODY[2], BODY[1]])],
    ['Storey “3” is listed twice', text([HEAD, ...BODY, BODY[2]])],
    ['never closes', CLEAN.replace('900', '"900')],
    ['no rows', text([HEAD])],
    ['no rows', ''],
    ['201 rows, and the limit is 200', text([HEAD, ...Array.from({ length: 201 }, (_, at) => [at + 1, 3, 1, 1, 1])])],
    ['limit of 10 MB', 'x'.repeat(10_000_001)],
    ['at most 50 000 lines', workbook({ A: sheetXml('<row r="999999"><c r="XFD999999"><v>1</v></c></row>') })],
    ['workbook is damaged', workbook({ A: [HEAD, ...BODY] }).subarray(0, 300)],
    ['old or password-protected', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0)],
  ])('is refused with: %s', async (cause, content) => {
    const { message } = await read(content).catch((error) => error);
    expect(message?.replace(/\s/g, ' ')).toContain(cause);
  });
});

describe('other grids', () => {
  const frame = exampleDocument('frame');

  it('asks for the code page when names depend on it', async () => {
    const bytes = Uint8Array.from([...Buffer.from('Name,x (m),y (m)\n'), 0xc7, 0xe1, 0xdd, ...Buffer.from(',0,0')]);
    await expect(readTable(bytes, frame, 'nodes')).rejects.toMatchObject({ path: 'answers.codePage' });
    const { rows } = await readTable(bytes, frame, 'nodes', { codePage: 'windows-1256' });
    expect(rows).toEqual([{ id: 'الف', x: '0 m', y: '0 m' }]);
  });

  it('refuses a path that is no list, and an answer that is no option', async () => {
    await expect(readTable(CLEAN, frame, 'method')).rejects.toThrow('is not a list');
    await expect(read(CLEAN, { order: 'up' })).rejects.toThrow('ground-up');
  });
});

it('reads or refuses any damaged table', async () => {
  const pieces = fc.constantFrom(...',;\t\n" .-()/%', '1', '000', 'm', 'kN', 'e9', 'Roof', 'Base', 'ارتفاع', '\0');
  const edits = fc.array(fc.tuple(fc.nat(400), fc.nat(6), pieces), { maxLength: 5 });
  const edited = (table, list) =>
    list.reduce((all, [at, cut, piece]) => all.slice(0, at) + piece + all.slice(at + cut), table);
  const book = workbook({ A: [HEAD, ...BODY] });
  const content = fc.oneof(
    fc.tuple(fc.constantFrom(CLEAN, ETABS), edits).map(([table, list]) => edited(table, list)),
    fc.uint8Array(),
    fc.tuple(fc.nat(book.length - 1), fc.nat(255)).map(([at, byte]) => book.with(at, byte)),
  );
  const readsOrRefuses = async (table) => {
    const outcome = await read(table).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(Refusal);
    else expect(JSON.stringify(outcome.rows)).not.toMatch(/NaN|null|Infinity/);
  };
  await fc.assert(fc.asyncProperty(content, readsOrRefuses), { numRuns: 500 });
});
