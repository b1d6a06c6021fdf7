import { checkBoolean, checkEnum, checkInt } from '../base/check';
import { rangeError } from '../base/errors';
import { HANDLE } from '../base/keys';
import { counted } from '../base/lists';
import { Resource } from '../base/resource';
import { type PointLike, type PointsLike, RRect, type RRectLike, type RectLike } from '../geometry';
import { floatEdges, toCoordinates, toPoint } from '../geometry/convert';
import { isRectLike } from '../geometry/rect-like';
import { native } from '../native/generated/path/path-edit';
import { native as lifetime } from '../native/generated/support/lifetime';
import type { Handle } from '../native/types';
import { PathArcSize, PathDirection } from './path-enums';
import { Command, PathQueue, checkCoordinate } from './path-queue';

/** The arguments of an SVG arc, up to its end point. */
export type SvgArc = [
  rx: number,
  ry: number,
  xAxisRotate: number,
  largeArc: PathArcSize | boolean,
  sweep: PathDirection,
];

/** The four edges of a rectangle as arguments. */
export type Edges = [left: number, top: number, right: number, bottom: number];

const checkDirection = (dir: unknown = PathDirection.CW, name = 'dir'): number =>
  checkEnum(dir as PathDirection, name, PathDirection, 'Path.Direction');

function edgesOf(rect: unknown, name: string): number[] {
  const edges = floatEdges(rect, name);
  if (!edges.every(Number.isFinite)) throw rangeError(name, 'finite', edges);
  return edges;
}

/** Spreads out the arguments that are points, so that every overload becomes a list of numbers. */
function spread(args: unknown[]): unknown[] {
  let plain = 0;
  while (typeof args[plain] === 'number') plain++;
  if (plain === args.length) return args;
  return args.flatMap((arg, i) => {
    if (typeof arg !== 'object') return [arg];
    const name = `argument ${i + 1}`;
    const isSeveral = Array.isArray(arg) && typeof arg[0] === 'object';
    return isSeveral ? Array.from(toCoordinates(arg, name)) : toPoint(arg, name).toArray();
  });
}

function coordinates(args: unknown[], names: string[]): number[] {
  const numbers = new Array<number>(names.length);
  for (let i = 0; i < names.length; i++) numbers[i] = checkCoordinate(args[i], names[i]);
  return numbers;
}

function svgArc(args: unknown[]): number[] {
  const [size, sweep] = [typeof args[3] === 'boolean' ? Number(args[3]) : args[3], args[4]];
  return [
    ...coordinates(args, ['rx', 'ry', 'xAxisRotate']),
    checkEnum(size as PathArcSize, 'largeArc', PathArcSize, 'Path.ArcSize'),
    checkDirection(sweep ?? null, 'sweep'),
    ...coordinates(args.slice(5), ['x', 'y']),
  ];
}

const QUAD = ['x1', 'y1', 'x2', 'y2'];
const CONIC = [...QUAD, 'weight'];
const CUBIC = [...QUAD, 'x3', 'y3'];
const TANGENT_ARC = [...QUAD, 'radius'];
const CIRCLE = ['x', 'y', 'radius'];

/**
 * The methods of `Path` that add segments and shapes. Each returns the path. Angles are in degrees,
 * clockwise from the x axis. A segment that has no current point starts from (0, 0), and one after
 * `close` from the start of the closed contour. Methods that begin with `r` measure every point
 * from the current one.
 */
export abstract class PathPen extends Resource {
  readonly #handle: Handle<'Path'>;
  readonly #queue = new PathQueue();
  #disposed = false;

  /** @internal */
  constructor(handle: Handle<'Path'>) {
    super();
    this.#handle = handle;
  }

  /** The native half. The addon reads this on every call, which is the moment to catch up. */
  get [HANDLE](): Handle<'Path'> {
    this.#flush();
    return this.#handle;
  }

