// Generated from the addon's "image" group by `npm run build`.

import { loadGroup } from '../addon';
import type * as t from '../types';

export const native = loadGroup('image') as {
  makeRasterCopy(pixmap: t.PixelsLike): t.Handle<'Image'> | null;
  makeShared(source: t.PixelsLike): t.Handle<'Image'> | null;
  imageInfo(self: t.Native<'Image'>): t.NativeInfo;
  dimensions(self: t.Native<'Image'>): [number, number];
  uniqueID(self: t.Native<'Image'>): number;
  readPixels(
    self: t.Native<'Image'>,
    dst: t.PixelsLike,
    srcX: number,
    srcY: number,
    cache: boolean,
  ): boolean;
};
