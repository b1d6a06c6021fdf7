// The geometry of each kind of shape, and its record in a scene.

import { parseCss } from '../../css/tokens';
import type { Path } from '../../path/path';
import { spanOf } from '../parse/bytes';
import { PathData, type PathSink, type PathSource, Points, addArc } from '../parse/path-data';
import type { Element } from '../parse/xml';
import { Bounds } from './bounds';
import type { Context } from './context';
import type { Ref, Scene } from './scene';

enum Geometry {
  Rounded,
  Oval,
  Segments,
  Path,
}
enum Verb {
  End,
  Move,
  Line,
  Cubic,
  Close,
}

/** Geometry that has been written. */
export interface Outline {
  readonly ref: Ref;
  readonly bounds: Bounds;
  /** No less than the true one. */
  readonly length: number;
}

/** A rectangle with or without round corners, or an ellipse. */
export class Rounded implements PathSource {
  constructor(
    readonly bounds: Bounds,
    readonly rx: number,
    readonly ry: number,
    readonly isOval = false,
  ) {}

  readSome(sink: PathSink): boolean {
    const { bounds, rx, ry, isOval } = this;
    const { left, top, right, bottom } = bounds;
    /** The centre of each corner, and the directions from there to its start and its end. */
    const corners = [
      [right - rx, top + ry, 0, -1, 1, 0],
      [right - rx, bottom - ry, 1, 0, 0, 1],
      [left + rx, bottom - ry, 0, 1, -1, 0],
      [left + rx, top + ry, -1, 0, 0, -1],
    ];
    if (isOval) sink.moveTo(right, top + ry);
    else sink.moveTo(left + rx, top);
    for (const i of isOval ? [1, 2, 3, 0] : rx > 0 ? [0, 1, 2, 3] : [0, 1, 2]) {
      const [x, y, fromX, fromY, toX, toY] = corners[i];
      if (!isOval) sink.lineTo(x + fromX * rx, y + fromY * ry);
      const [from, sweep] = [((i - 1) * Math.PI) / 2, Math.PI / 2];
      if (rx > 0) addArc(sink, [rx, 0, 0, ry, x, y], from, sweep, x + toX * rx, y + toY * ry);
    }
    sink.close();
    return false;
  }

  write(scene: Scene): Outline {
    const { bounds } = this;
    const ref = scene.start(this.isOval ? Geometry.Oval : Geometry.Rounded);
    scene.float(bounds.left);
    scene.float(bounds.top);
    scene.float(bounds.right);
    scene.float(bounds.bottom);
    if (!this.isOval) {
      scene.float(this.rx);
      scene.float(this.ry);
    }
    return { ref, bounds, length: 2 * (bounds.right - bounds.left + bounds.bottom - bounds.top) };
  }
}

/** The places strictly inside a curve where one of its coordinates turns round. */
function turningPoints(p0: number, p1: number, p2: number, p3: number): number[] {
  const [a, b, c] = [p3 - p0 + 3 * (p1 - p2), p0 - 2 * p1 + p2, p1 - p0];
  const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
  return [q / a, c / q].filter((t) => t > 0 && t < 1);
}

const onCurve = (t: number, p0: number, p1: number, p2: number, p3: number): number =>
  (1 - t) ** 2 * ((1 - t) * p0 + 3 * t * p1) + t * t * (3 * (1 - t) * p2 + t * p3);

/** Writes segments as they come, so nothing else may be written until `end`. */
export class Segments implements PathSink, Outline {
  readonly ref: Ref;
  readonly bounds = new Bounds();
  length = 0;
  count = 0;
  /** The pen, and the start of its contour. */
  #x = NaN;
  #y = NaN;
  #startX = NaN;
  #startY = NaN;
  #hasMoved = false;

  constructor(private readonly scene: Scene) {
    this.ref = scene.start(Geometry.Segments);
  }

  #point(x: number, y: number): void {
    this.scene.float(x);
    this.scene.float(y);
    this.length += Math.abs(x - this.#x) + Math.abs(y - this.#y);
    this.#x = x;
    this.#y = y;
  }

  /** A move counts only once something follows it. */
  #start(verb: Verb): void {
    if (this.#hasMoved) {
      this.#hasMoved = false;
      this.scene.integer(Verb.Move);
      this.#point(this.#x, this.#y);
      this.bounds.add(this.#x, this.#y);
    }
    this.count++;
    this.scene.integer(verb);
  }

  moveTo(x: number, y: number): void {
    this.#x = this.#startX = x;
    this.#y = this.#startY = y;
    this.#hasMoved = true;
  }

