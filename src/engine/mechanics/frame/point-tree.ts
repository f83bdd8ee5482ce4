export interface Place {
  readonly x: number;
  readonly y: number;
}

/** Where a point lies in the axes of the line from `start` to `end`. */
export function inAxesOf(start: Place, end: Place, { x, y }: Place): { along: number; across: number } {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const length = Math.sqrt(dx * dx + dy * dy);
  const [px, py] = [x - start.x, y - start.y];
  return { along: (px * dx + py * dy) / length, across: (py * dx - px * dy) / length };
}

export const distanceBetween = (a: Place, b: Place): number => Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);

const LEAF_SIZE = 8;

/** A k-d tree: a box around some points, which holds either them or two smaller boxes. */
export class PointTree<Point extends Place> {
  private left = Infinity;
  private right = -Infinity;
  private bottom = Infinity;
  private top = -Infinity;
  private readonly points: readonly Point[] = [];
  private readonly halves: readonly PointTree<Point>[] = [];

  constructor(points: readonly Point[]) {
    for (const { x, y } of points) {
      this.left = Math.min(this.left, x);
      this.right = Math.max(this.right, x);
      this.bottom = Math.min(this.bottom, y);
      this.top = Math.max(this.top, y);
    }
    if (points.length <= LEAF_SIZE) {
      this.points = points;
      return;
    }
    const isWide = this.right - this.left > this.top - this.bottom;
    const sorted = points.toSorted(isWide ? (a, b) => a.x - b.x : (a, b) => a.y - b.y);
    const middle = sorted.length >> 1;
    this.halves = [new PointTree(sorted.slice(0, middle)), new PointTree(sorted.slice(middle))];
  }

  /** Every point within `reach` of the segment, which may have no length, and a few that are further. */
  near(start: Place, end: Place, reach: number, found: Point[] = []): Point[] {
    const [dx, dy] = [end.x - start.x, end.y - start.y];
    const [halfWidth, halfHeight] = [(this.right - this.left) / 2 + reach, (this.top - this.bottom) / 2 + reach];
    const x = (start.x + end.x - this.left - this.right) / 2;
    const y = (start.y + end.y - this.bottom - this.top) / 2;
    // A segment misses a box only if x, y or its own normal separates the two.
    const touches =
      Math.abs(x) <= halfWidth + Math.abs(dx) / 2 &&
      Math.abs(y) <= halfHeight + Math.abs(dy) / 2 &&
      Math.abs(x * dy - y * dx) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx);
    if (!touches) return found;
    for (const point of this.points) found.push(point);
    for (const half of this.halves) half.near(start, end, reach, found);
    return found;
  }
}
