import { msg, phrase } from '../../../sheet/text.ts';
import type { Option } from '../choices.ts';
import { filtered, filterId, linesWith, optionsOf, separates, wantedValue } from '../filters.ts';
import { sourceName } from '../layout.ts';
import { groupedBy, valuesAt, type Line } from '../lines.ts';
import type { TableJob } from '../table-job.ts';
import type { EtabsTable } from './catalogue.ts';
import { indicesOf, type Field } from './fields.ts';

/** From the lines of one load case to one line for each storey. */

export const STEP_FIELDS: readonly Field[] = ['stepType', 'stepNumber', 'stepLabel'];
const DIRECTION_FIELDS: readonly Field[] = ['direction', 'item'];
const PLACE_FIELDS: readonly Field[] = ['tower', 'diaphragm'];
export const STOREY_FILTERS: readonly Field[] = [
  'case',
  'location',
  'joint',
  ...STEP_FIELDS,
  ...DIRECTION_FIELDS,
  ...PLACE_FIELDS,
];

const COMBINED: readonly Option[] = [
  ['mean', 'The mean of each storey’s joints'],
  ['largest', 'The largest of each storey’s joints'],
];

/** The bottom of a storey carries all of it. */
export function locationIn(job: TableJob, lines: readonly Line[], index: number): string | undefined {
  const found = valuesAt(lines, index).find((value) => /^bot/i.test(value));
  const location = wantedValue(job, lines, { index, found });
  if (location !== undefined && location === found) job.notes.push('Forces are taken at the bottom of each storey.');
  else if (location)
    job.warnings.push('Forces at the top of a storey leave out the weight of its own walls and columns.');
  return location;
}

function ofOneJoint(job: TableJob, lines: readonly Line[], index: number, storey: number): readonly Line[] | undefined {
  const options = [...COMBINED, ...optionsOf(valuesAt(lines, index))];
  const wanted = wantedValue(job, lines, {
    index,
    options,
    question: 'Each storey has several joints. Which is wanted?',
  });
  if (wanted === undefined) return undefined;
  if (wanted !== 'mean' && wanted !== 'largest') return linesWith(lines, index, wanted);
  job.notes.push(
    wanted === 'mean'
      ? 'Each storey takes the mean of its joints. That is its centre’s movement only if they lie evenly about it.'
      : 'Each storey takes the largest value among its joints.',
  );
  return [...groupedBy(lines, storey).values()].map((own) => ({
    ...(own[0] as Line),
    merged: { lines: own, by: wanted },
  }));
}

export function storeyLinesOf(
  job: TableJob,
  { fields }: EtabsTable,
  all: readonly Line[],
): readonly Line[] | undefined {
  const storey = fields.storey ?? -1;
  let lines: readonly Line[] | undefined = all;
  for (const index of indicesOf(fields, [...STEP_FIELDS, ...DIRECTION_FIELDS, ...PLACE_FIELDS])) {
    const [first, second] = valuesAt(lines, index);
    // Each storey may have a diaphragm of its own, which is no reason to choose one.
    const matters =
      index === fields.diaphragm ? separates(lines, storey, index) : Boolean(first) || second !== undefined;
    if (matters) lines = filtered(job, lines, { index });
    if (!lines) return undefined;
  }
  const joint = fields.joint ?? fields.uniqueName;
  if (joint === undefined || !separates(lines, storey, joint)) return lines;
  return ofOneJoint(job, lines, joint, storey);
}

/** The same for the gravity case, whose steps are its own and whose tower is the one already chosen. */
export function gravityLinesOf(
  job: TableJob,
  { fields }: EtabsTable,
  all: readonly Line[],
): readonly Line[] | undefined {
  const tower = job.choices.all.find(({ id }) => id === filterId(fields.tower ?? -1))?.value;
  let lines: readonly Line[] | undefined = tower === undefined ? all : linesWith(all, fields.tower ?? -1, tower);
  for (const index of indicesOf(fields, STEP_FIELDS)) {
    if (valuesAt(lines, index).length < 2) continue;
    const label = msg`${phrase(sourceName(job.layout, index))} of the gravity case`;
    lines = filtered(job, lines, { index, id: `gravity.${filterId(index)}`, label });
    if (!lines) return undefined;
  }
  return lines;
}
