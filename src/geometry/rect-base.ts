import { checkNumber } from '../base/check';
import { typeError } from '../base/errors';
import { type IPoint, type Point, type PointLike, readPoint } from './point';
import { type RectLike, isRectLike, readEdges } from './rect-like';
import { type Flavour, type Quad, RectParts } from './rect-parts';
import { f, fieldsOf } from './scalar';
import { SizeBase, type SizeLike, readSize } from './size';

/** Either rectangle class, as the receiver of the factories that they share. */
export type RectClass<R> = new (left?: number, top?: number, right?: number, bottom?: number) => R;

type AnyRect<R> = RectBase<R & AnyShape, Point | IPoint, SizeBase>;

/** The least that the shared code needs to know about a rectangle that it made. */
export interface AnyShape {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  isEmpty(): boolean;
}

/** @internal */
export const flavourOf = <R>(type: RectClass<R>): Flavour<R, Point | IPoint, SizeBase> =>
  (type.prototype as AnyRect<R>).flavour;

const roundAway = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));

/**
 * What `Rect` and `IRect` share. None of these methods changes its rectangle. Edges stay unsorted. A
 * rectangle is empty unless `left < right` and `top < bottom`. Integer results stop at the limits
 * of 32 bits instead of wrapping.
 */
export abstract class RectBase<
  R extends AnyShape,
  P extends Point | IPoint,
  S extends SizeBase,
