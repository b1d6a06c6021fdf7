import { types } from 'node:util';
import { checkInt } from '../base/check';
import { firstItems } from '../base/lists';
import type { MatrixLike } from '../geometry';
import type { ColorList, NumberList } from '../native/types';
import type { ColorSpace } from '../pixels/color-space';
import type { TileMode } from './tile-mode';

/** Where a gradient mixes its colours; most are spaces of CSS Color 4. Also `Shader.InterpolationSpace`. */
export enum InterpolationSpace {
  /** The colour space of what is drawn on. */
  Destination,
  SRGBLinear,
  Lab,
  OKLab,
  /** OKLab, with colours brought inside the gamut. */
  OKLabGamutMap,
  LCH,
  OKLCH,
  /** OKLCH, with colours brought inside the gamut. */
  OKLCHGamutMap,
  SRGB,
  HSL,
  HWB,
  DisplayP3,
  Rec2020,
  ProphotoRGB,
  A98RGB,
}

/** Which way round the colour wheel a gradient goes in a space with a hue. Also `Shader.HueMethod`. */
export enum HueMethod {
  Shorter,
  Longer,
  Increasing,
  Decreasing,
}

/** Everything about a gradient but its shape and colours. */
export interface GradientOptions {
  /** One for each colour, rising from 0 to 1; evenly spaced by default. */
  positions?: NumberList | null;
  /** What lies beyond the ends; clamps by default. */
  tileMode?: TileMode | null;
  /** Transforms the gradient. */
  localMatrix?: MatrixLike | null;
  /** The space that the colours are given in; sRGB by default. */
  colorSpace?: ColorSpace | null;
  /** Mixes premultiplied colours, as CSS does, so that a transparent stop adds no tint. */
  inPremul?: boolean;
  /** Where colours are mixed; the destination's space by default. */
  interpolationSpace?: InterpolationSpace;
  /** The shorter way by default. */
  hueMethod?: HueMethod;
}

/** What follows a gradient's shape: its colours, then CanvasKit's settings, those of the older Skia with a count, or any options. A `flags` of 1 is `inPremul`. */
export type GradientArgs =
  | [
      colors: ColorList,
      positions?: NumberList | null,
      tileMode?: TileMode | null,
      localMatrix?: MatrixLike | null,
      flags?: number | null,
      colorSpace?: ColorSpace | null,
    ]
  | [
      colors: ColorList,
      positions: NumberList | null,
      count: number,
      tileMode: TileMode,
      flags?: number,
      localMatrix?: MatrixLike | null,
    ]
  | [colors: ColorList, options: GradientOptions];

export function toGradient(args: GradientArgs): GradientOptions & { colors: ColorList } {
  if (typeof args[3] === 'number') {
    const [colors, positions, count, tileMode, flags, matrix] = args as [
      ColorList,
      NumberList | null,
      number,
      TileMode,
      number?,
      MatrixLike?,
    ];
    const stops = firstItems(colors, count, 'colors', types.isFloat32Array(colors) ? 4 : 1);
    return toGradient([
      stops,
      positions && firstItems(positions, count, 'positions'),
      tileMode,
      matrix,
      flags,
    ]);
  }
  const [colors, second, tileMode, localMatrix, flags, colorSpace] = args as [
    ColorList,
    (NumberList | GradientOptions | null)?,
    TileMode?,
    MatrixLike?,
    number?,
    ColorSpace?,
  ];
  const isOptions = typeof second === 'object' && second !== null && !('length' in second);
  if (isOptions) return { ...second, colors };
  const inPremul = typeof flags === 'number' && (checkInt(flags, 'flags') & 1) !== 0;
  return { colors, positions: second, tileMode, localMatrix, inPremul, colorSpace };
}
