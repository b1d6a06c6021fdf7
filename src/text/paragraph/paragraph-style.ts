import { checkObject } from '../../base/check';
import type { ColorLike } from '../../css/color-like';
import type { PointLike } from '../../geometry';
import type { Paint } from '../../paint/paint';
import { type FontArguments, toNativeArguments } from '../fonts/font-arguments';
import {
  FontStyle,
  type FontStyleFields,
  type FontStyleLike,
  toFontStyle,
} from '../fonts/font-style';
import type { FontEdging, FontHinting } from '../fonts/font-types';
import { toTag } from '../fonts/tag';
import type {
  PlaceholderAlignment,
  TextAlign,
  TextBaseline,
  TextDecorationMode,
  TextDecorationStyle,
  TextDirection,
  TextHeightBehavior,
} from './paragraph-enums';

/** A blurred copy of text behind it. */
export interface TextShadow {
  /** Black by default. */
  color?: ColorLike;
  offset?: PointLike;
  blurSigma?: number;
}

/** How a span of text looks. What is left out is inherited from the enclosing style. */
export interface TextStyle {
  /** Black at first. */
  color?: ColorLike;
  /** Draws the glyphs in place of `color`, with a gradient or a stroke, say. */
  foreground?: Paint;
  /** Fills the box behind the text. */
  background?: Paint;
  /** Best first; `['sans-serif']` at first. Other fonts supply what these lack. */
  fontFamilies?: readonly string[];
  /** Up to 8192; 14 at first. */
  fontSize?: number;
  /** The parts that a plain object leaves out are inherited. */
  fontStyle?: FontStyleLike;
  /** OpenType features by tag, such as `{ tnum: 1, liga: 0 }`. */
  fontFeatures?: Readonly<Record<string, number>>;
  /** Axis values and palette. */
  fontArguments?: FontArguments;
  fontEdging?: FontEdging;
  /** None at first. */
  fontHinting?: FontHinting;
  /** Whether glyphs are placed at fractions of a pixel; true at first. */
  subpixel?: boolean;
  /** The line height as a multiple of the font size; 0, as at first, means the font's own. */
  height?: number;
  /** Shares what `height` adds equally above and below, as CSS does, not in proportion. */
  halfLeading?: boolean;
  letterSpacing?: number;
  wordSpacing?: number;
  /** Moves the text down. */
  baselineShift?: number;
  /** `TextDecoration` values, combined with `|`. */
  decoration?: number;
  /** The text's colour at first. */
  decorationColor?: ColorLike;
  decorationStyle?: TextDecorationStyle;
  decorationMode?: TextDecorationMode;
  /** A multiple of the font's own thickness. */
  decorationThicknessMultiplier?: number;
  shadows?: readonly TextShadow[];
  /** A BCP 47 tag, which guides shaping and the choice of fallback fonts. */
  locale?: string;
}

/** The least height of every line, as that of an invisible character in some font. */
export interface StrutStyle {
  fontFamilies?: readonly string[];
  fontStyle?: FontStyleLike;
  /** 14 by default. */
  fontSize?: number;
  /** A multiple of the font size; the font's own height by default. */
  height?: number;
  /** More space, as a multiple of the font size. */
  leading?: number;
  halfLeading?: boolean;
  /** Makes every line exactly this high, whatever it holds. */
  forceStrutHeight?: boolean;
}

/** How a whole paragraph is set. */
export interface ParagraphStyle {
  /** The style that the text starts in. */
  textStyle?: TextStyle;
  strutStyle?: StrutStyle;
  /** `Start` by default. */
  textAlign?: TextAlign;
  /** `Ltr` by default. */
  textDirection?: TextDirection;
  textHeightBehavior?: TextHeightBehavior;
  /** Unlimited by default, or 1 if there is an ellipsis. */
  maxLines?: number;
  /** Ends the last line if text had to be left out. */
  ellipsis?: string;
  /** Whether a tab is drawn as a space; true by default. */
  replaceTabCharacters?: boolean;
  /** Whether a line that breaks at U+00AD ends in a hyphen; true by default. */
  renderSoftHyphens?: boolean;
}

/** A gap in the text, to draw something else in. */
export interface PlaceholderStyle {
  width: number;
  height: number;
  /** `AboveBaseline` by default. */
  alignment?: PlaceholderAlignment;
  baseline?: TextBaseline;
  /** For `PlaceholderAlignment.Baseline`. */
  baselineOffset?: number;
}

/** The font style that results from a text style within another. */
export function inheritFontStyle({ fontStyle }: TextStyle, outer: FontStyle): FontStyle {
  if (fontStyle instanceof FontStyle) return fontStyle;
  const own: FontStyleFields = checkObject(fontStyle ?? {}, 'fontStyle');
  return new FontStyle(
    own.weight ?? outer.weight(),
    own.width ?? outer.width(),
    own.slant ?? outer.slant(),
  );
}

/** The form that the addon reads. */
export function toNativeTextStyle(style: TextStyle, fontStyle: FontStyle) {
  const { fontFeatures, fontArguments } = style;
  const features = fontFeatures && Object.entries(checkObject(fontFeatures, 'fontFeatures'));
  features?.forEach(([name]) => toTag(name, 'each key of fontFeatures'));
  return {
    ...style,
    fontStyle: fontStyle.fields,
    fontFeatures: features?.map(([name, value]) => ({ name: name.padEnd(4), value })),
    fontArguments: fontArguments && toNativeArguments(fontArguments),
  };
}

/** The form that the addon reads. */
export function toNativeStrut(strut: StrutStyle) {
  const { fontStyle } = checkObject(strut, 'strutStyle');
  return { ...strut, fontStyle: toFontStyle(fontStyle, 'fontStyle').fields };
}
