// Generated from the addon's "canvasShapes" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('canvasShapes') as {
  drawColor(self: t.Native<'Canvas'>, color: t.ColorLike, mode: number): void;
  drawPaint(self: t.Native<'Canvas'>, paint: t.Native<'Paint'>): void;
  drawPoints(
    self: t.Native<'Canvas'>,
    mode: number,
    points: readonly t.PointLike[] | t.NumberList,
    paint: t.Native<'Paint'>,
  ): void;
  drawPoint(self: t.Native<'Canvas'>, x: number, y: number, paint: t.Native<'Paint'>): void;
  drawLine(
    self: t.Native<'Canvas'>,
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    paint: t.Native<'Paint'>,
  ): void;
  drawRect(self: t.Native<'Canvas'>, rect: t.RectLike, paint: t.Native<'Paint'>): void;
  drawOval(self: t.Native<'Canvas'>, oval: t.RectLike, paint: t.Native<'Paint'>): void;
  drawCircle(
    self: t.Native<'Canvas'>,
    cx: number,
    cy: number,
    radius: number,
    paint: t.Native<'Paint'>,
  ): void;
  drawArc(
    self: t.Native<'Canvas'>,
    oval: t.RectLike,
    startAngle: number,
    sweepAngle: number,
    useCenter: boolean,
    paint: t.Native<'Paint'>,
  ): void;
  drawRoundRect(
    self: t.Native<'Canvas'>,
    rect: t.RectLike,
    rx: number,
    ry: number,
    paint: t.Native<'Paint'>,
  ): void;
  drawRRect(self: t.Native<'Canvas'>, rrect: t.RRectLike, paint: t.Native<'Paint'>): void;
  drawDRRect(
    self: t.Native<'Canvas'>,
    outer: t.RRectLike,
    inner: t.RRectLike,
    paint: t.Native<'Paint'>,
  ): void;
  drawPath(self: t.Native<'Canvas'>, path: t.Native<'Path'>, paint: t.Native<'Paint'>): void;
  drawRegion(self: t.Native<'Canvas'>, region: t.Native<'Region'>, paint: t.Native<'Paint'>): void;
};
