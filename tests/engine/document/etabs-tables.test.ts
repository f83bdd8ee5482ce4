import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate, exampleDocument, readTable } from '../../../src/engine/index.ts';
import { columnOf, sample, SAMPLES, tableFile } from '../../support/table-samples.ts';
import { importAsUser } from '../../support/table-user.ts';
import { workbook } from '../../support/workbook.js';

const cellsOf = (file) =>
  tableFile(file)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
const text = (rows, separator = ',') => rows.map((row) => row.join(separator)).join('\r\n');

function expectColumns(rows, right) {
  for (const [id, values] of Object.entries(right)) expect(columnOf(rows, id), id).toEqual(values);
}

const withStoreys = (document, storeys) => ({ ...document, inputs: { ...document.inputs, storeys } });
const [DRIFTS, FORCES, PIERS, CENTRES] = ['story-drifts', 'story-forces-mixed', 'pier-forces', 'cm-displacements'].map(
  sample,
);
const read = ({ document, path }, content, answers) => readTable(content, document, path, answers);

const QUESTIONS = {
  'bare-displacements.csv': ['only.3', 'units'],
  'cm-displacements.csv': ['only.3'],
  'joint-displacements.csv': ['only.4', 'only.2'],
  'pier-forces.csv': ['only.1', 'only.5'],
  'story-definitions.csv': [],
  'story-drifts.csv': ['only.2'],
  'story-forces-lateral.csv': ['only.2'],
  'story-forces-mixed.csv': ['only.2'],
  'story-forces-steps.csv': ['only.5'],
  'story-stiffness.csv': ['only.2'],
};

describe.each(SAMPLES)('$file', (each) => {
  it('is read rightly, after only the questions that it cannot answer', async () => {
    const { rows, asked, warnings } = await importAsUser(tableFile(each.file), each);
    expectColumns(rows, each.right);
    expect(asked).toEqual(QUESTIONS[each.file]);
    expect(warnings).toEqual([]);
  });

  if (each.path === 'storeys')
    it('keeps the other columns, and storey 1 then fails stability and drift', async () => {
      const { rows, document } = await importAsUser(tableFile(each.file), each);
      const kept = Object.keys(each.document.inputs.storeys[0]).filter((id) => !(id in each.right));
      for (const id of kept) expect(columnOf(rows, id)).toEqual(columnOf(each.document.inputs.storeys, id));
      const { results } = calculate(document);
      expect(results.storeys[0].theta).toBeCloseTo((21600 * 0.0315) / (980 * 4.2), 9);
      expect(results.storeys[0]).toMatchObject({ stable: false, driftOk: false });
    });

  it('is read the same in any units, column order, version’s headings and file format', async () => {
    const FORCE = { kN: 1e3, N: 1, tonf: 9806.65, kgf: 9.80665, kip: 4448.2216152605, lb: 4.4482216152605 };
    const LENGTH = { m: 1, mm: 1e-3, cm: 0.01, ft: 0.3048, in: 0.0254 };
    const OLDER = { 'Output Case': 'Load Case/Combo', 'Stiff X': 'Stiffness X', 'Stiff Y': 'Stiffness Y' };
    const OLDEST = { 'Output Case': 'Load', Location: 'Loc', Label: 'Point' };
    const [title, headings, ...rest] = cellsOf(each.file);
    const [units, body] = rest[0][0]
      ? [headings.map((name) => (/^(U?[XYZ])$/.test(name) ? 'm' : '')), rest]
      : [rest[0], rest.slice(1)];
    const style = fc.record({
      force: fc.constantFrom(...Object.keys(FORCE)),
      length: fc.constantFrom(...Object.keys(LENGTH)),
      order: fc.shuffledSubarray([...headings.keys()], { minLength: headings.length }),
      names: fc.constantFrom({}, OLDER, OLDEST),
      unitsIn: fc.constantFrom('row', 'heading', 'question'),
      format: fc.constantFrom(',', '\t', ';', 'xlsx'),
      isTitled: fc.boolean(),
      isReversed: fc.boolean(),
    });
    const property = fc.asyncProperty(
      style,
      async ({ force, length, order, names, unitsIn, format, isTitled, isReversed }) => {
        if (unitsIn === 'question') [force, length] = ['kip', 'in'];
        const [F, L] = [FORCE[force] / 1e3, LENGTH[length]];
        const NEW = {
          kN: [force, F],
          m: [length, L],
          mm: [length, L * 1e3],
          'kN-m': [`${force}-${length}`, F * L],
          'kN/m': [`${force}/${length}`, F / L],
        };
        const labels = units.map((unit) => NEW[unit]?.[0] ?? unit);
        const number = (cell, at) => Number((cell / (NEW[units[at]]?.[1] ?? 1)).toPrecision(14));
        const lines = body.map((row) =>
          row.map((cell, at) => (cell && Number.isFinite(Number(cell)) ? number(cell, at) : cell)),
        );
        const heads = headings.map(
          (name, at) => (names[name] ?? name) + (unitsIn === 'heading' && labels[at] ? ` ${labels[at]}` : ''),
        );
        const kept = order.filter((at) => !names['Output Case'] || headings[at] !== 'Case Type');
        const table = [heads, ...(unitsIn === 'row' ? [labels] : []), ...(isReversed ? lines.toReversed() : lines)];
        const rows = [...(isTitled ? [title] : []), ...table.map((row) => kept.map((at) => row[at]))];
        const withCommas = () =>
          rows.map((row) => row.map((cell) => (typeof cell === 'number' ? String(cell).replace('.', ',') : cell)));
        const content =
          format === 'xlsx' ? workbook({ Sheet1: rows }) : text(format === ';' ? withCommas() : rows, format);
        const imported = await importAsUser(content, { ...each, choices: ['US', ...each.choices] });
        expectColumns(isReversed && each.path !== 'storeys' ? imported.rows.toReversed() : imported.rows, each.right);
      },
    );
    await fc.assert(property, { numRuns: 25 });
  });
});

