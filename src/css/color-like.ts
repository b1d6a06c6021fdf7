import { rangeError, typeError } from '../base/errors';
import { readCssColor } from './color';

/** Red, green, blue and alpha, from 0 to 1 in sRGB and not premultiplied. */
export type Color4f = readonly [red: number, green: number, blue: number, alpha: number];

/** A colour as `0xAARRGGBB`, a CSS string or four floats. */
export type ColorLike = number | string | readonly number[] | Float32Array | Float64Array;

function fromArgb(argb: number): Color4f {
  const channel = (shift: number): number => ((argb >>> shift) & 255) / 255;
  return [channel(16), channel(8), channel(0), channel(24)];
}

/** Reads a CSS colour, clipped to sRGB; undefined if the text is not one. */
export const parseCssColor = (text: string): Color4f | undefined => readCssColor(text)?.clipped;

/** Reads any form of colour. Negative integers are taken as bit patterns, as `|` makes them. */
export function toColor4f(value: unknown, name: string): Color4f {
  if (typeof value === 'number') {
    if (value === value >>> 0 || value === (value | 0)) return fromArgb(value);
    throw rangeError(name, 'a 32-bit colour, 0xAARRGGBB', value);
  }
  if (typeof value === 'string') {
    const color = parseCssColor(value);
    if (color) return color;
    throw rangeError(name, 'a CSS colour', value);
  }
  if ((Array.isArray(value) || ArrayBuffer.isView(value)) && (value as unknown[]).length === 4) {
    const [red, green, blue, alpha] = value as unknown[];
    const color = [red, green, blue, alpha];
    if (color.every((channel) => typeof channel === 'number')) return color as unknown as Color4f;
  }
  throw typeError(name, 'a colour (0xAARRGGBB, a CSS string or four floats)', value);
}

/** Packs a colour as `0xAARRGGBB`, rounding each channel. */
export function toArgb([red, green, blue, alpha]: Color4f): number {
  const byte = (value: number): number => Math.round(Math.min(1, Math.max(0, value)) * 255);
  return ((byte(alpha) << 24) | (byte(red) << 16) | (byte(green) << 8) | byte(blue)) >>> 0;
}
