import { types } from 'node:util';
import { type BytesLike, firstBytes } from '../../base/bytes';
import { checkInstance, checkInt, checkObject, checkString } from '../../base/check';
import { type PointLike, Rect, type RSXformLike } from '../../geometry';
import { native as lifetime } from '../../native/generated/support/lifetime';
import { native } from '../../native/generated/text/text-blob';
import { adopt, NativeObject } from '../../native/object';
import type { Handle, NumberList } from '../../native/types';
import { Paint } from '../../paint/paint';
import type { Path } from '../../path/path';
import { type TextEncoding, type TextLike, toGlyphSource } from '../fonts/encoding';
import { Font } from '../fonts/font';
import { FontEdging } from '../fonts/font-types';
import { Typeface } from '../fonts/typeface';
import {
  deserializeBlob,
  serializeBlob,
  type TypefaceDeserialProcs,
  type TypefaceSerialProcs,
} from './blob-serial';
import { placeOnPath } from './text-on-path';

/** A paint no longer has text settings, so it stands for the default font. */
function toFont(font: Font | Paint): Font {
  if (!(font instanceof Paint)) return font;
  return new Font().setEdging(font.isAntiAlias() ? FontEdging.AntiAlias : FontEdging.Alias);
}

function withOneRun(add: (builder: Handle<'TextBlobBuilder'>) => void): TextBlob | null {
  const builder = native.makeBuilder();
  try {
    add(builder);
    return adopt(TextBlob, native.make(builder));
  } finally {
    lifetime.dispose(builder);
  }
}

/** Reads `(text, byteLength?, ...rest, encoding?)`, where the rest are `count` arguments. */
function textAnd(
  count: number,
  text: TextLike,
  args: unknown[],
): [string | NumberList, ...unknown[]] {
  const byteLength = typeof args[0] === 'number' ? (args.shift() as number) : undefined;
  return [toGlyphSource(text, args[count] as TextEncoding, byteLength), ...args];
}

/** One run of a blob. */
export interface TextBlobRun {
  fTypeface: Typeface;
  fGlyphCount: number;
  fGlyphIndices: number[];
}

/** Walks a blob's runs as Skia's iterator does; `for...of` on the blob is shorter. */
export class TextBlobIter {
  private readonly runs: ReturnType<typeof native.runs>;

  constructor(blob: TextBlob) {
    this.runs = native.runs(blob).reverse();
  }

  /** Writes the next run into `run`, unless that is null; false if none remains. */
  next(run: Partial<TextBlobRun> | null = null): boolean {
    const target = checkObject(run ?? {}, 'run');
    const next = this.runs.pop();
    if (!next) return false;
    const [typeface, glyphs] = next;
    Object.assign(target, {
      fTypeface: new Typeface(typeface),
      fGlyphCount: glyphs.length,
      fGlyphIndices: glyphs,
    });
    return true;
  }
}

/**
 * Placed glyphs with their fonts, ready to draw many times. Immutable. The factories map each
 * character to one glyph, and give null for empty text.
 */
export class TextBlob extends NativeObject<'TextBlob'> {
  /** See {@link TextBlobIter}. */
  static readonly Iter = TextBlobIter;

  /** @internal Whether it may have both runs with transforms and others. */
  mayMixRuns = false;

  /** The text, or its first `byteLength` bytes, in a row from the origin. */
  static MakeFromText(text: TextLike | null, font: Font, encoding?: TextEncoding): TextBlob | null;
  static MakeFromText(
    text: TextLike | null,
    byteLength: number,
    font: Font,
    encoding?: TextEncoding,
  ): TextBlob | null;
  /** @deprecated Pass a `Font`. A paint gives the default font, with the paint's antialiasing. */
  static MakeFromText(text: TextLike | null, byteLength: number, paint: Paint): TextBlob | null;
  static MakeFromText(text: TextLike | null, ...rest: unknown[]): TextBlob | null {
    if (text === null) return null;
    const args = typeof rest[0] === 'number' ? rest : [undefined, ...rest];
    const [byteLength, font, encoding] = args as [number | undefined, Font | Paint, TextEncoding?];
    return adopt(
      TextBlob,
      native.makeFromText(toGlyphSource(text, encoding, byteLength), toFont(font)),
    );
  }

