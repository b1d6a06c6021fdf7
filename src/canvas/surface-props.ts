import { checkEnum, checkInt } from '../base/check';

/** The order of a screen's colour stripes, for subpixel text. */
export enum PixelGeometry {
  Unknown,
  RGB_H,
  BGR_H,
  RGB_V,
  BGR_V,
}

/** Bits for {@link SurfaceProps.flags}. Also `SurfaceProps.Flags`. */
export enum SurfacePropsFlags {
  Default = 0,
  UseDeviceIndependentFonts = 1,
  DynamicMSAA = 2,
  AlwaysDither = 4,
  PreservesTransparentDraws = 8,
}

/** A `SurfaceProps`, or a plain object with some of its fields. */
export type SurfacePropsLike = Partial<SurfaceProps>;

/** Settings of a surface that mostly concern text. */
export class SurfaceProps {
  /** {@link SurfacePropsFlags} under Skia's name. */
  static readonly Flags = SurfacePropsFlags;

  /** Any of {@link SurfacePropsFlags}. */
  readonly flags: number;
  /** Unknown turns subpixel text off. */
  readonly pixelGeometry: PixelGeometry;

  constructor(flags = 0, pixelGeometry = PixelGeometry.Unknown) {
    this.flags = checkInt(flags, 'flags', 0, 15);
    this.pixelGeometry = checkEnum(pixelGeometry, 'pixelGeometry', PixelGeometry, 'PixelGeometry');
  }
}
