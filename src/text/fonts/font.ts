import { checkFunction, checkObject, isPointerOrNull } from '../../base/check';
import {
  type CountAndOut,
  type OutList,
  alsoInto,
  counted,
  isCallback,
  isList,
  listOrCount,
} from '../../base/lists';
import { Matrix, type OutRect, Point, type PointLike, Rect } from '../../geometry';
import { storePoints, storeRect } from '../../geometry/convert';
import { native } from '../../native/generated/text/font';
import { adopt, isHandle } from '../../native/object';
import type { Handle, NumberList } from '../../native/types';
import type { Paint } from '../../paint/paint';
import { Path, storePath } from '../../path/path';
import {
  type TextEncoding,
  type TextLike,
  hasByteLength,
  readText,
  toGlyphSource,
} from './encoding';
import { FontSettings } from './font-settings';
import { FontEdging, type FontMetrics } from './font-types';
import { orDefault, Typeface } from './typeface';

/** Whether arguments start with a list to fill in, or a null in its place, and not with the paint. */
const startsWithOut = (args: unknown[]): boolean =>
  isList(args[0]) || (args[0] == null && args.length > 1);

/**
 * A typeface with a size and drawing settings. Its methods map each character to one glyph, with
 * no kerning, shaping or fallback; a `Paragraph` has those.
 */
export class Font extends FontSettings {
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

  /** The glyph for each character; 0 where the typeface has none. */
  textToGlyphs(text: TextLike, encoding?: TextEncoding): number[];
  /** Returns how many there are, and writes them into `glyphs` if they are at most `maxGlyphCount`. */
  textToGlyphs(
    text: TextLike,
    byteLength: number,
    encoding: TextEncoding,
    glyphs?: OutList<number> | null,
    maxGlyphCount?: number,
  ): number;
  textToGlyphs(text: TextLike, ...args: unknown[]): number[] | number {
    const [source, out, max] = readText(text, args);
    const glyphs = native.textToGlyphs(this, source);
    if (!hasByteLength(args)) return glyphs;
    const room = max ?? (ArrayBuffer.isView(out) && isList(out) ? out.length : Infinity);
    return listOrCount(glyphs, glyphs.length > (room as number) ? null : (out ?? null), 'glyphs');
  }

  /** How many glyphs the text has. */
  countText(text: TextLike, encoding?: TextEncoding): number;
  countText(text: TextLike, byteLength: number, encoding: TextEncoding): number;
  countText(text: TextLike, ...args: unknown[]): number {
    return native.textToGlyphs(this, readText(text, args)[0]).length;
  }

  /** The glyph for a code point, or 0 if there is none. */
  unicharToGlyph(unichar: number): number {
    return this.getTypeface().unicharToGlyph(unichar);
  }

