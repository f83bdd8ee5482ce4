import { Refusal } from '../../sheet/refusal.ts';
import { verbatim } from '../../sheet/text.ts';
import { Choices, type Answers, type Choice } from './choices.ts';
import { cellsOfText } from './delimited.ts';
import { titleIn } from './etabs/catalogue.ts';
import { columnsServed } from './etabs/selection.ts';
import { interpret, UNSETTLED, type Interpretation } from './interpret.ts';
import { etabsTableIn } from './layout.ts';
import { linesOf, type Cells } from './lines.ts';
import { decodeCodePage, type Worksheet, type TableSource } from './source.ts';
import { columnsFor, type Target } from './target.ts';

const CODE_PAGES = [
  ['windows-1252', 'Western European (1252)'],
  ['windows-1256', 'Persian and Arabic (1256)'],
  ['windows-1250', 'Central European (1250)'],
  ['windows-1251', 'Cyrillic (1251)'],
  ['windows-1254', 'Turkish (1254)'],
] as const;

export interface Reading extends Interpretation {
  readonly choices: readonly Choice[];
}

/** Bytes do not name their code page. It is asked for unless the two usual ones give the same reading. */
function decoded(bytes: Uint8Array, target: Target, choices: Choices, answers: Answers): TableSource | undefined {
  const [western, persian] = CODE_PAGES.slice(0, 2).map(([page]) => {
    const reading = readingOf(decodeCodePage(bytes, page), target, answers);
    return JSON.stringify([reading.rows, reading.choices.map(({ value }) => value)]);
  });
  const question = 'The file is not in Unicode. Which code page was it saved in?';
  const page = choices.settle(
    { id: 'codePage', label: 'Code page', question, options: CODE_PAGES },
    western === persian ? CODE_PAGES[0][0] : undefined,
  );
  return page === undefined ? undefined : decodeCodePage(bytes, page);
}

/** A text export holds one table after another, each under its title. Every part keeps its line numbers. */
function tablesIn(cells: Cells): Worksheet[] {
  const starts = cells.flatMap(([first = ''], at) => (titleIn(first) ? [{ at, name: titleIn(first) ?? '' }] : []));
  const parts = starts.filter(({ name }, index) => name !== starts[index - 1]?.name);
  if (parts.length < 2) return [{ name: '', cells }];
  return parts.map(({ at, name }, index) => ({
    name,
    cells: cells.slice(0, parts[index + 1]?.at).fill([], 0, at),
  }));
}

/** Among several, the only one of ETABS's tables that the grid can use needs no question. */
function chosenSheet(sheets: readonly Worksheet[], target: Target, choices: Choices): Cells | undefined {
  if (sheets.length <= 1) return sheets[0]?.cells ?? [];
  const columns = columnsFor(target);
  const [only, other] = sheets.filter(({ cells }) => {
    const table = etabsTableIn(linesOf(cells))?.table;
    return table && columnsServed({ columns, target }, table).length > 0;
  });
  const isExport = sheets.every(({ cells }) =>
    linesOf(cells)
      .slice(0, 3)
      .some((line) => titleIn(line.cells[0] ?? '')),
  );
  const options = sheets.map(({ name }) => [name, verbatim(name)] as const);
  const choice = { id: 'sheet', label: 'Worksheet', question: 'Which worksheet is wanted?', options };
  const chosen = choices.settle(choice, isExport && !other ? only?.name : undefined);
  return sheets.find(({ name }) => name === chosen)?.cells;
}

function sheetsIn(
  source: TableSource,
  target: Target,
  choices: Choices,
  answers: Answers,
): readonly Worksheet[] | undefined {
  if (source.type === 'workbook') return source.sheets;
  if (source.type === 'legacy') {
    const text = decoded(source.bytes, target, choices, answers);
    return text && sheetsIn(text, target, choices, answers);
  }
  const cells = cellsOfText(source, choices);
  return cells && tablesIn(cells);
}

/** How a table reads with the answers given so far. */
export function readingOf(source: TableSource, target: Target, answers: Answers): Reading {
  const choices = new Choices(answers);
  try {
    const sheets = sheetsIn(source, target, choices, answers);
    const cells = sheets && chosenSheet(sheets, target, choices);
    return {
      ...(cells ? interpret(cells, target, choices, source.type === 'workbook') : UNSETTLED),
      choices: choices.all,
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...UNSETTLED, problems: [error.reason], choices: choices.all };
  }
}
