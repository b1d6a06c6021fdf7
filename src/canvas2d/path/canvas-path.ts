import { markAsOurs } from '../../base/copies';
import { areFinite, indexSizeError, requireArguments, toNumber } from '../idl';
import {
  type CornerRadii,
  addArc,
  addCorner,
  addRect,
  addRoundRect,
  sweepOf,
  toRadii,
} from './arcs';
import { Outline } from './outline';

function checkRadius(radius: number, name: string): number {
  if (radius < 0) throw indexSizeError(name, '0 or more', radius);
  return radius;
}

/**
 * The methods that build a path, on a context and on a `Path2D`. Angles are in radians, clockwise
 * from the x axis. A call with NaN or an infinity does nothing.
 */
export abstract class CanvasPath {
  static {
    markAsOurs(this);
  }

  readonly #outline = new Outline();

  /** @internal */
  get outline(): Outline {
    return this.#outline;
  }

  /** Joins the subpath's end to its start, and begins a new one there. */
  closePath(): void {
    this.#outline.close();
  }

  /** Begins a subpath. */
  moveTo(x: number, y: number): void {
    requireArguments(arguments.length, 2, 'moveTo');
    x = toNumber(x);
    y = toNumber(y);
    if (areFinite(x, y)) this.#outline.moveTo(x, y);
  }

  /** Adds a straight line. */
  lineTo(x: number, y: number): void {
    requireArguments(arguments.length, 2, 'lineTo');
    x = toNumber(x);
    y = toNumber(y);
    if (areFinite(x, y)) this.#outline.lineTo(x, y);
  }

  /** Adds a curve with one control point. */
  quadraticCurveTo(cpx: number, cpy: number, x: number, y: number): void {
    requireArguments(arguments.length, 4, 'quadraticCurveTo');
    cpx = toNumber(cpx);
    cpy = toNumber(cpy);
    x = toNumber(x);
    y = toNumber(y);
    if (areFinite(cpx, cpy, x, y)) this.#outline.conicTo(cpx, cpy, x, y, 1);
  }

  /** Adds a curve with two control points. */
  bezierCurveTo(
    cp1x: number,
    cp1y: number,
    cp2x: number,
    cp2y: number,
    x: number,
    y: number,
  ): void {
    requireArguments(arguments.length, 6, 'bezierCurveTo');
    cp1x = toNumber(cp1x);
    cp1y = toNumber(cp1y);
    cp2x = toNumber(cp2x);
    cp2y = toNumber(cp2y);
    x = toNumber(x);
    y = toNumber(y);
    if (areFinite(cp1x, cp1y, cp2x, cp2y, x, y))
      this.#outline.cubicTo(cp1x, cp1y, cp2x, cp2y, x, y);
  }

  /** Heads for (x1, y1), and turns towards (x2, y2) along a circle. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    requireArguments(arguments.length, 5, 'arcTo');
    x1 = toNumber(x1);
    y1 = toNumber(y1);
    x2 = toNumber(x2);
    y2 = toNumber(y2);
    radius = toNumber(radius);
    if (!areFinite(x1, y1, x2, y2, radius)) return;
    const hadPoint = this.#outline.hasPoint;
    if (!hadPoint) this.#outline.moveTo(x1, y1);
    checkRadius(radius, 'radius');
    if (hadPoint) addCorner(this.#outline, x1, y1, x2, y2, radius);
  }

  /** Adds a rectangle as a closed subpath. */
  rect(x: number, y: number, w: number, h: number): void {
    requireArguments(arguments.length, 4, 'rect');
    x = toNumber(x);
    y = toNumber(y);
    w = toNumber(w);
    h = toNumber(h);
    if (areFinite(x, y, w, h)) addRect(this.#outline, x, y, w, h);
  }

  /** Adds a rectangle with round corners as a closed subpath. */
  roundRect(x: number, y: number, w: number, h: number, radii: CornerRadii = 0): void {
    requireArguments(arguments.length, 4, 'roundRect');
    x = toNumber(x);
    y = toNumber(y);
    w = toNumber(w);
    h = toNumber(h);
    const corners = toRadii(radii);
    if (areFinite(x, y, w, h)) addRoundRect(this.#outline, x, y, w, h, corners);
  }

  /** Adds part of a circle, with a line to its start. */
  arc(
    x: number,
    y: number,
    radius: number,
    startAngle: number,
    endAngle: number,
    counterclockwise = false,
  ): void {
    requireArguments(arguments.length, 5, 'arc');
    x = toNumber(x);
    y = toNumber(y);
    radius = toNumber(radius);
    startAngle = toNumber(startAngle);
    endAngle = toNumber(endAngle);
    if (!areFinite(x, y, radius, startAngle, endAngle)) return;
    const sweep = sweepOf(startAngle, endAngle, counterclockwise);
    addArc(this.#outline, x, y, checkRadius(radius, 'radius'), radius, 0, startAngle, sweep);
  }

  /** Adds part of an ellipse, with a line to its start. */
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    startAngle: number,
    endAngle: number,
    counterclockwise = false,
  ): void {
    requireArguments(arguments.length, 7, 'ellipse');
    x = toNumber(x);
    y = toNumber(y);
    radiusX = toNumber(radiusX);
    radiusY = toNumber(radiusY);
    rotation = toNumber(rotation);
    startAngle = toNumber(startAngle);
    endAngle = toNumber(endAngle);
    if (!areFinite(x, y, radiusX, radiusY) || !areFinite(rotation, startAngle, endAngle)) return;
    checkRadius(radiusX, 'radiusX');
    checkRadius(radiusY, 'radiusY');
    const sweep = sweepOf(startAngle, endAngle, counterclockwise);
    addArc(this.#outline, x, y, radiusX, radiusY, rotation, startAngle, sweep);
  }
}
