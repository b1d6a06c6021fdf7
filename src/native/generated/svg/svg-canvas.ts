// Generated from the addon's "svgCanvas" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('svgCanvas') as {
  make(width: number, height: number, textAsPaths: boolean): NonNullable<t.Handle<'Canvas'> | null>;
  markup(self: t.Native<'Canvas'>): string;
};
