import type { Check, Status } from './blocks.ts';
import type { Text } from './text.ts';

export const STATUS_WORDS: Readonly<Record<Status, Text>> = {
  passed: 'Pass',
  failed: 'Fail',
  unchecked: 'Not checked',
};

/** The status that a table's cell shows, if it shows one. */
export function statusIn(cell: unknown): Status | undefined {
  if (typeof cell === 'boolean') return cell ? 'passed' : 'failed';
  return typeof cell === 'string' && Object.hasOwn(STATUS_WORDS, cell) ? (cell as Status) : undefined;
}

/** Of some checks together: passed only if there are some, and every one was made and passed. */
export function verdictOf(checks: readonly Pick<Check, 'status'>[]): Status {
  if (checks.some(({ status }) => status === 'failed')) return 'failed';
  return checks.length > 0 && checks.every(({ status }) => status === 'passed') ? 'passed' : 'unchecked';
}

const RANK: Readonly<Record<Status, number>> = { passed: 0, unchecked: 1, failed: 2 };

/** Orders checks: failures above those not made, above passes, and each by its utilisation. */
export const severityOf = ({ status, utilisation = 0 }: Check): number =>
  RANK[status] + utilisation / (2 + 2 * utilisation);
