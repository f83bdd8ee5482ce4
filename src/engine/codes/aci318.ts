import type { StrengthModel } from '../mechanics/section/index.ts';
import { constant, f, type Source, type Term } from '../sheet/index.ts';

/** The SI edition: its empirical formulas are in N and mm. */
export const aci318 = (clause: string): Source => ({ name: 'ACI 318-14', clause });

/** A clause whose wording could not be checked. */
export const aci318Unconfirmed = (clause: string): Source => ({ ...aci318(clause), unconfirmed: true });

/** Strength reduction factors (21.2). */
export const ACI_PHI = { tension: 0.9, compression: 0.65, shear: 0.75, joint: 0.85, diagonal: 0.85 } as const;

export const ACI_CRUSHING_STRAIN = 0.003;
export const ACI_ALPHA1 = 0.85;
export const TENSION_CONTROLLED_STRAIN = 0.005;
/** The share of the pure compression strength that a tied column may use (Table 22.4.2.1). */
export const ACI_AXIAL_CAP = 0.8;
/** Real yield stress and strain hardening, in a probable strength (18.6.5.1). */
export const ACI_OVERSTRENGTH = 1.25;
/** ΣMnc over ΣMnb at a joint of a special moment frame (18.7.3.2). */
export const ACI_STRONG_COLUMN = 1.2;
/** Bounds on the longitudinal steel ratio in a special moment frame (18.6.3.1, 18.7.4.1). */
export const ACI_STEEL_LIMITS = { beamMax: 0.025, columnMin: 0.01, columnMax: 0.06 } as const;
export const STEEL_MODULUS = 200e9;

/** γ in Vn = γ√fc·Aj, by the faces of the joint that beams confine (Table 18.8.4.1). */
export const ACI_JOINT_SHEAR = { four: 1.7, three: 1.2, other: 1 } as const;

/** Table 22.2.2.4.3, which drops to 0.65 at 55 MPa, a little before its sloping line would. */
export const aciBeta1 = (fc: number) => (fc >= 55e6 ? 0.65 : Math.min(0.85, 0.85 - (0.05 * (fc - 28e6)) / 7e6));

/** Table 21.2.2, for members with ties. */
export function aciPhi(tensionStrain: number, yieldStrain: number): number {
  if (tensionStrain <= yieldStrain) return ACI_PHI.compression;
  if (tensionStrain >= TENSION_CONTROLLED_STRAIN) return ACI_PHI.tension;
  const share = (tensionStrain - yieldStrain) / (TENSION_CONTROLLED_STRAIN - yieldStrain);
  return ACI_PHI.compression + share * (ACI_PHI.tension - ACI_PHI.compression);
}

/** Gives design strengths, φMn and φPn. `unfactored` turns it into nominal or probable ones. */
export const aciModel = (fc: number, fy: number, Es = STEEL_MODULUS): StrengthModel => ({
  fc,
  fy,
  Es,
  crushingStrain: ACI_CRUSHING_STRAIN,
  alpha1: ACI_ALPHA1,
  beta1: aciBeta1(fc),
  reduction: (tensionStrain) => aciPhi(tensionStrain, fy / Es),
  axialCap: ACI_AXIAL_CAP,
});

/** Ec of normal-weight concrete, to spread into a step. */
export const aciConcreteModulus = (fc: Term) =>
  ({ formula: f`4700 * sqrt(${fc})`, empirical: ['N', 'mm'], as: 'stress', source: aci318('19.2.2.1') }) as const;

/** The least flexural steel ratio of a beam, to spread into a step. */
export const aciLeastBeamSteel = (fc: Term, fy: Term) =>
  ({
    formula: f`max(0.25 * sqrt(${fc}), ${constant(1.4, 'MPa')}) / ${fy}`,
    empirical: ['N', 'mm'],
    as: 'percent',
    source: aci318('9.6.1.2'),
  }) as const;
