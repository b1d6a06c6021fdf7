import type { ISize } from '../geometry';

/** How Y, U and V relate to red, green and blue. Limited range leaves room at both ends. */
export enum YUVColorSpace {
  JPEG_Full,
  Rec601_Limited,
  Rec709_Full,
  Rec709_Limited,
  BT2020_8bit_Full,
  BT2020_8bit_Limited,
  BT2020_10bit_Full,
  BT2020_10bit_Limited,
  BT2020_12bit_Full,
  BT2020_12bit_Limited,
  BT2020_16bit_Full,
  BT2020_16bit_Limited,
  FCC_Full,
  FCC_Limited,
  SMPTE240_Full,
  SMPTE240_Limited,
  YDZDX_Full,
  YDZDX_Limited,
  GBR_Full,
  GBR_Limited,
  YCgCo_8bit_Full,
  YCgCo_8bit_Limited,
  YCgCo_10bit_Full,
  YCgCo_10bit_Limited,
  YCgCo_12bit_Full,
  YCgCo_12bit_Limited,
  YCgCo_16bit_Full,
  YCgCo_16bit_Limited,
  /** Y, U and V are red, green and blue. */
  Identity,
  /* eslint-disable @typescript-eslint/prefer-literal-enum-member -- Skia's shorter names */
  JPEG = JPEG_Full,
  Rec601 = Rec601_Limited,
  Rec709 = Rec709_Limited,
  BT2020 = BT2020_8bit_Limited,
  /* eslint-enable @typescript-eslint/prefer-literal-enum-member */
}

/** The layout of three 8-bit planes, in the order Y, U, V. */
export interface YUVSizeInfo {
  /** The size of each plane. */
  fSizes: ISize[];
  /** The stride of each plane. */
  fWidthBytes: number[];
}

/** Receives the colour space of YUV planes. */
export interface YUVColorSpaceOut {
  /** Set on success. */
  colorSpace?: YUVColorSpace;
}
