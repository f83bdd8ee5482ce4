import {
  areParallel,
  diagonalThrough,
  DRAWING_TOLERANCE,
  isSloping,
  isTieBeside,
  jointsAndLines,
  type DrawnFrame,
  type Joint,
  type Line,
} from './joints.ts';
import { distanceBetween, inAxesOf, PointTree } from './point-tree.ts';

/** A place where the model is not what its drawing shows. Nodes and members are given by index. */
export interface Slip {
  /**
   * `same-place`: the nodes coincide. `unjoined`: the nodes lie on the member, in order along it. `overlap`: so they do,
   * and the other members run along the first. `twins`: the members join the same two nodes. `tie`: as either of the
   * last two, but the first member is a tie beside the others.
   */
  readonly kind: 'same-place' | 'unjoined' | 'overlap' | 'twins' | 'tie';
  readonly nodes: readonly number[];
  readonly members: readonly number[];
  /** Sound models are often drawn so: a tie beside a beam, and diagonals that cross. */
  readonly isLikelyMeant: boolean;
}

/** A model with more is beyond one reading, and the rest are found once these are mended. */
const MOST_NODES_ON_MEMBERS = 20_000;

const indices = (things: readonly { index: number }[]): number[] => things.map(({ index }) => index);

const coincide = (a: Joint, b: Joint): boolean => distanceBetween(a, b) <= Math.min(a.reach, b.reach);

const crosses = (diagonal: Line | undefined, other: Line | undefined): boolean =>
  !!diagonal && !!other && isSloping(other) && !areParallel(diagonal, other);

/** Groups of nodes in one place, each under the one that is listed first. */
function placesOf(joints: readonly Joint[], tree: PointTree<Joint>): Joint[][] {
  const placed = new Set<Joint>();
  const places: Joint[][] = [];
  for (const joint of joints) {
    if (placed.has(joint)) continue;
    const place = tree.near(joint, joint, joint.reach).filter((other) => coincide(joint, other) && !placed.has(other));
    if (place.length < 2) continue;
    for (const each of place) placed.add(each);
    places.push(place.sort((a, b) => a.index - b.index));
  }
  return places;
}

function samePlace(place: readonly Joint[]): Slip {
  const [first, second] = place.map(diagonalThrough);
  return {
    kind: 'same-place',
    nodes: indices(place),
    members: [],
    isLikelyMeant: place.length === 2 && crosses(first, second),
  };
}

/** The nodes that lie between a member's ends, in order. `firstAt` gives the first node in the same place as another. */
function nodesOn(line: Line, tree: PointTree<Joint>, firstAt: ReadonlyMap<Joint, Joint>): Joint[] {
  const { start, end, length } = line;
  const [first, last] = [firstAt.get(start) ?? start, firstAt.get(end) ?? end];
  const reach = Math.min(DRAWING_TOLERANCE, 0.01 * length);
  const on: { joint: Joint; along: number }[] = [];
  for (const joint of tree.near(start, end, reach)) {
    if (joint === first || joint === last || coincide(joint, start) || coincide(joint, end)) continue;
    const { along, across } = inAxesOf(start, end, joint);
    if (along > 0 && along < length && Math.abs(across) <= Math.min(reach, joint.reach)) on.push({ joint, along });
  }
  return on.sort((a, b) => a.along - b.along).map(({ joint }) => joint);
}

function slipsAlong(line: Line, on: readonly Joint[]): Slip[] {
  const [stray, crossing, besideTie]: [Joint[], Joint[], Joint[]] = [[], [], []];
  const [overlapping, tied] = [new Set<Line>(), new Set<Line>()];
  for (const joint of on) {
    const parallel = joint.lines.filter((other) => areParallel(line, other));
    const alike = parallel.filter((other) => !isTieBeside(line, other) && !isTieBeside(other, line));
    const beams = parallel.filter((other) => isTieBeside(line, other));
    for (const other of alike) overlapping.add(other);
    for (const beam of beams) tied.add(beam);
    if (alike.length === 0 && beams.length > 0) besideTie.push(joint);
    else (crosses(diagonalThrough(joint), line) ? crossing : stray).push(joint);
  }
  const slip = (kind: Slip['kind'], joints: Joint[], others: Iterable<Line>, isLikelyMeant: boolean): Slip[] =>
    joints.length > 0 ? [{ kind, nodes: indices(joints), members: indices([line, ...others]), isLikelyMeant }] : [];
  return [
    ...slip(overlapping.size > 0 ? 'overlap' : 'unjoined', stray, overlapping, false),
    ...slip('unjoined', crossing, [], true),
    ...slip('tie', besideTie, tied, true),
  ];
}

function twinsAmong(lines: readonly Line[], nodeCount: number): Slip[] {
  const between = new Map<number, Line[]>();
  const slips: Slip[] = [];
  for (const line of lines) {
    const [a, b] = [line.start.index, line.end.index];
    const key = Math.min(a, b) * nodeCount + Math.max(a, b);
    const earlier = between.get(key);
    if (!earlier) {
      between.set(key, [line]);
      continue;
    }
    const twin = earlier.find((other) => !isTieBeside(line, other) && !isTieBeside(other, line));
    const other = twin ?? earlier[0]!;
    const members = indices(isTieBeside(line, other) ? [line, other] : [other, line]);
    slips.push({ kind: twin ? 'twins' : 'tie', nodes: [], members, isLikelyMeant: !twin });
    if (!twin) earlier.push(line);
  }
  return slips;
}

/** Where a frame is not joined as it is drawn. Nodes and members that are marked `separate` are passed over. */
export function findSlips(frame: DrawnFrame): Slip[] {
  const all = jointsAndLines(frame);
  const joints = all.joints.filter(({ given }) => !given.separate);
  const lines = all.lines.filter(({ given }) => !given.separate);
  const everyNode = new PointTree(joints);
  const places = placesOf(joints, everyNode);
  const firstAt = new Map(places.flatMap(([first, ...rest]) => rest.map((joint) => [joint, first!] as const)));
  const tree = places.length > 0 ? new PointTree(joints.filter((joint) => !firstAt.has(joint))) : everyNode;

  const slips = places.map(samePlace);
  let strays = 0;
  for (const line of lines) {
    const on = nodesOn(line, tree, firstAt);
    for (const slip of on.length > 0 ? slipsAlong(line, on) : []) {
      slips.push(slip);
      if (!slip.isLikelyMeant) strays += slip.nodes.length;
    }
    if (strays > MOST_NODES_ON_MEMBERS) break;
  }
  return slips.concat(twinsAmong(lines, frame.nodes.length));
}
