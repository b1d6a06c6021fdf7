import { checkFinite, checkInt } from '../../base/check';
import type { Canvas } from '../../canvas/canvas';
import { Rect } from '../../geometry';
import { native } from '../../native/generated/text/paragraph';
import { NativeObject } from '../../native/object';
import type { Four, Handle } from '../../native/types';
import { Path } from '../../path/path';
import { withFonts } from '../fonts/active-fonts';
import { Font } from '../fonts/font';
import type { FontMgr } from '../fonts/font-mgr';
import { Affinity, RectHeightStyle, RectWidthStyle, TextDirection } from './paragraph-enums';

/** One line of a paragraph. Indices count UTF-16 units, as those of a string do. */
export interface LineMetrics {
  /** From 0. */
  lineNumber: number;
  startIndex: number;
  endIndex: number;
  endExcludingWhitespaces: number;
  endIncludingNewline: number;
  /** Whether a line break, or the end of the text, ends the line. */
  isHardBreak: boolean;
  /** Upwards from the baseline. */
  ascent: number;
  /** Downwards from the baseline. */
  descent: number;
  height: number;
  width: number;
  left: number;
  /** From the top of the paragraph. */
  baseline: number;
}

/** The box around some text that runs in one direction. */
export interface TextBox {
  rect: Rect;
  direction: TextDirection;
}

/** What a reader sees as one character, from `start` up to `end`. */
export interface GlyphInfo extends TextBox {
  start: number;
  end: number;
}

/** Shaped glyphs in one font, as `Canvas.drawGlyphs` takes them. */
export interface GlyphRun {
  lineNumber: number;
  font: Font;
  glyphs: number[];
  /** An x and a y for each glyph, from the paragraph's top left corner. */
  positions: Float32Array;
}

const toBox = ([rect, direction]: [Four, number]): TextBox => ({
  rect: Rect.MakeLTRB(...rect),
  direction,
});

/**
 * Shaped and wrapped text, made by a `ParagraphBuilder`. Call {@link layout} before anything else.
 * Offsets count UTF-16 units, and coordinates start at the top left corner.
 */
export class Paragraph extends NativeObject<'Paragraph'> {
  readonly #fonts: FontMgr;

  /** @internal */
  constructor(handle: Handle<'Paragraph'>, fonts: FontMgr) {
    super(handle);
    this.#fonts = fonts;
  }

