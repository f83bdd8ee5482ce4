import { describe, expect, it } from 'vitest';
import { leavesOf } from '../../../src/engine/document/work.ts';
import { calculate, exampleDocument } from '../../../src/engine/index.ts';

/** Each example as the release of format 1 wrote it, with the first value under each of its result names. */
const files = import.meta.glob('../../fixtures/format-1/documents/*.json', { eager: true, import: 'default' });
const stored = Object.values(files).flat();

/** Results that the release got wrong, by calculator. Their right values are tested with that calculator. */
const CORRECTED = {};

const isSame = (now, then) =>
  typeof then === 'number' ? Math.abs(now - then) <= 1e-6 * Math.abs(then) + 1e-9 : now === then;

describe.each(stored)('$document.calculator, $example', ({ example, document, results: released }) => {
  it('is still an example', () => {
    expect(exampleDocument(document.calculator, example).calculator).toBe(document.calculator);
  });

  it('keeps its results and their names', () => {
    const results = new Map(leavesOf(calculate(document).results));
    const changed = Object.entries(released).flatMap(([path, then]) => {
      const now = results.get(path);
      const isKept = CORRECTED[document.calculator]?.test(path) ? typeof now === typeof then : isSame(now, then);
      return isKept ? [] : [`${path}: ${then} is now ${now}`];
    });
    expect(changed).toEqual([]);
  });
});
