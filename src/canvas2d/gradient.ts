import { markAsOurs } from '../base/copies';
import { typeError } from '../base/errors';
import { INSPECT } from '../base/keys';
import type { Color4f } from '../css/color-like';
import { type GradientOptions, InterpolationSpace } from '../paint/gradient';
import { Shader } from '../paint/shader';
import { rotation, toSkiaMatrix } from './affine';
import { type CssColor, parseColor, serializeColor } from '../css/canvas-color';
import { indexSizeError, requireArguments, toFinite, toFloatRange, toText } from './idl';
import { defineInterface } from './interface';

/** Gives null for a shape that paints nothing. */
type MakeShader = (colors: Color4f[], options: GradientOptions) => Shader | null;

interface Stop {
  offset: number;
  color: CssColor;
}

/** A channel written as `none` is that of the neighbour, so such a stop is one colour on each side. */
const withChannelsFilled = (stops: Stop[]): Stop[] =>
  stops.flatMap(({ offset, color }, i) => {
    const { modern } = color;
    if (!modern?.includes('none')) return stops[i];
    return [stops[Math.max(i - 1, 0)], stops[Math.min(i + 1, stops.length - 1)]].map((other) => {
      const mix = `color-mix(in oklab, ${modern} 100%, ${serializeColor(other.color)} 0%)`;
      return { offset, color: parseColor(mix) ?? color };
    });
  });

/** Colours that change across the canvas. A context's `create...Gradient` methods make one. */
export class CanvasGradient {
  static {
    markAsOurs(this);
    defineInterface(this, 'CanvasGradient', { internal: ['isOpaque', 'shader'] });
  }

  readonly #make: MakeShader;
  readonly #stops: Stop[] = [];
  #shader: Shader | null | undefined;
  #isOpaque: boolean;
  #hasModernColor = false;

  /** @internal */
  constructor(make: MakeShader, coversPlane: boolean) {
    if (typeof make !== 'function') throw new TypeError('CanvasGradient has no public constructor');
    this.#make = make;
    this.#isOpaque = coversPlane;
  }

  /** @internal Whether it hides everything under the shape that it fills. */
  get isOpaque(): boolean {
    return this.#isOpaque;
  }

  /**
   * Sets the colour at an offset from 0 to 1. Two at one offset make a sharp edge. A colour in a
   * newer syntax, such as `color()` or `oklch()`, makes the whole gradient mix in Oklab.
   */
  addColorStop(offset: number, color: string): void {
    requireArguments(arguments.length, 2, 'addColorStop');
    offset = toFinite(offset, 'offset');
    const parsed = parseColor(toText(color));
    if (offset < 0 || offset > 1) throw indexSizeError('offset', 'from 0 to 1', offset);
    if (!parsed)
      throw new DOMException(typeError('color', 'a CSS colour', color).message, 'SyntaxError');
    this.#stops.push({ offset, color: parsed });
    this.#isOpaque &&= parsed.rgba[3] === 1;
    this.#hasModernColor ||= parsed.modern !== undefined;
    this.#shader = undefined;
  }

  /** @internal Null if it paints nothing. */
  shader(): Shader | null {
    if (this.#shader !== undefined) return this.#shader;
    const stops = this.#stops.sort((a, b) => a.offset - b.offset);
    if (stops.length === 0) return null;
    const paired = stops.length === 1 ? [stops[0], stops[0]] : stops;
    const used = this.#hasModernColor ? withChannelsFilled(paired) : paired;
    return (this.#shader = this.#make(
      used.map(({ color }) => color.rgba),
      {
        positions: used.map(({ offset }) => offset),
        interpolationSpace: this.#hasModernColor
          ? InterpolationSpace.OKLab
          : InterpolationSpace.SRGB,
      },
    ));
  }

  /** @internal */
  [INSPECT](): string {
    return `CanvasGradient { stops: ${this.#stops.length} }`;
  }
}

/** Converts the named arguments, in order, to finite numbers that Skia can take. */
const coordinates = (named: Record<string, unknown>): number[] =>
  Object.entries(named).map(([name, value]) => toFloatRange(toFinite(value, name)));

export function linearGradient(named: Record<'x0' | 'y0' | 'x1' | 'y1', number>): CanvasGradient {
  const [x0, y0, x1, y1] = coordinates(named);
  return new CanvasGradient(
    (...stops) =>
      x0 === x1 && y0 === y1 ? null : Shader.MakeLinearGradient([x0, y0], [x1, y1], ...stops),
    true,
  );
}

export function radialGradient(
  named: Record<'x0' | 'y0' | 'r0' | 'x1' | 'y1' | 'r1', number>,
): CanvasGradient {
  const [x0, y0, r0, x1, y1, r1] = coordinates(named);
  if (r0 < 0 || r1 < 0) throw indexSizeError(r0 < 0 ? 'r0' : 'r1', '0 or more', Math.min(r0, r1));
  const distance = Math.hypot(x1 - x0, y1 - y0);
  return new CanvasGradient(
    (...stops) =>
      distance === 0 && r0 === r1
        ? null
        : Shader.MakeTwoPointConicalGradient([x0, y0], r0, [x1, y1], r1, ...stops),
    distance < Math.abs(r1 - r0),
  );
}

export function conicGradient(named: Record<'startAngle' | 'x' | 'y', number>): CanvasGradient {
  const localMatrix = toSkiaMatrix(rotation(...(coordinates(named) as [number, number, number])));
  return new CanvasGradient(
    (colors, options) => Shader.MakeSweepGradient([0, 0], colors, { ...options, localMatrix }),
    true,
  );
}
