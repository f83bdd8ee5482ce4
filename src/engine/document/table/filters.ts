import { Refusal } from '../../sheet/refusal.ts';
import { msg, phrase, verbatim, type Text } from '../../sheet/text.ts';
import { loosely, type Option } from './choices.ts';
import { sourceName } from './layout.ts';
import { cellAt, groupedBy, isNumber, valuesAt, type Line } from './lines.ts';
import type { TableJob } from './table-job.ts';

/** Analysis programs list each storey once for every load case, step, joint and location. Filters pick the wanted lines. */

export const EVERY_VALUE = '*';
const MOST_CASES = 2000;

export const filterId = (index: number): string => `only.${index + 1}`;

export const optionsOf = (values: readonly string[]): Option[] =>
  values.map((value) => [value, value ? verbatim(value.slice(0, 80)) : 'Blank']);

export interface Filter {
  readonly index: number;
  readonly id?: string;
  readonly label?: Text;
  readonly question?: Text;
  /** If not given, every value in the column. */
  readonly options?: readonly Option[];
  /** If not given, the only option. */
  readonly found?: string;
}

/** The value that is wanted in a column. Undefined while it is in question. */
export function wantedValue({ layout, choices }: TableJob, lines: readonly Line[], filter: Filter): string | undefined {
  const { index, id = filterId(index), label = sourceName(layout, index) } = filter;
  const { options = optionsOf(valuesAt(lines, index)) } = filter;
  const { question = msg`The table has lines for more than one “${phrase(label)}”. Which is wanted?` } = filter;
  const found = filter.found ?? (options.length === 1 ? options[0]?.[0] : undefined);
  return choices.settle({ id, label, question, options }, found);
}

export const linesWith = (lines: readonly Line[], index: number, value: string): readonly Line[] =>
  value === EVERY_VALUE ? lines : lines.filter((line) => cellAt(line, index) === value);

export function filtered(job: TableJob, lines: readonly Line[], filter: Filter): readonly Line[] | undefined {
  const wanted = wantedValue(job, lines, filter);
  return wanted === undefined ? undefined : linesWith(lines, filter.index, wanted);
}

/** A filter that lets every line through until a value is chosen. */
export const optionalFilter = (lines: readonly Line[], index: number): Filter => ({
  index,
  options: [[EVERY_VALUE, 'All'], ...optionsOf(valuesAt(lines, index))],
  found: EVERY_VALUE,
});

/** Lets a program write `only.Output Case` for `only.2`. */
export function addressFiltersByHeading({ layout: { headings = [] }, choices }: TableJob): void {
  choices.readdress((id) => {
    const [, prefix, heading] = /^((?:gravity\.)?only\.)(?!\d+$)(.+)$/s.exec(id) ?? [];
    if (heading === undefined) return id;
    const index = headings.findIndex((each) => loosely(each) === loosely(heading));
    if (index < 0) throw new Refusal('', msg`The table has no column “${heading.slice(0, 60)}” to filter by`);
    return `${prefix}${index + 1}`;
  });
}

/** Applies the filters that were given without being asked for. Those on `except` are left to the caller. */
export function withGivenFilters(job: TableJob, all: readonly Line[], except: readonly number[] = []): readonly Line[] {
  let lines = all;
  for (let index = 0; index < job.layout.width; index += 1) {
    const id = filterId(index);
    if (except.includes(index) || job.choices.has(id) || job.choices.answerTo(id) === undefined) continue;
    lines = filtered(job, lines, optionalFilter(lines, index)) ?? lines;
  }
  return lines;
}

const namedGroups = (lines: readonly Line[], nameIndex: number): Line[][] =>
  [...groupedBy(lines, nameIndex)].flatMap(([name, group]) => (name ? [group] : []));

export const firstRepeat = (lines: readonly Line[], nameIndex: number): string | undefined =>
  namedGroups(lines, nameIndex).find((group) => group.length > 1)?.[0]?.cells[nameIndex];

/** Whether a column tells apart lines of one name. */
export const separates = (lines: readonly Line[], nameIndex: number, index: number): boolean =>
  namedGroups(lines, nameIndex).some((group) => valuesAt(group, index).length > 1);

/** Numbers are labels, such as steps and joints, if they are whole and one of them comes with every name. */
function holdsLabels(lines: readonly Line[], nameIndex: number, index: number): boolean {
  const groups = groupedBy(lines, index);
  const numbers = [...groups.keys()].filter(isNumber);
  if (groups.size > MOST_CASES) return false;
  if (numbers.length < groups.size / 2) return true;
  const names = valuesAt(lines, nameIndex).length;
  const isEverywhere = (group: readonly Line[]): boolean => valuesAt(group, nameIndex).length === names;
  return numbers.every((value) => Number.isInteger(Number(value))) && [...groups.values()].some(isEverywhere);
}

/** Asks about the columns in `indices`, words before numbers, until no name is repeated or none is left. */
export function oneLineEach(
  job: TableJob,
  all: readonly Line[],
  nameIndex: number,
  indices: readonly number[],
): readonly Line[] | undefined {
  let lines: readonly Line[] | undefined = all;
  const isNumeric = (index: number): number => Number(isNumber(cellAt(all[0], index)));
  for (const index of indices.toSorted((a, b) => isNumeric(a) - isNumeric(b))) {
    if (!lines || firstRepeat(lines, nameIndex) === undefined) break;
    if (job.choices.has(filterId(index)) || !separates(lines, nameIndex, index)) continue;
    if (holdsLabels(lines, nameIndex, index)) lines = filtered(job, lines, { index });
  }
  return lines;
}
