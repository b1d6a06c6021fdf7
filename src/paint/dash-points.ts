import { Point, Rect } from '../geometry';
import { Path } from '../path/path';

/** A dashed line as equal rectangles, and the cut-off dashes at its ends. */
export interface PathEffectPointData {
  /** The centre of each whole dash. */
  points: Point[];
  /** Half the width and half the height of a whole dash. */
  size: Point;
  /** The partial dash at the start; empty if there is none. */
  first: Path;
  /** The partial dash at the end; empty if there is none. */
  last: Path;
}

const MAX_DASHES = 1_000_000;

/**
 * @internal
 * Lays dashes and gaps of length `dash` along a horizontal or vertical line, leaving out the whole
 * dashes that miss `visible`. Null for a slanted line or too many dashes.
 */
export function dashPoints(
  [from, to]: Point[],
  dash: number,
  phase: number,
  width: number,
  visible: Rect,
): PathEffectPointData | null {
  const along = to.subtract(from);
  const length = along.length();
  if ((along.fX === 0) === (along.fY === 0)) return null;
  along.normalize();
  const halfSize = (extent: number): Point =>
    along.fX ? new Point(extent / 2, width / 2) : new Point(width / 2, extent / 2);
  const centerAt = (distance: number): Point => along.multiply(distance).addAssign(from);
  const boxOf = (start: number, end: number): Rect => {
    const center = centerAt((start + end) / 2);
    return Rect.MakeOriginSize(center, [0, 0]).expand(halfSize(end - start));
  };

  const period = 2 * dash;
  const reach = visible.getPoints().map((corner) => corner.subtract(from).dot(along));
  const firstIndex = Math.floor((Math.max(0, Math.min(...reach)) + phase) / period);
  const end = Math.min(length, Math.max(...reach));
  const count = Math.ceil((end + phase) / period) - firstIndex;
  if (count > MAX_DASHES) return null;

  const data = { points: [] as Point[], size: halfSize(dash), first: new Path(), last: new Path() };
  for (let i = 0; i < count; i++) {
    const start = (firstIndex + i) * period - phase;
    const box = boxOf(Math.max(start, 0), Math.min(start + dash, length));
    if (!box.intersectsWithRect(visible)) continue;
    if (start < 0) data.first.addRect(box);
    else if (start + dash > length) data.last.addRect(box);
    else data.points.push(centerAt(start + dash / 2));
  }
  return data;
}
