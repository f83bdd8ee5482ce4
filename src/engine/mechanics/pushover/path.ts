import type { Loading } from '../frame/loading.ts';
import { State } from '../frame/state.ts';
import type { Structure } from '../frame/structure.ts';
import { addScaled, dot, scale } from '../linear/vectors.ts';
import type { HingeState } from './mode.ts';
import type { PlasticModel } from './model.ts';
import { PlasticElement, type Advance } from './plastic-element.ts';
import { Tangent } from './tangent.ts';

/** The longest single move, as a fraction of the frame's size. */
const LONGEST_MOVE = 0.03;

export interface Move {
  /** A share of the gravity loads to add. */
  readonly gravity?: number;
  /** How far to advance the pattern's weighted mean displacement. */
  readonly sway?: number;
  /** A freedom that may move only so far. */
  readonly stopAt?: { readonly freedom: number; readonly distance: number };
}

/**
 * A yielding frame on its path from event to event. Between two events it is linear but for P-Δ, so each move solves
 * the tangent equations once and goes as far as the first hinge that forms or unloads.
 */
export class Path {
  readonly elements: readonly PlasticElement[];
  readonly sites: readonly HingeState[];
  /** By freedom: where the joints are, the move last tried, and the gravity loads with their fixed-end forces. */
  readonly displacements: Float64Array;
  readonly direction: Float64Array;
  readonly gravityLoads: Float64Array;
  /** The share of the gravity loads that is on, and the multiple of the pattern. */
  gravity = 0;
  factor = 0;
  /** The change in `factor` over the whole of the move last tried. */
  factorRate = 0;
  /** The largest unbalanced force, as a fraction of the forces in play. */
  unbalance = 0;
  /** True while the frame is unstable even with its sway held, and is sliding towards a stable state. */
  sliding = false;
  readonly structure: Structure;
  readonly model: PlasticModel;
  readonly loading: Loading;
  private pDelta = false;
  /** By freedom: the displacements from which P-Δ is measured. */
  private readonly plumb: Float64Array;
  private readonly tangent: Tangent;
  private readonly resisted: Float64Array;
  /** By equation. */
  private readonly unbalanced: Float64Array;
  private pattern: Float64Array | undefined;
  /** Whether the frame has swayed stably since its flow was last settled. */
  private swayed = false;

  constructor(structure: Structure, model: PlasticModel, loading: Loading) {
    const sites: HingeState[] = [];
    this.elements = model.members.map(
      (member, index) => new PlasticElement(member, loading.members[index], model.strengths[index]!, index, sites),
    );
    this.sites = sites;
    this.structure = structure;
    this.model = model;
    this.loading = loading;
    this.plumb = new Float64Array(model.fixed.length);
    this.tangent = new Tangent(structure.equations, this.elements);
    const held = new State(structure, loading);
    held.measure();
    this.gravityLoads = scale(held.resisted, -1);
    this.displacements = new Float64Array(model.fixed.length);
    this.direction = new Float64Array(model.fixed.length);
    this.resisted = new Float64Array(model.fixed.length);
    this.unbalanced = new Float64Array(structure.equations.freedoms.length);
  }

  /** From now on axial forces act on the rotation of the chords. The frame counts as plumb where it stands. */
  startPDelta(): void {
    this.pDelta = true;
    this.plumb.set(this.displacements);
    for (const element of this.elements) element.chord = 0;
    this.tangent.discard();
  }

  /** Takes the tension-only members out of the frame, or puts them in taut and unstressed. */
  fastenStrips(isFastened: boolean): void {
    for (const element of this.elements) element.fasten(isFastened);
    this.tangent.discard();
  }

  /** From now on the sway is controlled, and the multiple of this pattern, by freedom, is unknown. */
  startPush(pattern: Float64Array): void {
    this.pattern = this.structure.equations.gather(pattern);
    this.tangent.discard();
  }

  /** Makes the plastic flow so far permanent. A trace stays open, to rank the hinges that would unload at once. */
  settle(): void {
    this.swayed = false;
    for (const { flowing } of this.elements) for (const mode of flowing) if (!mode.face.slack) mode.open *= 1e-6;
  }

