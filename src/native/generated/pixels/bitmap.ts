// Generated from the addon's "bitmap" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('bitmap') as {
  validateAlphaType(colorType: number, alphaType: number): number | null;
  extractAlpha(
    self: t.PixelsLike,
    paint: t.Native<'Paint'> | null | undefined,
  ): [NonNullable<Buffer | null>, [number, number], [number, number]] | null;
};
