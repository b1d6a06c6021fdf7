import type { Blob } from 'node:buffer';
import { SkiaError, rangeError, typeError } from '../base/errors';
import { CubicResampler, FilterMode, MipmapMode, SamplingOptions } from '../base/sampling';
import { Surface } from '../canvas/surface';
import { native } from '../native/generated/canvas2d/canvas2d';
import { Paint } from '../paint/paint';
import { ColorSpace } from '../pixels/color-space';
import { AlphaType, ColorType } from '../pixels/color-type';
import { ImageInfo } from '../pixels/image-info';
import { Image as SkiaImage } from '../image/image';
import type { Box } from './affine';
import {
  type CanvasImageSource,
  type Content,
  type Destination,
  Drawable,
  checkImageSource,
  contentOfImage,
  withContent,
} from './drawable';
import {
  invalidStateError,
  nameInterface,
  toChoice,
  toDictionary,
  toNumber,
  toUnsignedLong,
} from './idl';
import { Image } from './image';
import { ImageData, type ImageDataArray } from './image-data';
import { isBlob } from './image-location';
import { LoadedImage } from './loaded-image';
import { sorted } from './pixel-access';
import { type PredefinedColorSpace, toSkiaSpace } from './settings';

/** What a bitmap can be made from. */
export type ImageBitmapSource =
  CanvasImageSource | ImageData<ImageDataArray> | Pick<Blob, 'size' | 'arrayBuffer'>;

/** The options of {@link createImageBitmap}. */
export interface ImageBitmapOptions {
  /** With `'none'`, a file's numbers are taken as sRGB, whatever its profile says. */
  colorSpaceConversion?: 'default' | 'none';
  /** `'flipY'` mirrors top and bottom. A photograph is always turned upright first. */
  imageOrientation?: 'from-image' | 'flipY' | 'none';
  /** Changes nothing that a 2D context can show. */
  premultiplyAlpha?: 'default' | 'premultiply' | 'none';
  /** Given alone, the height keeps the proportions. */
  resizeWidth?: number;
  /** Given alone, the width keeps the proportions. */
  resizeHeight?: number;
  /** `'low'`, which is bilinear, by default. */
  resizeQuality?: 'low' | 'pixelated' | 'medium' | 'high';
}

/** Skia would clip a translucent colour to the gamut after multiplying it by alpha: too little. */
function clippedTo(space: PredefinedColorSpace, content: Content): Content {
  const image = content.source as SkiaImage;
  const [own, wanted] = [image.colorSpace(), toSkiaSpace(space)];
  if (image.isOpaque() || !own || own.isSRGB() || ColorSpace.Equals(own, wanted)) return content;
  const info = ImageInfo.MakeN32(image.width(), image.height(), AlphaType.Unpremul, wanted);
  const pixels = new Uint8Array(info.computeMinByteSize());
  image.readPixels(info, pixels);
  return contentOfImage(SkiaImage.MakeRasterData(info, pixels) as SkiaImage, false);
}

/** Pixels that never change, ready to draw. {@link createImageBitmap} makes one. */
export class ImageBitmap extends Drawable {
  static {
    nameInterface(this, 'ImageBitmap');
  }

  /** Undefined once closed. */
  #content: Content | undefined;
  readonly #clipped: Partial<Record<PredefinedColorSpace, Content>> = {};

  /** @internal Takes the image over. */
  constructor(image: SkiaImage, isOurs: typeof OURS) {
    super();
    if (isOurs !== OURS)
      throw new TypeError('ImageBitmap has no public constructor; use createImageBitmap');
    this.#content = contentOfImage(image, false);
  }

  /** Pixels across; 0 once closed. */
  get width(): number {
    return this.#content?.width ?? 0;
  }

  /** Pixels down; 0 once closed. */
  get height(): number {
    return this.#content?.height ?? 0;
  }

