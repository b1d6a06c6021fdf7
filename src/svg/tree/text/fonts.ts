// From a style to its shapers, which find a document's embedded fonts before any others.

import { readDataUrlInSteps } from '../../../base/data-url';
import { memoize } from '../../../base/memo';
import type { Steps } from '../../../base/steps';
import { FONT_SLANTS, FONT_STRETCHES, familyNames, parseWeight } from '../../../css/font';
import {
  parseFeatureSettings,
  parseSizeAdjust,
  parseVariantLigatures,
  parseVariantNumeric,
  parseVariantPosition,
  parseVariationSettings,
} from '../../../css/font-settings';
import { splitAtCommas, textOf, urlOf } from '../../../css/tokens';
import { parseValue } from '../../../css/values';
import { type Catalog, FACES } from '../../../text/fonts/catalog';
import { EmbeddedFonts } from '../../../text/fonts/embedded-fonts';
import { widthOfPercent } from '../../../text/fonts/face';
import { RecentMap } from '../../../text/fonts/recent-map';
import { CAPITALS } from '../../../text/line/capitals';
import { type LineFontMetrics, LineShaper, type LineStyle } from '../../../text/line/line-shaper';
import type { FontFace } from '../../parse/cascade';
import type { Style } from '../../parse/style';
import type { Context } from '../context';

const LARGEST = 1e6;
const CACHED_FONTS = 32;
/** Each character that a font lacks is looked for in all of them. */
const MOST_FAMILIES = 32;
/** In UTF-16 units. */
const SEARCHED_AT_ONCE = 48;
/** In simple elements. */
const [FONT_FACE_WORK, NEW_FONT_WORK] = [64, 16];

export const bounded = (value = 0): number => Math.max(-LARGEST, Math.min(LARGEST, value));

/** All that decides the shapes and the spacing of glyphs. Equal styles share one. */
export class TextFont {
  readonly #style: LineStyle;
  readonly #catalog: Catalog | undefined;
  readonly #shapers: (LineShaper | undefined)[] = [];
  /** Whether there is room between letters or words. */
  readonly isSpaced: boolean;

  constructor(style: LineStyle, catalog: Catalog | undefined) {
    this.#style = style;
    this.#catalog = catalog;
    this.isSpaced = Boolean(style.letterSpacing) || Boolean(style.wordSpacing);
  }

  get metrics(): LineFontMetrics {
    return this.shaper(0).metrics;
  }

  /** Whether {@link findFonts} is worth its while. */
  maySearchLong(text: string): boolean {
    return text.length > SEARCHED_AT_ONCE && /[^\0-\u052f]/.test(text);
  }

  /** A character that no font has is looked for in every one, so a long text needs pauses. */
  *findFonts(text: string): Steps {
    for (let start = 0; start < text.length; start += SEARCHED_AT_ONCE) {
      this.shaper(0).findFonts(text.slice(start, start + SEARCHED_AT_ONCE));
      yield;
    }
  }

  /** For text of one bidirectional level, which is upright if it stands so in a vertical line. */
  shaper(level: number, isUpright = false): LineShaper {
    const { features } = this.#style;
    return (this.#shapers[isUpright ? 2 : level & 1] ??= new LineShaper(
      {
        ...this.#style,
        direction: level & 1 && !isUpright ? 'rtl' : 'ltr',
        isOverride: true,
        features: isUpright ? { vert: 1, kern: 0, liga: 0, ...features } : features,
      },
      this.#catalog,
    ));
  }
}

const familiesOf = memoize((list) => familyNames(parseValue(list)).slice(0, MOST_FAMILIES), 64);

/** Each word of `font-variant` is a value of one of its longhands. */
const VARIANT_PARSERS = [parseVariantLigatures, parseVariantNumeric, parseVariantPosition];

function featuresOf(style: Style, variants: string[]): LineStyle['features'] {
  const settings = [
    ...variants.flatMap((word) => VARIANT_PARSERS.map((parse) => parse(word))),
    parseVariantLigatures(style['font-variant-ligatures']),
    parseVariantNumeric(style['font-variant-numeric']),
    parseVariantPosition(style['font-variant-position']),
    parseFeatureSettings(style['font-feature-settings']),
  ];
  return Object.assign({}, ...settings.map((each) => each?.values)) as LineStyle['features'];
}

function widthOf(stretch: string): number {
  if (/^[\d.]+%$/.test(stretch)) return widthOfPercent(parseFloat(stretch)) || 5;
  return FONT_STRETCHES.findIndex((name) => name === stretch) + 1 || 5;
}

const slantOf = (style: string): number => FONT_SLANTS.findIndex((name) => style.startsWith(name));

