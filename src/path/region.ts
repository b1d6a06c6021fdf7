import type { BytesLike } from '../base/bytes';
import { checkInt } from '../base/check';
import { counted } from '../base/lists';
import { IRect, type PointLike, type RectLike } from '../geometry';
import { toIPoint, toIRect } from '../geometry/convert';
import { isRectLike } from '../geometry/rect-like';
import { native } from '../native/generated/path/region';
import { NativeObject } from '../native/object';
import type { NumberList } from '../native/types';
import { Path } from './path';
import type { Edges } from './path-pen';
import { RegionCliperator, RegionIterator, RegionSpanerator } from './region-iterators';

/** The ways to combine two regions. */
export enum RegionOp {
  /** The first without the second. */
  Difference = 0,
  /** What both cover. */
  Intersect = 1,
  /** What either covers. */
  Union = 2,
  /** What exactly one covers. */
  XOR = 3,
  /** The second without the first. */
  ReverseDifference = 4,
  /** The second alone. */
  Replace = 5,
  /** The highest value. */
  // eslint-disable-next-line @typescript-eslint/prefer-literal-enum-member -- an alias
  LastOp = Replace,
}

const MAX_RECTS_SHOWN = 8;

const rectOf = (args: unknown[], name: string): IRect =>
  toIRect(typeof args[0] === 'number' ? args.slice(0, 4) : args[0], name);

/**
 * A mutable set of whole pixels, kept as rectangles. Copies are cheap and independent. The `set*`
 * methods and {@link op} return whether any pixel is left.
 */
export class Region extends NativeObject<'Region'> {
  /** See {@link RegionOp}. */
  static readonly Op = RegionOp;
  /** The number of operations. */
  static readonly kOpCnt = 6;
  /** See {@link RegionIterator}. */
  static readonly Iterator = RegionIterator;
  /** See {@link RegionCliperator}. */
  static readonly Cliperator = RegionCliperator;
  /** See {@link RegionSpanerator}. */
  static readonly Spanerator = RegionSpanerator;

  /** Makes an empty region, a copy, or one of a rectangle. */
  constructor(source?: Region | RectLike) {
    super(native.make());
    if (source instanceof Region) this.set(source);
    else if (source !== undefined) this.setRect(source);
  }

  /** Reads what {@link serialize} wrote; null for other bytes. */
  static Deserialize(data: BytesLike | null): Region | null {
    if (data === null) return null;
    const region = new Region();
    return region.readFromMemory(data) > 0 ? region : null;
  }

  /** Becomes a copy of `src`. */
  set(src: Region): boolean {
    return native.set(this, src);
  }

  /** The same as {@link set}. */
  setRegion(region: Region): boolean {
    return this.set(region);
  }

  /** Loses every pixel, and so returns false. */
  setEmpty(): boolean {
    return this.setRect(0, 0, 0, 0);
  }

  /** Becomes one rectangle. */
  setRect(rect: RectLike): boolean;
  setRect(...edges: Edges): boolean;
  setRect(...args: unknown[]): boolean {
    return native.setRect(this, rectOf(args, 'rect'));
  }

  /** Becomes the union of rectangles, given one by one or flat, four numbers each. */
  setRects(rects: readonly RectLike[] | NumberList): boolean;
  /** Takes only the first `count`. */
  setRects(rects: readonly RectLike[] | NumberList | null, count: number): boolean;
  setRects(rects: readonly RectLike[] | NumberList | null, ...rest: unknown[]): boolean {
    return native.setRects(this, counted(rects, rest, 'rects', 4)[0] as NumberList);
  }

  /** Becomes the pixels within `clip` that filling `path` without antialiasing would paint. */
  setPath(path: Path, clip: Region | RectLike): boolean {
    return native.setPath(
      this,
      path,
      clip instanceof Region ? clip : new Region(toIRect(clip, 'clip')),
    );
  }

  /** Exchanges content with `other`. */
  swap(other: Region): void {
    native.swap(this, other);
  }

  /** Combines this region with a rectangle or a region. */
  op(other: Region | RectLike, op: RegionOp): boolean;
  op(...args: [...Edges, op: RegionOp]): boolean;
  /** Becomes the combination of two operands, whatever it held before. */
  op(a: Region | RectLike, b: Region | RectLike, op: RegionOp): boolean;
  op(...args: unknown[]): boolean {
    if (typeof args[0] === 'number') return this.op(rectOf(args, 'rect'), args[4] as RegionOp);
    const [a, b, op] = (args.length < 3 ? [this, ...args] : args) as [
      Region | RectLike,
      Region | RectLike,
      RegionOp,
    ];
    if (!(b instanceof Region))
      return native.opRect(this, a instanceof Region ? a : new Region(a), b, op, false);
    return a instanceof Region ? native.op(this, a, b, op) : native.opRect(this, b, a, op, true);
  }

