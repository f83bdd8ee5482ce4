import type { Text } from '../../../sheet/text.ts';
import { EVERY_VALUE, filtered, filterId, linesWith, optionalFilter, wantedValue } from '../filters.ts';
import { cellAt, groupedBy, valuesAt, withCell, type Line } from '../lines.ts';
import type { TableJob } from '../table-job.ts';
import type { EtabsTable } from './catalogue.ts';
import { indicesOf, type Field } from './fields.ts';
import { isCombination, isModal, loadCasesIn } from './load-cases.ts';
import { STEP_FIELDS } from './storey-lines.ts';

/** Pier Forces holds every section of every wall. One section is wanted, under all its combinations. */

const SECTION: readonly (readonly [Field, Text | undefined])[] = [
  ['tower', undefined],
  ['pier', 'Which pier is wanted?'],
  ['storey', 'At which storey?'],
  ['location', 'At the top of the storey, or at its bottom?'],
];

export const PIER_FILTERS: readonly Field[] = [...SECTION.map(([field]) => field), 'caseType', 'case', ...STEP_FIELDS];

/** Load cases are unfactored, so they are left out where the table has combinations too. */
function factoredLines(job: TableJob, table: EtabsTable, all: readonly Line[]): readonly Line[] {
  const cases = loadCasesIn(all, table).filter((each) => !isModal(each));
  const lines = cases.flatMap((each) => each.lines);
  const index = table.fields.caseType;
  if (index === undefined) return lines;
  const combination = cases.find(isCombination)?.type;
  const wanted = wantedValue(job, lines, { ...optionalFilter(lines, index), found: combination ?? EVERY_VALUE });
  if (!combination) job.warnings.push('The table has load cases but no combinations. The grid takes factored forces.');
  else if (wanted === combination && !cases.every(isCombination)) {
    job.notes.push('Load cases are left out, since only combinations are factored.');
  }
  return linesWith(lines, index, wanted ?? EVERY_VALUE);
}

/** An envelope has a Max and a Min line, which become two rows. */
function withDistinctNames(job: TableJob, { fields }: EtabsTable, lines: readonly Line[]): Line[] {
  const groups = [...groupedBy(lines, fields.case).values()];
  if (groups.some((own) => own.length > 1)) {
    job.notes.push('A combination with several steps, such as Max and Min, gives a row for each.');
  }
  return groups.flatMap((own) => {
    const steps = indicesOf(fields, STEP_FIELDS).filter((index) => valuesAt(own, index).length > 1);
    const nameOf = (line: Line): string => [fields.case, ...steps].map((index) => cellAt(line, index)).join(' ');
    return own.map((line) => withCell(line, fields.case, nameOf(line)));
  });
}

export function pierLinesOf(job: TableJob, table: EtabsTable, all: readonly Line[]): readonly Line[] | undefined {
  let section: readonly Line[] | undefined = all;
  for (const [field, question] of SECTION) {
    const index = table.fields[field];
    if (index !== undefined) section = filtered(job, section, { index, question });
    if (!section) return undefined;
  }
  let lines = factoredLines(job, table, section);
  for (const index of indicesOf(table.fields, ['case', ...STEP_FIELDS])) {
    if (valuesAt(lines, index).length < 2 && job.choices.answerTo(filterId(index)) === undefined) continue;
    const wanted = wantedValue(job, lines, optionalFilter(lines, index));
    // A combination with no steps belongs with every step of the others.
    lines = lines.filter((line) => wanted === EVERY_VALUE || [wanted, ''].includes(cellAt(line, index)));
  }
  return withDistinctNames(job, table, lines);
}
