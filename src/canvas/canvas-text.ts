import { upTo } from './overloads';
import { checkNoSurplus, checkString } from '../base/check';
import type { PointLike, RSXformLike } from '../geometry';
import { native } from '../native/generated/text/canvas-text';
import { native as paragraphs } from '../native/generated/text/paragraph';
import type { NumberList } from '../native/types';
import type { Paint } from '../paint/paint';
import type { TextBlob } from '../text/blob/text-blob';
import { type TextEncoding, type TextLike, toGlyphSource } from '../text/fonts/encoding';
import type { Font } from '../text/fonts/font';
import type { Paragraph } from '../text/paragraph/paragraph';
import { CanvasMeshes } from './canvas-meshes';

type Placement = [x: number, y: number, font: Font, paint: Paint];

/** The part of a `Canvas` that draws text. */
export abstract class CanvasText extends CanvasMeshes {
  /**
   * Draws a glyph for each character, from a point on the baseline. There is no kerning, shaping
   * or fallback; a `Paragraph` has those.
   */
  drawString(text: string, x: number, y: number, font: Font, paint: Paint): void {
    native.drawSimpleText(this, checkString(text, 'text'), x, y, font, paint);
  }

  /** Like {@link drawString}, for text in any encoding, or its first `byteLength` bytes. */
  drawSimpleText(text: TextLike, encoding: TextEncoding, ...placement: Placement): void;
  drawSimpleText(
    text: TextLike,
    byteLength: number,
    encoding: TextEncoding,
    ...placement: Placement
  ): void;
  drawSimpleText(text: TextLike, ...rest: unknown[]): void {
    const args = typeof rest[3] === 'number' ? rest : [undefined, ...rest];
    const [byteLength, encoding, x, y, font, paint] = args as [
      number | undefined,
      TextEncoding,
      ...Placement,
    ];
    native.drawSimpleText(this, toGlyphSource(text, encoding, byteLength), x, y, font, paint);
  }

  /** Draws glyphs, each at its own offset from `origin`. */
  drawGlyphs(
    glyphs: NumberList,
    positions: readonly PointLike[] | NumberList,
    origin: PointLike,
    font: Font,
    paint: Paint,
  ): void;
  /** The same, for the first `count` glyphs. */
  drawGlyphs(
    count: number,
    glyphs: NumberList,
    positions: readonly PointLike[] | NumberList,
    origin: PointLike,
    font: Font,
    paint: Paint,
  ): void;
  drawGlyphs(...args: unknown[]): void {
    const count = typeof args[0] === 'number' ? args.shift() : undefined;
    checkNoSurplus(args.slice(5), 'canvas.drawGlyphs(glyphs, positions, origin, font, paint)');
    const [glyphs, positions, origin, font, paint] = args as [
      NumberList,
      NumberList,
      PointLike,
      Font,
      Paint,
    ];
    native.drawGlyphs(
      this,
      upTo(count, glyphs, 'glyphs'),
      upTo(count, positions, 'positions', 2),
      origin,
      font,
      paint,
    );
  }

  /** Draws glyphs, each with its own rotation, scale and offset from `origin`. */
  drawGlyphsRSXform(
    glyphs: NumberList,
    xforms: readonly RSXformLike[] | NumberList,
    origin: PointLike,
    font: Font,
    paint: Paint,
  ): void {
    native.drawGlyphsRSXform(this, glyphs, xforms, origin, font, paint);
  }

  /** Draws a blob with its origin at a point. */
  drawTextBlob(blob: TextBlob, x: number, y: number, paint: Paint): void {
    if ((blob as TextBlob | undefined)?.mayMixRuns)
      native.drawMixedTextBlob(this, blob, x, y, paint);
    else native.drawTextBlob(this, blob, x, y, paint);
  }

  /** Draws a paragraph that has been laid out, with its top left corner at a point. */
  drawParagraph(paragraph: Paragraph, x: number, y: number): void {
    paragraphs.paint(paragraph, this, x, y);
  }
}