  /** The glyph for each code point. */
  unicharsToGlyphs(chars: NumberList): number[];
  /** Writes them into a list as well. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the first also suits `map`
  unicharsToGlyphs(chars: NumberList, ...rest: CountAndOut<number>): number[];
  unicharsToGlyphs(chars: NumberList, ...rest: unknown[]): number[] {
    return this.getTypeface().unicharsToGlyphs(chars, ...(rest as CountAndOut<number>));
  }

  /** The text's advance. */
  measureText(text: TextLike, encoding?: TextEncoding, paint?: Paint | null): number;
  /** That of its first `byteLength` bytes. Any `bounds` gets {@link measureTextBounds}. */
  measureText(
    text: TextLike,
    byteLength: number,
    encoding: TextEncoding,
    bounds?: OutRect | null,
    paint?: Paint | null,
  ): number;
  measureText(text: TextLike, ...args: unknown[]): number {
    if (!hasByteLength(args))
      return native.measureText(
        this,
        toGlyphSource(text, args[0] as TextEncoding),
        args[1] as Paint,
      );
    const [source, bounds, paint] = readText(text, args) as [string, unknown, Paint?];
    if (bounds != null) storeRect(bounds, native.measureTextBounds(this, source, paint), 'bounds');
    return native.measureText(this, source, paint);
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
  getWidths(glyphs: NumberList): number[];
  /** Writes them into a list as well. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the first also suits `map`
  getWidths(glyphs: NumberList, ...rest: CountAndOut<number>): number[];
  getWidths(glyphs: NumberList, ...rest: unknown[]): number[] {
    const [used, widths, bounds] = counted(glyphs, rest, 'glyphs');
    if (bounds != null) this.getWidthsBounds(used, null, bounds as Rect[]);
    return alsoInto(widths, native.getWidths(this, used), 'widths');
  }

  /** The box of one glyph, or of each, around its own origin. */
  getBounds(glyph: number, paint?: Paint | null): Rect;
  getBounds(glyphs: NumberList, paint?: Paint | null): Rect[];
  /** Writes them into a list as well. */
  getBounds(glyphs: NumberList, ...rest: [...CountAndOut<Rect>, paint?: Paint | null]): Rect[];
  getBounds(glyphs: number | NumberList, ...args: unknown[]): Rect | Rect[] {
    if (typeof glyphs === 'number') return this.getBounds([glyphs], args[0] as Paint)[0];
    const [used, ...rest] = counted(glyphs, args, 'glyphs');
    const out = startsWithOut(rest) ? rest.shift() : null;
    return this.getWidthsBounds(used, null, out as Rect[] | null, rest[0] as Paint).bounds;
  }

  /** Each glyph's advance and box. */
  getWidthsBounds(glyphs: NumberList, paint?: Paint | null): { widths: number[]; bounds: Rect[] };
  /** Writes them into lists as well. */
  getWidthsBounds(
    glyphs: NumberList,
    ...rest: [...CountAndOut<number>, bounds: OutList<Rect> | null, paint?: Paint | null]
  ): { widths: number[]; bounds: Rect[] };
  getWidthsBounds(glyphs: NumberList, ...args: unknown[]): { widths: number[]; bounds: Rect[] } {
    const [used, ...rest] = counted(glyphs, args, 'glyphs');
    const [outWidths, outBounds, paint] = startsWithOut(rest) ? rest : [null, null, ...rest];
    const [widths, boxes] = native.getWidthsBounds(this, used, paint as Paint);
    const bounds = boxes.map((box) => Rect.MakeLTRB(...box));
    return {
      widths: alsoInto(outWidths, widths, 'widths'),
      bounds: alsoInto(outBounds, bounds, 'bounds'),
    };
  }

  /** Where each glyph starts when they are set in a row. */
  getPos(glyphs: NumberList, origin?: PointLike): Point[];
  /** Writes them into an array as well. */
  getPos(glyphs: NumberList, ...rest: [...CountAndOut<Point>, origin?: PointLike]): Point[];
  getPos(glyphs: NumberList, ...args: unknown[]): Point[] {
    const [used, ...rest] = counted(glyphs, args, 'glyphs');
    const out = Array.isArray(rest[0]) && typeof rest[0][0] !== 'number' ? rest.shift() : null;
    const [origin = [0, 0]] = rest as [PointLike?];
    const points = native.getPos(this, used, origin).map(([x, y]) => new Point(x, y));
    if (out) storePoints(out, points, 'pos');
    return points;
  }

  /** The x of each of {@link getPos}. */
  getXPos(glyphs: NumberList, origin?: number): number[];
  /** Writes them into a list as well. */
  getXPos(glyphs: NumberList, ...rest: [...CountAndOut<number>, origin?: number]): number[];
  getXPos(glyphs: NumberList, ...args: unknown[]): number[] {
    const fills = args.some(isList) && !isCallback(glyphs, args);
    const [used, out, origin = 0] = fills
      ? counted(glyphs, args, 'glyphs')
      : [glyphs, null, args[0]];
    const xs = native.getPos(this, used, [origin as number, 0]).map(([x]) => x);
    return alsoInto(out, xs, 'xpos');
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

  /** A glyph's outline; null for one that is a bitmap. With `path`, fills that and says whether it could. */
  getPath(glyph: number, path: Path): boolean;
  getPath(glyph: number): Path | null;
  getPath(glyph: number, path?: unknown): Path | null | boolean {
    const outline = adopt(Path, native.getPath(this, glyph));
    return path instanceof Path ? storePath(path, outline) : outline;
  }

  /** {@link getPath} for each glyph. */
  getPaths(glyphs: NumberList): (Path | null)[];
  /** Calls `proc` with each as well. The outlines are at the font's size, so the matrix is the identity. */
  getPaths<Context>(
    glyphs: NumberList,
    proc: (path: Path | null, matrix: Matrix, context: Context) => void,
    context?: Context,
  ): (Path | null)[];
  getPaths(glyphs: NumberList, ...rest: unknown[]): (Path | null)[] {
    const [used, proc, context] = counted(glyphs, rest, 'glyphs');
    const paths = native.textToGlyphs(this, used).map((glyph) => this.getPath(glyph));
    if (proc === undefined) return paths;
    const call = checkFunction(proc as (...args: unknown[]) => void, 'proc');
    for (const path of paths) call(path, new Matrix(), context);
    return paths;
  }

  /** The ascent, descent and other measures at this size. */
  getMetrics(): FontMetrics;
  /** Writes them into `metrics`, unless that is null, and returns {@link getSpacing}. */
  getMetrics(metrics: Partial<FontMetrics> | null): number;
  getMetrics(metrics?: Partial<FontMetrics> | null): FontMetrics | number {
    if (!isPointerOrNull(metrics)) return native.getMetrics(this);
    if (metrics !== null) Object.assign(checkObject(metrics, 'metrics'), native.getMetrics(this));
    return this.getSpacing();
  }

  /** The distance that the font recommends between baselines. */
  getSpacing(): number {
    return native.getSpacing(this);
  }

  protected override summary(): object {
    return { typeface: this.getTypeface(), size: this.getSize() };
  }
}
