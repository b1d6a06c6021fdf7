import type { Capitals } from '../../text/line/capitals';
import { LineShaper } from '../../text/line/line-shaper';
import {
  type CanvasFontStretch,
  type CssFont,
  DEFAULT_FONT,
  FONT_SLANTS,
  FONT_STRETCHES,
} from '../../css/font';
import { NO_SPACING, type Spacing, toPixels } from '../../css/values';

export const ALIGNMENTS = ['start', 'end', 'left', 'right', 'center'] as const;
export const BASELINES = [
  'alphabetic',
  'top',
  'hanging',
  'middle',
  'ideographic',
  'bottom',
] as const;
export const DIRECTIONS = ['inherit', 'ltr', 'rtl'] as const;
export const KERNINGS = ['auto', 'normal', 'none'] as const;
export const RENDERINGS = [
  'auto',
  'optimizeSpeed',
  'optimizeLegibility',
  'geometricPrecision',
] as const;

/** Which part of a line of text is at its x coordinate. */
export type CanvasTextAlign = (typeof ALIGNMENTS)[number];
/** Which part of a line of text is at its y coordinate. */
export type CanvasTextBaseline = (typeof BASELINES)[number];
/** Which way text runs; `inherit` is left to right. */
export type CanvasDirection = (typeof DIRECTIONS)[number];
/** Whether pairs of letters are spaced as the font asks. */
export type CanvasFontKerning = (typeof KERNINGS)[number];
/** A hint about drawing text. */
export type CanvasTextRendering = (typeof RENDERINGS)[number];
/** Which of a font's kinds of capitals to use. */
export type CanvasFontVariantCaps = Capitals;

/** Everything that decides the glyphs of a line. */
export interface TextStyle {
  readonly font: CssFont;
  readonly stretch: CanvasFontStretch;
  readonly caps: CanvasFontVariantCaps;
  readonly kerning: CanvasFontKerning;
  readonly rendering: CanvasTextRendering;
  readonly direction: CanvasDirection;
  readonly letterSpacing: Spacing;
  readonly wordSpacing: Spacing;
  readonly lang: string;
}

export const DEFAULT_TEXT_STYLE: TextStyle = {
  font: DEFAULT_FONT,
  stretch: 'normal',
  caps: 'normal',
  kerning: 'auto',
  rendering: 'auto',
  direction: 'inherit',
  letterSpacing: NO_SPACING,
  wordSpacing: NO_SPACING,
  lang: 'inherit',
};

const WIDEST_SPACING = 1e6;

// Charts set the same few fonts again and again, so each font keeps the shaper that it had last.
const latest = new WeakMap<CssFont, { style: TextStyle; shaper: LineShaper }>();

const areAlike = (a: TextStyle, b: TextStyle): boolean =>
  a === b ||
  (a.stretch === b.stretch &&
    a.caps === b.caps &&
    a.kerning === b.kerning &&
    a.direction === b.direction &&
    a.letterSpacing === b.letterSpacing &&
    a.wordSpacing === b.wordSpacing &&
    a.lang === b.lang);

export function shaperFor(style: TextStyle): LineShaper {
  const { font } = style;
  const known = latest.get(font);
  if (known && areAlike(known.style, style)) return known.shaper;
  const pixels = (spacing: Spacing): number =>
    Math.max(-WIDEST_SPACING, Math.min(WIDEST_SPACING, toPixels(...spacing, font.size) ?? 0));
  const shaper = LineShaper.for({
    families: font.families,
    size: font.size,
    weight: font.weight,
    width: FONT_STRETCHES.indexOf(style.stretch) + 1,
    slant: FONT_SLANTS.indexOf(font.style),
    direction: style.direction === 'rtl' ? 'rtl' : 'ltr',
    letterSpacing: pixels(style.letterSpacing),
    wordSpacing: pixels(style.wordSpacing),
    kerning: style.kerning !== 'none',
    capitals: style.caps,
    language: style.lang === 'inherit' ? '' : style.lang,
  });
  latest.set(font, { style, shaper });
  return shaper;
}
