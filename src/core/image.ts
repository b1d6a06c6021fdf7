import { type BytesLike, toBytes } from '../base/bytes';
import { checkEnum } from '../base/check';
import { decode, decodeAsync, decodeLazily } from '../codec/decode';
import { type EncodeOptions, encodeImage, encodeImageAsync } from '../codec/encode';
import type { DecodeOptions } from '../codec/options';
import { type ImageShaderArgs, type Shader, imageShader } from '../effects/shader';
import { IRect, ISize, type RectLike } from '../geometry';
import { native } from '../native/generated/image';
import type { AbortOptions } from '../native/job';
import { NativeObject, adopt } from '../native/object';
import type { Handle } from '../native/types';
import type { ColorSpace } from './color-space';
import type { AlphaType, ColorType } from './color-type';
import {
  type ImageInfo,
  type ImageInfoLike,
  fromNativeInfo,
  summarize,
  toImageInfo,
} from './image-info';
import { type PixelArgs, type PixelBlock, type PixelHolder, pixelArgs } from './pixel-holder';

/** Whether a lazy image may keep what it decodes. Also `Image.CachingHint`. */
export enum CachingHint {
  Allow,
  Disallow,
}

/** Pixels that never change. Raster factories give null for an empty size, a bad format or too few bytes. */
export class Image extends NativeObject<'Image'> {
  /** {@link CachingHint} under Skia's name. */
  static readonly CachingHint = CachingHint;

  /** The caller's pixels, which the native half refers to only weakly. */
  // eslint-disable-next-line no-unused-private-class-members -- keeps the pixels alive
  readonly #shared: PixelBlock | undefined;

  /** Whether this is what could be read of a cut-off or damaged file, as `allowPartial` permits. */
  readonly partial: boolean;

  /** @internal */
  constructor(handle: Handle<'Image'>, shared?: PixelBlock, partial = false) {
    super(handle);
    this.#shared = shared;
    this.partial = partial;
  }

  /** Copies the pixels of a `Pixmap` or `Bitmap`. */
  static MakeRasterCopy(pixmap: PixelHolder): Image | null {
    return adopt(Image, native.makeRasterCopy(pixmap));
  }

  /**
   * Shares the caller's bytes, which should then stay unchanged. A shader, picture or async job
   * that keeps the image takes a copy. If the buffer is transferred, shrunk or detached, using the
   * image throws `ERR_SKIA_BUFFER_DETACHED`.
   */
  static MakeRasterData(
    imageInfo: ImageInfoLike,
    pixels: BytesLike,
    rowBytes?: number,
  ): Image | null {
    const info = toImageInfo(imageInfo, 'info');
    const block = {
      info,
      pixels: toBytes(pixels, 'pixels'),
      rowBytes: rowBytes ?? info.minRowBytes(),
    };
    const handle = native.makeShared(block);
    return handle && new Image(handle, block);
  }

  /**
   * An image with the pixels of {@link Image.decode}, decoded from a copy of the bytes when they
   * are first used. Null if the file is unknown, over the default pixel limit or seen to be
   * damaged, or if `subset` does not lie within it.
   */
  static MakeFromEncoded(encoded: BytesLike, subset?: RectLike | null): Image | null {
    return decodeLazily(encoded, subset);
  }

  /** Decodes an image file, upright and in sRGB. Throws a `SkiaError` that says why if it cannot. */
  static decode(bytes: BytesLike, options?: DecodeOptions): Image {
    return decode(bytes, options);
  }

  /** Decodes off the main thread. */
  static decodeAsync(bytes: BytesLike, options?: DecodeOptions & AbortOptions): Promise<Image> {
    return decodeAsync(bytes, options);
  }

  /** The size and format. */
  imageInfo(): ImageInfo {
    return fromNativeInfo(native.imageInfo(this));
  }

  /** Pixels across. */
  width(): number {
    return native.dimensions(this)[0];
  }

  /** Pixels down. */
  height(): number {
    return native.dimensions(this)[1];
  }

  /** Width and height. */
  dimensions(): ISize {
    return new ISize(...native.dimensions(this));
  }

  /** The rectangle from (0, 0) to the size. */
  bounds(): IRect {
    return IRect.MakeLTRB(0, 0, ...native.dimensions(this));
  }

  /** A number that no image with other content has. */
  uniqueID(): number {
    return native.uniqueID(this);
  }

  /** The layout of one pixel. */
  colorType(): ColorType {
    return this.imageInfo().colorType();
  }

  /** The meaning of its alpha. */
  alphaType(): AlphaType {
    return this.imageInfo().alphaType();
  }

  /** The colour space, if there is one. */
  colorSpace(): ColorSpace | null {
    return this.imageInfo().colorSpace();
  }

  /** The same as {@link colorSpace}. */
  refColorSpace(): ColorSpace | null {
    return this.colorSpace();
  }

  /** Whether the alpha type says so; pixels are not looked at. */
  isOpaque(): boolean {
    return this.imageInfo().isOpaque();
  }

  /** Copies and converts the part that overlaps the destination placed at (x, y); false if none does. */
  readPixels(...args: PixelArgs<[cachingHint?: CachingHint]>): boolean {
    const [destination, x, y, hint = CachingHint.Allow] = pixelArgs(args);
    checkEnum(hint, 'cachingHint', CachingHint, 'Image.CachingHint');
    return native.readPixels(this, destination, x, y, hint === CachingHint.Allow);
  }

  /** A shader that tiles this image. */
  makeShader(...args: ImageShaderArgs): Shader {
    return imageShader(this, false, args);
  }

  /** Like {@link makeShader}, for data such as normals: no colour conversion or premultiplying. */
  makeRawShader(...args: ImageShaderArgs): Shader {
    return imageShader(this, true, args);
  }

  /** The image as a file, PNG by default. */
  encode(options?: EncodeOptions): Buffer {
    return encodeImage(this, options);
  }

  /** Encodes off the main thread. */
  encodeAsync(options?: EncodeOptions & AbortOptions): Promise<Buffer> {
    return encodeImageAsync(this, options);
  }

  protected override summary(): object {
    return summarize(this.imageInfo());
  }
}
