import { msg } from '../../sheet/text.ts';
import type { DecimalMark } from '../typed-digits.ts';
import { measureIn } from './lines.ts';
import type { TableJob } from './table-job.ts';

/** Such as 1.200 and 1,200, whose mark may be decimal or may group thousands. */
export const isAmbiguous = (digits: string) => /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);

function markShownBy(digits: string): string[] {
  const marks = digits.replace(/[^.,]/g, '');
  if (!marks || isAmbiguous(digits)) return [];
  if (marks.length > 1 && new Set(marks).size === 1) return [marks.startsWith(',') ? '.' : ','];
  return [marks.slice(-1)];
}

const digitsIn = (cells: readonly string[]): string[] => cells.flatMap((cell) => measureIn(cell)?.digits ?? []);

/** The decimal mark of some cells, if any of them shows it and none disagrees. */
export function markShownIn(cells: readonly string[]): DecimalMark | undefined {
  const [only, other] = new Set(digitsIn(cells).flatMap(markShownBy));
  return other ? undefined : (only as DecimalMark | undefined);
}

/** The mark by which to read ambiguous numbers. The table's other numbers settle it, if they agree and were written by one program. */
export function decimalMarkOf({ layout, choices }: TableJob, cells: readonly string[]): DecimalMark | undefined {
  const numbers = digitsIn(cells);
  const doubtful = numbers.filter(isAmbiguous);
  const [example] = doubtful;
  if (!example) return undefined;
  const shown = new Set(layout.isTyped ? [] : numbers.flatMap(markShownBy));
  if (shown.size === 0 && layout.etabs && layout.decimalMark && !layout.isTyped) shown.add(layout.decimalMark);
  const isCommaSeparated = choices.all.some(({ id, value }) => id === 'separator' && value === 'comma');
  if (shown.size === 0 && isCommaSeparated && doubtful.every((digits) => digits.includes('.'))) shown.add('.');

  const mark = example.includes(',') ? ',' : '.';
  const [asDecimal, asGrouped] = [String(Number(example.replace(',', '.'))), example.replace(mark, '')];
  const options = [
    [mark, msg`${example} is ${asDecimal}`],
    [mark === ',' ? '.' : ',', msg`${example} is ${asGrouped}`],
  ] as const;
  const question = msg`“${example}” is ambiguous: is it ${asDecimal} or ${asGrouped}?`;
  const found = shown.size === 1 ? [...shown][0] : undefined;
  return choices.settle({ id: 'decimalMark', label: 'Decimal mark', question, options }, found) as DecimalMark;
}