function lineStyleOf(context: Context, letterSpacing: number, wordSpacing: number): LineStyle {
  const { style } = context;
  const variants = style['font-variant'].split(/\s+/, 16);
  const variations = Object.entries(
    parseVariationSettings(style['font-variation-settings'])?.values ?? {},
  );
  return {
    families: familiesOf(style['font-family']),
    size: bounded(context.fontSize),
    weight: Number(style['font-weight']),
    width: widthOf(style['font-stretch']),
    slant: slantOf(style['font-style']),
    letterSpacing,
    wordSpacing,
    kerning: style['font-kerning'] !== 'none' && !/^[\d.+-]/.test(style.kerning),
    capitals: CAPITALS.findLast(
      (name) => name === style['font-variant-caps'] || variants.includes(name),
    ),
    features: featuresOf(style, variants),
    variations: Object.fromEntries(variations.map(([tag, value]) => [tag, bounded(value)])),
    sizeAdjust: parseSizeAdjust(style['font-size-adjust'])?.target,
    language: /^[a-z\d-]{1,35}$/i.exec(style['xml:lang'] || style.lang)?.[0],
  };
}

/** The properties that {@link lineStyleOf} reads. */
const FONT_PROPERTIES = [
  ...(['font-family', 'font-size', 'font-weight', 'font-stretch', 'font-style'] as const),
  ...(['font-kerning', 'kerning', 'font-size-adjust', 'lang', 'xml:lang'] as const),
  ...(['font-variant', 'font-variant-caps', 'font-variant-ligatures'] as const),
  ...(['font-variant-numeric', 'font-variant-position'] as const),
  ...(['font-feature-settings', 'font-variation-settings'] as const),
];

/** Registers the first source of a `@font-face` that is embedded and readable. */
function* register(fonts: EmbeddedFonts, face: FontFace, family: string): Steps<boolean> {
  const [weights, style] = ['font-weight', 'font-style'].map((name) => face.get(name) ?? []);
  // `normal` is the default of both descriptors, so it leaves what the file says.
  const [least, most] = weights.map(({ text }) =>
    text === 'normal' ? undefined : Math.round(parseWeight(text) ?? 0) || undefined,
  );
  const options = {
    family,
    ...(least && most && least < most
      ? { weightRange: [least, most] as const }
      : { weight: least }),
    slant: Math.max(0, slantOf(textOf(style))) || undefined,
  };
  for (const source of splitAtCommas(face.get('src') ?? [])) {
    const file = yield* readDataUrlInSteps(Buffer.from(urlOf(source.at(0)) ?? ''));
    yield;
    if (file && fonts.add(file, options)) return true;
  }
  return false;
}

interface Library {
  catalog?: Catalog;
  fonts: RecentMap<TextFont>;
  byStyle: WeakMap<Style, TextFont>;
}

/** Documents without fonts of their own share these, and so the lines that they have shaped. */
let commonFonts: RecentMap<TextFont> | undefined;
const libraries = new WeakMap<Context['document'], Library>();

export const hasFonts = ({ document }: Context): boolean => libraries.has(document);

/** Has to run for a document before {@link fontOf}. */
export function* loadFonts({ document, scene }: Context): Steps {
  const byStyle = new WeakMap<Style, TextFont>();
  if (document.fontFaces.length === 0) {
    libraries.set(document, { fonts: (commonFonts ??= new RecentMap(CACHED_FONTS)), byStyle });
    return;
  }
  const embedded = new EmbeddedFonts();
  scene.temporaries.push(embedded);
  for (const face of document.fontFaces) {
    const family = familyNames(face.get('font-family') ?? []).at(0);
    scene.spend(FONT_FACE_WORK);
    if (family && !(yield* register(embedded, face, family)))
      scene.warn(`The font ${JSON.stringify(family.slice(0, 200))} was not loaded`);
  }
  libraries.set(document, {
    catalog: embedded[FACES],
    fonts: new RecentMap(CACHED_FONTS),
    byStyle,
  });
}

export function fontOf(context: Context): TextFont {
  const { document, style } = context;
  const library = libraries.get(document) as Library;
  const known = library.byStyle.get(style);
  if (known) return known;

  const lengthOf = (text: string): number =>
    text === 'normal' || text === 'auto' ? 0 : bounded(context.length(text, 'diagonal'));
  const letters = bounded(lengthOf(style['letter-spacing']) + lengthOf(style.kerning));
  const words = lengthOf(style['word-spacing']);
  let key = `${letters} ${words}`;
  for (const name of FONT_PROPERTIES) key += `\0${style[name]}`;
  let font = library.fonts.get(key);
  if (!font) {
    context.scene.tire(NEW_FONT_WORK);
    font = library.fonts.set(
      key,
      new TextFont(lineStyleOf(context, letters, words), library.catalog),
    );
  }
  library.byStyle.set(style, font);
  return font;
}
