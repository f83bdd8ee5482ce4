import type { Remark } from '../sheet/blocks.ts';
import { isSingleColumn, type Fields, type Input, type QuantityInput } from '../sheet/inputs.ts';
import { lookAt } from '../sheet/remedy.ts';
import { isTerm, type Term } from '../sheet/term.ts';
import { msg, phrase, sentences, verbatim, type Text } from '../sheet/text.ts';
import { sameDimension } from '../sheet/dimension.ts';
import { numberText, withUnit } from '../sheet/digits.ts';
import { unit, type Unit } from '../sheet/unit-names.ts';
import { dimensionOfKind, displayUnit, UNIT_SETS } from '../sheet/units.ts';
import { own } from './raw.ts';

/** Warns of inputs that are legal, but far from what any building has. */

/** Units that are taken for one another, SI base units first. */
const CONFUSED: readonly (readonly string[])[] = [
  ['m', 'mm', 'cm'],
  ['ft', 'in'],
  ['m²', 'mm²', 'cm²'],
  ['m³', 'mm³', 'cm³'],
  ['m⁴', 'mm⁴', 'cm⁴'],
  ['ft²', 'in²'],
  ['ft⁴', 'in⁴'],
  ['N', 'kN', 'MN'],
  ['kgf', 'tonf'],
  ['lbf', 'kip'],
  ['N·m', 'kN·m', 'N·mm'],
  ['N/m', 'kN/m'],
  ['Pa', 'MPa', 'GPa', 'kPa', 'kgf/cm²'],
  ['kgf/m²', 'kPa'],
  ['psi', 'ksi'],
  ['kg', 't'],
  ['N/m³', 'kN/m³'],
  ['', '%'],
];

type Range = NonNullable<QuantityInput['usual']>;

const isWithin = (value: number, [least, most]: Range): boolean =>
  Math.abs(value) >= least * (1 - 1e-9) && Math.abs(value) <= most * (1 + 1e-9);

/** The unit that a value was typed in: the one that its text ends with, else SI base units. */
function typedUnit(typed: unknown, family: readonly Unit[]): Unit | undefined {
  if (typeof typed !== 'string') return family.find(({ factor }) => factor === 1);
  const label = typed.replace(/^[^A-Za-z%]*(?:e[-+]?\d+)?\s*/, '').trim();
  return family.find((each) => each.label === label);
}

/** The same number in another unit, if that makes it an ordinary value. */
function likelyMeaning({ value, kind }: Term, typed: unknown, usual: Range): Text | undefined {
  const shownLabels = UNIT_SETS.map((units) => displayUnit(kind, units).label);
  for (const labels of CONFUSED) {
    const family = labels.map(unit);
    if (!family.every(({ dimension }) => sameDimension(dimension, dimensionOfKind(kind)))) continue;
    if (labels.includes('%') && !shownLabels.some((label) => label === '' || label === '%')) continue;
    const from = typedUnit(typed, family);
    if (!from) continue;
    const amount = value / from.factor;
    const meant = family.find(({ factor }) => isWithin(amount * factor, usual));
    if (!meant) continue;
    const fraction = { value: amount * meant.factor, kind };
    return labels.includes('%') ? msg`${fraction}` : verbatim(withUnit(numberText(amount, 6), meant));
  }
  return undefined;
}

function doubtAbout(term: Term, typed: unknown, usual: Range, slip: Text | undefined, others: number): Remark {
  const [least, most] = usual.map((value) => ({ value, kind: term.kind })) as [Term, Term];
  const [name, value] = [phrase(term.title), { value: term.value, kind: term.kind }];
  const meant = likelyMeaning(term, typed, usual);
  const text = sentences([
    Math.abs(term.value) < least.value
      ? msg`“${name}” is ${value}, and is seldom below ${least}.`
      : msg`“${name}” is ${value}, and is seldom above ${most}.`,
    meant ? msg`Was ${phrase(meant)} meant?` : (slip ?? 'Check its unit and its decimal point.'),
    ...(others ? [msg`Other rows with such a value: ${others}.`] : []),
  ]);
  return { text, remedies: [lookAt(term)] };
}

interface Oddity {
  readonly term: Term;
  readonly typed: unknown;
  others: number;
}

/** One warning for each input, or column of a grid, that lies outside its `usual` range. Zero is never doubted. */
export function implausibleInputs(fields: Fields, raw: unknown, values: object): Remark[] {
  const found = new Map<string, [QuantityInput, Oddity]>();

  function visit(input: Input, typed: unknown, value: unknown, column: string): void {
    if (input.type === 'group') visitAll(input.fields, typed ?? input.default, value, column);
    if (input.type === 'list' && Array.isArray(value)) {
      const { row } = input;
      value.forEach((each, index) => {
        const typedRow = own(typed ?? input.default, String(index));
        if (isSingleColumn(row)) visit(row, typedRow, each, column);
        else visitAll(row, typedRow, each, column);
      });
    }
    if (input.type !== 'quantity' || !input.usual || !isTerm(value)) return;
    if (value.value === 0 || isWithin(value.value, input.usual)) return;
    const [, first] = found.get(column) ?? [];
    if (first) first.others += 1;
    else found.set(column, [input, { term: value, typed, others: 0 }]);
  }

  function visitAll(inner: Fields, typed: unknown, value: unknown, column: string): void {
    for (const key in inner) visit(inner[key] as Input, own(typed, key), own(value, key), `${column}.${key}`);
  }

  visitAll(fields, raw, values, '');
  return [...found.values()].flatMap(([{ usual, slip }, { term, typed, others }]) =>
    usual ? [doubtAbout(term, typed, usual, slip, others)] : [],
  );
}
