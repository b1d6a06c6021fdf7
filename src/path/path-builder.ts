import { checkBoolean, checkFinite } from '../base/check';
import type { MatrixLike, PointLike, PointsLike, RRectLike, Rect, RectLike } from '../geometry';
import type { NumberList } from '../native/types';
import { Path } from './path';
import { PathAddPathMode, PathArcSize, PathDirection, type PathFillType } from './path-enums';
import type { Edges, SvgArc } from './path-pen';
import { checkCoordinate } from './path-queue';

/** A direction, or CanvasKit's `isCCW`. */
export type DirectionLike = PathDirection | boolean;

/** CanvasKit's arguments for an SVG arc, whose flags are the opposite of SVG's. */
export type RotatedArc = [
  rx: number,
  ry: number,
  xAxisRotate: number,
  useSmallArc: boolean,
  isCCW: boolean,
  x: number,
  y: number,
];

/** CanvasKit's booleans are the second value of a direction and of a mode alike. */
const asEnums = (args: unknown[]): unknown[] =>
  args.map((arg) => (typeof arg === 'boolean' ? Number(arg) : arg));

function svgArc([rx, ry, angle, isSmall, isCCW, x, y]: RotatedArc): [...SvgArc, number, number] {
  const size = checkBoolean(isSmall, 'useSmallArc') ? PathArcSize.Small : PathArcSize.Large;
  const sweep = checkBoolean(isCCW, 'isCCW') ? PathDirection.CCW : PathDirection.CW;
  return [rx, ry, angle, size, sweep, x, y];
}

/**
 * Today's way to make a path in Skia and in CanvasKit: add to a builder, then {@link detach} the
 * result. It is a {@link Path} with their further names and forms, and can be used wherever one can.
 */
export class PathBuilder extends Path {
  /** A path of what has been added, transformed if asked. The builder keeps it too. */
  snapshot(matrix?: MatrixLike | null): Path {
    return matrix == null ? new Path(this) : this.makeTransform(matrix);
  }

  /** {@link snapshot}, after which the builder is as new. */
  detach(matrix?: MatrixLike | null): Path {
    const path = this.snapshot(matrix);
    this.reset();
    return path;
  }

  /** {@link snapshot}, after which the builder is disposed. */
  detachAndDelete(): Path {
    const path = this.snapshot();
    this.dispose();
    return path;
  }

  /** CanvasKit's name for {@link dispose}. */
  delete(): void {
    this.dispose();
  }

  /** Another builder with the same content. */
  override clone(): PathBuilder {
    return new PathBuilder(this);
  }

  /** The same as {@link getFillType}. */
  fillType(): PathFillType {
    return this.getFillType();
  }

  /** The same as {@link getBounds}. */
  computeBounds(): Rect {
    return this.getBounds();
  }

  /** {@link getBounds}, or null once a coordinate has overflowed. */
  computeFiniteBounds(): Rect | null {
    return this.isFinite() ? this.getBounds() : null;
  }

  /** The same as {@link setLastPt}. */
  setLastPoint(p: PointLike): this {
    return this.setLastPt(p);
  }

  /** Adds a closed rectangle. */
  override addRect(rect: RectLike, dir?: DirectionLike, startIndex?: number): this;
  override addRect(...args: [...Edges, dir?: DirectionLike]): this;
  override addRect(...args: unknown[]): this {
    return super.addRect(...(asEnums(args) as [RectLike]));
  }

  /** Adds a closed ellipse. */
  override addOval(...args: [oval: RectLike, dir?: DirectionLike, startIndex?: number]): this {
    return super.addOval(...(asEnums(args) as [RectLike]));
  }

  /** Adds a closed round rectangle. */
  override addRRect(...args: [rrect: RRectLike, dir?: DirectionLike, startIndex?: number]): this {
    return super.addRRect(...(asEnums(args) as [RRectLike]));
  }

  /** Adds a closed circle. */
  override addCircle(x: number, y: number, radius: number, dir?: DirectionLike): this;
  override addCircle(center: PointLike, radius: number, dir?: DirectionLike): this;
  override addCircle(...args: unknown[]): this {
    return super.addCircle(...(asEnums(args) as [PointLike, number]));
  }

