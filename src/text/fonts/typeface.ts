import { type BytesLike, firstBytes } from '../../base/bytes';
import {
  checkInstance,
  checkInt,
  checkNoSurplus,
  checkSize,
  checkString,
  isPointerOrNull,
} from '../../base/check';
import {
  type CountAndOut,
  type OutList,
  alsoInto,
  counted,
  deliver,
  listOrCount,
  storeList,
} from '../../base/lists';
import { Rect } from '../../geometry';
import { Stream, readBytes } from '../../io/stream';
import { WStream } from '../../io/w-stream';
import { native } from '../../native/generated/text/typeface';
import { adopt, isHandle, NativeObject } from '../../native/object';
import type { Handle, Native, NumberList } from '../../native/types';
import { Data } from '../../pixels/data';
import { withFonts } from './active-fonts';
import { Catalog } from './catalog';
import { type FontArguments, toNativeArguments, type VariationCoordinate } from './font-arguments';
import { openFaces } from './font-files';
import { FontSlant, FontStyle, type FontStyleLike, toFontStyle } from './font-style';
import { type TagLike, toTag } from './tag';

/** Whether a serialized typeface holds its font file. Also `Typeface.SerializeBehavior`. */
export enum SerializeBehavior {
  DoIncludeData,
  /** Only the family and style, to be looked up again. */
  DontIncludeData,
  /** Every font here is held in memory, so this includes the file too. */
  IncludeDataIfLocal,
}

/** One axis of a variable font. */
export interface VariationAxis {
  tag: number;
  min: number;
  /** The default value. */
  def: number;
  max: number;
  /** Whether the font asks that the axis be kept out of user interfaces. */
  hidden: boolean;
}

/** The nearest face to a family and style, or the default one. The catalog owns the handle. */
export function nearestTypeface(
  catalog: Catalog,
  familyName?: string | null,
  fontStyle?: FontStyleLike | null,
): Handle<'Typeface'> {
  const families = familyName == null ? [] : [checkString(familyName, 'familyName')];
  const style = toFontStyle(fontStyle, 'fontStyle');
  return catalog.firstOf(families, style).use(style);
}

/** Null and undefined stand for the default face. */
export const orDefault = (typeface?: Typeface | null): Native<'Typeface'> =>
  typeface ?? nearestTypeface(Catalog.global);

/** A Typeface that its receiver may dispose without affecting the handle's owner. */
export const shareTypeface = (handle: Native<'Typeface'>): Typeface =>
  new Typeface(native.share(handle));

/** One face of a font, at no particular size. Immutable. */
export class Typeface extends NativeObject<'Typeface'> {
  /** {@link SerializeBehavior} under Skia's name. */
  static readonly SerializeBehavior = SerializeBehavior;
  /** See {@link SerializeBehavior}. */
  static readonly DoIncludeData = SerializeBehavior.DoIncludeData;
  /** See {@link SerializeBehavior}. */
  static readonly DontIncludeData = SerializeBehavior.DontIncludeData;
  /** See {@link SerializeBehavior}. */
  static readonly IncludeDataIfLocal = SerializeBehavior.IncludeDataIfLocal;

  /** The same as {@link MakeFromName}. */
  constructor(familyName?: string | null, fontStyle?: FontStyleLike | null);
  /** @internal */

  constructor(handle: Handle<'Typeface'>);
  constructor(source?: string | null | Handle<'Typeface'>, fontStyle?: FontStyleLike | null) {
    super(
      isHandle<'Typeface'>(source)
        ? source
        : native.share(nearestTypeface(Catalog.global, source, fontStyle)),
    );
  }

  /** The face for `sans-serif`, which is the built-in font if no suitable one is installed. */
  static MakeDefault(): Typeface {
    return new Typeface();
  }

  /** The family's nearest face to a style; for an unknown family, the default family's. */
  static MakeFromName(familyName: string | null, fontStyle?: FontStyleLike | null): Typeface {
    return new Typeface(
      familyName == null ? null : checkString(familyName, 'familyName'),
      fontStyle,
    );
  }

  /** Like {@link MakeFromData}; null as well if the file cannot be read. */
  static MakeFromFile(path: string | null, index = 0): Typeface | null {
    checkInt(index, 'index');
    const data = path === null ? null : Data.MakeFromFileName(path);
    return data && Typeface.MakeFromData(data, index);
  }

