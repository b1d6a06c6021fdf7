// Generated from the addon's "image" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('image') as {
  makeRasterCopy(pixmap: t.PixelsLike): t.Handle<'Image'> | null;
  makeShared(
    source: t.PixelsLike,
    twin: t.Native<'Image'> | null | undefined,
  ): t.Handle<'Image'> | null;
  imageInfo(self: t.Native<'Image'>): t.NativeInfo;
  dimensions(self: t.Native<'Image'>): [number, number];
  uniqueID(self: t.Native<'Image'>): number;
  isAlphaOnly(self: t.Native<'Image'>): boolean;
  isTextureBacked(self: t.Native<'Image'>): boolean;
  isLazyGenerated(self: t.Native<'Image'>): boolean;
  rowBytes(self: t.Native<'Image'>): number;
  refEncodedData(self: t.Native<'Image'>): Buffer | null;
  scalePixels(
    self: t.Native<'Image'>,
    dst: t.PixelsLike,
    sampling: t.SamplingLike | null | undefined,
    cache: boolean,
  ): boolean;
  readPixels(
    self: t.Native<'Image'>,
    dst: t.PixelsLike,
    srcX: number,
    srcY: number,
    cache: boolean,
  ): boolean;
};
