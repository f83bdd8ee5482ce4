import { extentOf, isZeroLength } from './model.ts';
import { distanceBetween, type Place } from './point-tree.ts';
import type { FrameMember, FrameNode } from './types.ts';

/** A frame as lines on paper. Every member names nodes that exist. */
export interface DrawnFrame {
  readonly nodes: readonly FrameNode[];
  readonly members: readonly (FrameMember & { readonly tensionOnly?: boolean })[];
}

export interface Joint extends Place {
  readonly index: number;
  readonly given: FrameNode;
  /** The members that end here. */
  readonly lines: Line[];
  /** What is nearer than this is meant to be in the same place. */
  reach: number;
}

export interface Line {
  readonly index: number;
  readonly given: DrawnFrame['members'][number];
  readonly start: Joint;
  readonly end: Joint;
  readonly length: number;
}

/** Covers coordinates that are rounded to the centimetre. */
export const DRAWING_TOLERANCE = 0.02;
/** Among short members, and in a small model, what is meant to be apart may be nearer than that. */
const SHARE_OF_MEMBER = 0.02;
const SHARE_OF_FRAME = 0.005;

/** The nodes and members, tied to each other. Members of no length are left out. */
export function jointsAndLines({ nodes, members }: DrawnFrame): { joints: Joint[]; lines: Line[] } {
  const size = extentOf(nodes);
  const reach = Math.min(DRAWING_TOLERANCE, SHARE_OF_FRAME * size);
  const joints = nodes.map((given, index): Joint => ({ index, given, x: given.x, y: given.y, lines: [], reach }));
  const named = new Map(joints.map((joint) => [joint.given.id, joint]));
  const lines: Line[] = [];
  members.forEach((given, index) => {
    const [start, end] = [named.get(given.start)!, named.get(given.end)!];
    const line = { index, given, start, end, length: distanceBetween(start, end) };
    if (isZeroLength(line.length, size)) return;
    lines.push(line);
    for (const joint of [start, end]) {
      joint.lines.push(line);
      joint.reach = Math.min(joint.reach, SHARE_OF_MEMBER * line.length);
    }
  });
  return { joints, lines };
}

/** The sine of about a degree. */
const PARALLEL = 0.02;

export function areParallel(a: Line, b: Line): boolean {
  const cross = (a.end.x - a.start.x) * (b.end.y - b.start.y) - (a.end.y - a.start.y) * (b.end.x - b.start.x);
  return Math.abs(cross) <= PARALLEL * a.length * b.length;
}

export const isSloping = ({ start, end, length }: Line): boolean =>
  Math.min(Math.abs(end.x - start.x), Math.abs(end.y - start.y)) > 0.1 * length;

/** The straight diagonal that a node only divides in two, if that is all it does. */
export function diagonalThrough({ lines }: Joint): Line | undefined {
  const [first, second] = lines;
  return first && second && lines.length === 2 && isSloping(first) && areParallel(first, second) ? first : undefined;
}

/** A rod has less than this share of the second moment of the beam beside it. */
const ROD_INERTIA = 0.1;

/** Whether one member does a different job from the other, as a tie does beside a beam, or a strip beside a strut. */
export function isTieBeside({ given: tie }: Line, { given: other }: Line): boolean {
  if (other.tensionOnly) return false;
  if (other.truss || tie.tensionOnly) return tie.tensionOnly === true;
  return tie.truss === true || (tie.release === 'both' && (tie.I ?? 0) < ROD_INERTIA * (other.I ?? 0));
}