  /**
   * A face from a copy of a TTF, OTF, TTC, WOFF or WOFF2 file. Null if it is invalid or has no face
   * at `index`. This does not register the face.
   */
  static MakeFromData(data: BytesLike | null, index = 0): Typeface | null {
    if (data === null) return null;
    const faces = openFaces(data, checkInt(index, 'index') < 0 ? [] : [index]);
    return adopt(Typeface, faces.at(0) ?? null);
  }

  /** {@link MakeFromData} for the rest of a stream. */
  static MakeFromStream(stream: Stream | null, index = 0): Typeface | null {
    const data = stream === null ? null : readBytes(checkInstance(stream, 'stream', Stream));
    return Typeface.MakeFromData(data, index);
  }

  /** A face with no glyphs. */
  static MakeEmpty(): Typeface {
    return new Typeface(native.makeEmpty());
  }

  /** Reads what {@link serialize} wrote; a stream, to its end. Null if it is invalid, or names a font that is not here. */
  static MakeDeserialize(data: BytesLike | Stream | null): Typeface | null {
    if (data === null) return null;
    const bytes = data instanceof Stream ? readBytes(data) : data;
    return adopt(
      Typeface,
      withFonts(null, () => native.deserialize(bytes)),
    );
  }

  /** Whether both are the very same face; null stands for the default one. */
  static Equal(a: Typeface | null, b: Typeface | null): boolean {
    return native.uniqueID(orDefault(a)) === native.uniqueID(orDefault(b));
  }

  /** The face as bytes for {@link MakeDeserialize}. */
  serialize(behavior?: SerializeBehavior): Buffer;
  /** Writes them to a stream, and says whether that worked. */
  serialize(stream: WStream, behavior?: SerializeBehavior): boolean;
  serialize(first?: SerializeBehavior | WStream, behavior?: SerializeBehavior): Buffer | boolean {
    if (!(first instanceof WStream)) {
      return native.serialize(
        this,
        first === undefined ? SerializeBehavior.IncludeDataIfLocal : first,
      );
    }
    const bytes = this.serialize(behavior);
    return first.write(bytes, bytes.length);
  }

  /** The face with other axis values or colours; axes that are not given stay as they are. */
  makeClone(fontArguments: FontArguments): Typeface | null {
    return adopt(Typeface, native.makeClone(this, toNativeArguments(fontArguments)));
  }

  /** The weight, width and slant. */
  fontStyle(): FontStyle {
    return new FontStyle(...native.fontStyle(this));
  }

  /** Whether the weight is 600 or more. */
  isBold(): boolean {
    return this.fontStyle().weight() >= 600;
  }

  /** Whether it is italic or oblique. */
  isItalic(): boolean {
    return this.fontStyle().slant() !== FontSlant.Upright;
  }

  /** Whether the font claims that all glyphs are equally wide. */
  isFixedPitch(): boolean {
    return native.isFixedPitch(this);
  }

  /** How many glyphs there are. */
  countGlyphs(): number {
    return native.countGlyphs(this);
  }

  /** How many tables there are. */
  countTables(): number {
    return this.getTableTags().length;
  }

  /** The name that the font gives its family. */
  getFamilyName(): string;
  getFamilyName(...outs: unknown[]): string {
    checkNoSurplus(outs, 'getFamilyName(), which returns the name');
    return native.getFamilyName(this);
  }

  /** The family's names, each with its BCP 47 language. */
  getFamilyNames(): [name: string, language: string][] {
    return native.getFamilyNames(this);
  }

  /** The PostScript name, if there is one. */
  getPostScriptName(): string | null;
  getPostScriptName(...outs: unknown[]): string | null {
    checkNoSurplus(outs, 'getPostScriptName(), which returns the name');
    return native.getPostScriptName(this);
  }

  /** A number above zero that no other face has. */
  uniqueID(): number {
    return native.uniqueID(this);
  }

  /** A box that holds any glyph at size 1. */
  getBounds(): Rect {
    return Rect.MakeLTRB(...native.getBounds(this));
  }

  /** The size of the em square in font units, or 0 if it is unknown. */
  getUnitsPerEm(): number {
    return native.getUnitsPerEm(this);
  }

  /** The tag of each table. */
  getTableTags(): number[];
  /** Writes them into `tags`, unless that is null, and returns how many there are. */
  getTableTags(tags: OutList<number> | null): number;
  getTableTags(tags?: OutList<number> | null): number[] | number {
    return listOrCount(native.getTableTags(this), tags, 'tags');
  }

