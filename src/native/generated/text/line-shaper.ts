// Generated from the addon's "lineShaper" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('lineShaper') as {
  makeSettings(
    rightToLeft: boolean,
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
  ): t.Handle<'Font'>;
  extent(typeface: t.Native<'Typeface'>, size: number): [number, number];
  shape(
    settings: t.Native<'LineSettings'>,
    text: string,
    fonts: readonly t.Native<'Font'>[],
    ends: readonly number[] | t.NumberList,
  ): [t.Handle<'TextBlob'> | null, number];
  inkBounds(blob: t.Native<'TextBlob'>): t.Four;
  outline(blob: t.Native<'TextBlob'>): t.Handle<'Path'>;
};
