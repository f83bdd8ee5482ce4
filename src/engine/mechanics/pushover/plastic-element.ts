import { Element } from '../frame/element.ts';
import type { MemberLoading } from '../frame/loading.ts';
import type { Member } from '../frame/model.ts';
import { Mode, type HingeState } from './mode.ts';
import type { Strengths } from './model.ts';
import { yieldFaces } from './yield-surface.ts';

/** A face may be passed by this fraction of the strength, so that round-off starts no flow. */
const YIELD_TOLERANCE = 1e-6;

/** How much of a move can be made, and the mode that then starts or stops flowing. */
export interface Advance {
  fraction: number;
  event?: Mode;
}

/** `scale` turns the gap into a fraction of the strength. */
function offer(advance: Advance, reach: number, mode: Mode, gap: number, closing: number, scale: number): void {
  if (!(closing > 0) || gap >= advance.fraction * closing || (reach * closing - gap) * scale < YIELD_TOLERANCE) return;
  advance.fraction = Math.max(0, gap / closing);
  advance.event = mode;
}

/** The frame solver's element, with hinges that flow while their forces lie on the yield surface. */
export class PlasticElement extends Element {
  readonly modes: readonly Mode[];
  /** N, M₁ and M₂ from the deformation, to which the fixed-end forces of the member's loads are added. */
  readonly forces = new Float64Array(3);
  readonly forceRates = new Float64Array(3);
  /** By rows, what flow takes off the 3 × 3 elastic stiffness. */
  readonly softening = new Float64Array(9);
  flowing: Mode[] = [];
  /** The Cholesky factor of the flowing modes' stiffness. */
  private factor: number[][] = [];
  private readonly flows: Float64Array;
  private chordRate = 0;
  /** The share of its own loads that is on, and that the move in hand adds. */
  gravity = 0;
  gravityRate = 0;
  // Most members are far from their next event. Bounds on their least reserve and fastest approach spare them a search.
  private readonly steepest: Float64Array;
  private clearance = 0;
  private fastest = 0;
  private isLoose = false;

  /** Appends its hinges to `sites`. */
  constructor(
    member: Member,
    load: MemberLoading | undefined,
    strengths: Strengths,
    index: number,
    sites: HingeState[],
  ) {
    super(member, load);
    // Of two equal hinges at a joint, the one in the flatter member forms. No two strips go slack at quite the same load.
    const tieBreak = 1e-9 * (1 + 10 * Math.abs(member.sin) + ((index * 0.618034) % 1));
    this.modes = yieldFaces(this, strengths, index).map((face) => {
      if (sites.at(-1)?.hinge !== face.hinge) sites.push({ hinge: face.hinge, index: sites.length, deformation: 0 });
      return new Mode(face, this, sites.at(-1)!, tieBreak);
    });
    this.flows = new Float64Array(this.modes.length);
    this.steepest = Float64Array.from([0, 1, 2], (i) =>
      Math.max(0, ...this.modes.map(({ face }) => Math.abs(face.n[i]!))),
    );
  }

  /** A strip that is not fastened is slack whichever way its ends move. Other members are always fastened. */
  fasten(isFastened: boolean): void {
    const slack = this.modes.find(({ face }) => face.slack);
    if (!slack) return;
    this.isLoose = !isFastened;
    if (slack.flowing !== this.isLoose) this.toggle(slack);
    slack.flow = this.forces[0] = 0;
  }

  /** Starts or stops the flow on one face. */
  toggle(mode: Mode): void {
    mode.flowing = !mode.flowing;
    mode.open = this.clearance = 0;
    const flowing = (this.flowing = this.modes.filter((each) => each.flowing));
    const factor: number[][] = (this.factor = []);
    flowing.forEach((row, i) => {
      factor.push([]);
      for (let j = 0; j <= i; j++) {
        let entry = row.along(flowing[j]!.relief) + row.hardeningFrom(flowing[j]!);
        for (let k = 0; k < j; k++) entry -= factor[i]![k]! * factor[j]![k]!;
        factor[i]!.push(j < i ? entry / factor[j]![j]! : Math.sqrt(Math.max(entry, row.trace)));
      }
    });
    const columns = [0, 1, 2].map((force) => {
      flowing.forEach(({ relief }, i) => (this.flows[i] = relief[force]!));
      return this.forward().slice(0, flowing.length);
    });
    columns.forEach((a, i) =>
      columns.forEach((b, j) => (this.softening[3 * i + j] = a.reduce((sum, value, k) => sum + value * b[k]!, 0))),
    );
  }

  private forward(): Float64Array {
    const { factor, flows } = this;
    for (let i = 0; i < factor.length; i++) {
      for (let k = 0; k < i; k++) flows[i]! -= factor[i]![k]! * flows[k]!;
      flows[i]! /= factor[i]![i]!;
    }
    return flows;
  }

