import { checkInt } from '../base/check';
import { typeError } from '../base/errors';
import { checkFloat, f, fieldsOf, formatFloats, isNumbers, saturate } from './scalar';
import { GeometryValue } from './value';

/** A size: a {@link Size}, an {@link ISize}, `[width, height]` or `{ width, height }`. */
export type SizeLike =
  | ArrayLike<number>
  | { readonly width: number; readonly height: number }
  | { readonly fWidth: number; readonly fHeight: number };

/** Reads a size without rounding it. */
export function readSize(value: unknown, name: string): ArrayLike<number> {
  const fields = fieldsOf(value);
  const width = fields.width ?? fields.fWidth;
  const pair = width === undefined ? value : [width, fields.height ?? fields.fHeight];
  if (isNumbers(pair, 2)) return pair;
  throw typeError(name, 'a Size, [width, height] or { width, height }', value);
}

export function toSize(value: unknown, name: string): Size {
  const pair = readSize(value, name);
  return new Size(pair[0], pair[1]);
}

export function toISize(value: unknown, name: string): ISize {
  const pair = readSize(value, name);
  return new ISize(checkInt(pair[0], `${name}.width`), checkInt(pair[1], `${name}.height`));
}

/** What {@link Size} and {@link ISize} share. */
export abstract class SizeBase extends GeometryValue {
  protected constructor(
    /** The horizontal extent. */
    readonly width: number,
    /** The vertical extent. */
    readonly height: number,
  ) {
    super();
  }

  /** {@link width} under Skia's name. */
  get fWidth(): number {
    return this.width;
  }

  /** Takes what {@link set} does. */
  set fWidth(width: number) {
    this.set(width, this.height);
  }

  /** {@link height} under Skia's name. */
  get fHeight(): number {
    return this.height;
  }

  /** Takes what {@link set} does. */
  set fHeight(height: number) {
    this.set(this.width, height);
  }

  /** Replaces both extents. */
  set(width: number, height: number): this {
    return Object.assign(this, (this instanceof Size ? toSize : toISize)([width, height], 'size'));
  }

  /** Becomes 0 by 0. */
  setEmpty(): this {
    return this.set(0, 0);
  }

  /** Whether both extents are 0. */
  isZero(): boolean {
    return this.width === 0 && this.height === 0;
  }

  /** Whether either extent is not above 0. */
  isEmpty(): boolean {
    return !(this.width > 0 && this.height > 0);
  }

  /** Width times height. */
  area(): number {
    return this.width * this.height;
  }

  /** Whether the extents match. */
  equals(other: SizeLike): boolean;
  equals(width: number, height: number): boolean;
  equals(other: number | SizeLike, height?: number): boolean {
    const pair = readSize(typeof other === 'number' ? [other, height] : other, 'other');
    const matches = (own: number, given: number): boolean =>
      own === (this instanceof Size ? f(given) : given);
    return matches(this.width, pair[0]) && matches(this.height, pair[1]);
  }

  toArray(): [number, number] {
    return [this.width, this.height];
  }

  toString(): string {
    return `${this instanceof Size ? 'Size' : 'ISize'}(${formatFloats(this.toArray())})`;
  }
}

/** A mutable width and height in 32-bit integers. */
export class ISize extends SizeBase {
  constructor(width = 0, height = 0) {
    super(checkInt(width, 'width') | 0, checkInt(height, 'height') | 0);
  }

  /** The same as the constructor. */
  static Make(width: number, height: number): ISize {
    return new ISize(width, height);
  }

  /** 0 by 0. */
  static MakeEmpty(): ISize {
    return new ISize();
  }
}

/** A mutable width and height in 32-bit floats. */
export class Size extends SizeBase {
  constructor(width = 0, height = 0) {
    super(checkFloat(width, 'width'), checkFloat(height, 'height'));
  }

  /** The same as the constructor. */
  static Make(width: number, height: number): Size;
  /** A copy of any size, in floats. */
  static Make(size: SizeLike): Size;
  static Make(width: number | SizeLike, height?: number): Size {
    return typeof width === 'object' ? toSize(width, 'size') : new Size(width, height);
  }

  /** 0 by 0. */
  static MakeEmpty(): Size {
    return new Size();
  }

  /** Both extents rounded to the nearest integer. */
  toRound(): ISize {
    return this.toIntegers(Math.round);
  }

  /** Both extents rounded up. */
  toCeil(): ISize {
    return this.toIntegers(Math.ceil);
  }

  /** Both extents rounded down. */
  toFloor(): ISize {
    return this.toIntegers(Math.floor);
  }

  private toIntegers(round: (value: number) => number): ISize {
    return new ISize(saturate(round(this.width)), saturate(round(this.height)));
  }
}
