import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, expectNear, run } from './members.ts';

const concrete = (member, more = {}) =>
  run('effective-stiffness', { fc: 25e6, members: [{ name: 'M', width: 0.3, depth: 4, ...member }], ...more });

describe('effective-stiffness', () => {
  it('finds a T-beam’s second moment as the difference of rectangles about the top face does', () => {
    fc.assert(
      fc.property(between(0.3, 3), between(0.01, 0.6), (flangeWidth, flangeThickness) => {
        const [{ Ag, teeI, Ig }] = concrete({ type: 'beam', depth: 0.6, flanged: true, flangeWidth, flangeThickness })
          .results.members;
        const aboutTop = (power) => (0.3 * 0.6 ** power + (flangeWidth - 0.3) * flangeThickness ** power) / power;
        expectNear(Ag, aboutTop(1), 1e-12);
        expectNear(teeI, aboutTop(3) - aboutTop(2) ** 2 / aboutTop(1), 1e-12);
        expectNear(Ig, 0.0108, 1e-12);
      }),
    );
  });

  it('cracks a wall at the moment S(fr + N/A), in either sense', () => {
    fc.assert(
      fc.property(between(-1e6, 8e6), fc.constantFrom(-1, 1), (axialForce, sense) => {
        const cracking = sense * 0.8 * (3.1e6 + axialForce / 1.2);
        const stands = (share) =>
          concrete({ type: 'uncracked-wall', axialForce, moment: share * cracking }).checks[0].ok;
        expect([stands(0.999), stands(1.001)]).toEqual([true, false]);
      }),
      { numRuns: 30 },
    );
  });

  it('asks an uncracked wall for its proof, and tells a wall of unknown state that it cracks', () => {
    for (const forces of [{}, { moment: 0, axialForce: 1e6 }]) {
      expect(concrete({ type: 'uncracked-wall', ...forces }).checks).toMatchObject([
        { status: 'unchecked', advice: expect.stringMatching(/must prove/) },
      ]);
    }
    expect(concrete({ type: 'wall', moment: 9e6 }).warnings).toEqual([expect.stringMatching(/crack the wall/)]);
    expect(concrete({ type: 'cracked-wall', moment: 9e6 })).toMatchObject({ warnings: [], checks: [] });
  });

  it('takes a given modulus and factor, and halves the shear stiffness for Eurocode 8', () => {
    const [member] = concrete({ type: 'wall', factor: 0.4 }, { Ec: 3e10, code: 'ec8' }).results.members;
    expectNear(member.EI, 0.4 * 3e10 * 1.6, 1e-12);
    expectNear(member.GA, 0.5 * 1.2e10, 1e-12);
  });

  it('refuses a type that the table lacks, and a flange that cannot be', () => {
    expect(() => concrete({ type: 'prestressed-beam' }, { code: 'aci318-14' })).toThrow(/members\.0\.type/);
    expect(() => concrete({ type: 'column', flanged: true })).toThrow(/only a beam/);
    expect(() => concrete({ type: 'beam', flanged: true, flangeWidth: 0.2, flangeThickness: 0.1 })).toThrow(
      /flangeWidth/,
    );
    expect(() => concrete({ type: 'beam', flanged: true, flangeWidth: 1 })).toThrow(/flangeThickness/);
  });
});
