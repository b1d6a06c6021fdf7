import type { Affine } from '../../geometry/affine';
import type { Box } from '../parse/values';

/** Beyond anything that can be seen, and yet safe to scale in single precision. */
const FAR = 1e18;

/** A rectangle that grows. It starts as nowhere, which is less than a point. */
export class Bounds {
  constructor(
    public left = Infinity,
    public top = Infinity,
    public right = -Infinity,
    public bottom = -Infinity,
  ) {}

  static of({ x, y, width, height }: Box): Bounds {
    return new Bounds(x, y, x + width, y + height);
  }

  get isNowhere(): boolean {
    return !(this.left <= this.right && this.top <= this.bottom);
  }

  get hasArea(): boolean {
    return this.left < this.right && this.top < this.bottom;
  }

  get box(): Box {
    if (this.isNowhere) return { x: 0, y: 0, width: 0, height: 0 };
    const { left, top, right, bottom } = this;
    return { x: left, y: top, width: right - left, height: bottom - top };
  }

  get edges(): number[] {
    return [this.left, this.top, this.right, this.bottom];
  }

  add(x: number, y: number): void {
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
  }

  join(other: Bounds): this {
    if (other.isNowhere) return this;
    this.add(other.left, other.top);
    this.add(other.right, other.bottom);
    return this;
  }

  within({ left, top, right, bottom }: Bounds): Bounds {
    const { max, min } = Math;
    return new Bounds(
      max(this.left, left),
      max(this.top, top),
      min(this.right, right),
      min(this.bottom, bottom),
    );
  }

  outset(by: number): Bounds {
    return new Bounds(this.left - by, this.top - by, this.right + by, this.bottom + by);
  }

  mapped(matrix: Affine): Bounds {
    if (this.isNowhere) return this;
    const { left, top, right, bottom } = this;
    const { max, min } = Math;
    const a = matrix[0],
      b = matrix[1],
      c = matrix[2],
      d = matrix[3];
    return new Bounds(
      matrix[4] + min(a * left, a * right) + min(c * top, c * bottom),
      matrix[5] + min(b * left, b * right) + min(d * top, d * bottom),
      matrix[4] + max(a * left, a * right) + max(c * top, c * bottom),
      matrix[5] + max(b * left, b * right) + max(d * top, d * bottom),
    );
  }
}

export const NOWHERE = new Bounds();
export const EVERYWHERE = new Bounds(-FAR, -FAR, FAR, FAR);
