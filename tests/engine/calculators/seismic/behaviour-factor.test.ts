import fc from 'fast-check';
import { expect, it } from 'vitest';
import { between } from './buildings.ts';
import { blocksOf, exampleOf, run } from './run.ts';

const factor = (inputs) => run('behaviour-factor', { ductility: 4, redundancy: 1.5, period: 1, ...inputs });
const curveOf = (...points) => points.map(([displacement, baseShear]) => ({ displacement, baseShear }));
const fromCurve = (curve, more = {}) => factor({ source: 'curve', curve, firstYieldShear: 8e5, ...more });

it('lies between no reduction and equal displacement, and grows with ductility and period', () => {
  fc.assert(
    fc.property(between(1, 10), between(0.01, 3), (ductility, period) => {
      const { ductilityFactor, hingeDuctility, behaviourFactor, deflectionFactor } = factor({
        ductility,
        period,
      }).results;
      expect(ductilityFactor).toBeGreaterThan(0.9999);
      expect(behaviourFactor).toBeLessThanOrEqual(deflectionFactor * (1 + 1e-12));
      expect(hingeDuctility).toBeGreaterThanOrEqual(ductility * (1 - 1e-12));
      for (const more of [
        { ductility: ductility + 1, period },
        { ductility, period: period * 1.2 },
      ]) {
        expect(factor(more).results.ductilityFactor).toBeGreaterThan(ductilityFactor * 0.9999);
      }
    }),
    { numRuns: 60 },
  );
});

it('draws equal areas for equal energy', () => {
  const figures = blocksOf('behaviour-factor', exampleOf('behaviour-factor', 'ductile-frame'), 'figures').flatMap(
    ({ views }) => views[0].figures,
  );
  const areaOf = ({ points }) =>
    points.reduce((sum, [x, y], i) => sum + x * points.at(i - 1)[1] - y * points.at(i - 1)[0], 0);
  const [yielding, elastic] = figures
    .find(({ title }) => title.key?.startsWith('Equal energy'))
    .shapes.filter(({ type }) => type === 'polygon');
  expect(areaOf(yielding) / areaOf(elastic)).toBeCloseTo(1, 12);
});

it('recovers an elastic–plastic curve, with or without its origin and in either direction', () => {
  fc.assert(
    fc.property(
      between(0.01, 0.2),
      between(9e5, 5e6),
      between(1.1, 9),
      fc.constantFrom(1, -1),
      fc.boolean(),
      (dy, Vy, mu, sign, hasOrigin) => {
        const points = [
          [0, 0],
          [sign * dy, sign * Vy],
          [sign * mu * dy, sign * Vy],
        ].slice(hasOrigin ? 0 : 1);
        expect(fromCurve(curveOf(...points)).results).toMatchObject({
          ductility: expect.closeTo(mu, 6),
          redundancy: expect.closeTo(Vy / 8e5, 6),
        });
      },
    ),
    { numRuns: 40 },
  );
});

it('stops where a fifth of the strength is lost, or where the user says', () => {
  const curve = curveOf([0.05, 1e6], [0.2, 1e6], [0.4, 6e5]);
  expect(fromCurve(curve).results.maxDisplacement).toBeCloseTo(0.3, 12);
  expect(fromCurve(curve, { maxDisplacement: 0.15 }).results.ductility).toBeCloseTo(3, 6);
});

it('fails a curve that is too weak for its spectrum', () => {
  const checked = (weight) => fromCurve(curveOf([0.05, 1e6], [0.2, 1e6]), { weight }).checks[0].ok;
  // Sa = 0.4125 at 1 s, and the structure carries 4 × 1.155 × 1000 kN elastically.
  expect([0.999, 1.001].map((share) => checked((share * 4.62e6) / 0.4125))).toEqual([true, false]);
});

it('warns where a rule is used without its period', () => {
  const { results, warnings } = factor({ period: undefined });
  expect([results.ductilityFactor, results.coefficient, warnings.length]).toEqual([Math.sqrt(7), undefined, 1]);
  expect([0.2, 1].map((period) => factor({ rule: 'equal-displacement', period }).warnings.length)).toEqual([1, 0]);
});

it.each([
  [curveOf([0.1, 1e6], [0.05, 1e6], [0.2, 1e6]), {}, 'curve.1.displacement'],
  [curveOf([0, 1e5], [0.1, 1e6]), {}, 'curve.0.baseShear'],
  [curveOf([0.1, -1e6], [0.2, -1e6]), {}, 'no base shear'],
  [curveOf([0.1, 1e6], [0.2, 2e6]), {}, 'not yielded'],
  [curveOf([0.1, 5e5], [0.2, 6e5]), {}, 'firstYieldShear'],
  [curveOf([0.1, 1e6], [0.2, 1e6]), { maxDisplacement: 0.3 }, 'maxDisplacement'],
])('refuses curve %#', (curve, more, words) => expect(() => fromCurve(curve, more)).toThrow(words));

it('checks the section against the hinge’s demand, 1 + 3/0.285 for a ductility of 4', () => {
  const passes = (sectionDuctility) => factor({ ductility: 4, sectionDuctility }).checks.map(({ ok }) => ok);
  expect([11.5, 11.6, undefined].map(passes)).toEqual([[false], [true], []]);
});
