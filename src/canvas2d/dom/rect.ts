import { nameInterface, toDictionary, toNumber } from '../idl';

/** A rectangle as a plain object. What is left out is 0. */
export type DOMRectInit = Partial<Record<'x' | 'y' | 'width' | 'height', number>>;

/** A rectangle, as on the web. Its width and height may be negative. */
export class DOMRect {
  static {
    nameInterface(this, 'DOMRect');
  }

  /** Where the width is measured from. */
  x: number;
  /** Where the height is measured from. */
  y: number;
  /** Across. */
  width: number;
  /** Down. */
  height: number;

  constructor(x = 0, y = 0, width = 0, height = 0) {
    this.x = toNumber(x);
    this.y = toNumber(y);
    this.width = toNumber(width);
    this.height = toNumber(height);
  }

  /** A copy of a rectangle or of a plain object. */
  static fromRect(other?: DOMRectInit): DOMRect {
    const { x, y, width, height } = toDictionary(other, 'other');
    return new DOMRect(x, y, width, height);
  }

  /** The lesser y. */
  get top(): number {
    return Math.min(this.y, this.y + this.height);
  }

  /** The greater x. */
  get right(): number {
    return Math.max(this.x, this.x + this.width);
  }

  /** The greater y. */
  get bottom(): number {
    return Math.max(this.y, this.y + this.height);
  }

  /** The lesser x. */
  get left(): number {
    return Math.min(this.x, this.x + this.width);
  }

  /** Every attribute, as a plain object. */
  toJSON(): Record<keyof DOMRectInit | 'top' | 'right' | 'bottom' | 'left', number> {
    const { x, y, width, height, top, right, bottom, left } = this;
    return { x, y, width, height, top, right, bottom, left };
  }
}
