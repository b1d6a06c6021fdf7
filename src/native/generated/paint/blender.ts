// Generated from the addon's "blender" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('blender') as {
  mode(mode: number): NonNullable<t.Handle<'Blender'> | null>;
  arithmetic(
    k1: number,
    k2: number,
    k3: number,
    k4: number,
    enforcePremul: boolean,
  ): NonNullable<t.Handle<'Blender'> | null>;
};
