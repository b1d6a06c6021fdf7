// Generated from the addon's "lineLayout" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('lineLayout') as {
  bidiLevels(text: string, rightToLeft: boolean): Uint8Array;
  lineBreaks(text: string): Uint32Array;
  rearrange(
    blobs: readonly t.Native<'TextBlob'>[],
    ranges: readonly number[] | t.NumberList,
    places: readonly t.RSXformLike[] | t.NumberList,
    texts: readonly string[],
  ): t.Handle<'TextBlob'> | null;
  outline(blob: t.Native<'TextBlob'>): t.Handle<'Path'>;
};
