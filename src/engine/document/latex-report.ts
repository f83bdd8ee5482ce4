import type { Block, Check, Table } from '../sheet/blocks.ts';
import type { Calculator } from '../sheet/calculator.ts';
import { numberTex } from '../sheet/digits.ts';
import { conditionTex, equationOf, quantityTex } from '../sheet/lines.ts';
import type { Source } from '../sheet/term.ts';
import type { Text } from '../sheet/text.ts';
import type { UnitSet } from '../sheet/units.ts';
import { STATUS_WORDS } from '../sheet/verdict.ts';
import { extentOf, sheetVerdict, summariseChecks, utilisationText, type CheckSummary } from './check-summary.ts';
import { inputTables } from './input-tables.ts';
import { escapeLatex, latexOf } from './latex-text.ts';
import { rowName } from './slides.ts';
import { cellText, columnUnits, headingText, matrixNumbers, sourceText, tableOf } from './tabulate.ts';
import { titleBlockLines, type TitleBlock } from './title-block.ts';
import type { Worked } from './work.ts';

// Equations are set inline at display size, so that a long one breaks at its operators instead of leaving the page.
const PREAMBLE = String.raw`\documentclass[a4paper,10pt]{article}
\usepackage[margin=20mm]{geometry}
\usepackage{amsmath,amssymb,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\newcommand{\step}[2]{\par\medskip\textbf{#1}\hfill{\footnotesize #2}\par\nopagebreak}
\newcommand{\working}[1]{{\raggedright\leftskip=1.5em\lineskip=5pt\lineskiplimit=5pt$\displaystyle #1$\par}}
\newcommand{\fitted}[1]{\sbox0{#1}\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\par}`;

const ROWS_A_PIECE = 30;

/** The worked sheet, less its figures, as a LaTeX document in English. */
export function latexReport(
  worked: Worked,
  calculator: Calculator,
  title: string,
  units: UnitSet,
  titleBlock?: TitleBlock,
): string {
  const words = (text: Text) => latexOf(text, units);
  const paragraph = (text?: Text) => (text ? [words(text)] : []);
  const step = (text: Text, source?: Source, suffix = '') =>
    `\\step{${words(text)}${suffix}}{${source ? words(sourceText(source)) : ''}}`;
  const working = (tex: string) => `\\working{${tex}}`;
  const verdict = ({ status, utilisation }: Check) =>
    `: \\textbf{${words(STATUS_WORDS[status])}}${utilisation === undefined ? '' : ` (utilisation ${escapeLatex(utilisationText(utilisation))})`}`;
  const labelled = (label: string, text: Text) => `\\textbf{${label}:} ${words(text)}`;

  function checkLine(summary: CheckSummary): string {
    const { worst } = summary;
    const rest = [...paragraph(extentOf(summary)), ...paragraph(worst.ok ? undefined : worst.advice)];
    return [words(worst.title) + verdict(worst), ...rest].join('. ');
  }

  function table(each: Table): string[] {
    const shared = columnUnits(each, units);
    const line = (cells: Text[]) => `${cells.map(words).join(' & ')} \\\\`;
    const head = line(each.columns.map((column, index) => headingText(column, shared[index])));
    const body = each.rows.map(({ cells }) => line(cells.map((cell, index) => cellText(cell, units, shared[index]))));
    const pieces = Array.from({ length: Math.ceil(body.length / ROWS_A_PIECE) }, (_, piece) =>
      [
        `\\fitted{\\begin{tabular}{l${'r'.repeat(each.columns.length - 1)}}\\hline`,
        `${head}\\hline`,
        ...body.slice(piece * ROWS_A_PIECE, (piece + 1) * ROWS_A_PIECE),
        '\\hline\\end{tabular}}',
      ].join('\n'),
    );
    const rows = each.rows.flatMap(({ blocks }, index) =>
      blocks?.length ? [`\\subsection*{${words(rowName(each, index))}}`, ...blocks.flatMap(one)] : [],
    );
    return [step(each.title, each.source), ...paragraph(each.note), ...pieces, ...rows];
  }

  function one(block: Block): string[] {
    switch (block.type) {
      case 'section':
        return [`\\section*{${words(block.title)}}`, ...paragraph(block.note)];
      case 'text':
        return paragraph(block.text);
      case 'warning':
        return [labelled('Warning', block.text)];
      case 'advice':
        return [labelled('Advice', block.text)];
      case 'derivation':
        return [
          step(block.title, block.source),
          ...block.lines.flatMap(({ say, tex }) => [...paragraph(say), ...(tex ? [working(tex)] : [])]),
        ];
      case 'step': {
        const { term } = block;
        return [step(term.title, term.source), ...paragraph(term.note), working(equationOf(term, units))];
      }
      case 'check': {
        const { check } = block;
        const condition = check.condition ? [working(conditionTex(check.condition, units))] : [];
        return [
          step(check.title, check.source, verdict(check)),
          ...paragraph(check.note),
          ...condition,
          ...paragraph(check.ok ? undefined : check.advice),
        ];
      }
      case 'decision':
        return [step(block.title, block.source), working(conditionTex(block.condition, units)), words(block.outcome)];
      case 'matrix': {
        const { numbers, note } = matrixNumbers(block, units);
        const rows = numbers.map((row) => row.map((value) => numberTex(value)).join(' & ')).join(' \\\\\n');
        const array = `\\begin{array}{${'r'.repeat(numbers[0]?.length ?? 1)}}\n${rows}\n\\end{array}`;
        return [
          step(block.title),
          ...paragraph(block.note),
          `\\fitted{$${block.symbol} = \\left[${array}\\right]$}`,
          ...paragraph(note),
        ];
      }
      default: {
        const laidOut = tableOf(block);
        return laidOut ? table(laidOut) : [];
      }
    }
  }

  const { headline, detail } = sheetVerdict(worked);
  const parts = [
    PREAMBLE,
    '\\begin{document}',
    `{\\LARGE ${escapeLatex(title)}\\par}`,
    ...titleBlockLines(titleBlock).map(words),
    '\\section*{Results}',
    `\\textbf{${words(headline)}.} ${words(detail)}`,
    ...(worked.notCovered.length ? [`\\textbf{Not covered:} ${worked.notCovered.map(words).join('; ')}`] : []),
    ...worked.answers.map(({ term, label }) => `${words(label)}: $${term.symbol} = ${quantityTex(term, units)}$`),
    ...summariseChecks(worked.checks).map(checkLine),
    ...worked.warnings.map(({ text }) => labelled('Warning', text)),
    ...worked.advice.map(({ text }) => labelled('Advice', text)),
    '\\section*{Inputs}',
    ...inputTables(calculator.inputs, worked.inputs, units).flatMap(table),
    ...(worked.assumptions.length ? ['\\section*{Assumptions}', ...worked.assumptions.map(words)] : []),
    ...worked.blocks.flatMap(one),
    '\\end{document}',
  ];
  return `${parts.join('\n\n')}\n`;
}
