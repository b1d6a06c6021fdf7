// Generated from the addon's "photo" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('photo') as {
  decode(
    bytes: t.BytesLike,
    options: t.Plain<{
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      premultiplied: boolean;
      keepsColorSpace: boolean;
      colorSpace?: t.Native<'ColorSpace'> | null;
    }>,
    shrink: number,
  ): [NonNullable<t.Handle<'Image'> | null>, t.Four, boolean];
  decodeAsync(
    bytes: t.BytesLike,
    options: t.Plain<{
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      premultiplied: boolean;
      keepsColorSpace: boolean;
      colorSpace?: t.Native<'ColorSpace'> | null;
    }>,
    shrink: number,
  ): t.Job<[NonNullable<t.Handle<'Image'> | null>, t.Four, boolean]>;
};
