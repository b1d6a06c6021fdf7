// Generated from the addon's "rescale" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('rescale') as {
  readRescaled(
    self: t.Native<'Image'> | null | undefined,
    info: t.InfoLike,
    srcRect: t.RectLike,
    rescaleGamma: number,
    rescaleMode: number,
  ): [NonNullable<Buffer | null>, number][];
  readYUV420(
    self: t.Native<'Image'> | null | undefined,
    yuvColorSpace: number,
    dstColorSpace: t.Native<'ColorSpace'> | null | undefined,
    srcRect: t.RectLike,
    dstSize: t.SizeLike,
    rescaleGamma: number,
    rescaleMode: number,
    withAlpha: boolean,
  ): [NonNullable<Buffer | null>, number][];
};
