import { describe, expect, it } from 'vitest';
import { checkKey } from '../../../src/engine/document/check-summary.ts';
import { solveFor, sweep } from '../../../src/engine/document/what-if.ts';
import { work } from '../../../src/engine/document/work.ts';
import { constant, f, quantity } from '../../../src/engine/sheet/index.ts';

const tie = {
  id: 'tie',
  inputs: {
    P: quantity({ label: 'Load', symbol: 'P', kind: 'force', above: 0, max: 1e6 }),
    A: quantity({ label: 'Area', symbol: 'A', kind: 'area', above: 0 }),
  },
  examples: [],
  run(sheet, { P, A }) {
    const stress = sheet.step('f', { title: 'Stress', formula: f`${P} / ${A}` });
    sheet.check('Strength', f`${stress} <= ${constant(300, 'MPa')}`);
    return { stress };
  },
};
const inputs = { P: 2e5, A: 1e-3 };
const goal = { check: checkKey(work(tie, inputs).checks[0]), units: 'SI' };

it('sweeps an input, and leaves a gap where there is no answer', () => {
  const { points, firstRefusal } = sweep(tie, inputs, { input: 'P', from: 1e5, to: 2e6, target: { result: 'stress' } });
  expect(points).toEqual(points.map(({ x }) => ({ x, y: x > 1e6 ? undefined : x / 1e-3 })));
  expect(firstRefusal.key).toContain('at most');
});

it('rounds a solution to the side that passes', () => {
  expect(solveFor(tie, inputs, { ...goal, input: 'A', start: 1e-3 })).toMatchObject({
    typed: '666.7 mm²',
    passes: 'above',
  });
  expect(solveFor(tie, { P: 9e5, A: 1.2345e-3 }, { ...goal, input: 'P', start: 9e5 })).toMatchObject({
    typed: '370.3 kN',
    passes: 'below',
  });
});

describe('a check that is not made', () => {
  /** Two ties, of which the first is checked only up to 250 kN. */
  const partly = (skip) => ({
    ...tie,
    run(sheet, given) {
      if (given.P.value <= 2.5e5) tie.run(sheet, given);
      else skip(sheet);
      sheet.check('Strength', f`${given.P} <= ${constant(900, 'kN')}`);
      return {};
    },
  });

  describe.each([
    ['and says so', partly((sheet) => sheet.notChecked('Strength', { advice: 'Too large a load.' }))],
    ['and vanishes', partly(() => {})],
  ])('%s', (_, calculator) => {
    it('is no solution', () => {
      const solution = solveFor(calculator, inputs, { ...goal, input: 'P', start: 2e5 });
      expect(solution).toMatchObject({ typed: '250 kN', passes: 'below', beyond: 'unchecked' });
    });

    it('leaves a gap in a sweep of its utilisation', () => {
      const { points, hasGaps } = sweep(calculator, inputs, { input: 'P', from: 1e5, to: 5e5, target: goal });
      expect(points.map(({ y }) => y === undefined)).toEqual(points.map(({ x }) => x > 2.5e5));
      expect(hasGaps).toBe(true);
    });
  });
});

it('finds nothing where the verdict never changes', () => {
  expect(solveFor(tie, { P: 2e5, A: 1 }, { ...goal, input: 'P', start: 2e5 })).toBeUndefined();
});
