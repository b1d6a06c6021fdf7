// Generated from the addon's "colorFilter" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('colorFilter') as {
  blend(
    color: t.ColorLike,
    mode: number,
    colorSpace: t.Native<'ColorSpace'> | null | undefined,
  ): NonNullable<t.Handle<'ColorFilter'> | null>;
  matrix(
    matrix: readonly number[] | t.NumberList,
    clamp: boolean,
  ): NonNullable<t.Handle<'ColorFilter'> | null>;
  hslaMatrix(matrix: readonly number[] | t.NumberList): NonNullable<t.Handle<'ColorFilter'> | null>;
  compose(
    outer: t.Native<'ColorFilter'> | null | undefined,
    inner: t.Native<'ColorFilter'> | null | undefined,
  ): NonNullable<t.Handle<'ColorFilter'> | null>;
  lerp(
    t: number,
    dst: t.Native<'ColorFilter'> | null | undefined,
    src: t.Native<'ColorFilter'> | null | undefined,
  ): NonNullable<t.Handle<'ColorFilter'> | null>;
  linearToSRGBGamma(): NonNullable<t.Handle<'ColorFilter'> | null>;
  srgbToLinearGamma(): NonNullable<t.Handle<'ColorFilter'> | null>;
  table(table: t.NumberList): NonNullable<t.Handle<'ColorFilter'> | null>;
  tableARGB(
    tableA: t.NumberList | null | undefined,
    tableR: t.NumberList | null | undefined,
    tableG: t.NumberList | null | undefined,
    tableB: t.NumberList | null | undefined,
  ): NonNullable<t.Handle<'ColorFilter'> | null>;
  lighting(multiply: t.ColorLike, add: t.ColorLike): NonNullable<t.Handle<'ColorFilter'> | null>;
  luma(): NonNullable<t.Handle<'ColorFilter'> | null>;
  highContrast(
    grayscale: boolean,
    invertStyle: number,
    contrast: number,
  ): NonNullable<t.Handle<'ColorFilter'> | null>;
  overdraw(colors: t.ColorList): NonNullable<t.Handle<'ColorFilter'> | null>;
  asAColorMode(self: t.Native<'ColorFilter'>): [number, number] | null;
  asAColorMatrix(self: t.Native<'ColorFilter'>): number[] | null;
  isAlphaUnchanged(self: t.Native<'ColorFilter'>): boolean;
  filterColor4f(
    self: t.Native<'ColorFilter'>,
    color: t.ColorLike,
    srcSpace: t.Native<'ColorSpace'> | null | undefined,
    dstSpace: t.Native<'ColorSpace'> | null | undefined,
  ): t.Four;
  withWorkingColorSpace(
    self: t.Native<'ColorFilter'>,
    colorSpace: t.Native<'ColorSpace'>,
  ): NonNullable<t.Handle<'ColorFilter'> | null>;
};
