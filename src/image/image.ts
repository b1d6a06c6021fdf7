import { type SamplingLike } from '../base/sampling';
import { type RequiredProperties, filtered, inColorSpace, scaled, subsetOf } from './derived';
import type { DirectContext } from '../gpu/direct-context';
import type { SurfacePropsLike } from '../canvas/surface-props';
import type { PointOut } from '../pixels/out-params';
import { type BytesLike, toBytes } from '../base/bytes';
import { checkEnum, checkInstance, checkInt, isPointer } from '../base/check';
import { SkiaError } from '../base/errors';
import { type LetGo, Release, type ReleaseProc } from '../base/release';
import type { Picture } from '../canvas/picture';
import { decode, decodeAsync, decodeLazily } from '../codec/decode';
import { type EncodeOptions, encodeImage, encodeImageAsync } from '../codec/encode';
import type { DecodeOptions } from '../codec/options';
import type { IPoint, IRect, MatrixLike, RectLike, SizeLike, OutRect } from '../geometry';
import { toIRect } from '../geometry/convert';
import { native } from '../native/generated/image/image';
import { native as derived } from '../native/generated/image/image-derived';
import type { AbortOptions } from '../native/job';
import { adopt } from '../native/object';
import type { Handle } from '../native/types';
import type { ImageFilter } from '../paint/image-filter';
import type { Paint } from '../paint/paint';
import { type ImageShaderArgs, type Shader, imageShader } from '../paint/shader';
import { Bitmap } from '../pixels/bitmap';
import type { ColorSpace } from '../pixels/color-space';
import { type ImageInfoLike, toImageInfo } from '../pixels/image-info';
import { type PixelBlock, PixelHolder } from '../pixels/pixel-holder';
import { allocatePixels } from '../pixels/pixel-store';
import { Pixmap, peeked } from '../pixels/pixmap';
import { BitDepth, CachingHint, EncodedImageFormat, LegacyBitmapMode } from './image-enums';
import { ImageGenerator } from './image-generator';
import { ImageGpu } from './image-gpu';

/** What {@link Image.makeWithFilter} gives. */
export interface FilteredImage {
  /** It may be larger than the result. */
  image: Image;
  /** The part of it that is the result. */
  outSubset: IRect;
  /** Where that part's corner lies, in the coordinates of the unfiltered image. */
  offset: IPoint;
}

/** The caller's pixels, which the native half refers to only weakly. */
interface Shared extends PixelBlock {
  readonly release?: Release | undefined;
}

/** Pixels that never change. Raster factories give null for an empty size, a bad format, or null or too few bytes. */
export class Image extends ImageGpu {
  /** {@link BitDepth} under Skia's name. */
  static readonly BitDepth = BitDepth;
  /** {@link CachingHint} under Skia's name. */
  static readonly CachingHint = CachingHint;
  /** {@link LegacyBitmapMode} under Skia's name. */
  static readonly LegacyBitmapMode = LegacyBitmapMode;

  readonly #shared: Shared | undefined;
  readonly #letGo: LetGo | undefined;

  /** Whether this is what could be read of a cut-off or damaged file, as `allowPartial` permits. */
  readonly partial: boolean;

  /** @internal */
  constructor(
    handle: Handle<'Image'>,
    shared?: Shared,
    partial = false,
    release = shared?.release,
  ) {
    super(handle);
    this.#shared = shared;
    this.#letGo = release?.claim(this);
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
    pixels: BytesLike | null,
    rowBytes?: number,
  ): Image | null {
    const info = toImageInfo(imageInfo, 'info');
    if (pixels === null) return null;
    const block = {
      info,
      pixels: toBytes(pixels, 'pixels'),
      rowBytes: rowBytes ?? info.minRowBytes(),
    };
    const handle = native.makeShared(block, null);
    return handle && new Image(handle, block);
  }

  /**
   * Shares a pixmap's bytes, as {@link MakeRasterData} does. `rasterReleaseProc` runs once, when
   * the image is disposed or collected; it does not run if the result is null.
   */
  static MakeFromRaster<Context = undefined>(
    pixmap: PixelHolder,
    rasterReleaseProc?: ReleaseProc<Uint8Array, Context> | null,
    releaseContext?: Context,
  ): Image | null {
    const { info, pixels, rowBytes } = checkInstance(pixmap, 'pixmap', PixelHolder).lend();
    const release = Release.of(
      rasterReleaseProc,
      'rasterReleaseProc',
      pixels,
      releaseContext as Context,
    );
    const shared = { info, pixels, rowBytes, release };
    const handle = native.makeShared(shared, null);
    return handle && new Image(handle, shared);
  }

