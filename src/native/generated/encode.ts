// Generated from the addon's "encode" group by `npm run build`.

import { loadGroup } from '../addon';
import type * as t from '../types';

export const native = loadGroup('encode') as {
  encodeImage(self: t.Native<'Image'>, format: number, quality: number): NonNullable<Buffer | null>;
  encodeSurface(
    self: t.Native<'Canvas'>,
    format: number,
    quality: number,
  ): NonNullable<Buffer | null>;
  encodeImageAsync(
    self: t.Native<'Image'>,
    format: number,
    quality: number,
  ): t.Job<NonNullable<Buffer | null>>;
};
