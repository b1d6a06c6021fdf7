import { formError } from '../base/errors';
import { upTo } from './overloads';
import { HANDLE } from '../base/keys';
import type { ColorLike } from '../css/color-like';
import type { PointLike, RectLike, RRectLike } from '../geometry';
import { toIRect, toPoint } from '../geometry/convert';
import { native } from '../native/generated/canvas/canvas-shapes';
import type { Native, NumberList } from '../native/types';
import { BlendMode } from '../paint/blend-mode';
import type { Paint } from '../paint/paint';
import { CanvasState } from './canvas-state';

/** What `drawPoints` makes of its points. Also `Canvas.PointMode`. */
export enum PointMode {
  Points,
  /** A line for each pair. */
  Lines,
  /** A line from each point to the next. */
  Polygon,
}

/** Spreads the first `count` arguments into coordinates, unless they are numbers already. */
function withCoordinates(args: unknown[], ...names: string[]): unknown[] {
  if (typeof args[0] === 'number') return args;
  const points = names.map((name, i) => toPoint(args[i], name));
  return [...points.flatMap((point) => [point.fX, point.fY]), ...args.slice(names.length)];
}

type PointArgs = [x: number, y: number, paint: Paint];
type LineArgs = [x0: number, y0: number, x1: number, y1: number, paint: Paint];
type CircleArgs = [cx: number, cy: number, radius: number, paint: Paint];

/** The part of a `Canvas` that draws fills and shapes. */
export abstract class CanvasShapes extends CanvasState {
  /** Replaces everything in the clip with a colour, transparent by default. */
  clear(color: ColorLike = 0): void {
    native.drawColor(this[HANDLE], color, BlendMode.Src);
  }

  /** Blends a colour over everything in the clip. */
  drawColor(color: ColorLike, mode = BlendMode.SrcOver): void {
    native.drawColor(this[HANDLE], color, mode);
  }

  /** Fills the clip with a paint. */
  drawPaint(paint: Paint): void {
    native.drawPaint(this[HANDLE], paint);
  }

  /** Draws a dot the size of the stroke width, shaped by the cap. */
  drawPoint(...args: PointArgs | [point: PointLike, paint: Paint]): void {
    native.drawPoint(this[HANDLE], ...(withCoordinates(args, 'point') as PointArgs));
  }

  /** Draws dots or lines. A long list is quickest as one `Float32Array` of x, y pairs. */
  drawPoints(mode: PointMode, points: readonly PointLike[] | NumberList, paint: Paint): void;
  /** The same, for the first `count` points. */
  drawPoints(
    mode: PointMode,
    count: number,
    points: readonly PointLike[] | NumberList,
    paint: Paint,
  ): void;
  drawPoints(mode: PointMode, ...args: unknown[]): void {
    const count = typeof args[0] === 'number' ? args.shift() : undefined;
    const [points, paint] = args as [NumberList, Paint];
    native.drawPoints(this[HANDLE], mode, upTo(count, points, 'points', 2), paint);
  }

  /** Strokes a line, whatever the paint's style. */
  drawLine(...args: LineArgs | [p0: PointLike, p1: PointLike, paint: Paint]): void {
    native.drawLine(this[HANDLE], ...(withCoordinates(args, 'p0', 'p1') as LineArgs));
  }

  /** Draws a rectangle. */
  drawRect(rect: RectLike, paint: Paint): void {
    native.drawRect(this[HANDLE], rect, paint);
  }

  /** Draws a rectangle with whole coordinates. */
  drawIRect(rect: RectLike, paint: Paint): void {
    native.drawRect(this[HANDLE], toIRect(rect, 'rect'), paint);
  }

  /** Draws the ellipse that fits a rectangle. */
  drawOval(oval: RectLike, paint: Paint): void {
    native.drawOval(this[HANDLE], oval, paint);
  }

  /** Draws a circle. */
  drawCircle(...args: CircleArgs | [center: PointLike, radius: number, paint: Paint]): void {
    native.drawCircle(this[HANDLE], ...(withCoordinates(args, 'center') as CircleArgs));
  }

  /** Draws part of an ellipse, in degrees clockwise from the right; a wedge with `useCenter`. */
  drawArc(
    oval: RectLike,
    startAngle: number,
    sweepAngle: number,
    useCenter: boolean,
    paint: Paint,
  ): void {
    if (typeof (startAngle as unknown) === 'object')
      throw formError('canvas.drawArc(oval, startAngle, sweepAngle, useCenter, paint)');
    native.drawArc(this[HANDLE], oval, startAngle, sweepAngle, useCenter, paint);
  }

  /** Draws a rectangle with four equal round corners. */
  drawRoundRect(rect: RectLike, rx: number, ry: number, paint: Paint): void {
    native.drawRoundRect(this[HANDLE], rect, rx, ry, paint);
  }

  /** Draws a round rectangle. */
  drawRRect(rrect: RRectLike, paint: Paint): void {
    native.drawRRect(this[HANDLE], rrect, paint);
  }

  /** Draws the ring between two round rectangles; nothing unless `inner` lies within `outer`. */
  drawDRRect(outer: RRectLike, inner: RRectLike, paint: Paint): void {
    native.drawDRRect(this[HANDLE], outer, inner, paint);
  }

  /** Draws a `Path`. */
  drawPath(path: Native<'Path'>, paint: Paint): void {
    native.drawPath(this[HANDLE], path, paint);
  }

  /** Draws a `Region`, which the matrix does apply to. */
  drawRegion(region: Native<'Region'>, paint: Paint): void {
    native.drawRegion(this[HANDLE], region, paint);
  }
}
