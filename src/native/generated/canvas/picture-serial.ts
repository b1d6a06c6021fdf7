// Generated from the addon's "pictureSerial" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('pictureSerial') as {
  serialize(
    self: t.Native<'Picture'>,
    pictureProc:
      | ((a: NonNullable<t.Handle<'Picture'> | null>) => t.BytesLike | null | undefined)
      | null
      | undefined,
    imageProc:
      | ((a: NonNullable<t.Handle<'Image'> | null>) => t.BytesLike | null | undefined)
      | null
      | undefined,
    typefaceProc:
      | ((a: NonNullable<t.Handle<'Typeface'> | null>) => t.BytesLike | null | undefined)
      | null
      | undefined,
  ): NonNullable<Buffer | null>;
  deserialize(
    readAt: (a: number, b: number) => t.BytesLike,
    length: number,
    pictureProc:
      | ((a: NonNullable<Buffer | null>) => t.Native<'Picture'> | null | undefined)
      | null
      | undefined,
    imageProc:
      ((a: NonNullable<Buffer | null>) => t.Native<'Image'> | null | undefined) | null | undefined,
    typefaceProc:
      | ((a: NonNullable<Buffer | null>) => t.Native<'Typeface'> | null | undefined)
      | null
      | undefined,
  ): [t.Handle<'Picture'> | null, number];
};