  /**
   * Breaks the text into lines of at most this width, which may be `Infinity`. The first call
   * chooses the fonts and shapes the text; later ones are cheaper.
   */
  layout(width: number): this {
    const hasItsFonts = native.isLaidOut(this) && this.#fonts.isDisposed();
    withFonts(hasItsFonts ? null : this.#fonts, () => native.layout(this, width));
    return this;
  }

  /** Draws it with its top left corner at a point. */
  paint(canvas: Canvas, x: number, y: number): void {
    native.paint(this, canvas, x, y);
  }

  /** The width that it was laid out in. */
  getMaxWidth(): number {
    return native.getMaxWidth(this);
  }

  /** The height of all lines. */
  getHeight(): number {
    return native.getHeight(this);
  }

  /** The width of the widest line. */
  getLongestLine(): number {
    return native.getLongestLine(this);
  }

  /** The least width at which no word has to be broken. */
  getMinIntrinsicWidth(): number {
    return native.getMinIntrinsicWidth(this);
  }

  /** The width at which no line has to wrap. */
  getMaxIntrinsicWidth(): number {
    return native.getMaxIntrinsicWidth(this);
  }

  /** The distance from the top to the first line's alphabetic baseline. */
  getAlphabeticBaseline(): number {
    return native.getAlphabeticBaseline(this);
  }

  /** The distance from the top to the first line's ideographic baseline. */
  getIdeographicBaseline(): number {
    return native.getIdeographicBaseline(this);
  }

  /** Whether text was left out. */
  didExceedMaxLines(): boolean {
    return native.didExceedMaxLines(this);
  }

  /** How many lines there are. */
  lineNumber(): number {
    return native.lineNumber(this);
  }

  /** Each line's text range and measures. */
  getLineMetrics(): LineMetrics[] {
    return native.getLineMetrics(this);
  }

  /** One of {@link getLineMetrics}; null if there is no such line. */
  getLineMetricsAt(lineNumber: number): LineMetrics | null {
    return this.getLineMetrics()[checkInt(lineNumber, 'lineNumber')] ?? null;
  }

  /** The line that shows the character at an offset, or -1 if none does. */
  getLineNumberAt(offset: number): number {
    return native.getLineNumberAt(this, offset);
  }

  /** The code points that no font had a glyph for, in ascending order. */
  unresolvedCodepoints(): number[] {
    return native.unresolvedCodepoints(this).sort((a, b) => a - b);
  }

  /** The boxes that cover the text from `start` up to `end`, as a selection would. */
  getRectsForRange(
    start: number,
    end: number,
    heightStyle = RectHeightStyle.Tight,
    widthStyle = RectWidthStyle.Tight,
  ): TextBox[] {
    return native.getRectsForRange(this, start, end, heightStyle, widthStyle).map(toBox);
  }

  /** Where each placeholder has ended up. */
  getRectsForPlaceholders(): TextBox[] {
    return native.getRectsForPlaceholders(this).map(toBox);
  }

  /** The offset at which a click would put the caret. */
  getGlyphPositionAtCoordinate(x: number, y: number): { position: number; affinity: Affinity } {
    const { line, glyph } = this.#hit(x, y);
    if (!glyph) return { position: line?.startIndex ?? 0, affinity: Affinity.Downstream };
    const isOnLeft = x < (glyph.rect.left + glyph.rect.right) / 2;
    return isOnLeft === (glyph.direction === TextDirection.Ltr)
      ? { position: glyph.start, affinity: Affinity.Downstream }
      : { position: glyph.end, affinity: Affinity.Upstream };
  }

  /** The word, or the gap between words, around an offset. */
  getWordBoundary(offset: number): { start: number; end: number } {
    const [start, end] = native.getWordBoundary(this, offset);
    return { start, end };
  }

  /** The character at an offset; null if it is not shown. */
  getGlyphInfoAt(offset: number): GlyphInfo | null {
    const found = native.getGlyphInfoAt(this, offset);
    if (!found) return null;
    const [rect, start, end, direction] = found;
    return { ...toBox([rect, direction]), start, end };
  }

  /** The nearest character on the line at a point; null if that line is empty. */
  getClosestGlyphInfoAt(x: number, y: number): GlyphInfo | null {
    return this.#hit(x, y).glyph ?? null;
  }

  /** The shaped glyphs, line by line. */
  getRuns(): GlyphRun[] {
    return native.getRuns(this).map(([lineNumber, font, glyphs, positions]) => ({
      lineNumber,
      font: new Font(font),
      glyphs,
      positions,
    }));
  }

  /** The outlines of all glyphs, or of one line's. Bitmap glyphs have none. */
  getPath(lineNumber?: number): Path {
    return new Path(native.getPath(this, lineNumber));
  }

  protected override summary(): object {
    if (!native.isLaidOut(this)) return { laidOut: false };
    return {
      lines: this.lineNumber(),
      longestLine: this.getLongestLine(),
      height: this.getHeight(),
    };
  }

  // Skia's own hit test aborts the process on some lines whose glyphs overlap.
  #hit(x: number, y: number): { line?: LineMetrics; glyph?: GlyphInfo } {
    checkFinite(x, 'x');
    checkFinite(y, 'y');
    const lines = this.getLineMetrics();
    const line = lines.find(({ baseline, descent }) => y < baseline + descent) ?? lines.at(-1);
    if (!line) return {};
    const distance = ({ rect }: GlyphInfo) => Math.max(rect.left - x, x - rect.right);
    let glyph: GlyphInfo | undefined;
    for (let offset = line.startIndex; offset < line.endIndex; offset++) {
      const next = this.getGlyphInfoAt(offset);
      if (!next || next.rect.left === next.rect.right) continue;
      if (!glyph || distance(next) < distance(glyph)) glyph = next;
    }
    return { line, glyph };
  }
}
