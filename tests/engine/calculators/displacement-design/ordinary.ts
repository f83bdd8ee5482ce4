import fc from 'fast-check';
import { between } from '../concrete/members.ts';
import { oneOf, sometimes, steps } from '../concrete/ordinary.ts';

// Frames such as an engineer would try.

const sites = oneOf({ SDS: 1, SD1: 0.6, TL: 8 }, { SDS: 0.69, SD1: 0.343, TL: 6 }, { SDS: 0.5, SD1: 0.2, TL: 4 });
const alike = (count, storey) => Array.from({ length: count }, () => storey);

export const ddbdFrames = fc
  .record({
    count: steps(2, 16, 1),
    storey: fc.record({ height: steps(2.8, 4.2, 0.1), mass: between(30e3, 200e3) }),
    bays: fc.array(steps(4, 8, 0.5), { minLength: 1, maxLength: 3 }),
    beamDepth: steps(0.35, 0.8, 0.05),
    yieldStress: oneOf(400e6, 420e6),
    performance: oneOf('given', 'life-safety', 'collapse-prevention'),
    designDrift: steps(0.015, 0.03, 0.005),
    site: sites,
  })
  .map(({ count, storey, site, ...given }) => ({
    ...given,
    storeys: alike(count, storey),
    spectrum: { code: 'asce7', ...site },
  }));

export const frames = fc
  .record({
    count: steps(1, 5, 1),
    storey: fc.record({
      height: steps(2.8, 4.2, 0.1),
      deadLoad: between(20e3, 55e3),
      liveLoad: between(4e3, 14e3),
      leaningWeight: steps(0, 6e5, 2e5),
    }),
    bays: fc.array(steps(2.5, 9, 0.5), { minLength: 1, maxLength: 3 }),
    concreteStrength: steps(25e6, 40e6, 5e6),
    spectrum: sites,
    trend: fc.constant(false),
  })
  .map(({ count, storey, ...given }) => ({ ...given, storeys: alike(count, storey) }));

const ownSize = fc.oneof(
  fc.record({
    member: fc.constant('beam'),
    storey: fc.constant(1),
    width: steps(0.25, 0.4, 0.05),
    depth: steps(0.3, 0.55, 0.05),
  }),
  fc.record({ member: fc.constant('column'), storey: fc.constant(1), depth: steps(0.3, 0.5, 0.05) }),
);

export const constrainedFrames = fc
  .tuple(
    frames,
    fc.record({ overrides: fc.array(ownSize, { maxLength: 2 }), largestSize: sometimes(steps(0.45, 0.6, 0.05)) }),
  )
  .map(([frame, limits]) => ({ ...frame, ...limits }));
