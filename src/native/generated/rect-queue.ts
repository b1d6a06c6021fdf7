// Generated from the addon's "rectQueue" group by `npm run build`.

import { loadGroup } from '../addon';
import type * as t from '../types';

export const native = loadGroup('rectQueue') as {
  fillRects(canvas: t.Native<'Canvas'>, entries: t.BytesLike, count: number): void;
};
