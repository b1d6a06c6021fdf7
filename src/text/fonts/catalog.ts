// Chooses faces by family, style and character.

import { native } from '../../native/generated/text/fonts';
import { bestFaces, Face, sourceOf } from './face';
import { fallbackFamilies, Families, familyKey, GENERIC_FAMILIES, SUBSTITUTES } from './families';
import type { FontStyle } from './font-style';
import { RecentMap } from './recent-map';
import { systemFamilies } from './system-fonts';

/** Holds a font manager's catalog. */
export const FACES: unique symbol = Symbol('faces');

/** The font that some text asks for. */
export interface FontQuery {
  families: readonly string[];
  style: FontStyle;
  /** BCP 47 tags with commas between, best first. `und-Zsye` asks for emoji, `und-Zsym` for text. */
  language: string;
}

let builtIn: Families | undefined;

function builtInFamilies(): Families {
  if (builtIn) return builtIn;
  builtIn = new Families();
  for (const bold of [true, false]) builtIn.add(new Face(sourceOf(native.builtInTypeface(bold))));
  return builtIn;
}

const BUILT_IN_FAMILY = 'Arimo';
const EMOJI_BY_DEFAULT = /\p{Emoji_Presentation}/u;

/** The best face of the first family that has a character, and not just a symbol in its place. */
function firstWith(
  families: Iterable<readonly Face[]>,
  character: number,
  style: FontStyle,
  isColor: boolean,
): Face | undefined {
  const suits = (face: Face) =>
    face.source.isColor === isColor &&
    face.has(character) &&
    (character > 0xff || !face.source.isSymbol());
  for (const faces of families) {
    const face = bestFaces(faces.filter(suits), style).at(0);
    if (face) return face;
  }
  return undefined;
}

let fallbackOrder: (readonly Face[])[] | undefined;
const installedFallbacks = new RecentMap<Face | null>(4096);

/** Searches the installed fonts, which never change, and remembers the answer. */
function installedFaceFor(character: number, { style, language }: FontQuery, isColor: boolean) {
  const key = `${character} ${style.fields.join()} ${String(isColor)} ${language}`;
  const known = installedFallbacks.get(key);
  if (known !== undefined) return known;
  const installed = systemFamilies();
  // Noto Sans is made to mix across scripts. LastResort has a box for every character.
  const rank = (name: string) => (name.startsWith('Noto Sans') ? 0 : name.includes('Sans') ? 1 : 2);
  fallbackOrder ??= installed
    .names()
    .filter((name) => !name.includes('LastResort'))
    .sort()
    .sort((a, b) => rank(a) - rank(b))
    .map((name) => installed.get(name));
  const preferred = fallbackFamilies(character, language).map((name) => installed.get(name));
  const face = firstWith([...preferred, ...fallbackOrder], character, style, isColor);
  return installedFallbacks.set(key, face ?? null);
}

export class Catalog {
  /** The globally registered fonts, over the installed ones and the built-in one. */
  static readonly global = new Catalog();

  /** Runs after a face has come or gone. */
  onChange: (() => void) | undefined;

  readonly #own = new Families();
  /** The registered faces that are visible from here, nearest first. */
  readonly #registered: Families[];
  readonly #seesSystem: boolean;
  /** Second names for families, by their keys. Catalogs that inherit share them. */
  readonly #aliases: Map<string, { alias: string; family: string }>;

  /** @param parent Null for a catalog that sees only its own faces. */
  constructor(parent?: Catalog | null) {
    this.#registered = [this.#own, ...(parent ? parent.#registered : [])];
    this.#seesSystem = parent ? parent.#seesSystem : parent !== null;
    this.#aliases = parent ? parent.#aliases : new Map<string, never>();
  }

  add(face: Face): void {
    face.load();
    this.#own.add(face);
    this.onChange?.();
  }

  remove(face: Face): void {
    this.#own.remove(face);
    face.release();
    this.onChange?.();
  }

