// Generated from the addon's "picture" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('picture') as {
  makePlaceholder(cull: t.RectLike): NonNullable<t.Handle<'Picture'> | null>;
  cullRect(self: t.Native<'Picture'>): t.Four;
  uniqueID(self: t.Native<'Picture'>): number;
  approximateOpCount(self: t.Native<'Picture'>, nested: boolean): number;
  approximateBytesUsed(self: t.Native<'Picture'>): number;
  playback(self: t.Native<'Picture'>, canvas: t.Native<'Canvas'>): void;
  playbackUntil(
    self: t.Native<'Picture'>,
    canvas: t.Native<'Canvas'>,
    callback: () => boolean,
  ): void;
  toImage(
    self: t.Native<'Picture'>,
    width: number,
    height: number,
    matrix: t.MatrixLike | null | undefined,
  ): NonNullable<t.Handle<'Image'> | null>;
};