> extends RectParts<R, P, S> {
  /** All edges at 0. */
  static MakeEmpty<R>(this: RectClass<R>): R {
    return new this();
  }

  /** From the four edges. */
  static MakeLTRB<R>(
    this: RectClass<R>,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): R {
    return new this(checkNumber(left, 'left'), top, right, bottom);
  }

  /** From the top-left corner and the extents. */
  static MakeXYWH<R>(this: RectClass<R>, x: number, y: number, width: number, height: number): R {
    const kind = flavourOf(this);
    const left = kind.check(x, 'x');
    const top = kind.check(y, 'y');
    const right = left + kind.check(width, 'width');
    return kind.make(left, top, right, top + kind.check(height, 'height'));
  }

  /** From the extents, with the top-left corner at (0, 0). */
  static MakeWH<R>(this: RectClass<R>, width: number, height: number): R {
    return RectBase.MakeXYWH.call<RectClass<R>, Quad, R>(this, 0, 0, width, height);
  }

  /** From the top-left corner and a size. */
  static MakeOriginSize<R>(this: RectClass<R>, origin: PointLike, size: SizeLike): R {
    const { fX, fY } = flavourOf(this).toPoint(origin, 'origin');
    const pair = readSize(size, 'size');
    return RectBase.MakeXYWH.call<RectClass<R>, Quad, R>(this, fX, fY, pair[0], pair[1]);
  }

  /** From a size, with the top-left corner at (0, 0). */
  static MakeSize<R>(this: RectClass<R>, size: SizeLike): R {
    const pair = readSize(size, 'size');
    return RectBase.MakeXYWH.call<RectClass<R>, Quad, R>(this, 0, 0, pair[0], pair[1]);
  }

  /** A copy of any {@link RectLike}, or a size with its top-left corner at (0, 0). */
  static Make<R>(this: RectClass<R>, rect: RectLike | SizeLike): R {
    const isSize = rect instanceof SizeBase;
    return flavourOf(this).toRect(isSize ? [0, 0, ...rect] : rect, 'rect');
  }

  /** The smallest rectangle with every point on or inside its edges; null without points. */
  static MakePointBounds<R>(this: RectClass<R>, points: Iterable<PointLike>): R | null {
    if (!(Symbol.iterator in fieldsOf(points))) throw typeError('points', 'an iterable', points);
    const kind = flavourOf(this);
    let edges: Quad | null = null;
    for (const point of points) {
      const { fX, fY } = kind.toPoint(point, 'each of points');
      edges ??= [fX, fY, fX, fY];
      edges[0] = Math.min(edges[0], fX);
      edges[1] = Math.min(edges[1], fY);
      edges[2] = Math.max(edges[2], fX);
      edges[3] = Math.max(edges[3], fY);
    }
    return edges && kind.make(...edges);
  }

  /** The largest rectangle with finite edges. */
  static MakeMaximum<R>(this: RectClass<R>): R {
    const { lowest, highest } = flavourOf(this);
    return new this(lowest, lowest, highest, highest);
  }

  /** {@link union}, where a null operand gives the other one. */
  static Union<R>(this: RectClass<R>, a: RectLike | null, b: RectLike | null): R | null {
    return combine(this, a, b, (first, second) => first.union(second));
  }

  /** {@link intersection}, where a null operand stands for no limit and gives the other one. */
  static Intersection<R>(this: RectClass<R>, a: RectLike | null, b: RectLike | null): R | null {
    return combine(this, a, b, (first, second) => first.intersection(second));
  }

  /** `r` with each edge moved outward to a whole number. */
  static RoundOut<R>(this: RectClass<R>, r: RectLike): R {
    const e = readEdges(r, 'r');
    const { floor, ceil } = Math;
    return flavourOf(this).make(floor(e[0]), floor(e[1]), ceil(e[2]), ceil(e[3]));
  }

  /** `r` with each edge at the nearest whole number; halves go away from zero. */
  static Round<R>(this: RectClass<R>, r: RectLike): R {
    return flavourOf(this).make(...(Array.from(readEdges(r, 'r'), roundAway) as Quad));
  }

  /** The same area with the edges in order. */
  getPositive(): R {
    const { left, top, right, bottom } = this;
    const { min, max } = Math;
    return this.flavour.make(
      min(left, right),
      min(top, bottom),
      max(left, right),
      max(top, bottom),
    );
  }

  /** The same as {@link getPositive}. */
  makeSorted(): R {
    return this.getPositive();
  }

  /** Whether a point or a rectangle lies inside. Any area contains every empty rectangle. */
  contains(x: number, y: number): boolean;
  contains(pointOrRect: PointLike | RectLike): boolean;
  contains(left: number, top: number, right: number, bottom: number): boolean;
  contains(target: number | PointLike | RectLike, y?: number, ...rest: number[]): boolean {
    if (typeof rest[1] === 'number') return this.contains([target, y, ...rest] as number[]);
    const { left, top, right, bottom } = this;
    if (isRectLike(target)) {
      const [l, t, r, b] = Array.from(readEdges(target, 'o'), (edge) => this.comparable(edge));
      if (this.isEmpty()) return false;
      return !(l < r && t < b) || (l >= left && t >= top && r <= right && b <= bottom);
    }
    const [px, py] = this.readPair(target, y, 'p').map((value) => this.comparable(value));
    return px >= left && py >= top && px < right && py < bottom;
  }

  /** The smallest rectangle around both; an empty operand is left out. */
  union(o: RectLike): R {
    const other = this.flavour.toRect(o, 'o');
    if (this.isEmpty()) return other;
    return other.isEmpty() ? this.self() : this.merge(other, Math.min, Math.max);
  }

  /** The shared area, or null if there is none. */
  intersection(o: RectLike): R | null {
    const shared = this.merge(this.flavour.toRect(o, 'o'), Math.max, Math.min);
    return shared.isEmpty() ? null : shared;
  }

  /** Whether the two share some area; a shared edge does not count. */
  intersectsWithRect(o: RectLike): boolean {
    return this.intersection(o) !== null;
  }

  /** The bounds of what remains without `o`, or null if nothing does. */
  cutout(o: RectLike): R | null {
    const cut = this.intersection(o);
    if (!cut) return this.isEmpty() ? null : this.self();
    let { left, top, right, bottom }: Record<'left' | 'top' | 'right' | 'bottom', number> = this;
    const spansWidth = cut.left === left && cut.right === right;
    const spansHeight = cut.top === top && cut.bottom === bottom;
    if (spansWidth && spansHeight) return null;
    if (spansWidth && cut.top === top) top = cut.bottom;
    else if (spansWidth && cut.bottom === bottom) bottom = cut.top;
    else if (spansHeight && cut.left === left) left = cut.right;
    else if (spansHeight && cut.right === right) right = cut.left;
    return this.flavour.make(left, top, right, bottom);
  }

  /** {@link cutout} with all edges at 0 instead of null. */
  cutoutOrEmpty(o: RectLike): R {
    return this.cutout(o) ?? this.flavour.make(0, 0, 0, 0);
  }

  /** Every edge multiplied, so scaled about the origin. */
  scale(scaleX: number, scaleY?: number): R;
  scale(scale: PointLike | SizeLike): R;
  scale(scale: number | PointLike | SizeLike, scaleY?: number): R {
    const [x, y] = this.checkPair(scale, scaleY ?? scale, 'scale');
    return this.flavour.make(this.left * x, this.top * y, this.right * x, this.bottom * y);
  }

  /** Moved by an offset. */
  shift(dx: number, dy: number): R;
  shift(offset: PointLike): R;
  shift(offset: number | PointLike, dy?: number): R {
    const [x, y] = this.checkPair(offset, dy, 'offset');
    return this.grow(-x, -y, x, y);
  }

  /** Each edge moved outward, or inward by a negative amount. */
  expand(horizontal: number, vertical?: number): R;
  expand(left: number, top: number, right: number, bottom: number): R;
  expand(amount: PointLike | SizeLike): R;
  expand(amount: number | PointLike | SizeLike, top?: number, right?: number, bottom?: number): R {
    const [x, y] = this.checkPair(amount, top ?? amount, 'amount');
    if (right === undefined) return this.grow(x, y, x, y);
    const kind = this.flavour;
    return this.grow(x, y, kind.check(right, 'right'), kind.check(bottom, 'bottom'));
  }

  /** The same as {@link shift}. */
  makeOffset(dx: number, dy: number): R;
  makeOffset(offset: PointLike): R;
  makeOffset(dx: number | PointLike, dy?: number): R {
    return this.shift(dx as number, dy as number);
  }

  /** The same as {@link expand}. */
  makeOutset(dx: number, dy: number): R {
    return this.expand(dx, dy);
  }

  /** Each edge moved inward. */
  makeInset(dx: number, dy: number): R {
    const [x, y] = this.checkPair(dx, dy, 'inset');
    return this.grow(-x, -y, -x, -y);
  }

  private self(): R {
    return this.flavour.toRect(this, 'this');
  }

  private comparable(value: number): number {
    return this.flavour.name === 'Rect' ? f(value) : value;
  }

  /** @internal */
  protected merge(other: R, near: typeof Math.min, far: typeof Math.min): R {
    return this.flavour.make(
      near(this.left, other.left),
      near(this.top, other.top),
      far(this.right, other.right),
      far(this.bottom, other.bottom),
    );
  }

  private grow(left: number, top: number, right: number, bottom: number): R {
    const kind = this.flavour;
    return kind.make(this.left - left, this.top - top, this.right + right, this.bottom + bottom);
  }

  /** Reads two numbers, a point or a size. */
  private readPair(first: unknown, second: unknown, name: string): number[] {
    if (typeof first === 'number') return [first, checkNumber(second, `${name}.y`)];
    if ('width' in fieldsOf(first) || 'fWidth' in fieldsOf(first))
      return Array.from(readSize(first, name));
    return readPoint(first, name, (x, y) => [x, y]);
  }

  private checkPair(first: unknown, second: unknown, name: string): number[] {
    return this.readPair(first, second, name).map((value) => this.flavour.check(value, name));
  }
}

function combine<R>(
  type: RectClass<R>,
  a: RectLike | null,
  b: RectLike | null,
  operation: (first: AnyRect<R>, second: RectLike) => R | null,
): R | null {
  const kind = flavourOf(type);
  if (a == null) return b == null ? null : kind.toRect(b, 'b');
  const first = kind.toRect(a, 'a');
  return b == null ? first : operation(first as AnyRect<R>, b);
}
