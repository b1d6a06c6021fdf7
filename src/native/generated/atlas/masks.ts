// Generated from the addon's "masks" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('masks') as {
  blend(
    canvas: t.Native<'Canvas'>,
    sheet: t.Native<'Image'>,
    xforms: readonly t.RSXformLike[] | t.NumberList,
    rects: readonly t.RectLike[] | t.NumberList,
    colors: readonly number[] | t.NumberList | null | undefined,
    paint: t.Native<'Paint'>,
  ): boolean;
};
