// Generated from the addon's "typeface" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('typeface') as {
  makeFile(data: t.BytesLike): t.Handle<'FontFile'>;
  makeFromFile(file: t.Native<'FontFile'>, index: number): t.Handle<'Typeface'> | null;
  makeEmpty(): NonNullable<t.Handle<'Typeface'> | null>;
  deserialize(data: t.BytesLike): t.Handle<'Typeface'> | null;
  share(typeface: t.Native<'Typeface'>): NonNullable<t.Handle<'Typeface'> | null>;
  serialize(self: t.Native<'Typeface'>, behavior: number): NonNullable<Buffer | null>;
  makeClone(
    self: t.Native<'Typeface'>,
    fontArguments: t.Plain<{
      collectionIndex?: number | null;
      coordinates?: readonly t.Plain<{ axis: number; value: number }>[] | null;
      paletteIndex?: number | null;
      paletteOverrides?: readonly t.Plain<{ index: number; color: t.ColorLike }>[] | null;
    }>,
  ): t.Handle<'Typeface'> | null;
  fontStyle(self: t.Native<'Typeface'>): [number, number, number];
  isFixedPitch(self: t.Native<'Typeface'>): boolean;
  countGlyphs(self: t.Native<'Typeface'>): number;
  uniqueID(self: t.Native<'Typeface'>): number;
  getBounds(self: t.Native<'Typeface'>): t.Four;
  getUnitsPerEm(self: t.Native<'Typeface'>): number;
  getFamilyName(self: t.Native<'Typeface'>): string;
  getFamilyNames(self: t.Native<'Typeface'>): [string, string][];
  getPostScriptName(self: t.Native<'Typeface'>): string | null;
  getTableTags(self: t.Native<'Typeface'>): number[];
  getTableSize(self: t.Native<'Typeface'>, tag: number): number;
  copyTableData(self: t.Native<'Typeface'>, tag: number): Buffer | null;
  getKerningPairAdjustments(
    self: t.Native<'Typeface'>,
    glyphs: readonly number[] | t.NumberList,
  ): number[] | null;
  getVariationDesignParameters(
    self: t.Native<'Typeface'>,
  ): [number, number, number, number, boolean][];
  getVariationDesignPosition(self: t.Native<'Typeface'>): { axis: number; value: number }[];
  unicharToGlyph(self: t.Native<'Typeface'>, unichar: number): number;
  unicharsToGlyphs(self: t.Native<'Typeface'>, chars: readonly number[] | t.NumberList): number[];
};