  /** Copies the pixels of a bitmap; null if it has none. */
  static MakeFromBitmap(bitmap: Bitmap): Image | null {
    return Image.MakeRasterCopy(checkInstance<Bitmap>(bitmap, 'bitmap', Bitmap));
  }

  /** What a generator makes, or `subset` of it; null if it fails. The generator is disposed. */
  static MakeFromGenerator(
    imageGenerator: ImageGenerator | null,
    subset?: RectLike | null,
  ): Image | null {
    if (imageGenerator === null) return null;
    const area = subset == null ? null : toIRect(subset, 'subset');
    const whole = checkInstance(imageGenerator, 'imageGenerator', ImageGenerator).makeImage();
    imageGenerator.dispose();
    if (!whole || !area) return whole;
    const part = whole.makeSubset(area);
    whole.dispose();
    return part;
  }

  /** An image that draws the picture when it is first used, in sRGB unless told otherwise. */
  static MakeFromPicture(
    picture: Picture | null,
    dimensions: SizeLike,
    matrix?: MatrixLike | null,
    paint?: Paint | null,
    bitDepth = BitDepth.U8,
    colorSpace?: ColorSpace | null,
    props?: SurfacePropsLike | null,
  ): Image | null {
    if (picture === null) return null;
    return adopt(
      Image,
      derived.makeFromPicture(
        picture,
        dimensions,
        matrix,
        paint,
        bitDepth,
        colorSpace,
        isPointer(props) ? props : null,
      ),
    );
  }

  /**
   * An image with the pixels of {@link Image.decode}, decoded from a copy of the bytes when they
   * are first used. Null if the file is unknown, over the default pixel limit or seen to be
   * damaged, or if `subset` does not lie within it.
   */
  static MakeFromEncoded(encoded: BytesLike | null, subset?: RectLike | null): Image | null {
    if (encoded === null) return null;
    return adopt(Image, decodeLazily(encoded, subset));
  }

  /** Decodes an image file, upright and in sRGB. Throws a `SkiaError` that says why if it cannot. */
  static decode(bytes: BytesLike, options?: DecodeOptions): Image {
    return toImage(decode(bytes, options));
  }

  /** Decodes off the main thread. */
  static async decodeAsync(
    bytes: BytesLike,
    options?: DecodeOptions & AbortOptions,
  ): Promise<Image> {
    return toImage(await decodeAsync(bytes, options));
  }

