// Generated from the addon's "vertices" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('vertices') as {
  makeCopy(
    mode: number,
    positions: readonly t.PointLike[] | t.NumberList,
    texCoords: readonly t.PointLike[] | t.NumberList | null | undefined,
    colors: t.ColorList | null | undefined,
    indices: readonly number[] | t.NumberList | null | undefined,
  ): NonNullable<t.Handle<'Vertices'> | null>;
  bounds(self: t.Native<'Vertices'>): t.Four;
  uniqueID(self: t.Native<'Vertices'>): number;
  approximateSize(self: t.Native<'Vertices'>): number;
};
