// Generated from the addon's "drawPixels" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('drawPixels') as {
  drawPixels(
    self: t.Native<'Canvas'>,
    at: t.PointLike,
    bytes: t.BytesLike,
    width: number,
    height: number,
    pixelFormat: number,
    options:
      | t.Plain<{
          rowBytes?: number | null | undefined | null;
          targetWidth?: number | null | undefined | null;
          targetHeight?: number | null | undefined | null;
          alphaType?: number | null;
          colorSpace?: t.Native<'ColorSpace'> | null;
          sampling?: t.SamplingLike | null | undefined | null | undefined | null;
          paint?: t.Native<'Paint'> | null | undefined | null;
        }>
      | null
      | undefined,
  ): void;
  drawYuv(
    self: t.Native<'Canvas'>,
    at: t.PointLike,
    bytes: t.BytesLike,
    width: number,
    height: number,
    pixelFormat: number,
    options:
      | t.Plain<{
          rowBytes?: number | null | undefined | null;
          targetWidth?: number | null | undefined | null;
          targetHeight?: number | null | undefined | null;
          alphaType?: number | null;
          colorSpace?: t.Native<'ColorSpace'> | null;
          sampling?: t.SamplingLike | null | undefined | null | undefined | null;
          paint?: t.Native<'Paint'> | null | undefined | null;
          yuvColorSpace?: number | null;
          layout?: readonly t.Plain<{ offset: number; stride: number }>[] | null | undefined | null;
        }>
      | null
      | undefined,
  ): void;
};