  /** A string in a row from the origin. With `GlyphID`, its code units are glyph IDs. */
  static MakeFromString(
    string: string | null,
    font: Font,
    encoding?: TextEncoding,
  ): TextBlob | null;
  /** @deprecated Pass a `Font`. A paint gives the default font, with the paint's antialiasing. */
  static MakeFromString(string: string | null, paint: Paint): TextBlob | null;
  static MakeFromString(
    string: string | null,
    font: Font | Paint,
    encoding?: TextEncoding,
  ): TextBlob | null {
    if (string === null) return null;
    return TextBlob.MakeFromText(checkString(string, 'string'), toFont(font), encoding);
  }

  /** Text on one baseline, with an x for each glyph. */
  static MakeFromPosTextH(
    text: TextLike,
    xpos: NumberList,
    constY: number,
    font: Font,
    encoding?: TextEncoding,
  ): TextBlob | null;
  static MakeFromPosTextH(
    text: TextLike,
    byteLength: number,
    xpos: NumberList,
    constY: number,
    font: Font,
    encoding?: TextEncoding,
  ): TextBlob | null;
  static MakeFromPosTextH(text: TextLike, ...rest: unknown[]): TextBlob | null {
    const args = textAnd(3, text, rest) as [string, NumberList, number, Font];
    return TextBlob.MakeFromPosHGlyphs(...args);
  }

  /** Text with a point for each glyph. */
  static MakeFromPosText(
    text: TextLike,
    pos: readonly PointLike[] | NumberList,
    font: Font,
    encoding?: TextEncoding,
  ): TextBlob | null;
  static MakeFromPosText(
    text: TextLike,
    byteLength: number,
    pos: readonly PointLike[] | NumberList,
    font: Font,
    encoding?: TextEncoding,
  ): TextBlob | null;
  static MakeFromPosText(text: TextLike, ...rest: unknown[]): TextBlob | null {
    const args = textAnd(2, text, rest) as [string, NumberList, Font];
    return TextBlob.MakeFromPosGlyphs(...args);
  }

  /** Text with a rotation, scale and place for each glyph. */
  static MakeFromRSXform(
    text: TextLike,
    xforms: readonly RSXformLike[] | NumberList,
    font: Font,
    encoding?: TextEncoding,
  ): TextBlob | null;
  static MakeFromRSXform(
    text: TextLike,
    byteLength: number,
    xforms: readonly RSXformLike[] | NumberList,
    font: Font,
    encoding?: TextEncoding,
  ): TextBlob | null;
  static MakeFromRSXform(text: TextLike, ...rest: unknown[]): TextBlob | null {
    const args = textAnd(2, text, rest) as [string, NumberList, Font];
    return TextBlob.MakeFromRSXformGlyphs(...args);
  }

  /**
   * Text along a path, from `initialOffset` into it, with the middle of each glyph's baseline on the
   * path. A glyph whose middle is past a contour's end starts the next; after the last it is left out.
   */
  static MakeOnPath(text: TextLike, path: Path, font: Font, initialOffset = 0): TextBlob | null {
    const glyphs = checkInstance(font, 'font', Font).textToGlyphs(text);
    const xforms = placeOnPath(font.getWidths(glyphs), path, initialOffset);
    if (path.countPoints() === 1) return TextBlob.MakeFromGlyphs(glyphs, font);
    return TextBlob.MakeFromRSXformGlyphs(glyphs.slice(0, xforms.length), xforms, font);
  }

  /** {@link MakeFromText} for glyph IDs. */
  static MakeFromGlyphs(glyphs: NumberList, font: Font): TextBlob | null {
    return adopt(TextBlob, native.makeFromText(glyphs, font));
  }

  /** {@link MakeFromPosTextH} for glyph IDs. */
  static MakeFromPosHGlyphs(
    glyphs: NumberList | string,
    xpos: NumberList,
    constY: number,
    font: Font,
  ): TextBlob | null {
    return withOneRun((builder) =>
      native.allocRunPosH(builder, font, glyphs, xpos, constY, null, null),
    );
  }

  /** {@link MakeFromPosText} for glyph IDs. */
  static MakeFromPosGlyphs(
    glyphs: NumberList | string,
    pos: readonly PointLike[] | NumberList,
    font: Font,
  ): TextBlob | null {
    return withOneRun((builder) => native.allocRunPos(builder, font, glyphs, pos, null, null));
  }