  /** Gives a family a second name; false if there is no such family. */
  alias(name: string, alias: string): boolean {
    if (this.family(name).length === 0) return false;
    const family = this.#aliases.get(familyKey(name))?.family ?? name;
    this.#aliases.set(familyKey(alias), { alias, family });
    this.onChange?.();
    return true;
  }

  clearAliases(): void {
    this.#aliases.clear();
    this.onChange?.();
  }

  /** Every family's name, sorted. */
  names(): string[] {
    const layers = [...this.#registered];
    if (this.#seesSystem) layers.push(systemFamilies(), builtInFamilies());
    const aliases = [...this.#aliases.values()]
      .filter(({ family }) => this.#unaliased(family).length > 0)
      .map(({ alias }) => alias);
    return [...new Set([...layers.flatMap((layer) => layer.names()), ...aliases])].sort();
  }

  /** The faces that a name stands for. An alias hides any family but a registered one. */
  family(name: string): readonly Face[] {
    const alias = this.#aliases.size > 0 && this.#aliases.get(familyKey(name));
    const isAlias = alias && firstFamily(this.#registered, [name]).length === 0;
    const faces = isAlias ? this.#unaliased(alias.family) : [];
    return faces.length > 0 ? faces : this.#unaliased(name);
  }

  /** A registered family hides an installed one, and either comes before any substitute. */
  #unaliased(name: string): readonly Face[] {
    const registered = firstFamily(this.#registered, [name]);
    if (registered.length > 0 || !this.#seesSystem) return registered;
    const key = familyKey(name);
    const generic = GENERIC_FAMILIES.get(key);
    const named = generic ? [] : firstFamily([systemFamilies(), builtInFamilies()], [name]);
    if (named.length > 0) return named;
    const names = generic ?? SUBSTITUTES.get(key) ?? [];
    const found = firstFamily([systemFamilies(), ...this.#registered, builtInFamilies()], names);
    return generic && found.length === 0 ? this.#unaliased('sans-serif') : found;
  }

  /** The faces of a family that suit a style best. */
  match(name: string, style: FontStyle): Face[] {
    return bestFaces(this.family(name), style);
  }

  /** The best face of the first family that exists, or else the default one. */
  firstOf(families: readonly string[], style: FontStyle): Face {
    for (const name of [
      ...families,
      'sans-serif',
      ...(this.#seesSystem ? [] : this.#own.names()),
    ]) {
      const face = this.match(name, style).at(0);
      if (face) return face;
    }
    return bestFaces(builtInFamilies().get(BUILT_IN_FAMILY), style)[0];
  }

  /** A face with a character: of the given families if possible, then registered, then installed. */
  faceFor(character: number, query: FontQuery): Face | undefined {
    const { families, style, language } = query;
    const insists = language.includes('und-Zsye');
    const wantsColor =
      insists ||
      (!language.includes('und-Zsym') && EMOJI_BY_DEFAULT.test(String.fromCodePoint(character)));

    // A family that is asked for by name may draw an emoji without colour, unless the text insists.
    let plain: Face | undefined;
    for (const name of families) {
      const face = this.match(name, style).find((each) => each.has(character) && each.load());
      if (!face) continue;
      const isNamed = !GENERIC_FAMILIES.has(familyKey(name));
      if (!wantsColor || face.source.isColor || (isNamed && !insists)) return face;
      plain ??= face;
    }
    return (
      this.#fallback(character, query, wantsColor) ??
      plain ??
      this.#fallback(character, query, !wantsColor)
    );
  }

  #fallback(character: number, query: FontQuery, isColor: boolean): Face | undefined {
    const among = (layer: Families) => firstWith(layer.groups(), character, query.style, isColor);
    for (const layer of this.#registered) {
      const face = among(layer);
      if (face) return face;
    }
    if (!this.#seesSystem) return undefined;
    return installedFaceFor(character, query, isColor) ?? among(builtInFamilies());
  }
}

function firstFamily(layers: Families[], names: readonly string[]): readonly Face[] {
  for (const layer of layers) {
    for (const name of names) {
      const faces = layer.get(name);
      if (faces.some((face) => !face.isBroken)) return faces;
    }
  }
  return [];
}