describe('Story Drifts', () => {
  const table = tableFile(DRIFTS.file);

  it('says that it multiplied by the height, and follows the case’s direction', async () => {
    const { rows, notes } = await read(DRIFTS, table, { 'only.Output Case': ' ey' });
    expect(columnOf(rows, 'drift')[0]).toBeCloseTo(0.006225 * 4.2, 12);
    expect(notes.join(' ')).toMatch(/“Story Drifts” table.*multiplied by its storey’s height/);
  });

  it('passes over the column that gives the drift as 1/132', async () => {
    const rows = cellsOf(DRIFTS.file).map((row, at) =>
      row.toSpliced(4, 0, ['', 'Drift/', ''][at] ?? `1/${Math.round(1 / row[4])}`),
    );
    expectColumns((await importAsUser(text(rows), DRIFTS)).rows, DRIFTS.right);
  });

  it('asks for the direction where a case has both', async () => {
    const both = table.replaceAll(',EY,', ',EX,');
    await expect(read(DRIFTS, both)).rejects.toThrow(/Direction.*X; Y/);
    expectColumns((await read(DRIFTS, both, { 'only.4': 'X' })).rows, DRIFTS.right);
  });

  it('reads version 9’s DriftX and DriftY', async () => {
    const lines = cellsOf(DRIFTS.file)
      .slice(3)
      .map(([storey, load, , way, drift]) => [
        storey.toUpperCase(),
        `Max Drift ${way}`,
        load,
        way === 'X' ? drift : '',
        way === 'Y' ? drift : '',
      ]);
    expectColumns(
      (await importAsUser(text([['Story', 'Item', 'Load', 'DriftX', 'DriftY'], ...lines], '\t'), DRIFTS)).rows,
      DRIFTS.right,
    );
  });

  it('takes the heights from the elevations if the grid has none, and warns if the grid’s differ', async () => {
    const empty = { ...DRIFTS, document: withStoreys(DRIFTS.document, []) };
    expectColumns((await importAsUser(table, empty)).rows, { ...DRIFTS.right, height: [4.2, 3.2, 3.2, 3] });
    const { warnings } = await importAsUser(table, { ...DRIFTS, document: sample('story-definitions').document });
    expect(warnings).toEqual([expect.stringContaining('heights differ')]);
  });

  it('refuses a ratio that has no height', async () => {
    const short = { ...DRIFTS, document: withStoreys(DRIFTS.document, DRIFTS.document.inputs.storeys.slice(0, 3)) };
    await expect(read(short, table, { 'only.2': 'EX', rows: 'keep' })).rejects.toThrow('has no height yet');
  });

  it('names the input to change when the grid holds displacements', async () => {
    await expect(read(CENTRES, table)).rejects.toThrow('Change “The table gives”');
  });

  it('is found among the other tables of an export, in text or in a workbook', async () => {
    const control = [['TABLE:  Program Control'], ['ProgramName', 'Version'], ['ETABS', '21.0.0']];
    for (const content of [
      `${text(control)}\n\n${table}\n${tableFile(PIERS.file)}`,
      workbook({ Control: control, Drifts: cellsOf(DRIFTS.file) }),
    ]) {
      expectColumns((await importAsUser(content, DRIFTS)).rows, DRIFTS.right);
    }
    await expect(read(DRIFTS, `${table}\n${tableFile(FORCES.file)}`)).rejects.toThrow('Story Drifts; Story Forces');
  });
});

