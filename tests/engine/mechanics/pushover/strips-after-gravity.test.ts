import { describe, expect, test } from 'vitest';
import { shearAt } from '../../../../src/engine/mechanics/pushover/curve.ts';
import { GravityFailure } from '../../../../src/engine/mechanics/pushover/gravity.ts';
import { pushover } from '../../../../src/engine/mechanics/pushover/pushover.ts';
import { bracedBay, joining, STEEL } from './frames.ts';

describe('a pinned bay with one strip, under a weight P on its posts', () => {
  const [h, A, Py] = [3, 2e-4, 60e3];
  const stiffness = ((STEEL.E * A) / 5) * 0.8 ** 2;
  const bay = (P, more = {}) =>
    bracedBay(
      {},
      {
        members: [
          ...joining('AB BC CD', { truss: true, A: 5 }),
          ...joining('AC', { tensionOnly: true, A, yieldForce: Py }),
        ],
        nodeLoads: ['B', 'C'].map((node) => ({ node, fy: -P / 2 })),
        pDelta: true,
        stripsAfterGravity: true,
        ...more,
      },
    );

  test('takes the weight with no force in the strip', () => {
    const [{ forces }] = pushover(bay(1e6)).snapshots;
    expect(forces[3 * 3]).toBe(0);
    expect(forces[0]).toBeCloseTo(-0.5e6, 2);
  });

  test('starts with the stiffness of the strip less P/h', () => {
    const { curve } = pushover(bay(3e6, { targetDisplacement: 0.004 }));
    expect(shearAt(curve, 0.002) / 0.002 / (stiffness - 3e6 / h)).toBeCloseTo(1, 3);
  });

  test('falls from the strength of the strip by P·Δ/h', () => {
    const { curve, stop } = pushover(bay(1e6));
    expect(stop).toBeUndefined();
    // The strip's pull adds to the load on a post, and its own chord turns too.
    const leaning = (1e6 + 0.6 * Py) / h - (0.6 ** 2 * Py) / 5;
    expect(curve.at(-1).baseShear / (0.8 * Py - leaning * 0.06)).toBeCloseTo(1, 3);
  });

  test('stands just below P = k·h, and buckles just above it', () => {
    expect(pushover(bay(0.99 * stiffness * h)).curve[1].baseShear).toBeGreaterThan(0);
    expect(() => pushover(bay(1.01 * stiffness * h))).toThrow(GravityFailure);
  });

  test('has no strength at all when pushed the way that slackens the strip', () => {
    const { curve, stop } = pushover(bay(1e6, { targetDisplacement: -0.06 }));
    expect(stop).toBe('no-strength');
    expect(curve.at(-1)).toEqual({ displacement: 0, baseShear: 0 });
  });
});