  /** The pixels, if they are in memory: a live view of shared bytes, and otherwise a copy. */
  peekPixels(): Pixmap | null;
  /** Points `pixmap` at them instead, and says whether it did. */
  peekPixels(pixmap: Pixmap | null): boolean;
  peekPixels(out?: Pixmap | null): Pixmap | null | boolean {
    if (this.isLazyGenerated() || this.isTextureBacked()) return peeked(null, out);
    const info = this.imageInfo();
    if (this.#shared)
      return peeked(new Pixmap(info, this.#shared.pixels, this.#shared.rowBytes), out);
    const copy = new Pixmap(
      info,
      allocatePixels(info, native.rowBytes(this)),
      native.rowBytes(this),
    );
    return peeked(this.readPixels(copy) ? copy : null, out);
  }

  /** A copy of the pixels as a bitmap, immutable by default; null if they cannot be read. */
  asLegacyBitmap(mode?: LegacyBitmapMode): Bitmap | null;
  /** Makes `bitmap` that copy instead, and says whether it did. Failure resets it. */
  asLegacyBitmap(bitmap: Bitmap, mode?: LegacyBitmapMode): boolean;
  asLegacyBitmap(
    first?: Bitmap | LegacyBitmapMode,
    mode = LegacyBitmapMode.RO,
  ): Bitmap | null | boolean {
    if (!(first instanceof Bitmap)) {
      const bitmap = new Bitmap();
      return this.asLegacyBitmap(bitmap, first) ? bitmap : null;
    }
    checkEnum(mode, 'legacyBitmapMode', LegacyBitmapMode, 'Image.LegacyBitmapMode');
    const copied = first.tryAllocPixels(this.imageInfo()) && this.readPixels(first);
    if (!copied) first.reset();
    else if (mode === LegacyBitmapMode.RO) first.setImmutable();
    return copied;
  }

  /** The part inside `subset`, as a texture if this is one; null if it is empty or not wholly inside. */
  makeSubset(subset: RectLike): Image | null;
  /** The same, after a context, which is not needed. */
  makeSubset(
    context: DirectContext | null,
    subset: RectLike,
    properties?: RequiredProperties,
  ): Image | null;
  makeSubset(...args: unknown[]): Image | null {
    return adopt(Image, subsetOf(this, args));
  }

  /** Another object for the same image, so that each can be disposed by itself. */
  #twin(shared: Shared): Image | null {
    const handle = native.makeShared(shared, this);
    return handle && new Image(handle, shared);
  }

  /** The image off the GPU. One that is not on it comes back as another object with the same ID. */
  makeNonTextureImage(): Image | null {
    return this.#shared
      ? this.#twin(this.#shared)
      : adopt(Image, derived.makeNonTextureImage(this));
  }

  /** As {@link makeNonTextureImage}, and a lazy image is decoded; null if it cannot be. */
  makeRasterImage(): Image | null {
    return this.#shared ? this.#twin(this.#shared) : adopt(Image, derived.makeRasterImage(this));
  }

  /** The same colours in another colour space. An image without one counts as sRGB. */
  makeColorSpace(target: ColorSpace, _premulBehavior?: number): Image | null;
  /** The same, after a context, which is not needed. */
  makeColorSpace(
    context: DirectContext | null,
    target: ColorSpace,
    properties?: RequiredProperties,
  ): Image | null;
  makeColorSpace(...args: unknown[]): Image | null {
    return adopt(Image, inColorSpace(this, args));
  }

  /** The same pixel values, taken to be in another colour space. The result is in memory. */
  reinterpretColorSpace(newColorSpace: ColorSpace): Image | null {
    return adopt(Image, derived.reinterpretColorSpace(this, newColorSpace));
  }

  /** The image stretched to the size, and converted to the format, of `info`; null for a bad one. */
  makeScaled(info: ImageInfoLike, sampling: SamplingLike): Image | null;
  /** The same. A texture is scaled in its own context, whichever is given. */
  makeScaled(
    context: DirectContext | null,
    info: ImageInfoLike,
    sampling: SamplingLike,
  ): Image | null;
  makeScaled(...args: unknown[]): Image | null {
    return adopt(Image, scaled(this, args));
  }

  /** Filters the part in `subset`, as far as `clipBounds` needs; null if nothing is left. A texture gives a texture. */
  makeWithFilter(
    filter: ImageFilter,
    subset?: RectLike,
    clipBounds?: RectLike,
  ): FilteredImage | null;
  /** Fills in `outSubset` and `offset` instead, and gives the image alone. */
  makeWithFilter(
    filter: ImageFilter,
    subset: RectLike,
    clipBounds: RectLike,
    outSubset: OutRect,
    offset: PointOut,
  ): Image | null;
  /** The same, after a context, which is not needed. */
  makeWithFilter(
    context: DirectContext | null,
    filter: ImageFilter,
    subset: RectLike,
    clipBounds: RectLike,
    outSubset: OutRect,
    offset: PointOut,
  ): Image | null;
  makeWithFilter(...args: unknown[]): FilteredImage | Image | null {
    return filtered(this, args, (handle) => new Image(handle));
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

  /**
   * The image as a file, or as in Skia null for any format but PNG, JPEG and WebP, which at quality
   * 100 is lossless. With no arguments: the file that the image came from, or else a PNG.
   */
  encodeToData(encodedImageFormat?: EncodedImageFormat, quality = 100): Buffer | null {
    if (encodedImageFormat === undefined)
      return this.refEncodedData() ?? this.encodeToData(EncodedImageFormat.PNG);
    checkEnum(encodedImageFormat, 'encodedImageFormat', EncodedImageFormat, 'EncodedImageFormat');
    const format = (['png', 'jpeg', 'webp'] as const).find(
      (name) => name.toUpperCase() === EncodedImageFormat[encodedImageFormat],
    );
    const lossless = checkInt(quality, 'quality', 0, 100) === 100 && format === 'webp';
    this.uniqueID(); // An image that cannot be used has to throw, not give null.
    try {
      return format ? this.encode({ format, quality, lossless }) : null;
    } catch (error) {
      if (error instanceof SkiaError && error.code !== 'ERR_SKIA_OUT_OF_MEMORY') return null;
      throw error;
    }
  }

  /** Lets go of the pixels. Pictures and shaders that use the image keep working. */
  override dispose(): void {
    super.dispose();
    this.#letGo?.();
  }
}

/** @internal Wraps what has been decoded. */
export const toImage = ([handle, partial]: [Handle<'Image'>, boolean, ...unknown[]]): Image =>
  new Image(handle, undefined, partial);
