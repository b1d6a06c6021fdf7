import { readdirSync } from 'node:fs';
import type { BytesLike } from '../../base/bytes';
import { checkBoolean, checkInstance, checkInt, checkObject, checkString } from '../../base/check';
import { typeError } from '../../base/errors';
import { Resource, checkLive, live } from '../../base/resource';
import { onFile } from '../../io/files';
import { readBytes, Stream } from '../../io/stream';
import { native } from '../../native/generated/text/fonts';
import { Catalog, FACES } from './catalog';
import type { Face } from './face';
import type { FontArguments } from './font-arguments';
import { findFiles } from './font-files';
import { finishRequest, type FontRequest, readRequest } from './font-request';
import { type FontStyleLike, toFontStyle } from './font-style';
import { FontStyleSet } from './font-style-set';
import {
  facesOf,
  FontRegistration,
  type FontSource,
  type RegisterFontOptions,
} from './registration';
import { nearestTypeface, shareTypeface, Typeface } from './typeface';

/** How to make a set of fonts. */
export interface FontMgrOptions {
  /** Whether it also has the default manager's fonts, behind its own. True by default. */
  inherit?: boolean;
}

let defaultManager: FontMgr | undefined;

/**
 * Finds typefaces by family, style and character. {@link RefDefault} is the global one; a new one
 * is a set of its own, whose fonts go when it is disposed.
 */
export class FontMgr extends Resource {
  #catalog: Catalog | undefined;
  readonly #registrations = new Set<FontRegistration>();

  constructor(options: FontMgrOptions = {}) {
    super();
    const { inherit = true } = checkObject(options, 'options');
    this.#catalog = new Catalog(checkBoolean(inherit, 'options.inherit') ? Catalog.global : null);
  }

  /** The installed fonts, the built-in one, and those registered with it, for this whole thread. */
  static RefDefault(): FontMgr {
    if (!defaultManager) {
      defaultManager = new FontMgr();
      defaultManager.#catalog = Catalog.global;
    }
    return defaultManager;
  }

  /** A new set with no fonts at all. */
  static RefEmpty(): FontMgr {
    return new FontMgr({ inherit: false });
  }

