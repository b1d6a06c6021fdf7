import type { BytesLike } from '../../base/bytes';
import { checkInt, checkSize, checkString } from '../../base/check';
import { Rect } from '../../geometry';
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
  static MakeFromFile(path: string, index = 0): Typeface | null {
    checkInt(index, 'index');
    const data = Data.MakeFromFileName(path);
    return data && Typeface.MakeFromData(data, index);
  }

  /**
   * A face from a copy of a TTF, OTF, TTC, WOFF or WOFF2 file. Null if it is invalid or has no face
   * at `index`. This does not register the face.
   */
  static MakeFromData(data: BytesLike, index = 0): Typeface | null {
    const faces = openFaces(data, checkInt(index, 'index') < 0 ? [] : [index]);
    return adopt(Typeface, faces.at(0) ?? null);
  }

  /** A face with no glyphs. */
  static MakeEmpty(): Typeface {
    return new Typeface(native.makeEmpty());
  }

  /** Reads what {@link serialize} wrote. Null if it is invalid, or names a font that is not here. */
  static MakeDeserialize(data: BytesLike): Typeface | null {
    return adopt(
      Typeface,
      withFonts(null, () => native.deserialize(data)),
    );
  }

  /** Whether both are the very same face; null stands for the default one. */
  static Equal(a: Typeface | null, b: Typeface | null): boolean {
    return native.uniqueID(orDefault(a)) === native.uniqueID(orDefault(b));
  }

  /** The face as bytes for {@link MakeDeserialize}. */
  serialize(behavior = SerializeBehavior.IncludeDataIfLocal): Buffer {
    return native.serialize(this, behavior);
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
  getFamilyName(): string {
    return native.getFamilyName(this);
  }

  /** The family's names, each with its BCP 47 language. */
  getFamilyNames(): [name: string, language: string][] {
    return native.getFamilyNames(this);
  }

  /** The PostScript name, if there is one. */
  getPostScriptName(): string | null {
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
  getTableTags(): number[] {
    return native.getTableTags(this);
  }

  /** The same as {@link getTableTags}. */
  readTableTags(): number[] {
    return this.getTableTags();
  }

  /** A table's length in bytes, or 0 if it is absent. */
  getTableSize(tag: TagLike): number {
    return native.getTableSize(this, toTag(tag, 'tag'));
  }

  /** A copy of a table, or of a part of it; empty if it is absent. */
  getTableData(tag: TagLike, offset = 0, length = Number.MAX_SAFE_INTEGER): Buffer {
    checkSize(offset, 'offset');
    checkSize(length, 'length');
    return (this.copyTableData(tag) ?? Buffer.alloc(0)).subarray(offset, offset + length);
  }

  /** A copy of a table; null if it is absent. */
  copyTableData(tag: TagLike): Buffer | null {
    return native.copyTableData(this, toTag(tag, 'tag'));
  }

  /** The kerning between each glyph and the next, in font units. Null without a `kern` table. */
  getKerningPairAdjustments(glyphs: NumberList): number[] | null {
    return native.getKerningPairAdjustments(this, glyphs);
  }

  /** The axes; none unless the font is variable. */
  getVariationDesignParameters(): VariationAxis[] {
    const axes = native.getVariationDesignParameters(this);
    return axes.map(([tag, min, def, max, hidden]) => ({ tag, min, def, max, hidden }));
  }

  /** Where this face is on each axis. */
  getVariationDesignPosition(): VariationCoordinate[] {
    return native.getVariationDesignPosition(this);
  }

  /** The glyph for a code point, or 0 if there is none. */
  unicharToGlyph(unichar: number): number {
    return native.unicharToGlyph(this, unichar);
  }

  /** The glyph for each code point. */
  unicharsToGlyphs(chars: NumberList): number[] {
    return native.unicharsToGlyphs(this, chars);
  }

  protected override summary(): object {
    return { familyName: this.getFamilyName(), fontStyle: this.fontStyle() };
  }
}