  /** {@link MakeFromRSXform} for glyph IDs. */
  static MakeFromRSXformGlyphs(
    glyphs: NumberList | string,
    xforms: readonly RSXformLike[] | NumberList,
    font: Font,
  ): TextBlob | null {
    return withOneRun((builder) =>
      native.allocRunRSXform(builder, font, glyphs, xforms, null, null),
    );
  }

  /**
   * Reads what {@link serialize} wrote, from all of `data` or its first `size` bytes. Null if it is
   * cut off or invalid, or has a typeface that cannot be read.
   */
  static Deserialize<Context>(
    data: BytesLike | null,
    procs?: TypefaceDeserialProcs<Context> | null,
  ): TextBlob | null;
  static Deserialize<Context>(
    data: BytesLike | null,
    size: number,
    procs?: TypefaceDeserialProcs<Context> | null,
  ): TextBlob | null;
  static Deserialize(data: BytesLike | null, ...rest: unknown[]): TextBlob | null {
    if (data === null) return null;
    const [size, procs] = (typeof rest[0] === 'number' ? rest : [undefined, ...rest]) as [
      number?,
      TypefaceDeserialProcs?,
    ];
    const blob = adopt(TextBlob, deserializeBlob(firstBytes(data, 'data', size), procs ?? {}));
    if (blob) blob.mayMixRuns = true;
    return blob;
  }

  /** The blob as bytes, with the file of each typeface that `procs.fTypefaceProc` does not store. */
  serialize<Context>(procs?: TypefaceSerialProcs<Context> | null): Buffer;
  /** Writes those bytes into `memory` and says how many there are; 0 if they do not fit. */
  serialize<Context>(
    procs: TypefaceSerialProcs<Context> | null,
    memory: BytesLike,
    memorySize?: number,
  ): number;
  serialize(
    procs?: TypefaceSerialProcs | null,
    memory?: BytesLike,
    memorySize?: number,
  ): Buffer | number {
    const bytes = serializeBlob(this, procs ?? {});
    if (memory === undefined) return bytes;
    const target = firstBytes(memory, 'memory', memorySize, 'memorySize');
    return bytes.length <= target.length ? bytes.copy(target) : 0;
  }

  /** A box that holds every glyph, usually with room to spare. */
  bounds(): Rect {
    return Rect.MakeLTRB(...native.bounds(this));
  }

  /** A number above zero that no other blob has. */
  uniqueID(): number {
    return native.uniqueID(this);
  }

  /**
   * Pairs of x between which glyphs cross the band from `bounds[0]` down to `bounds[1]`: where an
   * underline should break. Runs with an `RSXform` for each glyph are left out.
   */
  getIntercepts(bounds: NumberList, paint?: Paint): number[];
  /** Writes the pairs into `intervals`, if it is given, and returns how many numbers they are. */
  getIntercepts(
    bounds: NumberList,
    intervals: number[] | Float32Array | Float64Array | null,
    paint?: Paint | null,
  ): number;
  /** A paint that may be null gives the pairs, or for null their count. */
  getIntercepts(bounds: NumberList, paint?: Paint | null): number[] | number;
  getIntercepts(bounds: NumberList, ...rest: unknown[]): number[] | number {
    const [first, second] = rest;
    const isStorage =
      Array.isArray(first) || types.isFloat32Array(first) || types.isFloat64Array(first);
    if (!isStorage && first !== null && (first !== undefined || rest.length < 2))
      return native.getIntercepts(this, bounds, first as Paint);
    const found = native.getIntercepts(this, bounds, second as Paint);
    if (ArrayBuffer.isView(first))
      checkInt((first as Float32Array).length, 'the length of intervals', found.length);
    if (isStorage) found.forEach((x, i) => (first[i] = x));
    return found.length;
  }

  /** Each run's typeface and glyph IDs. */
  *[Symbol.iterator](): IterableIterator<{ typeface: Typeface; glyphs: number[] }> {
    for (const [typeface, glyphs] of native.runs(this))
      yield { typeface: new Typeface(typeface), glyphs };
  }

  protected override summary(): object {
    return { bounds: this.bounds(), runs: native.runs(this).length };
  }
}
