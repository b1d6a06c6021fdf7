// The HTML specification's arcs and round rectangles, as conics.

import { rangeError } from '../../base/errors';
import { boxOf } from '../affine';
import type { DOMPointInit } from '../dom/point';
import { areFinite, isObject, isSequence, toFloatRange, toNumber } from '../idl';
import type { Outline } from './outline';

const TURN = 2 * Math.PI;

/** The signed angle from `start` to `end`, going the given way and at most once round. */
export function sweepOf(start: number, end: number, counterclockwise: boolean): number {
  const ahead = counterclockwise ? start - end : end - start;
  const sweep = ahead >= 0 ? Math.min(ahead, TURN) : TURN - (-ahead % TURN || 0);
  return counterclockwise ? -sweep : sweep;
}

/** Adds a line to the start of an elliptical arc, and the arc. */
export function addArc(
  outline: Outline,
  x: number,
  y: number,
  rx: number,
  ry: number,
  rotation: number,
  start: number,
  sweep: number,
): void {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  const xOf = (u: number, v: number): number => x + u * rx * cos - v * ry * sin;
  const yOf = (u: number, v: number): number => y + u * rx * sin + v * ry * cos;
  const first = start % TURN;
  let u = Math.cos(first);
  let v = Math.sin(first);
  outline.lineTo(xOf(u, v), yOf(u, v));
  if (sweep === 0) return;

  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (TURN / 4) - 1e-9));
  const step = sweep / count;
  const reach = Math.tan(step / 2);
  const weight = Math.cos(step / 2);
  for (let i = 1; i <= count; i++) {
    const controlU = u - v * reach;
    const controlV = v + u * reach;
    const angle = i === count && Math.abs(sweep) === TURN ? first : first + i * step;
    u = Math.cos(angle);
    v = Math.sin(angle);
    outline.conicTo(xOf(controlU, controlV), yOf(controlU, controlV), xOf(u, v), yOf(u, v), weight);
  }
}

/** Rounds the corner at (x1, y1) between the current point and (x2, y2). */
export function addCorner(
  outline: Outline,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  radius: number,
): void {
  const [x0, y0] = outline.currentPoint() ?? [x1, y1];
  const [back, ahead] = [Math.hypot(x0 - x1, y0 - y1), Math.hypot(x2 - x1, y2 - y1)];
  const [ux, uy, vx, vy] = [
    (x0 - x1) / back,
    (y0 - y1) / back,
    (x2 - x1) / ahead,
    (y2 - y1) / ahead,
  ];
  const [sin, cos] = [ux * vy - uy * vx, ux * vx + uy * vy];
  // The current point has been through the transform and back, so allow for rounding.
  const isCorner = back > 1e-9 * (1 + Math.abs(x1) + Math.abs(y1)) && Math.abs(sin) > 1e-9;
  if (!isCorner || radius === 0) {
    outline.lineTo(x1, y1);
    return;
  }
  const distance = (radius * (1 + cos)) / Math.abs(sin);
  const side = Math.sign(sin);
  const [x, y] = [x1 + ux * distance - uy * side * radius, y1 + uy * distance + ux * side * radius];
  const sweep = -side * (Math.PI - Math.atan2(Math.abs(sin), cos));
  addArc(outline, x, y, radius, radius, 0, Math.atan2(-ux * side, uy * side), sweep);
}

/** One to four corner radii, in the order of CSS's `border-radius`. A point is elliptical. */
export type CornerRadii = number | DOMPointInit | Iterable<number | DOMPointInit>;

type Radius = [x: number, y: number];

function toRadius(value: unknown): Radius {
  if (value != null && !isObject(value)) return [toNumber(value), toNumber(value)];
  const { x = 0, y = 0 } = (value ?? {}) as DOMPointInit;
  return [toNumber(x), toNumber(y)];
}

export const toRadii = (value: CornerRadii): Radius[] =>
  isSequence(value) ? Array.from(value, toRadius) : [toRadius(value)];

export function addRoundRect(
  outline: Outline,
  x: number,
  y: number,
  w: number,
  h: number,
  radii: Radius[],
): void {
  if (radii.length < 1 || radii.length > 4)
    throw rangeError('the number of radii', 'from 1 to 4', radii.length);
  for (const [rx, ry] of radii) {
    if (!areFinite(rx, ry)) return;
    if (rx < 0 || ry < 0) throw rangeError('radii', '0 or more', Math.min(rx, ry));
  }
  const [a, b = a, c = a, d = b] = radii;
  const fit = (side: number, sum: number): number =>
    sum > Math.abs(side) ? Math.abs(side) / sum : 1;
  const scale = Math.min(
    fit(w, a[0] + b[0]),
    fit(h, b[1] + c[1]),
    fit(w, c[0] + d[0]),
    fit(h, a[1] + d[1]),
  );
  // A negative side mirrors the shape, corners and direction included.
  const [sx, sy, right, bottom] = [w < 0 ? -scale : scale, h < 0 ? -scale : scale, x + w, y + h];

  if (w === 0 && h === 0) {
    outline.resumeAt(x, y);
    return;
  }
  const isAlone = outline.isEmpty;
  outline.moveTo(x + a[0] * sx, y);
  outline.lineTo(right - b[0] * sx, y);
  outline.conicTo(right, y, right, y + b[1] * sy, Math.SQRT1_2);
  outline.lineTo(right, bottom - c[1] * sy);
  outline.conicTo(right, bottom, right - c[0] * sx, bottom, Math.SQRT1_2);
  outline.lineTo(x + d[0] * sx, bottom);
  outline.conicTo(x, bottom, x, bottom - d[1] * sy, Math.SQRT1_2);
  outline.lineTo(x, y + a[1] * sy);
  outline.conicTo(x, y, x + a[0] * sx, y, Math.SQRT1_2);
  outline.close();
  outline.resumeAt(x, y);
  if (isAlone && w > 0 && h > 0) {
    const radii = [a[0], a[1], b[0], b[1], c[0], c[1], d[0], d[1]];
    outline.roundRect = {
      box: boxOf(x, y, right, bottom),
      radii: radii.map((radius) => toFloatRange(radius * scale)),
      version: outline.version,
      transform: outline.transform,
    };
  }
}

export function addRect(outline: Outline, x: number, y: number, w: number, h: number): void {
  outline.resumeAt(x, y);
  if (w === 0 && h === 0) return;
  outline.lineTo(x + w, y);
  outline.lineTo(x + w, y + h);
  outline.lineTo(x, y + h);
  outline.close();
}