  /** Appends the contours of `src`. A mode of true is `Extend`. */
  override addPath(src: Path, mode?: PathAddPathMode | boolean): this;
  override addPath(src: Path, dx: number, dy: number, mode?: PathAddPathMode): this;
  override addPath(
    src: Path,
    matrix: MatrixLike | null | undefined,
    mode?: PathAddPathMode | boolean,
  ): this;
  /** Takes the six or nine numbers of a matrix, row by row, and perhaps then whether to extend. */
  override addPath(src: Path, ...matrixAndExtend: (number | boolean)[]): this;
  override addPath(src: Path, ...rest: unknown[]): this {
    if (rest.length < 6) return super.addPath(src, ...(asEnums(rest) as []));
    const extend = typeof rest.at(-1) === 'boolean' && rest.pop();
    const mode = extend ? PathAddPathMode.Extend : PathAddPathMode.Append;
    return super.addPath(src, rest as number[], mode);
  }

  /** Goes on with these verbs, each of which takes its points and any weight from the lists. */
  addVerbsPointsWeights(verbs: NumberList, points: PointsLike, weights?: NumberList | null): this {
    // The lists may begin in the middle of a contour, so they are checked whole and then replayed.
    const segments = [...Path.Make(points, verbs, weights ?? [])].slice(
      verbs[0] === (Path.Verb.Move as number) ? 0 : 1,
    );
    if (verbs[0] === (Path.Verb.Close as number)) this.close();
    for (const segment of segments) this.addSegment(segment);
    return this;
  }

  /** Adds part of a circle as Canvas 2D's `arc` does, between two angles in radians. */
  arc(
    x: number,
    y: number,
    radius: number,
    startAngle: number,
    endAngle: number,
    isCCW = false,
  ): this {
    const [cx, cy] = [checkCoordinate(x, 'x'), checkCoordinate(y, 'y')];
    const r = checkFinite(radius, 'radius', 0);
    const start = (checkFinite(startAngle, 'startAngle') * 180) / Math.PI;
    const sign = checkBoolean(isCCW, 'isCCW') ? -1 : 1;
    const turn = sign * ((checkFinite(endAngle, 'endAngle') * 180) / Math.PI - start);
    const sweep = turn < 0 ? 360 + (turn % 360) : Math.min(turn, 360);
    // Skia takes a sweep modulo 360, so a large one goes in halves.
    const parts = sweep > 270 ? 2 : 1;
    const step = (sign * sweep) / parts;
    for (let i = 0; i < parts; i++) {
      this.arcTo([cx - r, cy - r, cx + r, cy + r], (start % 360) + i * step, step);
    }
    return this;
  }

  /** CanvasKit's name for `arcTo` with an oval. */
  arcToOval(oval: RectLike, startAngle: number, sweepAngle: number, forceMoveTo?: boolean): this {
    return this.arcTo(oval, startAngle, sweepAngle, forceMoveTo);
  }

  /** CanvasKit's name for `arcTo` with two points and a radius. */
  arcToTangent(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    return this.arcTo(x1, y1, x2, y2, radius);
  }

  /** CanvasKit's form of SVG's `A` command. */
  arcToRotated(...args: RotatedArc): this {
    return this.arcTo(...svgArc(args));
  }

  /** Adds an arc as SVG's `a` command does. Two booleans are read as CanvasKit reads them. */
  override rArcTo(...args: [...SvgArc, dx: number, dy: number] | RotatedArc): this;
  override rArcTo(
    radii: PointLike,
    xAxisRotate: number,
    largeArc: PathArcSize | boolean,
    sweep: PathDirection,
    d: PointLike,
  ): this;
  override rArcTo(...args: unknown[]): this {
    const arc = typeof args[4] === 'boolean' ? svgArc(args as RotatedArc) : args;
    return super.rArcTo(...(arc as [...SvgArc, number, number]));
  }

  /** Moves what has been added. */
  override offset(dx: number, dy: number): this;
  override offset(dx: number, dy: number, dst?: Path | null): Path;
  override offset(dx: number, dy: number, dst?: Path | null): Path {
    return super.offset(dx, dy, dst);
  }

  /** Transforms what has been added, by a matrix or by its six or nine numbers. */
  override transform(...matrix: [MatrixLike] | number[]): this;
  override transform(matrix: MatrixLike, dst?: Path | null): Path;
  override transform(...args: unknown[]): Path {
    return super.transform(...((typeof args[0] === 'number' ? [args] : args) as [MatrixLike]));
  }
}