  /** Finds the flow that keeps the trial `forceRates` on the surface, and takes its relief off them. */
  private returnToSurface(gravityRate: number): void {
    const { factor, flowing, flows, forceRates } = this;
    for (let i = 0; i < flowing.length; i++) {
      flows[i] = flowing[i]!.along(forceRates) + gravityRate * flowing[i]!.face.gravity;
    }
    this.forward();
    for (let i = flowing.length - 1; i >= 0; i--) {
      for (let k = i + 1; k < flowing.length; k++) flows[i]! -= factor[k]![i]! * flows[k]!;
      const mode = flowing[i]!;
      mode.flowRate = flows[i]! /= factor[i]![i]!;
      for (let force = 0; force < 3; force++) forceRates[force]! -= mode.flowRate * mode.relief[force]!;
    }
  }

  /** The rates of force and flow for a movement of the joints, by freedom, and an added share of the gravity loads. */
  tryMove(move: Float64Array, gravityRate: number): void {
    const { start, end, cos, sin, span, rigidStart, rigidEnd, EA } = this.member;
    const { forceRates, flowing } = this;
    const dx = move[3 * end]! - move[3 * start]!;
    const dy = move[3 * end + 1]! - move[3 * start + 1]!;
    const theta1 = move[3 * start + 2]!;
    const theta2 = move[3 * end + 2]!;
    const chord = (cos * dy - sin * dx - rigidStart * theta1 - rigidEnd * theta2) / span;
    this.chordRate = chord;
    forceRates[0] = (EA / span) * (cos * dx + sin * dy);
    forceRates[1] = this.k11 * (theta1 - chord) + this.k12 * (theta2 - chord);
    forceRates[2] = this.k12 * (theta1 - chord) + this.k22 * (theta2 - chord);
    this.gravityRate = gravityRate;
    if (flowing.length > 0) this.returnToSurface(gravityRate);
  }

  /** Shortens the advance to this member's first event in the move last tried, which goes no further than `reach`. */
  findEvent(advance: Advance, reach: number): void {
    if (this.isLoose) return;
    let unbounded = this.gravityRate !== 0 && this.load !== undefined;
    for (const mode of this.flowing) {
      offer(advance, reach, mode, mode.open, -mode.flowRate, mode.stiffness + mode.trace);
      unbounded ||= mode.face.hinge.hardening > 0;
    }
    let fastest = 0;
    for (let force = 0; force < 3; force++) fastest += this.steepest[force]! * Math.abs(this.forceRates[force]!);
    this.fastest = fastest;
    if (!unbounded && advance.fraction * fastest < this.clearance) return;

    let least = Infinity;
    for (const mode of this.modes) {
      if (mode.flowing) continue;
      const { reserve } = mode;
      offer(advance, reach, mode, reserve, mode.approach, 1);
      least = Math.min(least, reserve);
    }
    this.clearance = unbounded ? 0 : least;
  }

  /** Makes a fraction of the move last tried. */
  accept(fraction: number): void {
    for (let force = 0; force < 3; force++) this.forces[force]! += fraction * this.forceRates[force]!;
    this.chord += fraction * this.chordRate;
    this.gravity += fraction * this.gravityRate;
    this.clearance -= fraction * this.fastest;
    for (const mode of this.flowing) {
      const flow = fraction * mode.flowRate;
      mode.flow += flow;
      mode.open += flow;
      mode.site.deformation += flow * mode.face.sense;
    }
  }

  /** Twice the work that compression does on the turn of the chord in the move last tried. */
  get leaningWork(): number {
    return Math.max(0, -this.forces[0]!) * this.member.span * this.chordRate ** 2;
  }

  /** Adds, by freedom, what the nodes exert to hold N, M₁ and M₂, and a force `across` the ends of the span. */
  addEndForces(out: Float64Array, N: number, M1: number, M2: number, across = 0, from?: number, to?: number): void {
    const { start, end, cos, sin, span, rigidStart, rigidEnd } = this.member;
    const i = from ?? 3 * start;
    const j = to ?? 3 * end;
    const shear = (M1 + M2) / span - across;
    const fx = cos * N + sin * shear;
    const fy = sin * N - cos * shear;
    out[i]! -= fx;
    out[i + 1]! -= fy;
    out[i + 2]! += M1 + rigidStart * shear;
    out[j]! += fx;
    out[j + 1]! += fy;
    out[j + 2]! += M2 + rigidEnd * shear;
  }

  /** The six end forces for N, M₁ and M₂. */
  spread(N: number, M1: number, M2: number): Float64Array {
    const ends = new Float64Array(6);
    this.addEndForces(ends, N, M1, M2, 0, 0, 3);
    return ends;
  }

  /** The elastic stiffness, with the chord's share of `N`, less what flow takes off it. */
  override matrix(out: Float64Array): Float64Array {
    super.matrix(out);
    if (this.flowing.length === 0) return out;
    const { softening: s } = this;
    const units = [this.spread(1, 0, 0), this.spread(0, 1, 0), this.spread(0, 0, 1)];
    units.forEach((unit, force) => {
      const lost = this.spread(s[3 * force]!, s[3 * force + 1]!, s[3 * force + 2]!);
      for (let i = 0; i < 6; i++) for (let j = 0; j < 6; j++) out[6 * i + j]! -= unit[i]! * lost[j]!;
    });
    return out;
  }
}