describe('Story Forces', () => {
  const table = tableFile(FORCES.file);
  const held = (id) => columnOf(FORCES.document.inputs.storeys, id);

  it('asks for the gravity case if there are several, or only a part of the load', async () => {
    const dead = table.replaceAll('D+L,Combination', 'Dead,LinStatic');
    await expect(read(FORCES, dead, { 'only.2': 'EX' })).rejects.toMatchObject({ path: 'answers.gravityCase' });
    const both = `${table.trim()}\n${dead
      .split('\n')
      .filter((line) => line.includes('Dead'))
      .join('\n')
      .replaceAll('00,0', '0,0')}`;
    await expect(read(FORCES, both, { 'only.2': 'EX' })).rejects.toThrow('D+L; Dead; none');
    expectColumns((await read(FORCES, both, { 'only.2': 'EY', gravityCase: 'd + l' })).rows, FORCES.right);
    expectColumns((await read(FORCES, both, { 'only.2': 'EX', gravityCase: 'none' })).rows, {
      gravityLoad: held('gravityLoad'),
    });
  });

  it('never takes a lateral case’s P for the loads, even if the column is chosen or holds round-off', async () => {
    const lateral = tableFile('story-forces-lateral.csv').replaceAll('Bottom,0,', 'Bottom,0.37,');
    const { rows } = await read(FORCES, lateral, { 'only.2': 'EX', 'column.gravityLoad': '5', 'column.shear': 'vx' });
    expectColumns(rows, { gravityLoad: held('gravityLoad'), shear: FORCES.right.shear });
  });

  it('never takes a gravity case’s zeros for the shears', async () => {
    const { rows } = await read(FORCES, table, { 'only.2': 'D+L' });
    expectColumns(rows, { gravityLoad: FORCES.right.gravityLoad, shear: held('shear') });
  });

  it('asks for the direction if the case acts in both', async () => {
    const skew = table.replace(/(EX,LinStatic,\w+,0,(-\d+)),0/g, '$1,$2');
    await expect(read(FORCES, skew, { 'only.2': 'EX' })).rejects.toThrow('“Storey shear”: VX or VY?');
  });

  it('does not take one combination for another that differs by a sign', async () => {
    await expect(read(FORCES, table, { 'only.2': 'EX', gravityCase: 'D-L' })).rejects.toMatchObject({
      path: 'answers.gravityCase',
    });
  });
});

