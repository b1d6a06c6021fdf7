import { native } from '../native/generated/pixels/pixmap';

/** How the channels of one pixel lie in memory. */
export enum ColorType {
  Unknown,
  Alpha_8,
  RGB_565,
  ARGB_4444,
  RGBA_8888,
  RGB_888x,
  BGRA_8888,
  RGBA_1010102,
  BGRA_1010102,
  RGB_101010x,
  BGR_101010x,
  BGR_101010x_XR,
  BGRA_10101010_XR,
  RGBA_10x6,
  Gray_8,
  RGBA_F16Norm,
  RGBA_F16,
  RGB_F16F16F16x,
  RGBA_F32,
  R8G8_unorm,
  A16_float,
  R16_float,
  R16G16_float,
  A16_unorm,
  R16_unorm,
  R16G16_unorm,
  R16G16B16A16_unorm,
  SRGBA_8888,
  R8_unorm,
  /** The 32-bit order that this build of Skia draws fastest: RGBA or BGRA. */
  // eslint-disable-next-line @typescript-eslint/prefer-literal-enum-member -- set by the build
  N32 = native.n32ColorType(),
}

/** What the alpha channel means. */
export enum AlphaType {
  Unknown,
  /** Every pixel is opaque. */
  Opaque,
  /** Colours have been multiplied by alpha. */
  Premul,
  /** Straight alpha, as in `ImageData`. */
  Unpremul,
}

/** A colour type's name, never its alias N32. */
export function colorTypeName(colorType: ColorType): string {
  const names = Object.keys(ColorType) as (keyof typeof ColorType)[];
  return names.find((name) => ColorType[name] === colorType) ?? 'Unknown';
}

const PIXEL_SIZES = native.bytesPerPixel();

/** The size of one pixel; 0 for the unknown colour type. */
export const bytesPerPixel = (colorType: ColorType): number => PIXEL_SIZES[colorType];