  /** Moves the pixels, or leaves them and puts the moved ones in `dst`. A null `dst` does nothing. */
  translate(dx: number, dy: number, dst: Region | null = this): void {
    if (dst !== null) native.translate(this, dx, dy, dst);
  }

  /** Whether both hold the same pixels. */
  equals(other: Region): boolean {
    return native.equals(this, other);
  }

  /** Whether there are no pixels. */
  isEmpty(): boolean {
    return this.computeRegionComplexity() === 0;
  }

  /** Whether the pixels make exactly one rectangle. */
  isRect(): boolean {
    return this.computeRegionComplexity() === 1;
  }

  /** Whether the pixels take more than one rectangle. */
  isComplex(): boolean {
    return this.computeRegionComplexity() > 1;
  }

  /** The number of rectangles. */
  computeRegionComplexity(): number {
    return native.complexity(this);
  }

  /** The smallest rectangle around the pixels; all zeros when empty. */
  getBounds(): IRect {
    return new IRect(...native.getBounds(this));
  }

  /** The outline as a new path. */
  getBoundaryPath(): Path;
  /** The same as {@link addBoundaryPath}. */
  getBoundaryPath(path: Path): boolean;
  getBoundaryPath(path?: Path): Path | boolean {
    if (path !== undefined) return this.addBoundaryPath(path);
    const outline = new Path();
    this.addBoundaryPath(outline);
    return outline;
  }

  /** Appends the outline to `path`; false if the region is empty. */
  addBoundaryPath(path: Path): boolean {
    return native.addBoundaryPath(this, path);
  }

  /** Whether some pixel is shared. */
  intersects(other: Region | RectLike): boolean {
    return other instanceof Region
      ? native.intersectsRegion(this, other)
      : native.intersectsRect(this, other);
  }

  /** Whether a pixel, or every pixel of a rectangle or region that has some, is in this one. */
  contains(x: number, y: number): boolean;
  contains(other: Region | RectLike | PointLike): boolean;
  contains(other: number | Region | RectLike | PointLike, y?: number): boolean {
    if (typeof other === 'number') return native.containsPoint(this, other, checkInt(y, 'y'));
    if (other instanceof Region) return native.containsRegion(this, other);
    if (isRectLike(other)) return native.containsRect(this, other);
    return this.contains(...toIPoint(other, 'other').toArray());
  }

  /** A quick test that can be true only if this is one rectangle: true means contained. */
  quickContains(r: RectLike): boolean;
  quickContains(...edges: Edges): boolean;
  quickContains(...args: unknown[]): boolean {
    const rect = rectOf(args, 'r');
    return this.isRect() && this.contains(rect);
  }

  /** A quick test of the bounds alone: true means that no pixel is shared. */
  quickReject(other: Region | RectLike): boolean {
    return !this.getBounds().intersectsWithRect(
      other instanceof Region ? other.getBounds() : toIRect(other, 'other'),
    );
  }

  /** An independent copy. */
  clone(): Region {
    return new Region(this);
  }

  /** The region as bytes for {@link Region.Deserialize} or {@link readFromMemory}. */
  serialize(): Buffer {
    return native.serialize(this);
  }

  /** Writes the bytes of {@link serialize} and returns their number; null only counts them. */
  writeToMemory(buffer: BytesLike | null = null): number {
    return native.writeToMemory(this, buffer);
  }

  /** Reads a region from the first `length` bytes. Returns how many it took, or 0 and keeps its own. */
  readFromMemory(buffer: BytesLike, length?: number): number {
    return native.readFromMemory(this, buffer, length);
  }

  /** Yields the rectangles as they are now, top to bottom and then left to right. */
  [Symbol.iterator](): Iterator<IRect, void> {
    return new RegionIterator(this)[Symbol.iterator]();
  }

  /** Lists every rectangle, as in `SkRegion((0,0,4,2)(0,2,2,4))`. */
  override toString(): string {
    return `SkRegion(${Array.from(this, (rect) => `(${rect.toArray().join()})`).join('')})`;
  }

  protected override summary(): object {
    const count = this.computeRegionComplexity();
    return { bounds: this.getBounds(), rects: count > MAX_RECTS_SHOWN ? count : [...this] };
  }
}