  /** @internal */
  content(destination?: Destination): Content {
    if (!this.#content) throw invalidStateError('The ImageBitmap has been closed');
    if (destination?.colorType !== 'unorm8') return this.#content;
    const { colorSpace } = destination;
    return (this.#clipped[colorSpace] ??= clippedTo(colorSpace, this.#content));
  }

  dispose(): void {
    for (const content of [this.#content, ...Object.values(this.#clipped)])
      content?.source.dispose();
    this.#content = undefined;
  }

  isDisposed(): boolean {
    return this.#content === undefined;
  }

  protected override summary(): object {
    return { width: this.width, height: this.height };
  }
}

const OURS: unique symbol = Symbol('ImageBitmap');

/** @internal A bitmap that takes the image over. */
export const bitmapOf = (image: SkiaImage): ImageBitmap => new ImageBitmap(image, OURS);

/** A bitmap may be drawn on any canvas, so it keeps all that its source has. */
const WIDEST: Destination = { colorSpace: 'srgb', colorType: 'float16' };

function toRequest(crop: unknown[], options: unknown) {
  const [sx, sy, sw, sh] = crop.map((value) => toNumber(value) | 0);
  const given = toDictionary(options as ImageBitmapOptions, 'options');
  const choice = <Name extends keyof ImageBitmapOptions>(name: Name, ...choices: string[]) =>
    toChoice(given[name], `options.${name}`, choices) as ImageBitmapOptions[Name];
  const side = (name: 'resizeWidth' | 'resizeHeight'): number | undefined =>
    given[name] === undefined ? undefined : toUnsignedLong(given[name], `options.${name}`);
  choice('premultiplyAlpha', 'default', 'premultiply', 'none');
  const request = {
    area: crop.length > 0 ? [sorted(sx, sw), sorted(sy, sh)] : undefined,
    ignoresProfile: choice('colorSpaceConversion', 'default', 'none') === 'none',
    flips: choice('imageOrientation', 'from-image', 'flipY', 'none') === 'flipY',
    width: side('resizeWidth'),
    height: side('resizeHeight'),
    quality: choice('resizeQuality', 'low', 'pixelated', 'medium', 'high'),
  };
  if (sw === 0 || sh === 0) throw rangeError(sw === 0 ? 'sw' : 'sh', 'other than 0', 0);
  if (request.width === 0 || request.height === 0)
    throw invalidStateError('An ImageBitmap cannot be resized to a width or height of 0');
  return request;
}

type Request = ReturnType<typeof toRequest>;

function samplingFor(quality: Request['quality'], scale: number): SamplingOptions {
  if (quality === 'pixelated') return new SamplingOptions();
  if (quality === 'low') return new SamplingOptions(FilterMode.Linear);
  return quality === 'high' && scale > 1
    ? new SamplingOptions(CubicResampler.CatmullRom())
    : new SamplingOptions(FilterMode.Linear, MipmapMode.Linear);
}

/** Somewhere to draw that loses none of the source's colours. */
function surfaceFor(source: Content['source'], width: number, height: number, untagged: boolean) {
  const own = source instanceof SkiaImage ? source.imageInfo() : undefined;
  const space = untagged ? null : (own?.colorSpace() ?? toSkiaSpace('srgb'));
  const isDeep = own !== undefined && own.bytesPerPixel() > 4;
  const surface =
    width * height * (isDeep ? 8 : 4) < 2 ** 31 &&
    Surface.MakeRaster(
      ImageInfo.MakeN32Premul(width, height, space).makeColorType(
        isDeep ? ColorType.RGBA_F16 : ColorType.N32,
      ),
    );
  if (surface) return surface;
  throw invalidStateError(
    `An ImageBitmap of ${width}x${height} is too large; its pixels must take less than 2 GiB`,
  );
}

/** `isSteady` says that nothing can change the content's pixels, so that they need no copy. */
function render(content: Content, request: Request, isSteady: boolean): ImageBitmap {
  const { source } = content;
  const [[x, w], [y, h]] = request.area ?? [
    [0, content.width],
    [0, content.height],
  ];
  const whole = (side: number): number => Math.max(1, Math.round(side));
  const width = request.width ?? (request.height ? Math.ceil((w * request.height) / h) : whole(w));
  const height = request.height ?? (request.width ? Math.ceil((h * request.width) / w) : whole(h));

  const isWhole = !request.area && width === w && height === h;
  if (
    isWhole &&
    !request.flips &&
    !request.ignoresProfile &&
    isSteady &&
    source instanceof SkiaImage
  ) {
    const twin = source.makeRasterImage();
    if (twin) return bitmapOf(twin);
  }
  const surface = surfaceFor(source, width, height, request.ignoresProfile);
  try {
    const canvas = surface.getCanvas();
    if (request.flips) {
      canvas.translate(0, height);
      canvas.scale(1, -1);
    }
    canvas.scale(width / w, height / h);
    canvas.translate(-x, -y);
    if (!(source instanceof SkiaImage))
      source.render(canvas, [0, 0, content.width, content.height]);
    else {
      // A subset, so that what is cropped away does not bleed in when the rest is scaled.
      const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
      const [right, bottom] = [Math.min(x + w, content.width), Math.min(y + h, content.height)];
      const part = left < right && top < bottom && source.makeSubset([left, top, right, bottom]);
      const sampling = samplingFor(request.quality, Math.min(width / w, height / h));
      if (part) {
        const whole: Box = [0, 0, part.width(), part.height()];
        native.drawImage(canvas, part, whole, [left, top, right, bottom], sampling, new Paint());
        part.dispose();
      }
    }
    return bitmapOf(surface.cachedSnapshot() as SkiaImage);
  } finally {
    surface.dispose();
  }
}

async function decodeBlob(blob: Blob): Promise<LoadedImage> {
  try {
    const bytes = new Uint8Array(await blob.arrayBuffer());
    return await LoadedImage.ofAsync(bytes, { colorSpace: 'embedded' });
  } catch (error) {
    if (!(error instanceof SkiaError)) throw error;
    throw invalidStateError(`The Blob could not be decoded: ${error.message}`);
  }
}

/** A copy of an image as it is now, which may be resized or flipped. A `Blob` is decoded off the main thread. */
export function createImageBitmap(
  image: ImageBitmapSource,
  options?: ImageBitmapOptions,
): Promise<ImageBitmap>;
/** The same, of a part of the image. What lies outside the image is transparent. */
export function createImageBitmap(
  image: ImageBitmapSource,
  sx: number,
  sy: number,
  sw: number,
  sh: number,
  options?: ImageBitmapOptions,
): Promise<ImageBitmap>;
export async function createImageBitmap(image: unknown, ...args: unknown[]): Promise<ImageBitmap> {
  if (args.length === 2 || args.length === 3)
    throw typeError(
      'the number of arguments to createImageBitmap',
      '1, 2, 5 or 6',
      args.length + 1,
    );
  const source = isBlob(image) || image instanceof ImageData ? image : checkImageSource(image);
  const request = args.length < 2 ? toRequest([], args[0]) : toRequest(args.slice(0, 4), args[4]);
  let bitmap;
  if (isBlob(source)) {
    const loaded = await decodeBlob(source);
    try {
      const content = loaded.content();
      bitmap = content && render(content, request, true);
    } finally {
      loaded.release();
    }
  } else {
    const isSteady = source instanceof Drawable;
    // As on the web, only a file has a profile to ignore.
    request.ignoresProfile &&= source instanceof Image;
    bitmap = withContent(source, (content) => render(content, request, isSteady), WIDEST);
  }
  if (bitmap) return bitmap;
  throw invalidStateError('The image is not loaded, or has no width or height');
}
