import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withInput } from '../../../src/engine/document/declared.ts';
import { valueAt } from '../../../src/engine/document/raw.ts';
import { pathAfter, withRenamed } from '../../../src/engine/document/references.ts';
import { withoutRow, withRowAfter } from '../../../src/engine/document/rows.ts';
import { factors, list, name, quantity } from '../../../src/engine/sheet/index.ts';

const number = (more) => quantity({ label: 'Number', symbol: 'n', kind: 'number', ...more });
const rows = (row, more) => list({ label: 'Rows', item: 'Row', max: 99, row, ...more });
const fields = {
  walls: rows({ id: name({ label: 'Name' }), size: number() }, { key: 'id' }),
  changes: rows({ wall: number({ rowOf: 'walls' }), was: number() }),
  ties: rows({ to: name({ label: 'To', of: 'walls' }) }),
  mixes: rows({ shares: factors({ label: 'Shares', of: 'walls' }) }),
  spans: rows(number()),
};
const inputs = {
  walls: [...'ABCD'].map((id, at) => ({ id, size: 10 * (at + 1) })),
  changes: [1, '3', 4].map((wall) => ({ wall, was: 10 * wall })),
  ties: [{ to: 'B' }, { to: 'C' }],
  mixes: [{ shares: { A: 1, B: 2 } }],
  spans: [4, 5, 6],
};
const at = (raw, path = 'walls') => ({ fields, inputs: raw, list: fields[path], path });

describe('a row that others refer to by number', () => {
  it('keeps them through any removals and insertions', () => {
    const edits = fc.array(fc.tuple(fc.constantFrom(withoutRow, withRowAfter), fc.nat()), { maxLength: 4 });
    fc.assert(
      fc.property(edits, (all) => {
        const after = all.reduce((raw, [edit, index]) => edit(at(raw), index % raw.walls.length), inputs);
        const meant = [0, 2, 3].map((index) => inputs.walls[index]).filter((wall) => after.walls.includes(wall));
        expect(after.changes.map(({ wall }) => after.walls[wall - 1])).toEqual(meant);
      }),
    );
  });
});

it('takes a removed row’s factors with it, and leaves a name to be refused', () => {
  const after = withoutRow(at(inputs), 1);
  expect([after.mixes, after.ties]).toEqual([[{ shares: { A: 1 } }], inputs.ties]);
});

describe('a row that is renamed', () => {
  const keys = ['walls', '1', 'id'];
  const retyped = (raw, old, typed) => withRenamed(fields, withInput(fields, raw, keys, typed), keys, old);
  const followed = { ties: [{ to: 'Q' }, { to: 'C' }], mixes: [{ shares: { A: 1, Q: 2 } }] };

  it('is followed at once', () => expect(retyped(inputs, 'B', 'Q')).toMatchObject(followed));

  it('is followed after it was left nameless', () => {
    expect(retyped(retyped(inputs, 'B', undefined), '', 'Q')).toMatchObject(followed);
  });

  it('is followed after it had another’s name, whose references it leaves alone', () => {
    expect(retyped(retyped(inputs, 'B', 'C'), 'C', 'Q')).toMatchObject(followed);
  });
});

describe('the path of an input', () => {
  it('leads to the same value after a row has come or gone, or to none', () => {
    const lists = fc.constantFrom(['walls', '.size'], ['spans', '']);
    fc.assert(
      fc.property(lists, fc.nat(2), fc.nat(2), fc.boolean(), ([listName, cell], row, edited, removes) => {
        const after = (removes ? withoutRow : withRowAfter)(at(inputs, listName), edited);
        const path = `${listName}.${row}${cell}`;
        const moved = pathAfter(fields, inputs, after, path);
        if (removes && row === edited) expect(moved).toBeUndefined();
        else expect(valueAt(after, moved)).toBe(valueAt(inputs, path));
      }),
    );
  });

  it('stays where a value is typed', () => {
    const after = withInput(fields, inputs, ['walls', '2', 'size'], 7);
    expect(pathAfter(fields, inputs, after, 'walls.2.size')).toBe('walls.2.size');
  });
});
