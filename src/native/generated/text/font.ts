// Generated from the addon's "font" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('font') as {
  make(
    typeface: t.Native<'Typeface'>,
    size: number,
    scaleX: number,
    skewX: number,
  ): t.Handle<'Font'>;
  makeWithSize(self: t.Native<'Font'>, size: number): t.Handle<'Font'>;
  equals(self: t.Native<'Font'>, other: t.Native<'Font'>): boolean;
  getTypeface(self: t.Native<'Font'>): NonNullable<t.Handle<'Typeface'> | null>;
  setTypeface(self: t.Native<'Font'>, typeface: t.Native<'Typeface'>): void;
  isForceAutoHinting(self: t.Native<'Font'>): boolean;
  setForceAutoHinting(self: t.Native<'Font'>, forceAutoHinting: boolean): void;
  isEmbeddedBitmaps(self: t.Native<'Font'>): boolean;
  setEmbeddedBitmaps(self: t.Native<'Font'>, embeddedBitmaps: boolean): void;
  isSubpixel(self: t.Native<'Font'>): boolean;
  setSubpixel(self: t.Native<'Font'>, subpixel: boolean): void;
  isLinearMetrics(self: t.Native<'Font'>): boolean;
  setLinearMetrics(self: t.Native<'Font'>, linearMetrics: boolean): void;
  isEmbolden(self: t.Native<'Font'>): boolean;
  setEmbolden(self: t.Native<'Font'>, embolden: boolean): void;
  isBaselineSnap(self: t.Native<'Font'>): boolean;
  setBaselineSnap(self: t.Native<'Font'>, baselineSnap: boolean): void;
  getEdging(self: t.Native<'Font'>): number;
  setEdging(self: t.Native<'Font'>, edging: number): void;
  getHinting(self: t.Native<'Font'>): number;
  setHinting(self: t.Native<'Font'>, hinting: number): void;
  getSize(self: t.Native<'Font'>): number;
  setSize(self: t.Native<'Font'>, size: number): void;
  getScaleX(self: t.Native<'Font'>): number;
  setScaleX(self: t.Native<'Font'>, scaleX: number): void;
  getSkewX(self: t.Native<'Font'>): number;
  setSkewX(self: t.Native<'Font'>, skewX: number): void;
  textToGlyphs(self: t.Native<'Font'>, text: string | t.NumberList): number[];
  measureText(
    self: t.Native<'Font'>,
    text: string | t.NumberList,
    paint: t.Native<'Paint'> | null | undefined,
  ): number;
  measureTextBounds(
    self: t.Native<'Font'>,
    text: string | t.NumberList,
    paint: t.Native<'Paint'> | null | undefined,
  ): t.Four;
  getWidthsBounds(
    self: t.Native<'Font'>,
    glyphs: readonly number[] | t.NumberList,
    paint: t.Native<'Paint'> | null | undefined,
  ): [number[], t.Four[]];
  getWidths(self: t.Native<'Font'>, glyphs: readonly number[] | t.NumberList): number[];
  getPos(
    self: t.Native<'Font'>,
    glyphs: readonly number[] | t.NumberList,
    origin: t.PointLike,
  ): [number, number][];
  getIntercepts(
    self: t.Native<'Font'>,
    glyphs: readonly number[] | t.NumberList,
    positions: readonly t.PointLike[] | t.NumberList,
    top: number,
    bottom: number,
    paint: t.Native<'Paint'> | null | undefined,
  ): number[];
  getPath(self: t.Native<'Font'>, glyph: number): t.Handle<'Path'> | null;
  getMetrics(self: t.Native<'Font'>): {
    fFlags: number;
    fTop: number;
    fAscent: number;
    fDescent: number;
    fBottom: number;
    fLeading: number;
    fAvgCharWidth: number;
    fMaxCharWidth: number;
    fXMin: number;
    fXMax: number;
    fXHeight: number;
    fCapHeight: number;
    fUnderlineThickness: number;
    fUnderlinePosition: number;
    fStrikeoutThickness: number;
    fStrikeoutPosition: number;
  };
  getSpacing(self: t.Native<'Font'>): number;
};
