// Generated from the addon's "imageDecoder" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('imageDecoder') as {
  isGray(bytes: t.BytesLike): boolean;
  copyDithered(image: t.Native<'Image'>, dst: t.PixelsLike): boolean;
  decodeReduced(
    bytes: t.BytesLike,
    size: t.SizeLike,
    tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>,
  ): [NonNullable<t.Handle<'Image'> | null>, boolean];
};
