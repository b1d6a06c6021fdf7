import type { SizeTarget } from '../../css/font-settings';
import type { Capitals } from './capitals';

/** A font and its settings, as CSS gives them. Lengths are finite, in pixels. */
export interface LineStyle {
  /** Unquoted names and generic families, best first. */
  families: readonly string[];
  size: number;
  /** From 1 to 1000; 400 by default. */
  weight?: number;
  /** A `FontWidth`, from 1 to 9; 5 by default. */
  width?: number;
  /** A `FontSlant`: 0 upright, 1 italic, 2 oblique. */
  slant?: number;
  direction?: 'ltr' | 'rtl';
  /** Whether every character takes that direction, whatever its own. */
  isOverride?: boolean;
  /** It leaves the letters of Arabic and other cursive scripts joined. */
  letterSpacing?: number;
  wordSpacing?: number;
  /** True by default. */
  kerning?: boolean;
  capitals?: Capitals;
  /** OpenType features, such as `{ tnum: 1 }`. They override those that the other settings imply. */
  features?: Readonly<Record<string, number>>;
  /** Axis values, such as `{ wght: 650 }`. They override those that the other settings imply. */
  variations?: Readonly<Record<string, number>>;
  /** Whether a font's `opsz` axis follows the size. True by default. */
  opticalSizing?: boolean;
  sizeAdjust?: SizeTarget;
  /** Whether glyphs have hard edges. */
  isAliased?: boolean;
  /** A BCP 47 tag. */
  language?: string;
}
