// Generated from the addon's "textBlob" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('textBlob') as {
  makeFromText(text: string | t.NumberList, font: t.Native<'Font'>): t.Handle<'TextBlob'> | null;
  bounds(self: t.Native<'TextBlob'>): t.Four;
  uniqueID(self: t.Native<'TextBlob'>): number;
  getIntercepts(
    self: t.Native<'TextBlob'>,
    bounds: readonly number[] | t.NumberList,
    paint: t.Native<'Paint'> | null | undefined,
  ): number[];
  runs(self: t.Native<'TextBlob'>): [NonNullable<t.Handle<'Typeface'> | null>, number[]][];
  makeBuilder(): NonNullable<t.Handle<'TextBlobBuilder'> | null>;
  make(self: t.Native<'TextBlobBuilder'>): t.Handle<'TextBlob'> | null;
  allocRun(
    self: t.Native<'TextBlobBuilder'>,
    font: t.Native<'Font'>,
    glyphs: string | t.NumberList,
    x: number,
    y: number,
    bounds: t.RectLike | null | undefined,
    source:
      t.Plain<{ text: string; clusters: readonly number[] | t.NumberList }> | null | undefined,
  ): void;
  allocRunPosH(
    self: t.Native<'TextBlobBuilder'>,
    font: t.Native<'Font'>,
    glyphs: string | t.NumberList,
    positions: readonly number[] | t.NumberList,
    y: number,
    bounds: t.RectLike | null | undefined,
    source:
      t.Plain<{ text: string; clusters: readonly number[] | t.NumberList }> | null | undefined,
  ): void;
  allocRunPos(
    self: t.Native<'TextBlobBuilder'>,
    font: t.Native<'Font'>,
    glyphs: string | t.NumberList,
    positions: readonly t.PointLike[] | t.NumberList,
    bounds: t.RectLike | null | undefined,
    source:
      t.Plain<{ text: string; clusters: readonly number[] | t.NumberList }> | null | undefined,
  ): void;
  allocRunRSXform(
    self: t.Native<'TextBlobBuilder'>,
    font: t.Native<'Font'>,
    glyphs: string | t.NumberList,
    xforms: readonly t.RSXformLike[] | t.NumberList,
    bounds: t.RectLike | null | undefined,
    source:
      t.Plain<{ text: string; clusters: readonly number[] | t.NumberList }> | null | undefined,
  ): void;
};
