import { Point, type PointLike, Rect } from '../../geometry';
import { native } from '../../native/generated/text/font';
import { adopt, isHandle, NativeObject } from '../../native/object';
import type { Handle, NumberList } from '../../native/types';
import type { Paint } from '../../paint/paint';
import { Path } from '../../path/path';
import { type TextEncoding, type TextLike, toGlyphSource } from './encoding';
import { FontEdging, type FontHinting, type FontMetrics } from './font-types';
import { orDefault, Typeface } from './typeface';

/**
 * A typeface with a size and drawing settings. Its methods map each character to one glyph, with
 * no kerning, shaping or fallback; a `Paragraph` has those.
 */
export class Font extends NativeObject<'Font'> {
  /** {@link FontEdging} under Skia's name. */
  static readonly Edging = FontEdging;

  /** By default, the default typeface at size 12. */
  constructor(typeface?: Typeface | null, size?: number, scaleX?: number, skewX?: number);
  /** @internal */
  constructor(handle: Handle<'Font'>);
  constructor(source?: Typeface | null | Handle<'Font'>, size = 12, scaleX = 1, skewX = 0) {
    super(isHandle<'Font'>(source) ? source : native.make(orDefault(source), size, scaleX, skewX));
  }

  /** A copy at another size. */
  makeWithSize(size: number): Font {
    return new Font(native.makeWithSize(this, size));
  }

  /** Whether the typeface and all settings are the same. */
  equals(other: Font): boolean {
    return native.equals(this, other);
  }

  /** The typeface, as a new object. */
  getTypeface(): Typeface {
    return new Typeface(native.getTypeface(this));
  }

  /** The same as {@link getTypeface}. */
  refTypeface(): Typeface {
    return this.getTypeface();
  }

  /** Null sets the default typeface. */
  setTypeface(typeface: Typeface | null): this {
    native.setTypeface(this, orDefault(typeface));
    return this;
  }

  /** Whether FreeType's own hinter is used in place of the font's instructions. */
  isForceAutoHinting(): boolean {
    return native.isForceAutoHinting(this);
  }

  /** See {@link isForceAutoHinting}. */
  setForceAutoHinting(forceAutoHinting: boolean): this {
    native.setForceAutoHinting(this, forceAutoHinting);
    return this;
  }

  /** Whether a font's hand-tuned bitmaps may replace its outlines. */
  isEmbeddedBitmaps(): boolean {
    return native.isEmbeddedBitmaps(this);
  }

  /** See {@link isEmbeddedBitmaps}. */
  setEmbeddedBitmaps(embeddedBitmaps: boolean): this {
    native.setEmbeddedBitmaps(this, embeddedBitmaps);
    return this;
  }

  /** Whether glyphs are placed at fractions of a pixel. */
  isSubpixel(): boolean {
    return native.isSubpixel(this);
  }

  /** See {@link isSubpixel}. */
  setSubpixel(subpixel: boolean): this {
    native.setSubpixel(this, subpixel);
    return this;
  }

  /** Whether advances scale with the size, unaffected by hinting. */
  isLinearMetrics(): boolean {
    return native.isLinearMetrics(this);
  }

  /** See {@link isLinearMetrics}. */
  setLinearMetrics(linearMetrics: boolean): this {
    native.setLinearMetrics(this, linearMetrics);
    return this;
  }

  /** Whether outlines are thickened to imitate bold. */
  isEmbolden(): boolean {
    return native.isEmbolden(this);
  }

  /** See {@link isEmbolden}. */
  setEmbolden(embolden: boolean): this {
    native.setEmbolden(this, embolden);
    return this;
  }

  /** Whether a level or upright baseline is moved to a whole pixel. */
  isBaselineSnap(): boolean {
    return native.isBaselineSnap(this);
  }

  /** See {@link isBaselineSnap}. */
  setBaselineSnap(baselineSnap: boolean): this {
    native.setBaselineSnap(this, baselineSnap);
    return this;
  }

  /** How the edges of glyphs are drawn. */
  getEdging(): FontEdging {
    return native.getEdging(this);
  }

  /** See {@link getEdging}. */
  setEdging(edging: FontEdging): this {
    native.setEdging(this, edging);
    return this;
  }

  /** How far outlines are fitted to the pixels. */
  getHinting(): FontHinting {
    return native.getHinting(this);
  }

  /** See {@link getHinting}. */
  setHinting(hinting: FontHinting): this {
    native.setHinting(this, hinting);
    return this;
  }

  /** The height of the em square. */
  getSize(): number {
    return native.getSize(this);
  }

