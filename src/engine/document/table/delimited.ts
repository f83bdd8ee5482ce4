import Papa from 'papaparse';
import { Refusal } from '../../sheet/refusal.ts';
import { msg } from '../../sheet/text.ts';
import type { Choices } from './choices.ts';
import { checkExtent, isNumber, MOST_LINES, type Cells } from './lines.ts';
import { remembered } from './remembered.ts';
import type { TextSource } from './source.ts';

const MARKS: Record<string, string> = { tab: '\t', semicolon: ';', bar: '|', comma: ',' };
const OPTIONS = [
  ['tab', 'Tabs'],
  ['semicolon', 'Semicolons'],
  ['bar', 'Vertical bars'],
  ['comma', 'Commas'],
  ['space', 'Spaces'],
  ['none', 'Nothing: it is one column'],
] as const;
const SAMPLED_LINES = 60;
const SAMPLED_CHARACTERS = 100_000;
/** Excel's way of naming the separator. */
const DECLARATION = /^"?sep=(.)"?[^\S\n]*(?=\n)/i;

/** A unit in brackets stays with its heading. */
const wordsOf = (line: string, isAligned: boolean) => line.trim().split(isAligned ? / {2,}/ : / +(?![ ([])/);

const isAligned = (lines: readonly string[]) =>
  lines.filter((line) => /\S {2,}\S/.test(line)).length > lines.length / 2;

function separatorOf(text: string, sample: readonly string[]): string | undefined {
  const declared = DECLARATION.exec(text)?.[1];
  const unquoted = sample.map((line) => line.replace(/"[^"]*"/g, '0'));
  const isCommon = (mark: string) => {
    const count = unquoted.filter((line) => line.includes(mark)).length;
    // Titles may outnumber the rows of a short table.
    return count > unquoted.length / 2 || (mark !== ',' && count > 1);
  };
  const found = Object.keys(MARKS).find((name) => (declared ? MARKS[name] === declared : isCommon(MARKS[name] ?? '')));
  if (declared || (found && found !== 'comma')) return found;

  const withCommas = unquoted.filter((line) => line.includes(','));
  const onlyInNumbers = withCommas.every((line) => !/(?<!\d),|,(?!\d)/.test(line));
  const last = unquoted.at(-1) ?? '';
  const hasHeading = unquoted.some((line) => !line.includes(',') && !isNumber(line.trim()));
  if (!onlyInNumbers) return 'comma';
  if (isAligned(unquoted) || (/\S \S/.test(last.trim()) && !isNumber(last.trim()))) return 'space';
  if (withCommas.length === 0) return /\d \d/.test(last) && !/^\D?\d{1,3}( \d{3})+\b/.test(last) ? 'space' : 'none';
  if (withCommas.some((line) => /,.*,|\./.test(line))) return 'comma';
  // 3,5 is one number or two.
  return hasHeading ? 'none' : undefined;
}

const textOf = remembered(({ text }: TextSource) => {
  if (text.includes('\0')) throw new Refusal('', 'This is not a table: save it as CSV, TSV or xlsx');
  return text.replace(/^\ufeff+/, '').replace(/\r\n?|[\u0085\u2028]/g, '\n');
});

function sampleOf(text: string): string[] {
  const head = text.slice(0, SAMPLED_CHARACTERS).split('\n');
  return head.filter((line) => /^\s*[^\s#]/.test(line)).slice(0, SAMPLED_LINES);
}

const split = remembered((source: TextSource, separator): Cells => {
  const text = textOf(source);
  const { data, errors } = Papa.parse<string[]>(text.replace(DECLARATION, '').replaceAll('\u001a', ''), {
    delimiter: MARKS[separator] ?? '\0',
    newline: '\n',
    preview: MOST_LINES + 1,
  });
  const unclosed = errors.find(({ code }) => code === 'MissingQuotes');
  if (unclosed) throw new Refusal('', msg`Line ${(unclosed.row ?? 0) + 1} opens a quotation mark that never closes`);
  const aligned = isAligned(sampleOf(text));
  const cells = separator === 'space' ? data.map(([line = '']) => wordsOf(line, aligned)) : data;
  checkExtent(cells.length, Math.max(0, ...cells.map((row) => row.length)));
  return cells;
});

/** Splits text into cells. Undefined while the separator is in question. */
export function cellsOfText(source: TextSource, choices: Choices): Cells | undefined {
  const text = textOf(source);
  const separator = choices.settle(
    { id: 'separator', label: 'Columns are parted by', question: 'What parts the columns?', options: OPTIONS },
    separatorOf(text, sampleOf(text)),
  );
  return separator === undefined ? undefined : split(source, separator);
}
