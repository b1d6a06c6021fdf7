import { type IPoint, type Point, type PointLike } from './point';
import { type AnyShape, RectBase, type RectClass, flavourOf } from './rect-base';
import type { RectLike } from './rect-like';
import type { Quad } from './rect-parts';
import type { SizeBase, SizeLike } from './size';

/** A rectangle as one argument, or as its four edges. */
export type RectArgs =
  [rect: RectLike] | [left: number, top: number, right: number, bottom: number];

const rectOf = (args: unknown[]): RectLike =>
  (typeof args[0] === 'number' ? args.slice(0, 4) : args[0]) as RectLike;

/**
 * The members of Skia's own `SkRect` and `SkIRect`. Those that change the rectangle do so in place
 * and return it, but for {@link intersect}.
 */
export abstract class EditableRect<
  R extends AnyShape,
  P extends Point | IPoint,
  S extends SizeBase,
> extends RectBase<R, P, S> {
  /** Whether two rectangles share some area. */
  static Intersects<R>(this: RectClass<R>, a: RectLike, b: RectLike): boolean {
    const kind = flavourOf(this);
    const [first, second] = [kind.toRect(a, 'a'), kind.toRect(b, 'b')] as RectLike[];
    return RectBase.Intersection.call(this, first, second) !== null;
  }

  /** `left` under Skia's name. */
  get fLeft(): number {
    return this.left;
  }

  /** Moves this edge alone. */
  set fLeft(value: number) {
    Object.assign(this, { left: this.flavour.fit(this.flavour.check(value, 'fLeft')) });
  }

  /** `top` under Skia's name. */
  get fTop(): number {
    return this.top;
  }

  /** Moves this edge alone. */
  set fTop(value: number) {
    Object.assign(this, { top: this.flavour.fit(this.flavour.check(value, 'fTop')) });
  }

  /** `right` under Skia's name. */
  get fRight(): number {
    return this.right;
  }

  /** Moves this edge alone. */
  set fRight(value: number) {
    Object.assign(this, { right: this.flavour.fit(this.flavour.check(value, 'fRight')) });
  }

  /** `bottom` under Skia's name. */
  get fBottom(): number {
    return this.bottom;
  }

  /** Moves this edge alone. */
  set fBottom(value: number) {
    Object.assign(this, { bottom: this.flavour.fit(this.flavour.check(value, 'fBottom')) });
  }

  /** The same as {@link getSize}. */
  size(): S {
    return this.getSize();
  }

  /** The same as {@link getLeftTop}. */
  topLeft(): P {
    return this.getLeftTop();
  }

  /** The same as {@link getCenter}. */
  center(): Point {
    return this.getCenter();
  }

  /** The same as {@link intersectsWithRect}. */
  intersects(...rect: RectArgs): boolean {
    return this.intersectsWithRect(rectOf(rect));
  }

  /** Takes the edges of another rectangle, or becomes the one with two opposite corners. */
  set(...rect: RectArgs): this;
  set(p0: PointLike, p1: PointLike): this;
  set(...args: unknown[]): this {
    const kind = this.flavour;
    if (typeof args[1] !== 'object') return this.become(kind.toRect(rectOf(args), 'rect'));
    return this.set([...kind.toPoint(args[0], 'p0'), ...kind.toPoint(args[1], 'p1')]).sort();
  }

  /** Takes four edges. */
  setLTRB(left: number, top: number, right: number, bottom: number): this {
    return this.set([left, top, right, bottom]);
  }

  /** Takes a top-left corner and the extents. */
  setXYWH(x: number, y: number, width: number, height: number): this {
    const type = this.constructor as RectClass<R>;
    return this.become(RectBase.MakeXYWH.call<RectClass<R>, Quad, R>(type, x, y, width, height));
  }

  /** Takes the extents, with the top-left corner at (0, 0). */
  setWH(width: number, height: number): this {
    return this.setXYWH(0, 0, width, height);
  }

  /** Takes a size, with the top-left corner at (0, 0). */
  setSize(size: SizeLike): this {
    const type = this.constructor as RectClass<R>;
    return this.become(RectBase.MakeSize.call<RectClass<R>, [SizeLike], R>(type, size));
  }

  /** Puts all edges at 0. */
  setEmpty(): this {
    return this.setWH(0, 0);
  }

  /** {@link shift} in place. */
  offset(dx: number, dy: number): this;
  offset(delta: PointLike): this;
  offset(dx: number | PointLike, dy?: number): this {
    return this.become(this.shift(dx as number, dy as number));
  }

  /** Moves the top-left corner to a point, and keeps the size. */
  offsetTo(x: number, y: number): this {
    return this.setXYWH(x, y, this.getWidth(), this.getHeight());
  }

  /** {@link makeInset} in place. */
  inset(dx: number, dy: number): this {
    return this.become(this.makeInset(dx, dy));
  }

  /** {@link makeOutset} in place. */
  outset(dx: number, dy: number): this {
    return this.become(this.makeOutset(dx, dy));
  }

  /** Adds an amount to each edge. */
  adjust(dL: number, dT: number, dR: number, dB: number): this {
    const kind = this.flavour;
    const { left, top, right, bottom } = kind.toRect([dL, dT, dR, dB], 'the amounts');
    return this.become(
      kind.make(this.left + left, this.top + top, this.right + right, this.bottom + bottom),
    );
  }

  /** Puts the edges in order. */
  sort(): this {
    return this.become(this.getPositive());
  }

  /** Becomes the area shared with a rectangle, or by two others; false, with no change, if none is. */
  intersect(...rect: RectArgs): boolean;
  intersect(a: RectLike, b: RectLike): boolean;
  intersect(...args: unknown[]): boolean {
    const kind = this.flavour;
    const first = typeof args[1] === 'object' ? kind.toRect(args.shift(), 'a') : this;
    const type = this.constructor as RectClass<R>;
    const shared = RectBase.Intersection.call(
      type,
      first,
      kind.toRect(rectOf(args), 'rect'),
    ) as R | null;
    if (shared) this.become(shared);
    return shared !== null;
  }

  /** Grows to hold a rectangle, unless that is empty. If this one is, it becomes the other. */
  join(...rect: RectArgs): this {
    const other = this.flavour.toRect(rectOf(rect), 'rect');
    return other.isEmpty() ? this : this.become(this.union(other));
  }

  /** Grows to hold the edges of a rectangle, even if either is empty. */
  joinPossiblyEmptyRect(rect: RectLike): this {
    return this.become(this.merge(this.flavour.toRect(rect, 'rect'), Math.min, Math.max));
  }

  private become(rect: R): this {
    const { left, top, right, bottom } = rect;
    Object.assign(this, { left, top, right, bottom });
    return this;
  }
}