describe('displacements', () => {
  const JOINTS = sample('joint-displacements');
  const joints = tableFile(JOINTS.file);

  it.each([
    [3, 0.02835],
    ['14', 0.03465],
    ['largest', 0.03465],
  ])('are those of joint %s', async (joint, first) => {
    const { rows } = await read(JOINTS, joints, { 'only.4': 'EX', 'only.2': joint });
    expect(columnOf(rows, 'displacement')[0]).toBe(first);
  });

  it('are asked about if the joint is missing from a storey between others', async () => {
    const gapped = joints.replaceAll('Story2,3,', 'Story2,4,');
    await expect(read(JOINTS, gapped, { 'only.4': 'EX', 'only.2': '3' })).rejects.toThrow('“Story2” has no line');
  });

  it('are not taken from UY for case EX just because UX is missing', async () => {
    const table = text(cellsOf(JOINTS.file).map((row) => row.toSpliced(5, 1)));
    await expect(read(JOINTS, table, { 'only.4': 'EX', 'only.2': 'mean' })).rejects.toMatchObject({
      path: 'answers.column.displacement',
    });
    const { rows } = await read(JOINTS, table, { 'only.4': 'EY', 'only.2': 'mean' });
    expect(columnOf(rows, 'displacement')[0]).toBe(0.026145);
  });

  it('leave out a base of any name', async () => {
    expectColumns((await importAsUser(joints.replaceAll('Base', 'FDN'), JOINTS)).rows, JOINTS.right);
  });

  it('become drifts in a grid of drifts', async () => {
    expectColumns((await importAsUser(tableFile(CENTRES.file), DRIFTS)).rows, DRIFTS.right);
  });

  it('run from the roof down where the storeys’ names do not say', async () => {
    const named = joints.replace(/Story(\d)/g, (_, n) => ['Lobby', 'Mezzanine', 'Offices', 'Plant'][n - 1]);
    expectColumns((await importAsUser(named, JOINTS)).rows, JOINTS.right);
  });

  it('are not the UX of a table of masses', async () => {
    const masses =
      'TABLE:  Mass Summary by Story\nStory,UX,UY,UZ\n,kg,kg,kg\nStory2,2e5,2e5,0\nStory1,3e5,3e5,0\nBase,1e4,1e4,0';
    await expect(read(CENTRES, masses)).rejects.toThrow('no column for what this table gives');
    const { rows } = await readTable(masses, exampleDocument('ddbd-frame'), 'storeys', { rows: 'fit' });
    expect(columnOf(rows, 'mass')).toEqual([3e5, 2e5]);
  });
});

it('asks which tower is wanted, rather than stack one on another', async () => {
  const table = 'TABLE:  Story Definitions\nTower,Name,Height\n,,m\nT1,A2,3\nT1,A1,4\nT2,C2,5\nT2,C1,3.5';
  await expect(read(DRIFTS, table)).rejects.toThrow('T1; T2');
  expect(columnOf((await read(DRIFTS, table, { 'only.Tower': 'T2', rows: 'fit' })).rows, 'height')).toEqual([3.5, 5]);
});

describe('Pier Forces', () => {
  const HEAD = 'Story,Pier,Output Case,Case Type,Step Type,Location,P,V2,V3,T,M2,M3\n,,,,,,kN,kN,kN,kN-m,kN-m,kN-m';

  it('gives one section of a table of 20 000 lines', async () => {
    const lines = Array.from({ length: 20_000 }, (_, at) => {
      const [storey, pier, combination] = [
        25 - Math.floor(at / 800),
        Math.floor(at / 40) % 20,
        Math.floor(at / 2) % 20,
      ];
      return `Story${storey},P${pier},C${combination},Combination,,${at % 2 ? 'Bottom' : 'Top'},${-at},${pier},0,0,0,${storey}`;
    });
    const { rows } = await read(PIERS, [HEAD, ...lines].join('\n'), {
      'only.Pier': 'P7',
      'only.Story': 'Story2',
      'only.Location': 'Bottom',
    });
    expect(rows).toHaveLength(20);
    expect(rows[3]).toEqual({
      name: 'C3',
      axial: `${23 * 800 + 7 * 40 + 3 * 2 + 1} kN`,
      moment: '2 kN-m',
      shear: '7 kN',
    });
  });

  it('keeps both sides of an envelope, tension as tension, and no unfactored case', async () => {
    const lines = [
      'Dead,LinStatic,,Bottom,-900',
      'Modal,LinModEigen,Mode,Bottom,1',
      'U1,Combination,,Bottom,-1260',
      'U2,Combination,Max,Bottom,300',
      'U2,Combination,Min,Bottom,-2000',
    ];
    const { rows, notes } = await read(PIERS, [HEAD, ...lines.map((line) => `Story1,P1,${line},5,0,0,0,9`)].join('\n'));
    expectColumns(rows, { name: ['U1', 'U2 Max', 'U2 Min'], axial: [1260e3, -300e3, 2000e3] });
    expect(notes.join(' ')).toMatch(/Load cases are left out.*sign of P is turned.*“Earthquake”, so it is ticked/);
  });
});
