import { expect, it } from 'vitest';
import { adviceOn, detailedCouplingBeams, detailedWalls, joints, sampleOf, sections } from './ordinary.ts';

it.each([
  ['shear-wall', 30, detailedWalls],
  ['coupling-beam', 50, detailedCouplingBeams],
  ['section-ductility', 50, sections],
  ['capacity-design', 30, joints],
])(
  'following the advice of %s lowers the utilisation, on %d ordinary members',
  (id, count, members) => {
    const { faults, followed } = adviceOn(id, sampleOf(members, count));
    expect(faults).toEqual([]);
    expect(followed).toBeGreaterThan(count / 4);
  },
  600_000,
);
