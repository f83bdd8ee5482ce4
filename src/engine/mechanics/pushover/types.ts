import type { FrameInputs, FrameMember } from '../frame/types.ts';

export const ROLES = ['plate', 'brace', 'coupling-beam', 'beam', 'column'] as const;
export const SECTIONS = ['compact', 'slender', 'concrete'] as const;
export const INTENTIONS = ['none', 'start', 'end', 'both'] as const;

export type Role = (typeof ROLES)[number];

/** A frame member with strengths. One that is given none stays elastic. */
export interface PushoverMember extends FrameMember {
  /** Rigid-plastic hinges at both ends, at the faces of any rigid zones. */
  readonly plasticMoment?: number;
  /** The hinge at the end, where it differs from the one at the start. */
  readonly endPlasticMoment?: number;
  /** A shear hinge. */
  readonly plasticShear?: number;
  /** Axial strength Py. With a plastic moment, it lowers that to 1.18·Mp·(1 − P/Py). */
  readonly yieldForce?: number;
  /** Strength in compression, where buckling makes it less than `yieldForce`. */
  readonly compressionStrength?: number;
  /** A strip: pinned at both ends, and slack in compression. */
  readonly tensionOnly?: boolean;
  /** Stiffness after yield, as a fraction of that before it. */
  readonly hardening?: number;
  /** By default a strip is a plate, a truss member a brace, and the rest beams or columns by their slope. */
  readonly role?: Role;
  /** Chooses the acceptance limits of its hinges; `compact` steel by default. */
  readonly section?: (typeof SECTIONS)[number];
  /** Where the design means it to yield; nowhere by default. Axial and shear yielding need `both`. */
  readonly intended?: (typeof INTENTIONS)[number];
}

/** The loads of the frame are the gravity loads: they go on first, and stay. */
export interface PushoverInputs extends Pick<
  FrameInputs,
  'nodes' | 'supports' | 'nodeLoads' | 'memberLoads' | 'combinations' | 'combination' | 'loadCases'
> {
  readonly members: readonly PushoverMember[];
  /** The lateral forces, to any scale. */
  readonly pattern: readonly { readonly node: string; readonly fx: number }[];
  readonly controlNode: string;
  /** Along x, from where gravity leaves the control node. A negative one pushes to the left, whatever the pattern. */
  readonly targetDisplacement: number;
  /** Axial forces act on the rotation of each member's chord. False by default. */
  readonly pDelta?: boolean;
  /**
   * The frame takes its gravity loads alone and is plumbed. Only then are the tension-only members fastened, taut and
   * unstressed. False by default: they are there from the start, and go slack as the columns shorten.
   */
  readonly stripsAfterGravity?: boolean;
}

/** How a model is pushed, as against what it is made of. */
export type Push = Pick<
  PushoverInputs,
  'pattern' | 'controlNode' | 'targetDisplacement' | 'pDelta' | 'stripsAfterGravity'
>;

export const PUSHOVER_LIMITS = {
  nodes: 3000,
  members: 5000,
  loads: 6000,
  /** Multiplications in one factorisation of the stiffness as a band: about 35 storeys by 15 bays. */
  work: 2e7,
  /** Or as a sparse matrix. A strip model has a wide band that is nearly empty. */
  sparseWork: 3e6,
} as const;
