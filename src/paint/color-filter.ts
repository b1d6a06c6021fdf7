import { checkNoSurplus, checkObject } from '../base/check';
import { type OutList, deliver, storeList } from '../base/lists';
import type { Color4f, ColorLike } from '../css/color-like';
import { native } from '../native/generated/paint/color-filter';
import { NativeObject } from '../native/object';
import type { ColorList, NumberList } from '../native/types';
import type { ColorSpace } from '../pixels/color-space';
import type { BlendMode } from './blend-mode';
import { type ColorMatrixLike, colorMatrixEntries } from './color-matrix';

/** What a high-contrast filter inverts. Also `ColorFilter.InvertStyle`. */
export enum InvertStyle {
  NoInvert,
  /** Each of red, green and blue. */
  InvertBrightness,
  /** Only lightness, which keeps hues. */
  InvertLightness,
}

/** The steps of a high-contrast filter, in the order that they apply. Each is off by default. */
export interface HighContrastConfig {
  grayscale?: boolean;
  invertStyle?: InvertStyle;
  /** From -1 to 1. */
  contrast?: number;
}

/** Changes each colour by itself, before it is blended. */
export class ColorFilter extends NativeObject<'ColorFilter'> {
  /** {@link InvertStyle} under the class's name. */
  static readonly InvertStyle = InvertStyle;

  /** Blends `color`, as the source, onto each colour. */
  static MakeBlend(color: ColorLike, mode: BlendMode, colorSpace?: ColorSpace | null): ColorFilter;
  static MakeBlend(color: ColorLike, colorSpace: ColorSpace | null, mode: BlendMode): ColorFilter;
  static MakeBlend(color: ColorLike, ...rest: unknown[]): ColorFilter {
    if (typeof rest[0] === 'object' && typeof rest[1] === 'number') rest = [rest[1], rest[0]];
    return new ColorFilter(native.blend(color, rest[0] as BlendMode, rest[1] as ColorSpace | null));
  }

  /** Applies a 4x5 matrix to unpremultiplied RGBA. Without `clamp`, colours may leave 0 to 1. */
  static MakeMatrix(matrix: ColorMatrixLike, clamp = true): ColorFilter {
    return new ColorFilter(native.matrix(colorMatrixEntries(matrix, 'matrix'), clamp));
  }

  /** Applies a 4x5 matrix to hue, saturation, lightness and alpha, each from 0 to 1. */
  static MakeHSLAMatrix(matrix: ColorMatrixLike): ColorFilter {
    return new ColorFilter(native.hslaMatrix(colorMatrixEntries(matrix, 'matrix')));
  }

  /** Applies `inner` and then `outer`; null is no filter. */
  static MakeCompose(outer: ColorFilter | null, inner: ColorFilter | null): ColorFilter {
    return new ColorFilter(native.compose(outer, inner));
  }

  /** Mixes two filters' results, from all `dst` at 0 to all `src` at 1; null is no filter. */
  static MakeLerp(t: number, dst: ColorFilter | null, src: ColorFilter | null): ColorFilter {
    return new ColorFilter(native.lerp(t, dst, src));
  }

  /** Encodes linear light with sRGB's curve. */
  static MakeLinearToSRGBGamma(): ColorFilter {
    return new ColorFilter(native.linearToSRGBGamma());
  }

  /** Decodes sRGB's curve to linear light. */
  static MakeSRGBToLinearGamma(): ColorFilter {
    return new ColorFilter(native.srgbToLinearGamma());
  }

  /** Looks up all four unpremultiplied channels in one table of 256 bytes. */
  static MakeTable(table: NumberList): ColorFilter {
    return new ColorFilter(native.table(table));
  }

  /** Looks up each channel in its own table of 256 bytes; null leaves a channel alone. */
  static MakeTableARGB(
    tableA: NumberList | null,
    tableR: NumberList | null,
    tableG: NumberList | null,
    tableB: NumberList | null,
  ): ColorFilter {
    return new ColorFilter(native.tableARGB(tableA, tableR, tableG, tableB));
  }

  /** Multiplies red, green and blue by one colour's and adds another's. */
  static MakeLighting(multiply: ColorLike, add: ColorLike): ColorFilter {
    return new ColorFilter(native.lighting(multiply, add));
  }

  /** Turns luma into the alpha of black, as for SVG's luminance masks. */
  static MakeLuma(): ColorFilter {
    return new ColorFilter(native.luma());
  }

  /** Makes colours easier to tell apart, working in linear light. */
  static MakeHighContrast(config: HighContrastConfig): ColorFilter {
    const {
      grayscale = false,
      invertStyle = InvertStyle.NoInvert,
      contrast = 0,
    } = checkObject(config, 'config');
    return new ColorFilter(native.highContrast(grayscale, invertStyle, contrast));
  }

  /** Picks one of six colours by the alpha byte: 0, 1, 2, 3, 4, or more. */
  static MakeOverdraw(colors: ColorList): ColorFilter {
    return new ColorFilter(native.overdraw(colors));
  }

  /** The colour (`0xAARRGGBB`) and mode, if this filter blends one colour. */
  asAColorMode(): { color: number; mode: BlendMode } | null;
  asAColorMode(...outs: unknown[]): { color: number; mode: BlendMode } | null {
    checkNoSurplus(outs, 'asAColorMode(), which returns { color, mode }');
    const result = native.asAColorMode(this);
    return result && { color: result[0], mode: result[1] };
  }

  /** The twenty numbers, if this filter is a matrix. */
  asAColorMatrix(): number[] | null;
  /** Says whether it is, and if so writes them into a `matrix` that is not null. */
  asAColorMatrix(matrix: OutList<number> | null): boolean;
  asAColorMatrix(matrix?: OutList<number> | null): number[] | null | boolean {
    return deliver(native.asAColorMatrix(this), matrix, (dst, found) =>
      storeList(dst, found, 'matrix'),
    );
  }

  /** Whether alpha is sure to stay as it is. */
  isAlphaUnchanged(): boolean {
    return native.isAlphaUnchanged(this);
  }

  /** Filters one colour, which is first converted between the spaces if they are given. */
  filterColor4f(
    color: ColorLike,
    srcSpace?: ColorSpace | null,
    dstSpace?: ColorSpace | null,
  ): Color4f {
    return native.filterColor4f(this, color, srcSpace, dstSpace);
  }

  /** Applies `inner` and then this filter. */
  makeComposed(inner: ColorFilter | null): ColorFilter {
    return ColorFilter.MakeCompose(this, inner);
  }

  /** This filter, computed in another colour space. */
  makeWithWorkingColorSpace(colorSpace: ColorSpace): ColorFilter {
    return new ColorFilter(native.withWorkingColorSpace(this, colorSpace));
  }

  protected override summary(): object {
    return { isAlphaUnchanged: this.isAlphaUnchanged() };
  }
}
