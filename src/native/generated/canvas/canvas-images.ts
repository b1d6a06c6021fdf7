// Generated from the addon's "canvasImages" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('canvasImages') as {
  drawImage(
    self: t.Native<'Canvas'>,
    image: t.Native<'Image'>,
    x: number,
    y: number,
    sampling: t.SamplingLike | null | undefined,
    paint: t.Native<'Paint'> | null | undefined,
  ): void;
  drawImageRect(
    self: t.Native<'Canvas'>,
    image: t.Native<'Image'>,
    src: t.RectLike | null | undefined,
    dst: t.RectLike,
    sampling: t.SamplingLike | null | undefined,
    paint: t.Native<'Paint'> | null | undefined,
    constraint: number | null | undefined,
  ): void;
  drawAtlas(
    self: t.Native<'Canvas'>,
    atlas: t.Native<'Image'>,
    xforms: readonly t.RSXformLike[] | t.NumberList,
    rects: readonly t.RectLike[] | t.NumberList,
    colors: t.ColorList | null | undefined,
    mode: number,
    sampling: t.SamplingLike | null | undefined,
    cullRect: t.RectLike | null | undefined,
    paint: t.Native<'Paint'> | null | undefined,
  ): void;
  drawPicture(
    self: t.Native<'Canvas'>,
    picture: t.Native<'Picture'>,
    matrix: t.MatrixLike | null | undefined,
    paint: t.Native<'Paint'> | null | undefined,
  ): void;
  readPixels(self: t.Native<'Canvas'>, dst: t.PixelsLike, srcX: number, srcY: number): boolean;
  writePixels(self: t.Native<'Canvas'>, src: t.PixelsLike, dstX: number, dstY: number): boolean;
};