  /** The same as {@link getTableTags}. */
  readTableTags(): number[];
  /** Writes them into `tags`, unless that is null, and returns how many there are. */
  readTableTags(tags: OutList<number> | null): number;
  readTableTags(tags?: OutList<number> | null): number[] | number {
    return listOrCount(this.getTableTags(), tags, 'tags');
  }

  /** A table's length in bytes, or 0 if it is absent. */
  getTableSize(tag: TagLike): number {
    return native.getTableSize(this, toTag(tag, 'tag'));
  }

  /** A copy of a table, or of a part of it; empty if it is absent. */
  getTableData(tag: TagLike, offset?: number, length?: number): Buffer;
  /** Copies it into `data`, unless that is null, and returns how many bytes it has. */
  getTableData(tag: TagLike, offset: number, length: number, data: BytesLike | null): number;
  getTableData(
    tag: TagLike,
    offset = 0,
    length = Number.MAX_SAFE_INTEGER,
    data?: BytesLike | null,
  ): Buffer | number {
    checkSize(offset, 'offset');
    checkSize(length, 'length');
    const part = (this.copyTableData(tag) ?? Buffer.alloc(0)).subarray(offset, offset + length);
    if (!isPointerOrNull(data)) return part;
    if (data !== null) firstBytes(data, 'data', part.length, 'the bytes to copy').set(part);
    return part.length;
  }

  /** A copy of a table; null if it is absent. */
  copyTableData(tag: TagLike): Buffer | null {
    return native.copyTableData(this, toTag(tag, 'tag'));
  }

  /** The kerning between each glyph and the next, in font units. Null without a `kern` table. */
  getKerningPairAdjustments(glyphs: NumberList): number[] | null;
  /** Writes it into `adjustments`, unless that is null; false without a `kern` table. */
  getKerningPairAdjustments(glyphs: NumberList, ...rest: CountAndOut<number>): boolean;
  getKerningPairAdjustments(glyphs: NumberList, ...rest: unknown[]): number[] | null | boolean {
    const [used, out] = counted(glyphs, rest, 'glyphs');
    return deliver(native.getKerningPairAdjustments(this, used), out, (dst, found) =>
      storeList(dst, found, 'adjustments'),
    );
  }

  /** The axes; none unless the font is variable. */
  getVariationDesignParameters(): VariationAxis[];
  /** Writes them into `parameters`, unless that is null, and returns how many there are. */
  getVariationDesignParameters(parameters: OutList<VariationAxis> | null, count?: number): number;
  getVariationDesignParameters(
    parameters?: OutList<VariationAxis> | null,
    count?: number,
  ): VariationAxis[] | number {
    const axes = native
      .getVariationDesignParameters(this)
      .map(([tag, min, def, max, hidden]) => ({ tag, min, def, max, hidden }));
    return listOrCount(axes, parameters, 'parameters', count);
  }

  /** Where this face is on each axis. */
  getVariationDesignPosition(): VariationCoordinate[];
  /** Writes them into `coordinates`, unless that is null, and returns how many there are. */
  getVariationDesignPosition(
    coordinates: OutList<VariationCoordinate> | null,
    max?: number,
  ): number;
  getVariationDesignPosition(
    coordinates?: OutList<VariationCoordinate> | null,
    max?: number,
  ): VariationCoordinate[] | number {
    return listOrCount(native.getVariationDesignPosition(this), coordinates, 'coordinates', max);
  }

  /** The glyph for a code point, or 0 if there is none. */
  unicharToGlyph(unichar: number): number {
    return native.unicharToGlyph(this, unichar);
  }

  /** The glyph for each code point. */
  unicharsToGlyphs(chars: NumberList): number[];
  /** Writes them into a list as well. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the first also suits `map`
  unicharsToGlyphs(chars: NumberList, ...rest: CountAndOut<number>): number[];
  unicharsToGlyphs(chars: NumberList, ...rest: unknown[]): number[] {
    const [used, out] = counted(chars, rest, 'chars');
    return alsoInto(out, native.unicharsToGlyphs(this, used), 'glyphs');
  }

  protected override summary(): object {
    return { familyName: this.getFamilyName(), fontStyle: this.fontStyle() };
  }
}
