// Generated from the addon's "fonts" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('fonts') as {
  connect(
    resolve: (
      a: string | null,
      b: [number, number, number],
      c: number | null,
      d: string,
    ) => t.Native<'Typeface'> | null | undefined,
  ): void;
  builtInTypeface(bold: boolean): NonNullable<t.Handle<'Typeface'> | null>;
  releaseCachedTypefaces(): void;
};
