import { Refusal } from '../../sheet/refusal.ts';
import type { Text } from '../../sheet/text.ts';
import { indicesIn } from './layout.ts';
import { cellAt, isNumber, type Line } from './lines.ts';
import type { Guide, Mapped } from './mapping.ts';
import { isElevationHeading, rankOf, stemOf } from './storey-names.ts';
import type { TableJob } from './table-job.ts';

type Order = 'ground-up' | 'roof-down';

const ORDERS = [
  ['ground-up', 'From the ground up'],
  ['roof-down', 'From the roof down'],
] as const;

/** Whether a column's sizes grow or shrink up an ordinary building. */
const TRENDS: Readonly<Record<string, number>> = { displacement: 1, force: 1, shear: -1, gravityLoad: -1 };

function directionOf(ranks: readonly number[]): Order | undefined {
  const steps = ranks.slice(1).map((rank, index) => Math.sign(rank - (ranks[index] ?? NaN)));
  if (steps.every((step) => step > 0)) return 'ground-up';
  return steps.every((step) => step < 0) ? 'roof-down' : undefined;
}

/** Whether the values themselves look listed from the roof down: displacements that fall, or loads that rise. */
function looksRoofDown({ layout }: TableJob, lines: readonly Line[], mapped: readonly Mapped[]): boolean {
  const votes = mapped.flatMap(({ column: { id }, index }) => {
    const sizes = lines.map((line) => Math.abs(layout.amountAt(line, index)));
    const [first = NaN, last = NaN] = [sizes[0], sizes.at(-1)];
    if (id === 'height') return directionOf(sizes) === 'roof-down' && first > 1.7 * last ? [-1] : [];
    return id in TRENDS ? [Math.sign(last - first) * (TRENDS[id] ?? 0)] : [];
  });
  return votes.reduce((sum, vote) => sum + (vote || 0), 0) < 0;
}

/** The order of the longest series of names, such as Story1 to Story9 between P2 and Penthouse. */
function orderOfSeries(names: readonly string[]): Order | undefined {
  const stems = names.map(stemOf);
  const series = [...new Set(stems)].map((stem) => names.filter((_, at) => stem !== undefined && stems[at] === stem));
  const [longest = []] = series.toSorted((a, b) => b.length - a.length);
  return longest.length > 1 ? directionOf(longest.map(rankOf)) : undefined;
}

const isDisplacement = ({ column }: Mapped): boolean => column.id === 'displacement';

export interface Storeys {
  readonly lines: readonly Line[];
  readonly nameIndex: number;
  readonly mapped: readonly Mapped[];
  readonly guide?: Guide;
}

/** The lines from the ground up. Undefined while their order is in question. */
export function groundUp(job: TableJob, { lines, nameIndex, mapped, guide }: Storeys): readonly Line[] | undefined {
  const { layout, target, choices } = job;
  const names = lines.map((line) => cellAt(line, nameIndex));
  const elevation =
    guide?.elevationIndex ?? indicesIn(layout).find((index) => isElevationHeading(layout.headings?.[index] ?? ''));
  const levelOf = (line: Line): number => layout.amountAt(line, elevation);
  const byName = directionOf(names.map(rankOf));
  const byElevation = directionOf(lines.map(levelOf));

  if (!byName && !byElevation) {
    const sorted = lines.toSorted((a, b) => levelOf(a) - levelOf(b));
    if (directionOf(sorted.map(levelOf))) {
      job.notes.push('The storeys are sorted by their elevations.');
      return sorted;
    }
    const isOneSeries = new Set(names.map(stemOf).filter((stem) => stem !== undefined)).size === 1;
    if (isOneSeries && names.map(rankOf).every(Number.isFinite)) {
      throw new Refusal('', 'The storeys are out of order: sort them from the ground up or from the roof down');
    }
  }

  const isPlaced =
    !layout.headings && target.pastedAt && (target.pastedAt.row > 0 || layout.width < job.columns.length);
  // ETABS lists from the roof down, and a paste lands in a grid that runs from the ground up.
  const byCustom = guide ? (orderOfSeries(names) ?? 'roof-down') : isPlaced ? 'ground-up' : undefined;
  const stated = byName && byElevation && byName !== byElevation ? undefined : (byName ?? byElevation ?? byCustom);
  // Bare numbers may only count the lines.
  const isWeak = !byElevation && (!byName || names.every(isNumber));
  const isDoubtful =
    stated === 'ground-up' && isWeak && looksRoofDown(job, lines, byName ? mapped.filter(isDisplacement) : mapped);
  const question: Text = isDoubtful
    ? 'The values look as if they ran from the roof down. How are the storeys listed?'
    : 'The table does not say which way its storeys run. How are they listed?';
  const order = choices.settle(
    { id: 'order', label: 'Storeys are listed', question, options: ORDERS },
    isDoubtful ? undefined : stated,
  );
  if (order === undefined) return undefined;
  return order === 'roof-down' ? lines.toReversed() : lines;
}
