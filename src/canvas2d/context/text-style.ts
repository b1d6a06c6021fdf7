import type { Capitals } from '../../text/line/capitals';
import { LineShaper, type LineStyle } from '../../text/line/line-shaper';
import {
  type CanvasFontStretch,
  type CssFont,
  DEFAULT_FONT,
  FONT_SLANTS,
  FONT_STRETCHES,
} from '../../css/font';
import {
  NO_SETTINGS,
  NO_SIZE_ADJUST,
  type SizeAdjust,
  type TagSettings,
} from '../../css/font-settings';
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
export const DRAWING_MODES = ['path', 'glyph'] as const;
export const OPTICAL_SIZINGS = ['auto', 'none'] as const;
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

/** The attributes that the web's canvas lacks. They are seldom set, and so are copied as one. */
export interface Tuning {
  readonly variations: TagSettings;
  readonly features: TagSettings;
  readonly ligatures: TagSettings;
  readonly numeric: TagSettings;
  readonly position: TagSettings;
  readonly sizeAdjust: SizeAdjust;
  readonly opticalSizing: (typeof OPTICAL_SIZINGS)[number];
  readonly drawingMode: (typeof DRAWING_MODES)[number];
}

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
  readonly tuning: Tuning;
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
  tuning: {
    variations: NO_SETTINGS,
    features: NO_SETTINGS,
    ligatures: NO_SETTINGS,
    numeric: NO_SETTINGS,
    position: NO_SETTINGS,
    sizeAdjust: NO_SIZE_ADJUST,
    opticalSizing: 'auto',
    drawingMode: 'path',
  },
};

/** Charts set a font for each label, and listing the fields is far quicker than spreading them. */
export const withFont = (style: TextStyle, font: CssFont): TextStyle => ({
  font,
  stretch: font.stretch,
  caps: font.smallCaps ? 'small-caps' : 'normal',
  kerning: style.kerning,
  rendering: style.rendering,
  direction: style.direction,
  letterSpacing: style.letterSpacing,
  wordSpacing: style.wordSpacing,
  lang: style.lang,
  tuning: style.tuning,
});

function lineTuning(tuning: Tuning, isSpaced: boolean): Partial<LineStyle> | undefined {
  if (tuning === DEFAULT_TEXT_STYLE.tuning) return undefined;
  return {
    features: {
      // Spaced letters form no optional ligatures, unless their features are asked for by tag.
      ...(isSpaced ? {} : tuning.ligatures.values),
      ...tuning.numeric.values,
      ...tuning.position.values,
      ...tuning.features.values,
    },
    variations: tuning.variations.values,
    opticalSizing: tuning.opticalSizing === 'auto',
    sizeAdjust: tuning.sizeAdjust.target,
  };
}

const WIDEST_SPACING = 1e6;

// Charts set the same few fonts again and again, so each font keeps the shaper that it had last.
const latest = new WeakMap<CssFont, { style: TextStyle; isAliased: boolean; shaper: LineShaper }>();

const areAlike = (a: TextStyle, b: TextStyle): boolean =>
  a === b ||
  (a.stretch === b.stretch &&
    a.caps === b.caps &&
    a.kerning === b.kerning &&
    a.direction === b.direction &&
    a.letterSpacing === b.letterSpacing &&
    a.wordSpacing === b.wordSpacing &&
    a.lang === b.lang &&
    a.tuning === b.tuning);

export function shaperFor(style: TextStyle, isAliased: boolean): LineShaper {
  const { font, tuning } = style;
  const known = latest.get(font);
  if (known?.isAliased === isAliased && areAlike(known.style, style)) return known.shaper;
  const pixels = (spacing: Spacing): number =>
    Math.max(-WIDEST_SPACING, Math.min(WIDEST_SPACING, toPixels(...spacing, font.size) ?? 0));
  const letterSpacing = pixels(style.letterSpacing);
  const shaper = LineShaper.for({
    families: font.families,
    size: font.size,
    weight: font.weight,
    width: FONT_STRETCHES.indexOf(style.stretch) + 1,
    slant: FONT_SLANTS.indexOf(font.style),
    direction: style.direction === 'rtl' ? 'rtl' : 'ltr',
    letterSpacing,
    wordSpacing: pixels(style.wordSpacing),
    kerning: style.kerning !== 'none',
    capitals: style.caps,
    isAliased,
    language: style.lang === 'inherit' ? '' : style.lang,
    ...lineTuning(tuning, letterSpacing !== 0),
  });
  latest.set(font, { style, isAliased, shaper });
  return shaper;
}
