// Generated from the addon's "decode" group by `npm run build`.

import { loadGroup } from '../addon';
import type * as t from '../types';

export const native = loadGroup('decode') as {
  decode(bytes: t.BytesLike): NonNullable<t.Handle<'Image'> | null>;
  decodeAsync(bytes: t.BytesLike): t.Job<NonNullable<t.Handle<'Image'> | null>>;
};
