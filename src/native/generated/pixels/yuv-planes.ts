// Generated from the addon's "yuvPlanes" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('yuvPlanes') as {
  query(bytes: t.BytesLike): [[number, number][], number] | null;
  decode(bytes: t.BytesLike): [NonNullable<Buffer | null>, number][];
};