  /** See {@link getSize}. */
  setSize(size: number): this {
    native.setSize(this, size);
    return this;
  }

  /** The horizontal stretch; 1 is none. */
  getScaleX(): number {
    return native.getScaleX(this);
  }

  /** See {@link getScaleX}. */
  setScaleX(scaleX: number): this {
    native.setScaleX(this, scaleX);
    return this;
  }

  /** The horizontal shear; about -0.25 imitates italics. */
  getSkewX(): number {
    return native.getSkewX(this);
  }

  /** See {@link getSkewX}. */
  setSkewX(skewX: number): this {
    native.setSkewX(this, skewX);
    return this;
  }

  /** The glyph for each character; 0 where the typeface has none. */
  textToGlyphs(text: TextLike, encoding?: TextEncoding): number[] {
    return native.textToGlyphs(this, toGlyphSource(text, encoding));
  }

  /** How many glyphs the text has. */
  countText(text: TextLike, encoding?: TextEncoding): number {
    return this.textToGlyphs(text, encoding).length;
  }

  /** The glyph for a code point, or 0 if there is none. */
  unicharToGlyph(unichar: number): number {
    return this.getTypeface().unicharToGlyph(unichar);
  }

  /** The glyph for each code point. */
  unicharsToGlyphs(chars: NumberList): number[] {
    return this.getTypeface().unicharsToGlyphs(chars);
  }

  /** The text's advance. */
  measureText(text: TextLike, encoding?: TextEncoding, paint?: Paint | null): number {
    return native.measureText(this, toGlyphSource(text, encoding), paint);
  }

  /** The pixels that the text may touch when drawn at the origin, with a paint's stroke. */
  measureTextBounds(text: TextLike, encoding?: TextEncoding, paint?: Paint | null): Rect {
    return Rect.MakeLTRB(...native.measureTextBounds(this, toGlyphSource(text, encoding), paint));
  }

  /** One glyph's advance. */
  getWidth(glyph: number): number {
    return this.getWidths([glyph])[0];
  }

  /** Each glyph's advance. */
  getWidths(glyphs: NumberList): number[] {
    return native.getWidths(this, glyphs);
  }

  /** The box of one glyph, or of each, around its own origin. */
  getBounds(glyph: number, paint?: Paint | null): Rect;
  getBounds(glyphs: NumberList, paint?: Paint | null): Rect[];
  getBounds(glyphs: number | NumberList, paint?: Paint | null): Rect | Rect[] {
    if (typeof glyphs === 'number') return this.getBounds([glyphs], paint)[0];
    return this.getWidthsBounds(glyphs, paint).bounds;
  }

  /** Each glyph's advance and box. */
  getWidthsBounds(glyphs: NumberList, paint?: Paint | null): { widths: number[]; bounds: Rect[] } {
    const [widths, bounds] = native.getWidthsBounds(this, glyphs, paint);
    return { widths, bounds: bounds.map((box) => Rect.MakeLTRB(...box)) };
  }

  /** Where each glyph starts when they are set in a row. */
  getPos(glyphs: NumberList, origin: PointLike = [0, 0]): Point[] {
    return native.getPos(this, glyphs, origin).map(([x, y]) => new Point(x, y));
  }

  /** The x of each of {@link getPos}. */
  getXPos(glyphs: NumberList, origin = 0): number[] {
    return native.getPos(this, glyphs, [origin, 0]).map(([x]) => x);
  }

  /** Pairs of x between which the placed glyphs cross a horizontal band. */
  getIntercepts(
    glyphs: NumberList,
    positions: readonly PointLike[] | NumberList,
    top: number,
    bottom: number,
    paint?: Paint | null,
  ): number[] {
    return native.getIntercepts(this, glyphs, positions, top, bottom, paint);
  }

  /** A glyph's outline; null for one that is a bitmap. */
  getPath(glyph: number): Path | null {
    return adopt(Path, native.getPath(this, glyph));
  }

  /** {@link getPath} for each glyph. */
  getPaths(glyphs: NumberList): (Path | null)[] {
    return native.textToGlyphs(this, glyphs).map((glyph) => this.getPath(glyph));
  }

  /** The ascent, descent and other measures at this size. */
  getMetrics(): FontMetrics {
    return native.getMetrics(this);
  }

  /** The distance that the font recommends between baselines. */
  getSpacing(): number {
    return native.getSpacing(this);
  }

  protected override summary(): object {
    return { typeface: this.getTypeface(), size: this.getSize() };
  }
}
