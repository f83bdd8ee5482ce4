import type { Block, Check, Table } from '../sheet/blocks.ts';
import { numberText, quantityText } from '../sheet/digits.ts';
import { conditionTex, linesOf, partsOf } from '../sheet/lines.ts';
import { texToText } from '../sheet/plain-tex.ts';
import { isTerm, type Source } from '../sheet/term.ts';
import { msg, phrase, type Text } from '../sheet/text.ts';
import type { UnitSet } from '../sheet/units.ts';
import { STATUS_WORDS } from '../sheet/verdict.ts';
import { plainText } from '../sheet/wording.ts';
import { extentOf, sheetVerdict, summariseChecks, utilisationText } from './check-summary.ts';
import { cellText, columnUnits, headingText, matrixNumbers, sourceText, tableOf } from './tabulate.ts';
import { titleBlockLines, type TitleBlock } from './title-block.ts';
import { leavesOf, type Worked } from './work.ts';

const indent = (lines: string[]) => lines.map((line) => line && `  ${line}`);

function aligned(rows: string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) =>
    row.map((cell, column) => (column ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[0] ?? 0))).join('  '),
  );
}

/** The worked sheet as text for a terminal. */
export function textReport(worked: Worked, title: string, units: UnitSet, titleBlock?: TitleBlock): string {
  const say = (text: Text | undefined) => (text ? [plainText(text, { units })] : []);
  const heading = (text: Text, source?: Source) =>
    say(source ? msg`${phrase(text)}  [${phrase(sourceText(source))}]` : text);
  const section = (text: Text) => say(text).flatMap((line) => [line, '-'.repeat(line.length)]);
  const verdict = ({ status, title, utilisation }: Check) =>
    `${plainText(STATUS_WORDS[status]).toUpperCase()}  ${say(title).join()}${utilisation === undefined ? '' : `  (utilisation ${utilisationText(utilisation)})`}`;

  function table(each: Table): string[] {
    const shared = columnUnits(each, units);
    const head = each.columns.map((column, index) => say(headingText(column, shared[index])).join());
    const body = each.rows.map((row) =>
      row.cells.map((cell, index) => say(cellText(cell, units, shared[index])).join()),
    );
    const working = each.rows.flatMap((row, index) =>
      row.blocks?.length ? ['', `${head[0]} ${body[index]?.[0]}`, ...indent(all(row.blocks))] : [],
    );
    return [
      ...heading(each.title, each.source),
      ...indent([...say(each.note), ...aligned([head, ...body]), ...working]),
    ];
  }

  function one(block: Block): string[] {
    switch (block.type) {
      case 'section':
        return [...section(block.title), ...say(block.note)];
      case 'text':
      case 'warning':
        return say(block.type === 'text' ? block.text : msg`Warning: ${phrase(block.text)}`);
      case 'advice':
        return say(msg`Advice: ${phrase(block.text)}`);
      case 'derivation': {
        const lines = block.lines.flatMap((line) => [
          ...say(line.say),
          ...indent(line.tex ? [texToText(line.tex)] : []),
        ]);
        return [...heading(block.title, block.source), ...indent(lines)];
      }
      case 'step': {
        const symbol = texToText(block.term.symbol);
        const parts = partsOf(linesOf(block.term, units)).map(
          (part, index) => `${index ? ' '.repeat(symbol.length) : symbol} = ${texToText(part)}`,
        );
        return [...heading(block.term.title, block.term.source), ...indent([...say(block.term.note), ...parts])];
      }
      case 'check': {
        const { condition, ok, advice, source } = block.check;
        const working = condition ? [texToText(conditionTex(condition, units))] : [];
        return [
          verdict(block.check),
          ...indent([...working, ...say(ok ? undefined : advice), ...say(source && sourceText(source))]),
        ];
      }
      case 'decision':
        return [
          ...heading(block.title, block.source),
          ...indent([texToText(conditionTex(block.condition, units)), ...say(block.outcome)]),
        ];
      case 'matrix': {
        const { numbers, note } = matrixNumbers(block, units);
        const rows = numbers.map((row, index) => [
          say(block.rowLabels?.[index]).join(),
          ...row.map((value) => numberText(value)),
        ]);
        return [
          ...say(block.title),
          ...indent([...say(block.note), ...say(note), `${texToText(block.symbol)} =`, ...aligned(rows)]),
        ];
      }
      default: {
        const laidOut = tableOf(block);
        return laidOut ? table(laidOut) : [];
      }
    }
  }

  const all = (blocks: readonly Block[]): string[] =>
    blocks.map(one).flatMap((lines) => (lines.length ? ['', ...lines] : []));

  const answers = worked.answers.map(
    ({ term, label }) => `${say(label).join()}: ${texToText(term.symbol)} = ${quantityText(term, units)}`,
  );
  const checks = summariseChecks(worked.checks).flatMap((summary) => [
    [verdict(summary.worst), ...say(extentOf(summary))].join('  '),
    ...indent(say(summary.worst.ok ? undefined : summary.worst.advice)),
  ]);
  const { headline, detail } = sheetVerdict(worked);
  const inputs = leavesOf(worked.inputs).flatMap(([path, leaf]) =>
    isTerm(leaf)
      ? `${say(leaf.title).join()}: ${texToText(leaf.symbol)} = ${quantityText(leaf, units, 6)}`
      : leaf === undefined
        ? []
        : `${path}: ${String(leaf)}`,
  );
  return [
    ...[
      title,
      '='.repeat(title.length),
      ...titleBlockLines(titleBlock).flatMap(say),
      '',
      `${say(headline).join()}. ${say(detail).join()}`,
      ...(worked.notCovered.length ? [`Not covered: ${worked.notCovered.flatMap(say).join('; ')}`] : []),
      '',
      ...answers,
      ...checks,
      ...worked.warnings.flatMap(({ text }) => say(msg`Warning: ${phrase(text)}`)),
      ...worked.advice.flatMap(({ text }) => say(msg`Advice: ${phrase(text)}`)),
    ],
    ...['', ...section('Inputs'), ...inputs],
    ...(worked.assumptions.length ? ['', ...section('Assumptions'), ...worked.assumptions.flatMap(say)] : []),
    ...all(worked.blocks),
    '',
  ].join('\n');
}
