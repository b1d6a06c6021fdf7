// Generated from the addon's "pixmap" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('pixmap') as {
  isValidLayout(info: t.InfoLike, rowBytes: number): boolean;
  n32ColorType(): number;
  bytesPerPixel(): number[];
  getColor4f(pixmap: t.PixelsLike, x: number, y: number): t.Four;
  computeIsOpaque(pixmap: t.PixelsLike): boolean;
  readPixels(src: t.PixelsLike, dst: t.PixelsLike, srcX: number, srcY: number): boolean;
  scalePixels(
    src: t.PixelsLike,
    dst: t.PixelsLike,
    sampling: t.SamplingLike | null | undefined,
  ): boolean;
  erase(pixmap: t.PixelsLike, color: t.ColorLike, subset: t.RectLike | null | undefined): boolean;
};