  lineTo(x: number, y: number): void {
    this.#start(Verb.Line);
    this.#point(x, y);
    this.bounds.add(x, y);
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const { bounds } = this;
    const x0 = this.#x;
    const y0 = this.#y;
    this.#start(Verb.Cubic);
    this.#point(x1, y1);
    this.#point(x2, y2);
    this.#point(x, y);
    bounds.add(x, y);
    if (Math.min(x1, x2) < bounds.left || Math.max(x1, x2) > bounds.right)
      for (const t of turningPoints(x0, x1, x2, x)) bounds.add(onCurve(t, x0, x1, x2, x), y);
    if (Math.min(y1, y2) < bounds.top || Math.max(y1, y2) > bounds.bottom)
      for (const t of turningPoints(y0, y1, y2, y)) bounds.add(x, onCurve(t, y0, y1, y2, y));
  }

  close(): void {
    this.#start(Verb.Close);
    this.length += Math.abs(this.#startX - this.#x) + Math.abs(this.#startY - this.#y);
  }

  end(): this {
    this.scene.integer(Verb.End);
    this.scene.spend(this.count / 16);
    return this;
  }
}

export function writePath(scene: Scene, path: Path): Outline {
  const { left, top, right, bottom } = path.getBounds();
  const ref = scene.start(Geometry.Path);
  scene.path(path);
  const length = 2 * (right - left + bottom - top);
  return { ref, bounds: new Bounds(left, top, right, bottom), length };
}

/** Each radius defaults to the other. */
function radii(element: Element, context: Context): [number, number] {
  const valid = (radius = -1): number | undefined => (radius < 0 ? undefined : radius);
  const rx = valid(context.lengthOf(element, 'rx', 'x', context.style.rx));
  const ry = valid(context.lengthOf(element, 'ry', 'y', context.style.ry));
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

function ellipse(element: Element, context: Context, rx: number, ry: number): Rounded | undefined {
  if (!(rx > 0 && ry > 0)) return undefined;
  const x = context.lengthOf(element, 'cx', 'x', context.style.cx) ?? 0;
  const y = context.lengthOf(element, 'cy', 'y', context.style.cy) ?? 0;
  return new Rounded(new Bounds(x - rx, y - ry, x + rx, y + ry), rx, ry, true);
}

function polygon(element: Element): PathSource | undefined {
  const points = element.span('points');
  return points && new Points(points, element.name === 'polygon');
}

export const roundedRect = (bounds: Bounds, rx: number, ry: number): Rounded =>
  rx > 0 && ry > 0
    ? new Rounded(
        bounds,
        Math.min(rx, (bounds.right - bounds.left) / 2),
        Math.min(ry, (bounds.bottom - bounds.top) / 2),
      )
    : new Rounded(bounds, 0, 0);

type Reader = (element: Element, context: Context) => PathSource | undefined;

/** Each gives nothing for a shape that is not drawn. */
export const SHAPES = new Map<string, Reader>(
  Object.entries({
    path(element, { style }) {
      // The property has its data in `path("")`.
      const data = style.d
        ? spanOf(parseCss(style.d).at(0)?.nodes.at(0)?.value ?? '')
        : element.span('d');
      return data && new PathData(data);
    },
    polygon,
    polyline: polygon,
    ellipse: (element, context) => ellipse(element, context, ...radii(element, context)),
    circle(element, context) {
      const radius = context.lengthOf(element, 'r', 'diagonal', context.style.r) ?? 0;
      return ellipse(element, context, radius, radius);
    },
    line: (element, context) => ({
      readSome(sink) {
        sink.moveTo(
          context.lengthOf(element, 'x1', 'x') ?? 0,
          context.lengthOf(element, 'y1', 'y') ?? 0,
        );
        sink.lineTo(
          context.lengthOf(element, 'x2', 'x') ?? 0,
          context.lengthOf(element, 'y2', 'y') ?? 0,
        );
        return false;
      },
    }),
    rect(element, context) {
      const { style } = context;
      const width = context.lengthOf(element, 'width', 'x', style.width) ?? 0;
      const height = context.lengthOf(element, 'height', 'y', style.height) ?? 0;
      if (width <= 0 || height <= 0) return undefined;
      const x = context.lengthOf(element, 'x', 'x', style.x) ?? 0;
      const y = context.lengthOf(element, 'y', 'y', style.y) ?? 0;
      return roundedRect(new Bounds(x, y, x + width, y + height), ...radii(element, context));
    },
  } satisfies Record<string, Reader>),
);
