import { isSingleColumn, type Fields, type Input, type RawInputs } from '../sheet/inputs.ts';
import { Refusal } from '../sheet/refusal.ts';
import { declaredAt } from './declared.ts';
import { defaultOf, isBlank, isRecord, namesIn, own, valueAt } from './raw.ts';
import { readQuantity } from './typed-number.ts';

/** Keeps all that refers to a row, by its name or its number, with that row. */

/** A name or a number that points at a row, and what it should now be. Undefined if the row has gone. */
type Redirect<Key> = (key: Key) => Key | undefined;

interface Redirects {
  readonly names?: Redirect<string>;
  readonly numbers?: Redirect<number>;
}

const ORPHANED = Symbol('refers to a row that has gone');

function rowNumberIn(raw: unknown): number | undefined {
  try {
    return readQuantity(raw, 'number');
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** What is not changed stays the very same object, which is how rows are known again after an edit. */
function redirected(fields: Fields, inputs: RawInputs, listName: string, { names, numbers }: Redirects): RawInputs {
  function inFields(inner: Fields, raw: unknown, isRow: boolean): unknown {
    if (!isRecord(raw)) return raw;
    const held = Object.entries(raw);
    const entries = held.map(([key, value]) => [key, inInput(own(inner, key) as Input | undefined, value)] as const);
    if (entries.every(([, value], at) => value === held[at]?.[1])) return raw;
    const kept = entries.filter(([, value]) => value !== ORPHANED);
    return isRow && kept.length < entries.length ? ORPHANED : Object.fromEntries(kept);
  }

  function inFactors(raw: RawInputs, rename: Redirect<string>): RawInputs {
    const entries = Object.entries(raw).map(([name, factor]) => [rename(name), factor] as const);
    if (entries.every(([name], at) => name === Object.keys(raw)[at])) return raw;
    return Object.fromEntries(entries.filter(([name]) => name !== undefined)) as RawInputs;
  }

  function inInput(input: Input | undefined, raw: unknown): unknown {
    if (!input || isBlank(raw)) return raw;
    if (input.type === 'name' && input.of === listName && names) {
      // A name whose row has gone stays, and is refused by name: the user may want another row there.
      const [name, renamed] = [String(raw).trim(), names(String(raw).trim())];
      return renamed === undefined || renamed === name ? raw : renamed;
    }
    if (input.type === 'quantity' && input.rowOf === listName && numbers) {
      const number = rowNumberIn(raw);
      return number === undefined || numbers(number) === number ? raw : (numbers(number) ?? ORPHANED);
    }
    if (input.type === 'factors') return input.of === listName && names && isRecord(raw) ? inFactors(raw, names) : raw;
    if (input.type === 'group') return inFields(input.fields, raw, false);
    if (input.type !== 'list' || !Array.isArray(raw)) return raw;
    const { row } = input;
    const rows = raw.map((each) => (isSingleColumn(row) ? inInput(row, each) : inFields(row, each, true)));
    return rows.every((each, at) => each === raw[at]) ? raw : rows.filter((each) => each !== ORPHANED);
  }
  return inFields(fields, inputs, false) as RawInputs;
}

/** After a row has been put in at `index`. */
export const afterInsertion = (fields: Fields, inputs: RawInputs, listName: string, index: number): RawInputs =>
  redirected(fields, inputs, listName, { numbers: (number) => (number > index ? number + 1 : number) });

/** After the row at `index`, with this key, has been removed. Its factors, and rows that gave its number, go with it. */
export function afterRemoval(
  fields: Fields,
  inputs: RawInputs,
  listName: string,
  index: number,
  key: unknown,
): RawInputs {
  const name = String(key ?? '').trim();
  const hasTwin = namesIn({ fields, raw: inputs }, listName).includes(name);
  return redirected(fields, inputs, listName, {
    names: (each) => (each === name && !hasTwin ? undefined : each),
    numbers: (number) => (number === index + 1 ? undefined : number > index ? number - 1 : number),
  });
}

/** The names that are referred to, and that no row has. */
function danglingNames(fields: Fields, inputs: RawInputs, listName: string): string[] {
  const referred = new Set<string>();
  redirected(fields, inputs, listName, { names: (name) => (referred.add(name), name) });
  for (const name of namesIn({ fields, raw: inputs }, listName)) referred.delete(name);
  return [...referred];
}

/** After the key at `keys` has changed from `old`, makes all that referred to its row follow it. */
export function withRenamed(fields: Fields, inputs: RawInputs, keys: readonly string[], old: string): RawInputs {
  const [listName = '', , key] = keys;
  const list = fields[listName];
  const to = String(valueAt(inputs, keys.join('.')) ?? '').trim();
  if (list?.type !== 'list' || list.key !== key || !to) return inputs;
  const names = namesIn({ fields, raw: inputs }, listName);
  if (names.indexOf(to) !== names.lastIndexOf(to)) return inputs;
  // A row that was left nameless, or with another's name, is still known by the one name that leads nowhere.
  const hadNoName = !old.trim() || names.includes(old.trim());
  const [from, rival] = hadNoName ? danglingNames(fields, inputs, listName) : [old.trim()];
  if (from === undefined || rival !== undefined) return inputs;
  return redirected(fields, inputs, listName, { names: (name) => (name === from ? to : name) });
}

/** Where a row stands after rows have come or gone. Undefined if it is one that went. */
function placeAfter(before: readonly unknown[], after: readonly unknown[], index: number): number | undefined {
  if (before.length === after.length || index >= before.length) return index;
  if (isRecord(before[index])) {
    // Rows that share nothing belong to another document, or to an imported table, which goes by position.
    if (after.length > 0 && !after.some((row) => before.includes(row))) return index;
    return after.includes(before[index]) ? after.indexOf(before[index]) : undefined;
  }
  const firstChanged = before.findIndex((value, at) => value !== after[at]);
  if (firstChanged < 0 || index < firstChanged) return index;
  const moved = index + after.length - before.length;
  return moved >= firstChanged ? moved : undefined;
}

/** The path of the same input after an edit. Undefined if its row has gone. */
export function pathAfter(fields: Fields, before: RawInputs, after: RawInputs, path: string): string | undefined {
  const { keys } = declaredAt(fields, path);
  const moved: string[] = [];
  for (const [depth, key] of keys.entries()) {
    const outer = keys.slice(0, depth).join('.');
    const { input } = declaredAt(fields, outer);
    const was = valueAt(before, outer) ?? defaultOf(input);
    const is = valueAt(after, moved.join('.')) ?? defaultOf(input) ?? [];
    if (input?.type === 'factors' && isRecord(was) && isRecord(is) && !Object.hasOwn(is, key)) {
      const renamed = Object.keys(is).find((name) => !Object.hasOwn(was, name));
      moved.push(renamed ?? key);
    } else if (input?.type === 'list' && Array.isArray(was) && Array.isArray(is)) {
      const index = placeAfter(was, is, Number(key));
      if (index === undefined) return undefined;
      moved.push(String(index));
    } else moved.push(key);
  }
  return moved.join('.');
}
