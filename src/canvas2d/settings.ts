// What a context is asked to be: its alpha, its colour space and the depth of its pixels.

import { ColorSpace, NamedGamut, NamedTransferFn } from '../pixels/color-space';
import { toChoice, toDictionary } from './idl';

const COLOR_SPACES = ['srgb', 'display-p3'] as const;

/** The colour spaces of a canvas and of its pixels. */
export type PredefinedColorSpace = (typeof COLOR_SPACES)[number];

/** A byte for each channel, or a half float, which also holds colours beyond the colour space. */
export type CanvasColorType = 'unorm8' | 'float16';

/** The options of a canvas's first `getContext` call. */
export interface CanvasRenderingContext2DSettings {
  /** With false, the canvas starts black and stays opaque. */
  alpha?: boolean;
  /** sRGB by default. */
  colorSpace?: PredefinedColorSpace;
  /** `'unorm8'` by default. */
  colorType?: CanvasColorType;
  /** Changes nothing here. */
  desynchronized?: boolean;
  /** Changes nothing here: pixels are always quick to read. */
  willReadFrequently?: boolean;
}

/** The settings of `getContext`, with those of other libraries that change nothing here. */
export interface ContextAttributes extends CanvasRenderingContext2DSettings {
  /** From node-canvas; ignored. */
  pixelFormat?: 'RGBA32' | 'RGB24' | 'A8' | 'RGB16_565' | 'A1' | 'RGB30';
  /** For a screen; ignored. */
  toneMapping?: { mode?: 'standard' | 'extended' };
}

export type Settings = Readonly<Required<CanvasRenderingContext2DSettings>>;

export const toColorSpaceName = (value: unknown, name: string): PredefinedColorSpace =>
  toChoice(value, name, COLOR_SPACES);

export function toSettings(given?: CanvasRenderingContext2DSettings): Settings {
  const {
    alpha = true,
    colorSpace,
    colorType,
    desynchronized,
    willReadFrequently,
  } = toDictionary(given, 'settings');
  return {
    alpha: Boolean(alpha as unknown),
    colorSpace: toColorSpaceName(colorSpace, 'settings.colorSpace'),
    // The web refuses other values, but programs written for release 0.1.0 may pass any.
    colorType: colorType === 'float16' ? colorType : 'unorm8',
    desynchronized: Boolean(desynchronized),
    willReadFrequently: Boolean(willReadFrequently),
  };
}

const skiaSpaces: Partial<Record<PredefinedColorSpace, ColorSpace>> = {};

export const toSkiaSpace = (name: PredefinedColorSpace): ColorSpace =>
  (skiaSpaces[name] ??=
    name === 'srgb'
      ? ColorSpace.MakeSRGB()
      : (ColorSpace.MakeRGB(NamedTransferFn.SRGB, NamedGamut.DisplayP3) as ColorSpace));
