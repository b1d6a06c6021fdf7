import type { InspectOptions } from 'node:util';
import { inspectPart } from '../base/inspect';
import { INSPECT } from '../base/keys';
import type { LineFontMetrics, ShapedLine } from '../text/line/line-shaper';
import { nameInterface } from './idl';

/** The size of a line of text, in pixels from the point that it would be drawn at. */
export class TextMetrics {
  static {
    nameInterface(this, 'TextMetrics');
  }

  readonly #line: ShapedLine;
  readonly #font: LineFontMetrics;
  readonly #x: number;
  readonly #height: number;

  /** @internal The point is `x` from the line's left end and `height` above its baseline. */
  constructor(line: ShapedLine, font: LineFontMetrics, x: number, height: number) {
    if (typeof height !== 'number') throw new TypeError('TextMetrics has no public constructor');
    this.#line = line;
    this.#font = font;
    this.#x = x;
    this.#height = height;
  }

  /** How far the line advances. */
  get width(): number {
    return this.#line.advance;
  }

  /** Leftwards, to the edge of the ink. */
  get actualBoundingBoxLeft(): number {
    return this.#x - this.#line.inkBounds.left;
  }

  /** Rightwards, to the edge of the ink. */
  get actualBoundingBoxRight(): number {
    return this.#line.inkBounds.right - this.#x;
  }

  /** Upwards, to the top of the ink. */
  get actualBoundingBoxAscent(): number {
    return 0 - this.#line.inkBounds.top - this.#height;
  }

  /** Downwards, to the bottom of the ink. */
  get actualBoundingBoxDescent(): number {
    return this.#line.inkBounds.bottom + this.#height;
  }

  /** Upwards, to the font's ascent, which is rounded as in browsers. */
  get fontBoundingBoxAscent(): number {
    return Math.round(this.#font.ascent) - this.#height;
  }

  /** Downwards, to the font's descent, which is rounded as in browsers. */
  get fontBoundingBoxDescent(): number {
    return Math.round(this.#font.descent) + this.#height;
  }

  /** Upwards, to the top of the em square. */
  get emHeightAscent(): number {
    return this.#font.emAscent - this.#height;
  }

  /** Downwards, to the bottom of the em square. */
  get emHeightDescent(): number {
    return this.#font.emDescent + this.#height;
  }

  /** Upwards, to the hanging baseline. */
  get hangingBaseline(): number {
    return this.#font.hanging - this.#height;
  }

  /** Upwards, to the alphabetic baseline. */
  get alphabeticBaseline(): number {
    return 0 - this.#height;
  }

  /** Upwards, to the ideographic baseline. */
  get ideographicBaseline(): number {
    return this.#font.ideographic - this.#height;
  }

  /** Every measure, as a plain object. */
  toJSON(): Record<string, number> {
    const members = Object.entries(Object.getOwnPropertyDescriptors(TextMetrics.prototype));
    const names = members.filter(([, member]) => 'get' in member).map(([name]) => name as 'width');
    return Object.fromEntries(names.map((name) => [name, this[name]]));
  }

  /** @internal */
  [INSPECT](_?: number, options?: InspectOptions): string {
    return `TextMetrics ${inspectPart(this.toJSON(), options)}`;
  }
}
