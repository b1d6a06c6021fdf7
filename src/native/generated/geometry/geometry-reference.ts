// Generated from the addon's "geometryReference" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('geometryReference') as {
  length(point: t.PointLike): number;
  products(a: t.PointLike, b: t.PointLike): [number, number, number];
  normalize(point: t.PointLike): [number, [number, number]];
  setLength(point: t.PointLike, length: number): [boolean, [number, number]];
  concat(a: t.MatrixLike, b: t.MatrixLike): number[];
  concat44(a: t.M44Like, b: t.M44Like): number[];
  invert(matrix: t.MatrixLike): number[] | null;
  classify(matrix: t.MatrixLike): [number, boolean, boolean, boolean];
  steps(matrix: t.MatrixLike, x: number, y: number, pivot: t.PointLike): number[][];
  rotate(degrees: number): number[];
  map(matrix: t.MatrixLike, point: t.PointLike): [[number, number], [number, number], number];
  mapRect(matrix: t.MatrixLike, rect: t.RectLike): t.Four;
  rectToRect(src: t.RectLike, dst: t.RectLike, fit: number): number[] | null;
};
