import { checkInstance, checkInt, checkObject } from '../base/check';
import { typeError } from '../base/errors';
import { Point, type PointLike, RRect, Rect, type RectLike } from '../geometry';
import { pointOrXY, pointsOf } from '../geometry/convert';
import { native } from '../native/generated/path/path';
import { native as edit } from '../native/generated/path/path-edit';
import { PathFillType, PathSegmentMask } from './path-enums';
import { type Edges, PathPen } from './path-pen';
import { type PathLists, type PathSegment, segmentsOf, storePoints } from './path-segments';

const MAX_VERBS_SHOWN = 12;

/** The bit that the two inverse fill types have. */
const INVERSE = 2;

const rectOrNull = (edges: Edges | null): Rect | null => edges && new Rect(...edges);

/** The methods of `Path` that describe its points and its area. */
export abstract class PathShape extends PathPen {
  /** The rule for what is inside; `Winding` at first. */
  getFillType(): PathFillType {
    return native.getFillType(this);
  }

  /** Sets the rule for what is inside. */
  setFillType(ft: PathFillType): this {
    edit.setFillType(this, ft);
    return this;
  }

  /** Whether the area is what lies outside the contours. */
  isInverseFillType(): boolean {
    return (this.getFillType() & INVERSE) !== 0;
  }

  /** Exchanges inside and outside. */
  toggleInverseFillType(): this {
    return this.setFillType(this.getFillType() ^ INVERSE);
  }

  /** Whether the verbs, points, weights and fill type all match. */
  equals(other: PathShape): boolean {
    return native.equals(this, other);
  }

  /** Whether there are no verbs, not even a move. */
  isEmpty(): boolean {
    return this.countVerbs() === 0;
  }

  /** False once a coordinate has overflowed; such a path draws nothing. */
  isFinite(): boolean {
    return native.isFinite(this);
  }

  /** Whether the last verb is a close. */
  isLastContourClosed(): boolean {
    return native.isLastContourClosed(this);
  }

  /** The upright rectangle that filling the path gives, or null if it gives something else. */
  isRect(): Rect | null {
    return rectOrNull(native.isRect(this));
  }

  /** The bounds if the path was made as one ellipse or circle, otherwise null. */
  isOval(): Rect | null {
    return rectOrNull(native.isOval(this));
  }

  /** The round rectangle if the path was made as one, other than a rectangle or an ellipse. */
  isRRect(): RRect | null {
    const numbers = native.isRRect(this);
    return numbers && new RRect(numbers);
  }

  /** The two ends if the path is one move and one line, otherwise null. */
  isLine(): Point[] | null {
    return native.isLine(this) ? this.getPoints() : null;
  }

  /** The `Path.SegmentMask` bits of the kinds of segment present. */
  getSegmentMasks(): number {
    return native.getSegmentMasks(this);
  }

  /** The bounds of all points, control points included; all zeros when empty. */
  getBounds(): Rect {
    return new Rect(...native.getBounds(this));
  }

  /** The bounds of the curves themselves. */
  computeTightBounds(): Rect {
    return new Rect(...native.computeTightBounds(this));
  }

  /**
   * Works out the bounds now.
   *
   * @deprecated {@link getBounds} does so when needed and remembers the result.
   */
  updateBoundsCache(): this {
    this.getBounds();
    return this;
  }

  /** Whether a point is in the area that filling would cover. */
  contains(x: number, y: number): boolean;
  contains(point: PointLike): boolean;
  contains(x: number | PointLike, y?: number): boolean {
    const { fX, fY } = pointOrXY(x, y, 'point');
    return native.contains(this, fX, fY);
  }

  /** A quick test that works on convex paths: true means that all of `rect` is inside. */
  conservativelyContainsRect(rect: RectLike): boolean {
    return native.conservativelyContainsRect(this, rect);
  }

  /** The number of points, control points included. */
  countPoints(): number {
    return native.countPoints(this);
  }

  /** The number of verbs. */
  countVerbs(): number {
    return native.countVerbs(this);
  }

  /** The point at an index below {@link countPoints}. */
  getPoint(index: number): Point {
    return new Point(native.getPoint(this, index));
  }

  /** Every point, control points included. */
  getPoints(): Point[];
  /** Copies at most `max` points to the start of `points` and returns how many the path has. */
  getPoints(points: Point[] | null, max?: number): number;
  getPoints(points?: Point[] | null, max?: number): Point[] | number {
    if (points === null) return this.countPoints();
    const coordinates = native.points(this);
    if (points === undefined) return pointsOf(coordinates);
    if (!Array.isArray(points)) throw typeError('points', 'an array or null', points);
    const end = max === undefined ? undefined : 2 * checkInt(max, 'max', 0);
    storePoints(points, pointsOf(coordinates.subarray(0, end)));
    return coordinates.length / 2;
  }

  /** The `Path.Verb` of each segment. */
  getVerbs(): Uint8Array {
    return native.verbs(this);
  }

  /** The last point, or (0, 0) for an empty path. It is written into `lastPt` if that is given. */
  getLastPt(lastPt = new Point()): Point {
    const count = this.countPoints();
    const [x, y] = count ? native.getPoint(this, count - 1) : [0, 0];
    return checkInstance(lastPt, 'lastPt', Point).set(x, y);
  }

  /** A copy of the whole content as typed arrays. */
  toLists(): PathLists {
    return {
      points: native.points(this),
      verbs: this.getVerbs(),
      conicWeights: native.conicWeights(this),
    };
  }

  /** SVG path data. Conics become runs of quadratic curves, and the fill type is left out. */
  toSVGString(options: { relative?: boolean } = {}): string {
    return native.toSVGString(this, checkObject(options, 'options').relative ?? false);
  }

  /** The path, exactly, as bytes for `Path.Deserialize`. */
  serialize(): Buffer {
    return native.serialize(this);
  }

  /** Yields the segments as they are now. */
  [Symbol.iterator](): Iterator<PathSegment, void> {
    return segmentsOf(this.toLists());
  }

  protected override summary(): object {
    const verbs = this.countVerbs();
    const content =
      verbs > MAX_VERBS_SHOWN || this.getSegmentMasks() & PathSegmentMask.Conic
        ? { verbs }
        : { svg: this.toSVGString() };
    return { ...content, bounds: this.getBounds(), fillType: PathFillType[this.getFillType()] };
  }
}
