// Generated from the addon's "maskFilter" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('maskFilter') as {
  blur(
    style: number,
    sigma: number,
    respectCTM: boolean,
  ): NonNullable<t.Handle<'MaskFilter'> | null>;
  table(table: t.NumberList): NonNullable<t.Handle<'MaskFilter'> | null>;
  gamma(gamma: number): NonNullable<t.Handle<'MaskFilter'> | null>;
  clip(min: number, max: number): NonNullable<t.Handle<'MaskFilter'> | null>;
  shader(shader: t.Native<'Shader'>): NonNullable<t.Handle<'MaskFilter'> | null>;
};
