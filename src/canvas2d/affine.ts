// What the context needs of its transforms beyond their products: inverses, and mapped boxes.

import { type Affine, IDENTITY } from '../geometry/affine';
import { areFinite, toFloatRange } from './idl';

export { type Affine, IDENTITY, multiply, rotation } from '../geometry/affine';

/** Left, top, right and bottom. */
export type Box = [left: number, top: number, right: number, bottom: number];

export function isInvertible(m: Affine): boolean {
  const determinant = m[0] * m[3] - m[1] * m[2];
  return areFinite(determinant, 1 / determinant, m[4], m[5]);
}

/** The inverse of a transform that has one. */
export function invert(m: Affine): Affine {
  if (m === IDENTITY) return m;
  const [a, b, c, d, e, f] = m;
  const det = a * d - b * c;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

export const mapPoint = (m: Affine, x: number, y: number): [number, number] => [
  m[0] * x + m[2] * y + m[4],
  m[1] * x + m[3] * y + m[5],
];

/** The sorted box with these corners, within the range of Skia's floats. */
export const boxOf = (x0: number, y0: number, x1: number, y1: number): Box => [
  toFloatRange(Math.min(x0, x1)),
  toFloatRange(Math.min(y0, y1)),
  toFloatRange(Math.max(x0, x1)),
  toFloatRange(Math.max(y0, y1)),
];

/** The bounds of a transformed box, grown by `before` ahead of the transform and `after` after it. */
export function mapBox(
  m: Affine,
  [left, top, right, bottom]: Box,
  before: number,
  after: number,
): Box {
  const [x, y] = mapPoint(m, (left + right) / 2, (top + bottom) / 2);
  const [rx, ry] = [(right - left) / 2 + before, (bottom - top) / 2 + before];
  const dx = Math.abs(m[0]) * rx + Math.abs(m[2]) * ry + after;
  const dy = Math.abs(m[1]) * rx + Math.abs(m[3]) * ry + after;
  return boxOf(x - dx, y - dy, x + dx, y + dy);
}

/** How much the transform lengthens the axis that it lengthens most. */
export const scaleOf = (m: Affine): number =>
  Math.max(Math.hypot(m[0], m[1]), Math.hypot(m[2], m[3]));

/** The nine numbers of a Skia matrix. */
export const toSkiaMatrix = (m: Affine): number[] =>
  [m[0], m[2], m[4], m[1], m[3], m[5], 0, 0, 1].map(toFloatRange);
