/** Whether a lazy image may keep what it decodes. Also `Image.CachingHint`. */
export enum CachingHint {
  Allow,
  Disallow,
}

/** The precision of an image that is made from a picture. Also `Image.BitDepth`. */
export enum BitDepth {
  /** Eight bits a channel. */
  U8,
  /** A half float a channel. */
  F16,
}

/** Whether `Image.asLegacyBitmap` gives an immutable bitmap. Also `Image.LegacyBitmapMode`. */
export enum LegacyBitmapMode {
  /** Immutable. */
  RO,
  /** Free to change. */
  RW,
}

/** File formats, as Skia numbers them. Only JPEG, PNG and WEBP can be written. */
export enum EncodedImageFormat {
  BMP,
  GIF,
  ICO,
  JPEG,
  PNG,
  WBMP,
  WEBP,
  PKM,
  KTX,
  ASTC,
  DNG,
  HEIF,
  AVIF,
  JPEGXL,
}

/**
 * How older Skia premultiplied.
 * @deprecated Either value is accepted and has no effect; leave the argument out.
 */
export enum TransferFunctionBehavior {
  Respect,
  Ignore,
}
