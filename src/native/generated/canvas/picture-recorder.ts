// Generated from the addon's "pictureRecorder" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('pictureRecorder') as {
  begin(bounds: t.RectLike, useRTree: boolean): NonNullable<t.Handle<'Canvas'> | null>;
  finish(
    canvas: t.Native<'Canvas'>,
    cullRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'Picture'> | null>;
};
