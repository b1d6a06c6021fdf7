// Generated from the addon's "colorSpace" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('colorSpace') as {
  makeSRGB(): NonNullable<t.Handle<'ColorSpace'> | null>;
  makeSRGBLinear(): NonNullable<t.Handle<'ColorSpace'> | null>;
  makeRGB(
    transferFn: readonly number[] | t.NumberList,
    toXYZ: readonly number[] | t.NumberList,
  ): t.Handle<'ColorSpace'> | null;
  makeFromICC(profile: t.BytesLike): t.Handle<'ColorSpace'> | null;
  deserialize(data: t.BytesLike): t.Handle<'ColorSpace'> | null;
  equals(
    a: t.Native<'ColorSpace'> | null | undefined,
    b: t.Native<'ColorSpace'> | null | undefined,
  ): boolean;
  namedTransferFns(): number[][];
  namedGamuts(): number[][];
  isSRGB(self: t.Native<'ColorSpace'>): boolean;
  gammaIsLinear(self: t.Native<'ColorSpace'>): boolean;
  gammaCloseToSRGB(self: t.Native<'ColorSpace'>): boolean;
  makeLinearGamma(self: t.Native<'ColorSpace'>): NonNullable<t.Handle<'ColorSpace'> | null>;
  makeSRGBGamma(self: t.Native<'ColorSpace'>): NonNullable<t.Handle<'ColorSpace'> | null>;
  makeColorSpin(self: t.Native<'ColorSpace'>): NonNullable<t.Handle<'ColorSpace'> | null>;
  serialize(self: t.Native<'ColorSpace'>): NonNullable<Buffer | null>;
  transferFn(self: t.Native<'ColorSpace'>): number[];
  toXYZD50(self: t.Native<'ColorSpace'>): number[];
};
