// Generated from the addon's "canvasText" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('canvasText') as {
  drawSimpleText(
    self: t.Native<'Canvas'>,
    text: string | t.NumberList,
    x: number,
    y: number,
    font: t.Native<'Font'>,
    paint: t.Native<'Paint'>,
  ): void;
  drawGlyphs(
    self: t.Native<'Canvas'>,
    glyphs: readonly number[] | t.NumberList,
    positions: readonly t.PointLike[] | t.NumberList,
    origin: t.PointLike,
    font: t.Native<'Font'>,
    paint: t.Native<'Paint'>,
  ): void;
  drawGlyphsRSXform(
    self: t.Native<'Canvas'>,
    glyphs: readonly number[] | t.NumberList,
    xforms: readonly t.RSXformLike[] | t.NumberList,
    origin: t.PointLike,
    font: t.Native<'Font'>,
    paint: t.Native<'Paint'>,
  ): void;
  drawTextBlob(
    self: t.Native<'Canvas'>,
    blob: t.Native<'TextBlob'>,
    x: number,
    y: number,
    paint: t.Native<'Paint'>,
  ): void;
  drawMixedTextBlob(
    self: t.Native<'Canvas'>,
    blob: t.Native<'TextBlob'>,
    x: number,
    y: number,
    paint: t.Native<'Paint'>,
  ): void;
};
