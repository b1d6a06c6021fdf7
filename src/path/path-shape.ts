import { type BytesLike, firstBytes } from '../base/bytes';
import { checkInstance, checkInt, checkObject, isPointer, isPointerOrNull } from '../base/check';
import { formError } from '../base/errors';
import { type OutList, deliver, listOrCount } from '../base/lists';
import { type OutRect, Point, type PointLike, RRect, Rect, type RectLike } from '../geometry';
import { pointOrXY, pointsOf, storePoints, storeRect } from '../geometry/convert';
import { native } from '../native/generated/path/path';
import { native as edit } from '../native/generated/path/path-edit';
import { PathFillType, PathSegmentMask } from './path-enums';
import { type Edges, PathPen } from './path-pen';
import { type PathLists, type PathSegment, segmentsOf } from './path-segments';

const MAX_VERBS_SHOWN = 12;

/** The bit that the two inverse fill types have. */
const INVERSE = 2;

const rectOrNull = (edges: Edges | null): Rect | null => edges && new Rect(...edges);

const orFill = (edges: Edges, dst: unknown): Rect =>
  isPointer(dst) ? (storeRect(dst, edges, 'dst') as Rect) : new Rect(...edges);

/** @internal Accepts a path, for the modules that `Path` itself imports. */
export const checkPath = (value: unknown, name: string): PathShape =>
  checkInstance(value, name, { prototype: PathShape.prototype, name: 'Path' });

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
  isRect(): Rect | null;
  /** Says whether it does, and if so writes it into a `rect` that is not null. */
  isRect(rect: OutRect | null): boolean;
  isRect(rect?: OutRect | null, ...rest: unknown[]): Rect | null | boolean {
    if (isPointerOrNull(rect) && rest.some(isPointer)) {
      throw formError('path.isRect(rect?), with isLastContourClosed() for whether it is closed');
    }
    const found = rectOrNull(native.isRect(this));
    return deliver(found, rect, (dst, result) => storeRect(dst, result, 'rect'));
  }

  /** The bounds if the path was made as one ellipse or circle, otherwise null. */
  isOval(): Rect | null;
  isOval(bounds: OutRect | null): boolean;
  isOval(bounds?: OutRect | null): Rect | null | boolean {
    const found = rectOrNull(native.isOval(this));
    return deliver(found, bounds, (dst, result) => storeRect(dst, result, 'bounds'));
  }

  /** The round rectangle if the path was made as one, other than a rectangle or an ellipse. */
  isRRect(): RRect | null;
  isRRect(rrect: RRect | null): boolean;
  isRRect(rrect?: RRect | null): RRect | null | boolean {
    const numbers = native.isRRect(this);
    return deliver(numbers && new RRect(numbers), rrect, (dst, result) =>
      checkInstance(dst, 'rrect', RRect).set(result),
    );
  }

  /** The two ends if the path is one move and one line, otherwise null. */
  isLine(): Point[] | null;
  isLine(line: Point[] | null): boolean;
  isLine(line?: Point[] | null): Point[] | null | boolean {
    const ends = native.isLine(this) ? this.getPoints() : null;
    return deliver(ends, line, (dst, result) => storePoints(dst, result, 'line'));
  }

  /** The `Path.SegmentMask` bits of the kinds of segment present. */
  getSegmentMasks(): number {
    return native.getSegmentMasks(this);
  }

  /** The bounds of all points, control points included; all zeros when empty. */
  getBounds(): Rect;
  getBounds<T extends OutRect>(dst: T): T;
  getBounds(dst?: OutRect): OutRect {
    return orFill(native.getBounds(this), dst);
  }

  /** The bounds of the curves themselves. */
  computeTightBounds(): Rect;
  computeTightBounds<T extends OutRect>(dst: T): T;
  computeTightBounds(dst?: OutRect): OutRect {
    return orFill(native.computeTightBounds(this), dst);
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
    const end = max === undefined ? undefined : 2 * checkInt(max, 'max', 0);
    storePoints(points, pointsOf(coordinates.subarray(0, end)), 'points');
    return coordinates.length / 2;
  }

  /** The `Path.Verb` of each segment. */
  getVerbs(): Uint8Array;
  /** Copies at most `max` of them to the start of `verbs` and returns how many the path has. */
  getVerbs(verbs: OutList<number> | null, max?: number): number;
  getVerbs(verbs?: OutList<number> | null, max?: number): Uint8Array | number {
    return listOrCount(native.verbs(this), verbs, 'verbs', max);
  }

  /** The same as {@link getPoints}. */
  points(): Point[] {
    return this.getPoints();
  }

  /** The same as {@link getVerbs}. */
  verbs(): Uint8Array {
    return this.getVerbs();
  }

  /** The weight of each conic. */
  conicWeights(): Float32Array {
    return native.conicWeights(this);
  }

  /** The last point, or (0, 0) for an empty path. It is written into `lastPt` if that is given. */
  getLastPt(lastPt?: Point): Point;
  /** Whether there is a last point. */
  getLastPt(lastPt: null): boolean;
  getLastPt(lastPt: Point | null = new Point()): Point | boolean {
    const count = this.countPoints();
    if (lastPt === null) return count > 0;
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

  /** Writes the bytes of {@link serialize} and returns their number; null only counts them. */
  writeToMemory(buffer: BytesLike | null = null): number {
    const bytes = this.serialize();
    if (buffer !== null)
      firstBytes(buffer, 'buffer', bytes.length, 'the bytes to write').set(bytes);
    return bytes.length;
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
