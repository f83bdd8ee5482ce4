import { msg } from '../../../sheet/text.ts';
import { loosely } from '../choices.ts';
import { filterId, optionsOf, wantedValue } from '../filters.ts';
import { cellAt, groupedBy, type Line } from '../lines.ts';
import type { TableJob } from '../table-job.ts';
import type { EtabsTable } from './catalogue.ts';
import { indicesOf, type Field } from './fields.ts';

/** Under gravity alone a storey's shear is below this share of its load, notional loads of 0.2% included. */
const GRAVITY_SHEAR = 0.003;

export interface LoadCase {
  readonly name: string;
  readonly lines: readonly Line[];
  /** Such as LinStatic or Combination. Older tables do not say. */
  readonly type: string;
}

export const loadCasesIn = (lines: readonly Line[], { fields }: EtabsTable): LoadCase[] =>
  [...groupedBy(lines, fields.case)].map(([name, own]) => ({
    name,
    lines: own,
    type: cellAt(own[0], fields.caseType),
  }));

/** Mode shapes have no size, so they are nobody's results. */
export const isModal = ({ name, type }: LoadCase): boolean =>
  type ? /eigen|ritz|buckl|^(lin)?modal$/i.test(type) : /^modal( \d+)?$|^mode ?\d+$/i.test(name);

export const isSpectrum = ({ type }: LoadCase): boolean => /spec/i.test(type);

export const isCombination = ({ type }: LoadCase): boolean => /^comb/i.test(type);

/** The sum of the sizes in some fields. */
export function totalOf(
  { layout }: TableJob,
  { fields }: EtabsTable,
  lines: readonly Line[],
  wanted: readonly Field[],
): number {
  const sizes = indicesOf(fields, wanted).flatMap((index) => lines.map((line) => layout.amountAt(line, index)));
  return sizes.reduce((sum, size) => sum + (Math.abs(size) || 0), 0);
}

const shearOf = (job: TableJob, table: EtabsTable, { lines }: LoadCase): number =>
  totalOf(job, table, lines, ['VX', 'VY']);

/** In Story Forces compression is positive, and a building's weight is greater than its shear. */
export function carriesGravity(job: TableJob, table: EtabsTable, loadCase: LoadCase): boolean {
  const load = loadCase.lines.reduce((sum, line) => sum + (job.layout.amountAt(line, table.fields.P) || 0), 0);
  return !isSpectrum(loadCase) && !isModal(loadCase) && load > Math.max(shearOf(job, table, loadCase), 1e-3);
}

export const hasNoShear = (job: TableJob, table: EtabsTable, loadCase: LoadCase): boolean =>
  shearOf(job, table, loadCase) <= GRAVITY_SHEAR * totalOf(job, table, loadCase.lines, ['P']);

/** Asks among the cases that are `likely`, though a program may name any. Undefined while it is in question. */
export function chosenCase(
  job: TableJob,
  { fields }: EtabsTable,
  cases: readonly LoadCase[],
  likely: readonly LoadCase[],
): LoadCase | undefined {
  const index = fields.case;
  if (index === undefined) return cases[0];
  const answer = loosely(job.choices.answerTo(filterId(index)) ?? '');
  const offered = cases.filter((each) => !likely.length || likely.includes(each) || loosely(each.name) === answer);
  const options = optionsOf(offered.map(({ name }) => name));
  const wanted = wantedValue(job, [], { index, options, question: 'Which load case is wanted?' });
  const chosen = cases.find(({ name }) => name === wanted);
  if (chosen && isModal(chosen)) job.warnings.push(msg`“${chosen.name}” holds mode shapes, whose size means nothing.`);
  return chosen;
}
