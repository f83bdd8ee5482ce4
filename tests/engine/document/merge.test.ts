import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergeDocuments } from '../../../src/engine/document/merge.ts';
import { valueAt, withValue } from '../../../src/engine/document/raw.ts';

const storeys = [3, 4, 5].map((height) => ({ height, load: 100 * height }));
const BASE = {
  format: 1,
  calculator: 'storey-drift',
  units: 'SI',
  inputs: { factor: 4, site: { soil: 'II' }, storeys },
};

const changed = (path, value) => withValue(BASE, path.split('.'), value);

const path = fc.constantFrom(
  ...['title', 'report.project', 'report.author', 'inputs.factor', 'inputs.site.soil', 'inputs.site.zone'],
  ...[0, 1, 2].flatMap((row) => [`inputs.storeys.${row}.height`, `inputs.storeys.${row}.load`]),
);
const typed = fc.string({ minLength: 3 });

it('combines edits of two different values, and changes nothing else', () => {
  fc.assert(
    fc.property(path, path, typed, typed, (one, other, mine, theirs) => {
      fc.pre(one !== other);
      const inTurn = withValue(changed(one, mine), other.split('.'), theirs);
      expect(mergeDocuments(BASE, changed(one, mine), changed(other, theirs))).toEqual(inTurn);
    }),
  );
});

it('never chooses between two edits of one value', () => {
  fc.assert(
    fc.property(path, typed, fc.option(typed, { nil: undefined }), (at, mine, theirs) => {
      fc.pre(theirs !== valueAt(BASE, at));
      const merged = mergeDocuments(BASE, changed(at, mine), changed(at, theirs));
      expect(merged).toEqual(mine === theirs ? changed(at, mine) : undefined);
    }),
  );
});

it('keeps a value cleared', () => {
  const { inputs } = mergeDocuments(BASE, changed('inputs.factor', undefined), changed('title', 'A'));
  expect(inputs).toStrictEqual({ site: { soil: 'II' }, storeys });
});

it.each([
  ['removed', storeys.slice(1)],
  ['added', [{ height: 9 }, ...storeys]],
  ['moved', [...storeys.slice(1), { height: 9, load: 500 }]],
])('does not guess which row was edited once rows are %s', (_, rows) => {
  const [cell, list] = [changed('inputs.storeys.1.drift', 7), changed('inputs.storeys', rows)];
  expect(mergeDocuments(BASE, cell, list)).toBeUndefined();
  expect(mergeDocuments(BASE, list, cell)).toBeUndefined();
  expect(mergeDocuments(BASE, list, changed('inputs.factor', 5)).inputs).toMatchObject({ factor: 5, storeys: rows });
});

it('makes no conflict of the units shown', () => {
  expect(mergeDocuments(BASE, changed('units', 'US'), changed('units', 'kgf')).units).toBe('US');
  expect(mergeDocuments(BASE, changed('title', 'A'), changed('units', 'kgf')).units).toBe('kgf');
});