  /** @internal */
  get [FACES](): Catalog {
    return live(this.#catalog, 'FontMgr');
  }

  /**
   * Adds a TTF, OTF, TTC, WOFF or WOFF2 font, with effect at once. It hides an inherited family of
   * the same name. Throws `ERR_SKIA_FILE` if it cannot be read and `ERR_SKIA_FONT` if it is invalid.
   */
  register(source: FontSource, options: RegisterFontOptions = {}): FontRegistration {
    return this.#add(facesOf(source, options));
  }

  /** Adds every font file in a folder and below it, or none if one of them is invalid. */
  registerDirectory(path: string): FontRegistration {
    onFile('read the folder', checkString(path, 'path'), () => readdirSync(path));
    const files = findFiles([path], /\.(ttf|otf|ttc|otc|woff2?)$/i);
    return this.#add(files.flatMap((file) => facesOf(file, {})));
  }

  /** The name of every family, sorted. */
  getFamilyNames(): string[] {
    return this[FACES].names();
  }

  /** How many families there are. */
  countFamilies(): number {
    return this.getFamilyNames().length;
  }

  /** One of {@link getFamilyNames}. */
  getFamilyName(index: number): string {
    const names = this.getFamilyNames();
    return names[checkInt(index, 'index', 0, names.length - 1)];
  }

  /** The faces of the family at an index. */
  createStyleSet(index: number): FontStyleSet {
    return this.matchFamily(this.getFamilyName(index));
  }

  /** A family's faces; none if it is unknown. Null means `sans-serif`. */
  matchFamily(familyName: string | null): FontStyleSet {
    return new FontStyleSet(
      this[FACES].family(checkString(familyName ?? 'sans-serif', 'familyName')),
    );
  }

  /** A family's nearest face to a style; null if the family is unknown. */
  matchFamilyStyle(familyName: string | null, style?: FontStyleLike | null): Typeface | null {
    return this.matchFamily(familyName).matchStyle(style);
  }

  /**
   * A face that has a character, from the family if possible; null if no font has it.
   *
   * @param bcp47 Languages, of which the last matters most.
   */
  matchFamilyStyleCharacter(
    familyName: string | null,
    style: FontStyleLike | null,
    bcp47: readonly string[] | null,
    character: number,
  ): Typeface | null {
    const languages: unknown = bcp47 ?? [];
    if (!Array.isArray(languages)) throw typeError('bcp47', 'an array', languages);
    const query = {
      families: [checkString(familyName ?? 'sans-serif', 'familyName')],
      style: toFontStyle(style, 'style'),
      language: languages
        .map((tag) => checkString(tag, 'each of bcp47'))
        .reverse()
        .join(),
    };
    const face = this[FACES].faceFor(checkInt(character, 'character', 0, 0x10ffff), query);
    return face ? shareTypeface(face.use(query.style)) : null;
  }

  /** The named family's nearest face, if it has the characters; null otherwise. */
  match(request: FontRequest): Typeface | null {
    const { familyName = null, style, characters } = readRequest(request);
    const typeface = this.matchFamilyStyle(familyName, style);
    return typeface && finishRequest(typeface, request, characters);
  }

  /** A face of any family, the named one if possible, that has the characters; else null. */
  fallback(request: FontRequest): Typeface | null {
    const { familyName = null, style, characters, bcp47 } = readRequest(request);
    for (const character of characters.length > 0 ? characters : [0x20]) {
      const typeface = this.matchFamilyStyleCharacter(familyName, style, bcp47, character);
      const finished = typeface && finishRequest(typeface, request, characters);
      if (finished) return finished;
    }
    return null;
  }

  /** Like {@link matchFamilyStyle}, but an unknown family gives the default face. */
  legacyMakeTypeface(familyName: string | null, style?: FontStyleLike | null): Typeface {
    return shareTypeface(nearestTypeface(this[FACES], familyName, style));
  }

  /** The same as `Typeface.MakeFromData`. */
  makeFromData(data: BytesLike, index = 0): Typeface | null {
    checkLive(this, 'FontMgr');
    return Typeface.MakeFromData(data, index);
  }

  /** Like {@link makeFromData}, for the rest of a stream, and with an index or font arguments. */
  makeFromStream(stream: Stream, face: number | FontArguments = 0): Typeface | null {
    const bytes = readBytes(checkInstance(stream, 'stream', Stream));
    if (typeof face === 'number') return this.makeFromData(bytes, face);
    return (
      this.makeFromData(bytes, checkObject(face, 'face').collectionIndex)?.makeClone(face) ?? null
    );
  }

  /** The same as `Typeface.MakeFromFile`. */
  makeFromFile(path: string, index = 0): Typeface | null {
    checkLive(this, 'FontMgr');
    return Typeface.MakeFromFile(path, index);
  }

  /** Withdraws the fonts that were registered here. The default manager stays usable. */
  dispose(): void {
    for (const registration of this.#registrations) registration.dispose();
    if (this !== defaultManager) this.#catalog = undefined;
  }

  isDisposed(): boolean {
    return this.#catalog === undefined;
  }

  protected override summary(): object {
    return {
      registered: [...new Set([...this.#registrations].flatMap(({ families }) => families))],
    };
  }

  #add(faces: Face[]): FontRegistration {
    const catalog = this[FACES];
    for (const face of faces) catalog.add(face);
    const families = [...new Set(faces.map((face) => face.source.families[0]))];
    const registration = new FontRegistration(families, faces.at(0)?.uniqueID() ?? 0, () => {
      this.#registrations.delete(registration);
      for (const face of faces) catalog.remove(face);
      native.releaseCachedTypefaces();
    });
    this.#registrations.add(registration);
    return registration;
  }
}