  dispose(): void {
    lifetime.dispose(this.#handle);
    this.#queue.count = 0;
    this.#disposed = true;
  }

  isDisposed(): boolean {
    return this.#disposed;
  }

  /** Starts a contour. A move straight after another replaces it. */
  moveTo(x: number, y: number): this;
  moveTo(p: PointLike): this;
  moveTo(x: number | PointLike, y?: number): this {
    return this.#addPoint(Command.Move, x, y);
  }

  /** {@link moveTo}, measured from the current point. */
  rMoveTo(dx: number, dy: number): this;
  rMoveTo(d: PointLike): this;
  rMoveTo(dx: number | PointLike, dy?: number): this {
    return this.#addPoint(Command.RelativeMove, dx, dy);
  }

  /** Adds a straight line. */
  lineTo(x: number, y: number): this;
  lineTo(p: PointLike): this;
  lineTo(x: number | PointLike, y?: number): this {
    return this.#addPoint(Command.Line, x, y);
  }

  /** {@link lineTo}, measured from the current point. */
  rLineTo(dx: number, dy: number): this;
  rLineTo(d: PointLike): this;
  rLineTo(dx: number | PointLike, dy?: number): this {
    return this.#addPoint(Command.RelativeLine, dx, dy);
  }

  /** Adds a line to each of the points in turn. */
  polylineTo(points: PointsLike, count?: number): this;
  polylineTo(points: PointsLike, ...rest: unknown[]): this {
    native.polylineTo(this, toCoordinates(counted(points, rest, 'points', 2)[0], 'points'));
    return this;
  }

  /** Adds a quadratic curve with one control point. */
  quadTo(x1: number, y1: number, x2: number, y2: number): this;
  quadTo(p1: PointLike, p2: PointLike): this;
  quadTo(pts: readonly PointLike[]): this;
  quadTo(...args: unknown[]): this {
    return this.#add(Command.Quad, coordinates(spread(args), QUAD));
  }

  /** {@link quadTo}, measured from the current point. */
  rQuadTo(dx1: number, dy1: number, dx2: number, dy2: number): this;
  rQuadTo(d1: PointLike, d2: PointLike): this;
  rQuadTo(...args: unknown[]): this {
    return this.#add(Command.RelativeQuad, coordinates(spread(args), QUAD));
  }

  /** Adds part of an ellipse (`weight` below 1), a parabola (1) or a hyperbola (above 1). */
  conicTo(x1: number, y1: number, x2: number, y2: number, weight: number): this;
  conicTo(p1: PointLike, p2: PointLike, weight: number): this;
  conicTo(pts: readonly PointLike[], weight: number): this;
  conicTo(...args: unknown[]): this {
    return this.#add(Command.Conic, coordinates(spread(args), CONIC));
  }

  /** {@link conicTo}, measured from the current point. */
  rConicTo(dx1: number, dy1: number, dx2: number, dy2: number, weight: number): this;
  rConicTo(d1: PointLike, d2: PointLike, weight: number): this;
  rConicTo(...args: unknown[]): this {
    return this.#add(Command.RelativeConic, coordinates(spread(args), CONIC));
  }

  /** Adds a cubic curve with two control points. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): this;
  cubicTo(p1: PointLike, p2: PointLike, p3: PointLike): this;
  cubicTo(pts: readonly PointLike[]): this;
  cubicTo(...args: unknown[]): this {
    return this.#add(Command.Cubic, coordinates(spread(args), CUBIC));
  }

  /** {@link cubicTo}, measured from the current point. */
  rCubicTo(dx1: number, dy1: number, dx2: number, dy2: number, dx3: number, dy3: number): this;
  rCubicTo(d1: PointLike, d2: PointLike, d3: PointLike): this;
  rCubicTo(...args: unknown[]): this {
    return this.#add(Command.RelativeCubic, coordinates(spread(args), CUBIC));
  }

  /**
   * Adds an arc of the ellipse in `oval`, joined on with a line unless `forceMoveTo` is set or the
   * path is empty. The sweep is taken modulo 360.
   */
  arcTo(oval: RectLike, startAngle: number, sweepAngle: number, forceMoveTo?: boolean): this;
  /** Adds a line towards the first point and an arc that rounds the corner towards the second. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this;
  arcTo(p1: PointLike, p2: PointLike, radius: number): this;
  /** Adds an arc as SVG's `A` command does. SVG's sweep flag of 1 is `Direction.CW`. */
  arcTo(...args: [...SvgArc, x: number, y: number]): this;
  arcTo(
    radii: PointLike,
    xAxisRotate: number,
    largeArc: PathArcSize | boolean,
    sweep: PathDirection,
    end: PointLike,
  ): this;
  arcTo(...args: unknown[]): this {
    if (isRectLike(args[0])) {
      const force = Number(checkBoolean(args[3] ?? false, 'forceMoveTo'));
      return this.#add(Command.OvalArc, [...ovalArc(args[0], args[1], args[2]), force]);
    }
    const numbers = spread(args);
    if (numbers.length > TANGENT_ARC.length) return this.#add(Command.SvgArc, svgArc(numbers));
    return this.#add(Command.TangentArc, coordinates(numbers, TANGENT_ARC));
  }

  /** Adds an arc as SVG's `a` command does. SVG's sweep flag of 1 is `Direction.CW`. */
  rArcTo(...args: [...SvgArc, dx: number, dy: number]): this;
  rArcTo(
    radii: PointLike,
    xAxisRotate: number,
    largeArc: PathArcSize | boolean,
    sweep: PathDirection,
    d: PointLike,
  ): this;
  rArcTo(...args: unknown[]): this {
    return this.#add(Command.RelativeSvgArc, svgArc(spread(args)));
  }

  /** Ends the contour with a line to its start, joined rather than capped. */
  close(): this {
    return this.#add(Command.Close, []);
  }

  /** Adds a contour of one line. */
  addLine(a: PointLike, b: PointLike): this {
    return this.addPolygon([toPoint(a, 'a'), toPoint(b, 'b')], false);
  }

  /** Adds a contour of lines through the points. */
  addPolygon(points: PointsLike, close: boolean): this;
  addPolygon(points: PointsLike, count: number, close: boolean): this;
  addPolygon(points: PointsLike, ...rest: unknown[]): this {
    const [used, close] = rest.length > 1 ? counted(points, rest, 'points', 2) : [points, ...rest];
    native.addPolygon(this, toCoordinates(used, 'points'), close as boolean);
    return this;
  }

  /** {@link addPolygon} under its older name. */
  addPoly(points: PointsLike, close: boolean): this;
  addPoly(points: PointsLike, count: number, close: boolean): this;
  addPoly(points: PointsLike, ...rest: unknown[]): this {
    return this.addPolygon(points, ...(rest as [boolean]));
  }

  /** Adds a closed rectangle. `startIndex` counts corners clockwise from the top-left one. */
  addRect(rect: RectLike, dir?: PathDirection, startIndex?: number): this;
  addRect(...args: [...Edges, dir?: PathDirection]): this;
  addRect(...args: unknown[]): this {
    const [rect, dir, start = 0] = typeof args[0] === 'number' ? [args.slice(0, 4), args[4]] : args;
    return this.#add(Command.AddRect, [
      ...edgesOf(rect, 'rect'),
      checkDirection(dir),
      checkInt(start, 'startIndex', 0, 3),
    ]);
  }

  /** Adds a closed ellipse. `startIndex` counts quarter turns clockwise from the top. */
  addOval(oval: RectLike, dir = PathDirection.CW, startIndex = 1): this {
    return this.#add(Command.AddOval, [
      ...edgesOf(oval, 'oval'),
      checkDirection(dir),
      checkInt(startIndex, 'startIndex', 0, 3),
    ]);
  }

  /** Adds a closed circle; nothing if `radius` is negative. */
  addCircle(x: number, y: number, radius: number, dir?: PathDirection): this;
  addCircle(center: PointLike, radius: number, dir?: PathDirection): this;
  addCircle(...args: unknown[]): this {
    const numbers = spread(args);
    return this.#add(Command.AddCircle, [
      ...coordinates(numbers, CIRCLE),
      checkDirection(numbers[3]),
    ]);
  }

  /** Adds an arc of the ellipse in `oval` as a contour of its own. */
  addArc(oval: RectLike, startAngle: number, sweepAngle: number): this {
    return this.#add(Command.AddArc, ovalArc(oval, startAngle, sweepAngle));
  }

  /** Adds a closed round rectangle. `startIndex`, 0 to 7, counts the ends of arcs clockwise. */
  addRRect(rrect: RRectLike, dir = PathDirection.CW, startIndex?: number): this {
    native.addRRect(this, rrect, dir, startIndex);
    return this;
  }

  /** Adds a closed round rectangle with equal corners. */
  addRoundRect(rect: RectLike, rx: number, ry: number, dir?: PathDirection): this;
  /** Adds one with an x and a y radius for each corner, clockwise from the top-left one. */
  addRoundRect(rect: RectLike, radii: PointsLike, dir?: PathDirection): this;
  addRoundRect(
    rect: RectLike,
    radii: number | PointsLike,
    third?: number,
    dir?: PathDirection,
  ): this {
    const edges = edgesOf(rect, 'rect');
    if (typeof radii !== 'number') return this.addRRect(RRect.MakeRectRadii(edges, radii), third);
    return this.addRRect(
      RRect.MakeRectXY(edges, checkCoordinate(radii, 'rx'), checkCoordinate(third, 'ry')),
      dir,
    );
  }

  /** The same as `#add`, without its arrays, for the calls that come by the hundred thousand. */
  #addPoint(command: Command, x: number | PointLike, y: number | undefined): this {
    if (typeof x === 'object') return this.#addPoint(command, ...toPoint(x, 'p').toArray());
    const checkedX = checkCoordinate(x, 'x');
    const checkedY = checkCoordinate(y, 'y');
    this.#queue.add(command).add(checkedX).add(checkedY);
    return this.#added();
  }

  #add(command: Command, numbers: number[]): this {
    this.#queue.add(command);
    for (const number of numbers) this.#queue.add(number);
    return this.#added();
  }

  #added(): this {
    // A disposed path must throw now, not at some later call.
    if (this.#queue.isFull || this.#disposed) this.#flush();
    return this;
  }

  #flush(): void {
    const { count } = this.#queue;
    if (count > 0) native.apply(this.#handle, this.#queue.drain(), count);
  }
}

function ovalArc(oval: unknown, startAngle: unknown, sweepAngle: unknown): number[] {
  return [
    ...edgesOf(oval, 'oval'),
    checkCoordinate(startAngle, 'startAngle'),
    checkCoordinate(sweepAngle, 'sweepAngle'),
  ];
}
