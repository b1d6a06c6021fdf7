import { checkEnum, checkInt, checkObject } from '../../base/check';
import { markAsOurs } from '../../base/copies';
import { INSPECT } from '../../base/keys';

/** The usual weights; any from 0 to 1000 will do. Also `FontStyle.Weight`. */
export enum FontWeight {
  Invisible = 0,
  Thin = 100,
  ExtraLight = 200,
  Light = 300,
  Normal = 400,
  Medium = 500,
  SemiBold = 600,
  Bold = 700,
  ExtraBold = 800,
  Black = 900,
  ExtraBlack = 1000,
}

/** How wide a face is. Also `FontStyle.Width`. */
export enum FontWidth {
  UltraCondensed = 1,
  ExtraCondensed,
  Condensed,
  SemiCondensed,
  Normal,
  SemiExpanded,
  Expanded,
  ExtraExpanded,
  UltraExpanded,
}

/** How a face leans. Also `FontStyle.Slant`. */
export enum FontSlant {
  Upright,
  Italic,
  Oblique,
}

/** A style as a plain object; what is left out is normal. */
export interface FontStyleFields {
  weight?: number;
  width?: FontWidth;
  slant?: FontSlant;
}

/** A style in either form. */
export type FontStyleLike = FontStyle | FontStyleFields;

const clamp = (value: number, min: number, max: number) => Math.min(Math.max(value, min), max);

/** A weight, a width and a slant. Immutable. */
export class FontStyle {
  static {
    markAsOurs(this);
  }

  /** {@link FontWeight} under Skia's name. */
  static readonly Weight = FontWeight;
  /** {@link FontWidth} under Skia's name. */
  static readonly Width = FontWidth;
  /** {@link FontSlant} under Skia's name. */
  static readonly Slant = FontSlant;

  /** @internal */
  readonly fields: readonly [weight: number, width: number, slant: FontSlant];

  /** A weight or width beyond its range becomes the nearest one within it. */
  constructor(weight = 400, width = 5, slant = FontSlant.Upright) {
    this.fields = Object.freeze([
      clamp(checkInt(weight, 'weight'), FontWeight.Invisible, FontWeight.ExtraBlack),
      clamp(checkInt(width, 'width'), FontWidth.UltraCondensed, FontWidth.UltraExpanded),
      checkEnum(slant, 'slant', FontSlant, 'FontSlant'),
    ]);
  }

  /** Upright, at weight 400. */
  static Normal(): FontStyle {
    return new FontStyle();
  }

  /** Upright, at weight 700. */
  static Bold(): FontStyle {
    return new FontStyle(FontWeight.Bold);
  }

  /** Italic, at weight 400. */
  static Italic(): FontStyle {
    return new FontStyle(FontWeight.Normal, FontWidth.Normal, FontSlant.Italic);
  }

  /** Italic, at weight 700. */
  static BoldItalic(): FontStyle {
    return new FontStyle(FontWeight.Bold, FontWidth.Normal, FontSlant.Italic);
  }

  /** From 0 to 1000. */
  weight(): number {
    return this.fields[0];
  }

  /** A {@link FontWidth}, from 1 to 9. */
  width(): number {
    return this.fields[1];
  }

  /** Upright, italic or oblique. */
  slant(): FontSlant {
    return this.fields[2];
  }

  /** Whether all three parts are the same. */
  equals(other: FontStyleLike): boolean {
    return toFontStyle(other, 'other').fields.every((value, i) => value === this.fields[i]);
  }

  /** @internal */
  [INSPECT](): string {
    const [weight, width, slant] = this.fields;
    return `FontStyle { weight: ${weight}, width: ${FontWidth[width]}, slant: ${FontSlant[slant]} }`;
  }
}

/** Null and undefined mean the normal style. */
export function toFontStyle(style: FontStyleLike | null | undefined, name: string): FontStyle {
  if (style instanceof FontStyle) return style;
  const { weight, width, slant } = checkObject(style ?? {}, name);
  return new FontStyle(weight, width, slant);
}