  /** Removes the unbalance and makes the move, or as much of both as the next event allows. */
  move({ gravity = 0, sway = 0, stopAt }: Move): Advance {
    const { direction, elements } = this;
    this.findDirection(gravity, sway);
    for (const element of elements) element.tryMove(direction, gravity);

    const whole = this.sliding && !gravity && !sway ? this.slideLength() : 1;
    let reach = Math.min(whole, (LONGEST_MOVE * this.structure.model.size) / largestTranslation(direction));
    if (stopAt && direction[stopAt.freedom]! / stopAt.distance > 0) {
      reach = Math.min(reach, stopAt.distance / direction[stopAt.freedom]!);
    }
    const advance: Advance = { fraction: reach, event: undefined };
    for (const element of elements) element.findEvent(advance, reach);
    const { fraction, event } = advance;

    for (const element of elements) element.accept(fraction);
    addScaled(this.displacements, fraction, direction);
    this.swayed ||= fraction * sway > 0 && !this.sliding;
    this.gravity += fraction * gravity;
    this.factor += fraction * this.factorRate;
    if (event) this.tangent.toggle(event);
    if (gravity && fraction === 1 && this.pDelta) this.tangent.discard();
    if (this.sliding && fraction >= Math.min(1, whole)) {
      this.sliding = false;
      this.tangent.discard();
    }
    this.measure();
    return advance;
  }

  private findDirection(gravity: number, sway: number): void {
    const { equations } = this.structure;
    const load = this.unbalanced.slice();
    if (gravity) addScaled(load, gravity, equations.gather(this.yieldedGravityLoads()));
    // Without the softening of compression the stiffness is never negative, so the frame moves downhill in energy.
    this.tangent.prepare((axial) => (!this.pDelta ? 0 : this.sliding ? Math.max(0, axial) : axial));
    const { factor, stable } = this.tangent.solve(load, this.pattern, sway);
    if (!stable && this.pDelta && !this.sliding) {
      // The flow that led here is real. Left open, the slide would take it back and end too low.
      if (this.swayed) this.settle();
      this.sliding = true;
      this.tangent.discard();
      return this.findDirection(gravity, sway);
    }
    this.factorRate = factor;
    equations.scatter(load, this.direction);
  }

  /** A hinge that is flowing takes no more fixed-end force. */
  private yieldedGravityLoads(): Float64Array {
    const loads = this.gravityLoads.slice();
    const still = new Float64Array(loads.length);
    for (const element of this.elements) {
      if (!element.load || element.flowing.length === 0) continue;
      element.tryMove(still, -1);
      const { forceRates: shed } = element;
      element.addEndForces(loads, shed[0]!, shed[1]!, shed[2]!);
    }
    return loads;
  }

  /** The multiple of a slide at which the energy, with compression counted again, is least. */
  private slideLength(): number {
    const resisting = dot(this.unbalanced, this.structure.equations.gather(this.direction));
    const leaning = this.elements.reduce((sum, element) => sum + element.leaningWork, 0);
    return resisting > 0 ? 1 / Math.max(1e-3, 1 - leaning / resisting) : 1;
  }

  private measure(): void {
    const { resisted, displacements: u, unbalanced, plumb } = this;
    const { springs, size } = this.structure.model;
    const { freedoms } = this.structure.equations;
    let largest = 0;
    resisted.fill(0);
    for (const element of this.elements) {
      const { forces, member } = element;
      const leaning = this.pDelta ? forces[0]! : 0;
      element.addEndForces(resisted, forces[0]!, forces[1]!, forces[2]!, leaning * element.chord);
      resisted[3 * member.start + 2]! +=
        leaning * member.rigidStart * (u[3 * member.start + 2]! - plumb[3 * member.start + 2]!);
      resisted[3 * member.end + 2]! +=
        leaning * member.rigidEnd * (u[3 * member.end + 2]! - plumb[3 * member.end + 2]!);
      largest = Math.max(largest, Math.abs(forces[0]!) + (Math.abs(forces[1]!) + Math.abs(forces[2]!)) / size);
    }
    let worst = 0;
    for (let i = 0; i < freedoms.length; i++) {
      const freedom = freedoms[i]!;
      const applied = this.gravity * this.gravityLoads[freedom]! + this.factor * (this.pattern?.[i] ?? 0);
      unbalanced[i] = applied - resisted[freedom]! - springs[freedom]! * u[freedom]!;
      worst = Math.max(worst, Math.abs(unbalanced[i]!) / (freedom % 3 === 2 ? size : 1));
      largest = Math.max(largest, Math.abs(applied) / (freedom % 3 === 2 ? size : 1));
    }
    this.unbalance = worst && worst / Math.max(Math.abs(this.factor), 0.02 * largest, worst);
  }
}

export function largestTranslation(byFreedom: Float64Array): number {
  let largest = 0;
  for (let x = 0; x < byFreedom.length; x += 3) {
    largest = Math.max(largest, Math.abs(byFreedom[x]!), Math.abs(byFreedom[x + 1]!));
  }
  return largest;
}
