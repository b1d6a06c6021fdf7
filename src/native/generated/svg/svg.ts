// Generated from the addon's "svg" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('svg') as {
  record(
    fields: string,
    width: number,
    height: number,
    paths: readonly t.Native<'Path'>[],
    images: readonly t.Native<'Image'>[],
    blobs: readonly t.Native<'TextBlob'>[],
  ): NonNullable<t.Handle<'Picture'> | null>;
  rasterize(
    self: t.Native<'Picture'>,
    width: number,
    height: number,
  ): NonNullable<t.Handle<'Image'> | null>;
  rasterizeAsync(
    self: t.Native<'Picture'>,
    width: number,
    height: number,
  ): t.Job<NonNullable<t.Handle<'Image'> | null>>;
};
