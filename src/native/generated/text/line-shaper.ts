// Generated from the addon's "lineShaper" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('lineShaper') as {
  makeSettings(
    rightToLeft: boolean,
    isOverride: boolean,
    letterSpacing: number,
    wordSpacing: number,
    language: string,
    features: readonly number[] | t.NumberList,
  ): t.Handle<'LineSettings'>;
  makeFont(
    typeface: t.Native<'Typeface'>,
    size: number,
    embolden: boolean,
    skew: boolean,
    aliased: boolean,
    features: readonly number[] | t.NumberList,
  ): t.Handle<'LineFont'>;
  proportions(typeface: t.Native<'Typeface'>): [number, number, number, number];
  extent(
    typeface: t.Native<'Typeface'>,
    size: number,
  ): [number, number, number, number, number, number];
  shape(
    settings: t.Native<'LineSettings'>,
    text: string,
    fonts: readonly t.Native<'LineFont'>[],
    ends: readonly number[] | t.NumberList,
    attached: readonly string[],
  ): [t.Handle<'TextBlob'> | null, number];
  measureGlyphs(
    settings: t.Native<'LineSettings'>,
    text: string,
    fonts: readonly t.Native<'LineFont'>[],
    ends: readonly number[] | t.NumberList,
    attached: readonly string[],
  ): Float32Array;
  inkBounds(blob: t.Native<'TextBlob'>): t.Four;
  outline(blob: t.Native<'TextBlob'>): t.Handle<'Path'>;
};
