// Generated from the addon's "canvas2d" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('canvas2d') as {
  setTransform(
    canvas: t.Native<'Canvas'>,
    a: number,
    b: number,
    c: number,
    d: number,
    e: number,
    f: number,
  ): void;
  fillRects(canvas: t.Native<'Canvas'>, entries: t.BytesLike, count: number): void;
  drawRect(
    canvas: t.Native<'Canvas'>,
    rect: t.RectLike,
    paint: t.Native<'Paint'>,
    sigma: number,
  ): void;
  drawRRect(
    canvas: t.Native<'Canvas'>,
    rect: t.RectLike,
    radii: readonly t.PointLike[] | t.NumberList,
    paint: t.Native<'Paint'>,
    sigma: number,
  ): void;
  drawPath(
    canvas: t.Native<'Canvas'>,
    path: t.Native<'Path'>,
    paint: t.Native<'Paint'>,
    sigma: number,
  ): void;
  drawImage(
    canvas: t.Native<'Canvas'>,
    image: t.Native<'Image'>,
    src: t.RectLike,
    dst: t.RectLike,
    sampling: t.SamplingLike | null | undefined,
    paint: t.Native<'Paint'>,
  ): void;
};
