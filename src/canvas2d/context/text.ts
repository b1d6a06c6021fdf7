import { CAPITALS } from '../../text/line/capitals';
import { checkLineLength, type LineFontMetrics } from '../../text/line/line-shaper';
import { type Box, boxOf } from '../affine';
import { type CanvasFontStretch, FONT_STRETCHES, parseFont } from '../../css/font';
import { parseSpacing } from '../../css/values';
import { areFinite, choiceOr, requireArguments, toFloatRange, toNumber, toText } from '../idl';
import { TextMetrics } from '../text-metrics';
import type { Shape } from './painter';
import { ContextShapes } from './shapes';
import {
  ALIGNMENTS,
  BASELINES,
  type CanvasDirection,
  type CanvasFontKerning,
  type CanvasFontVariantCaps,
  type CanvasTextAlign,
  type CanvasTextBaseline,
  type CanvasTextRendering,
  DIRECTIONS,
  KERNINGS,
  RENDERINGS,
  type TextStyle,
  shaperFor,
} from './text-style';

function toLine(value: unknown): string {
  const text = toText(value);
  checkLineLength(text);
  return text.replace(/[\t-\r\0\u2028\u2029]/g, (space) => (space === '\0' ? '\u200b' : ' '));
}

/** How far above the alphabetic baseline another one is. */
function heightOf(baseline: CanvasTextBaseline, font: LineFontMetrics): number {
  switch (baseline) {
    case 'alphabetic':
      return 0;
    case 'top':
      return font.emAscent;
    case 'middle':
      return (font.emAscent - font.emDescent) / 2;
    case 'bottom':
      return -font.emDescent;
    default:
      return font[baseline];
  }
}

