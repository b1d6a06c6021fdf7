import { type IPoint, Point } from './point';
import { type RectLike, readEdges } from './rect-like';
import { f, formatFloats } from './scalar';
import type { SizeBase } from './size';
import { GeometryValue } from './value';

/** Four numbers. */
export type Quad = [number, number, number, number];

/** @internal How one kind of rectangle treats its coordinates. */
export interface Flavour<R, P, S> {
  readonly name: string;
  readonly lowest: number;
  readonly highest: number;
  /** Validates an argument. */
  check(value: unknown, name: string): number;
  /** Brings the result of a calculation into the coordinate type. */
  fit(value: number): number;
  /** Builds a rectangle from results, fitting each. */
  make(left: number, top: number, right: number, bottom: number): R;
  toRect(value: unknown, name: string): R;
  toPoint(value: unknown, name: string): P;
  point(x: number, y: number): P;
  size(width: number, height: number): S;
}

/** The edges of a `Rect` or an `IRect`, and what can be read from them. */
export abstract class RectParts<
  R,
  P extends Point | IPoint,
  S extends SizeBase,
> extends GeometryValue {
  protected constructor(
    /** The x of the left edge, which is inside. */
    readonly left: number,
    /** The y of the top edge, which is inside. */
    readonly top: number,
    /** The x of the right edge, which is outside. */
    readonly right: number,
    /** The y of the bottom edge, which is outside. */
    readonly bottom: number,
  ) {
    super();
  }

  /** @internal */
  abstract get flavour(): Flavour<R, P, S>;

  /** Whether all four edges match. Empty rectangles in different places differ. */
  equals(r: RectLike): boolean {
    const edges = readEdges(r, 'r');
    const rounds = this.flavour.name === 'Rect';
    return this.toArray().every((own, i) => own === (rounds ? f(edges[i]) : edges[i]));
  }

  /** Whether there is no area: an extent is zero, negative or NaN. */
  isEmpty(): boolean {
    return !(this.left < this.right && this.top < this.bottom);
  }

  /** Whether there is an area with equal sides. */
  isSquare(): boolean {
    return !this.isEmpty() && this.right - this.left === this.bottom - this.top;
  }

  /** Whether this is the result of `MakeMaximum`. */
  isMaximum(): boolean {
    const { lowest, highest } = this.flavour;
    return this.equals([lowest, lowest, highest, highest]);
  }

  /** Whether neither extent is negative. */
  isSorted(): boolean {
    return this.left <= this.right && this.top <= this.bottom;
  }

  /** The left edge. */
  getX(): number {
    return this.left;
  }

  /** The top edge. */
  getY(): number {
    return this.top;
  }

  /** The left edge. */
  getLeft(): number {
    return this.left;
  }

  /** The top edge. */
  getTop(): number {
    return this.top;
  }

  /** The right edge. */
  getRight(): number {
    return this.right;
  }

  /** The bottom edge. */
  getBottom(): number {
    return this.bottom;
  }

  /** The top-left corner. */
  getOrigin(): P {
    return this.getLeftTop();
  }

  /** The top-left corner. */
  getLeftTop(): P {
    return this.flavour.point(this.left, this.top);
  }

  /** The top-right corner. */
  getRightTop(): P {
    return this.flavour.point(this.right, this.top);
  }

  /** The bottom-left corner. */
  getLeftBottom(): P {
    return this.flavour.point(this.left, this.bottom);
  }

  /** The bottom-right corner. */
  getRightBottom(): P {
    return this.flavour.point(this.right, this.bottom);
  }

  /** Right minus left, which may be negative. */
  getWidth(): number {
    return this.flavour.fit(this.right - this.left);
  }

  /** Bottom minus top, which may be negative. */
  getHeight(): number {
    return this.flavour.fit(this.bottom - this.top);
  }

  /** Width and height. */
  getSize(): S {
    return this.flavour.size(this.getWidth(), this.getHeight());
  }

  /** The left edge. */
  x(): number {
    return this.left;
  }

  /** The top edge. */
  y(): number {
    return this.top;
  }

  /** The same as {@link getWidth}. */
  width(): number {
    return this.getWidth();
  }

  /** The same as {@link getHeight}. */
  height(): number {
    return this.getHeight();
  }

  /** Width times height, or 0 when empty. */
  area(): number {
    return this.isEmpty() ? 0 : this.flavour.fit(this.getWidth() * this.getHeight());
  }

  /** The middle, in floats even for an `IRect`. */
  getCenter(): Point {
    return new Point((this.left + this.right) / 2, (this.top + this.bottom) / 2);
  }

  /** The x of the middle. */
  centerX(): number {
    return this.getCenter().fX;
  }

  /** The y of the middle. */
  centerY(): number {
    return this.getCenter().fY;
  }

  /** `[left, top, right, bottom]`. */
  getLTRB(): Quad {
    return this.toArray();
  }

  /** `[x, y, width, height]`. */
  getXYWH(): Quad {
    return [this.left, this.top, this.getWidth(), this.getHeight()];
  }

  /** The corners in the order top-left, top-right, bottom-left, bottom-right; zeros when empty. */
  getPoints(): P[] {
    if (this.isEmpty()) return Array.from({ length: 4 }, () => this.flavour.point(0, 0));
    return [this.getLeftTop(), this.getRightTop(), this.getLeftBottom(), this.getRightBottom()];
  }

  toArray(): Quad {
    return [this.left, this.top, this.right, this.bottom];
  }

  toString(): string {
    return `${this.flavour.name}(${formatFloats(this.toArray())})`;
  }
}
