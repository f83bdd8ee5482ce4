import { Refusal } from '../../sheet/refusal.ts';
import { msg } from '../../sheet/text.ts';
import { firstRepeat, oneLineEach } from './filters.ts';
import { indicesIn } from './layout.ts';
import { cellAt, valuesAt, type Line } from './lines.ts';
import type { Guide, Mapped } from './mapping.ts';
import { isBaseName, isStoreyHeading, isStoreyName, rankOf } from './storey-names.ts';
import { groundUp } from './storey-order.ts';
import { shortList, type TableJob } from './table-job.ts';

/** The lines that become a grid's rows, in the grid's order. */
export interface RowLines {
  readonly lines: readonly Line[];
  /** The column that names the storeys, or -1. */
  readonly nameIndex: number;
  /** The level on which the first storey stands. It is no storey itself. */
  readonly base?: Line;
}

function storeyColumn({ layout }: TableJob, unused: readonly number[]): number {
  const headed = unused.find((index) => isStoreyHeading(layout.headings?.[index] ?? ''));
  return headed ?? unused.find((index) => valuesAt(layout.body.slice(0, 200), index).some(isStoreyName)) ?? -1;
}

function baseAmong(
  job: TableJob,
  lines: readonly Line[],
  nameIndex: number,
  mapped: readonly Mapped[],
  guide?: Guide,
): Line | undefined {
  const isNil = (line: Line, { index }: Mapped): boolean => !/[1-9۱-۹١-٩]/.test(cellAt(line, index));
  const height = mapped.find(({ column, meaning }) => column.id === 'height' && meaning !== 'elevation');
  const isStill = (line: Line): boolean =>
    mapped.every(
      (each) => each.meaning === 'elevation' || (line.merged?.lines ?? [line]).every((own) => isNil(own, each)),
    );
  return lines.find((line, at) => {
    const name = cellAt(line, nameIndex);
    if (isBaseName(name)) return !height || isNil(line, height);
    if (rankOf(name) === 0)
      return height ? isNil(line, height) : isStill(line) && (at === 0 || at === lines.length - 1);
    // ETABS's base may have any name, but it comes last and does not move.
    const isJoints = guide && mapped.some(({ meaning }) => meaning === 'displacement');
    return isJoints && at === lines.length - 1 && at !== 0 && lines.length !== job.target.rows.length && isStill(line);
  });
}

/** Filters may drop storeys at the top or the bottom, but an unnoticed gap would put the rest in the wrong rows. */
function areGapsSettled(job: TableJob, lines: readonly Line[], nameIndex: number): boolean {
  const kept = new Set(valuesAt(lines, nameIndex));
  const names = valuesAt(job.layout.body, nameIndex).filter((name) => kept.has(name) || (name && !isBaseName(name)));
  const between = names.slice(
    names.findIndex((name) => kept.has(name)),
    names.findLastIndex((name) => kept.has(name)),
  );
  const gap = between.find((name) => !kept.has(name));
  const question = msg`Storey “${gap?.slice(0, 60) ?? ''}” has no line among those chosen. Change the choices, or leave it out.`;
  const options = [['skip', 'Leave them out']] as const;
  if (gap && !job.choices.settle({ id: 'gaps', label: 'Storeys with no line', question, options })) return false;
  const lost = names.filter((name) => !kept.has(name));
  if (lost.length) job.warnings.push(msg`These storeys have no line among those chosen: ${shortList(lost)}.`);
  return true;
}

/** Undefined while a choice is open. */
export function rowLinesOf(
  job: TableJob,
  all: readonly Line[],
  mapped: readonly Mapped[],
  guide?: Guide,
): RowLines | undefined {
  const { list } = job.target;
  const unused = indicesIn(job.layout).filter((index) => !mapped.some((each) => each.index === index));
  const keyIndex = mapped.find(({ column }) => column.id === list.key)?.index ?? -1;
  const nameIndex = list.storeys ? (guide?.nameIndex ?? storeyColumn(job, unused)) : keyIndex;
  const listed = oneLineEach(job, all, nameIndex, unused);
  if (!listed || !list.storeys) return listed && { lines: listed, nameIndex: -1 };

  const repeated = firstRepeat(listed, nameIndex)?.slice(0, 60);
  if (repeated !== undefined) throw new Refusal('', msg`Storey “${repeated}” is listed twice: keep one line for each`);
  if (nameIndex >= 0 && !areGapsSettled(job, listed, nameIndex)) return undefined;
  const base = baseAmong(job, listed, nameIndex, mapped, guide);
  const storeys = listed.filter((line) => line !== base);
  // Far too many lines are refused by their count, without being sorted.
  if (storeys.length > 2 * list.max) return { lines: storeys, nameIndex };
  const lines = groundUp(job, { lines: storeys, nameIndex, mapped, guide });
  return lines && { lines, nameIndex, base };
}