/** The part of a context that draws and measures text. */
export abstract class ContextText extends ContextShapes {
  #restyle(change: Partial<TextStyle>): void {
    this.state.text = { ...this.state.text, ...change };
  }

  /** A CSS font, such as `'bold 16px Inter, sans-serif'`. It also sets the stretch and the capitals. */
  get font(): string {
    return this.state.text.font.text;
  }

  set font(value: string) {
    const font = parseFont(toText(value));
    if (font)
      this.#restyle({
        font,
        stretch: font.stretch,
        caps: font.smallCaps ? 'small-caps' : 'normal',
      });
  }

  /** Which part of a line is at its x coordinate. */
  get textAlign(): CanvasTextAlign {
    return this.state.textAlign;
  }

  set textAlign(value: CanvasTextAlign) {
    this.state.textAlign = choiceOr(value, ALIGNMENTS, this.state.textAlign);
  }

  /** Which part of a line is at its y coordinate. */
  get textBaseline(): CanvasTextBaseline {
    return this.state.textBaseline;
  }

  set textBaseline(value: CanvasTextBaseline) {
    this.state.textBaseline = choiceOr(value, BASELINES, this.state.textBaseline);
  }

  /** The main direction of text, which also places `start` and `end`. */
  get direction(): CanvasDirection {
    return this.state.text.direction;
  }

  set direction(value: CanvasDirection) {
    this.#restyle({ direction: choiceOr(value, DIRECTIONS, this.state.text.direction) });
  }

  /** Whether pairs of letters are spaced as the font asks. */
  get fontKerning(): CanvasFontKerning {
    return this.state.text.kerning;
  }

  set fontKerning(value: CanvasFontKerning) {
    this.#restyle({ kerning: choiceOr(value, KERNINGS, this.state.text.kerning) });
  }

  /** Chooses among a family's narrow and wide fonts. */
  get fontStretch(): CanvasFontStretch {
    return this.state.text.stretch;
  }

  set fontStretch(value: CanvasFontStretch) {
    this.#restyle({ stretch: choiceOr(value, FONT_STRETCHES, this.state.text.stretch) });
  }

  /** Chooses small capitals and the like, which are imitated in a font that has none. */
  get fontVariantCaps(): CanvasFontVariantCaps {
    return this.state.text.caps;
  }

  set fontVariantCaps(value: CanvasFontVariantCaps) {
    this.#restyle({ caps: choiceOr(value, CAPITALS, this.state.text.caps) });
  }

  /** A hint that changes nothing here: text is always geometrically precise. */
  get textRendering(): CanvasTextRendering {
    return this.state.text.rendering;
  }

  set textRendering(value: CanvasTextRendering) {
    this.#restyle({ rendering: choiceOr(value, RENDERINGS, this.state.text.rendering) });
  }

  /** A CSS length added after each letter, such as `'0.1em'`. */
  get letterSpacing(): string {
    return this.state.text.letterSpacing.join('');
  }

  set letterSpacing(value: string) {
    this.#restyle({ letterSpacing: parseSpacing(toText(value)) ?? this.state.text.letterSpacing });
  }

  /** A CSS length added to each space. */
  get wordSpacing(): string {
    return this.state.text.wordSpacing.join('');
  }

  set wordSpacing(value: string) {
    this.#restyle({ wordSpacing: parseSpacing(toText(value)) ?? this.state.text.wordSpacing });
  }

  /** A language tag, which guides shaping and the choice of fallback fonts, or `'inherit'`. */
  get lang(): string {
    return this.state.text.lang;
  }

  set lang(value: string) {
    this.#restyle({ lang: toText(value) });
  }

  /** How much of a line lies to the left of its x coordinate, from 0 to 1. */
  #leftShare(): number {
    const { textAlign, text } = this.state;
    if (textAlign === 'center') return 0.5;
    return textAlign === 'right' || textAlign === (text.direction === 'rtl' ? 'start' : 'end')
      ? 1
      : 0;
  }

  #layOut(text: string, x: number, y: number, limit: unknown): Shape | null {
    const maxWidth = limit === undefined ? Number.MAX_VALUE : toNumber(limit);
    if (!areFinite(x, y, maxWidth) || maxWidth <= 0) return null;
    const shaper = shaperFor(this.state.text);
    const line = shaper.shape(text);
    const { blob, advance } = line;
    if (!blob) return null;

    // A line that is too wide is squeezed about its x coordinate.
    const isSqueezed = advance > maxWidth;
    const left = toFloatRange((isSqueezed ? 0 : x) - advance * this.#leftShare());
    const baseline = toFloatRange(y + heightOf(this.state.textBaseline, shaper.metrics));
    return {
      transform: isSqueezed ? [maxWidth / advance, 0, 0, 1, x, 0] : undefined,
      draw: (canvas, paint) => canvas.drawTextBlob(blob, left, baseline, paint),
      bounds(): Box {
        const ink = line.inkBounds;
        return boxOf(left + ink.left, baseline + ink.top, left + ink.right, baseline + ink.bottom);
      },
    };
  }

  /** Fills one line of text, squeezed if it is wider than `maxWidth`. Line breaks become spaces. */
  fillText(text: string, x: number, y: number, maxWidth?: number): void {
    requireArguments(arguments.length, 3, 'fillText');
    const shape = this.#layOut(toLine(text), toNumber(x), toNumber(y), maxWidth);
    if (shape) this.painter.fill(this.state, shape);
  }

  /** Outlines one line of text, squeezed if it is wider than `maxWidth`. */
  strokeText(text: string, x: number, y: number, maxWidth?: number): void {
    requireArguments(arguments.length, 3, 'strokeText');
    const shape = this.#layOut(toLine(text), toNumber(x), toNumber(y), maxWidth);
    if (shape) this.painter.stroke(this.state, shape);
  }

  /** The size of a line of text, measured from where the alignment and baseline put its origin. */
  measureText(text: string): TextMetrics {
    requireArguments(arguments.length, 1, 'measureText');
    const content = toLine(text);
    const shaper = shaperFor(this.state.text);
    const line = shaper.shape(content);
    const font = shaper.metrics;
    return new TextMetrics(
      line,
      font,
      line.advance * this.#leftShare(),
      heightOf(this.state.textBaseline, font),
    );
  }
}
