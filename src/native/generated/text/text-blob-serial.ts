// Generated from the addon's "textBlobSerial" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('textBlobSerial') as {
  serialize(
    self: t.Native<'TextBlob'>,
    store: (a: NonNullable<t.Handle<'Typeface'> | null>) => t.BytesLike,
  ): NonNullable<Buffer | null>;
  storeTypeface(
    self: t.Native<'TextBlob'>,
    typeface: t.Native<'Typeface'>,
  ): NonNullable<Buffer | null>;
  deserialize(
    data: t.BytesLike,
    load: (a: NonNullable<Buffer | null>) => t.Native<'Typeface'> | null | undefined,
  ): t.Handle<'TextBlob'> | null;
};
