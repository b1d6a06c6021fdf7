import { declareAbstract } from '../base/abstract';
import type { BytesLike } from '../base/bytes';
import { Resource, live } from '../base/resource';
import type { Picture } from '../canvas/picture';
import type { MatrixLike, SizeLike } from '../geometry';
import type { Paint } from '../paint/paint';
import type { ColorSpace } from '../pixels/color-space';
import { type ImageInfo, type ImageInfoLike, summarize, toImageInfo } from '../pixels/image-info';
import { PixelHolder } from '../pixels/pixel-holder';
import { allocatePixels } from '../pixels/pixel-store';
import { Pixmap } from '../pixels/pixmap';
import { Image } from './image';
import { BitDepth } from './image-enums';

/**
 * Makes the pixels of an image, for `Image.MakeFromGenerator`. Extend it with `onGetPixels` for
 * pixels of your own; that runs when the image is made, because Skia cannot call back later.
 */
export abstract class ImageGenerator extends Resource {
  #info: ImageInfo | undefined;

  /** `info` describes the pixels that it will make. */
  constructor(info: ImageInfoLike) {
    super();
    this.#info = toImageInfo(info, 'info');
  }

  /** Decodes a file on first use; null where `Image.MakeFromEncoded` gives null. */
  static MakeFromEncoded(encoded: BytesLike | null): ImageGenerator | null {
    return LazyGenerator.of(Image.MakeFromEncoded(encoded));
  }

  /** Draws a picture on first use; null where `Image.MakeFromPicture` gives null. */
  static MakeFromPicture(
    dimensions: SizeLike,
    picture: Picture | null,
    matrix?: MatrixLike | null,
    paint?: Paint | null,
    bitDepth = BitDepth.U8,
    colorSpace?: ColorSpace | null,
  ): ImageGenerator | null {
    return LazyGenerator.of(
      Image.MakeFromPicture(picture, dimensions, matrix, paint, bitDepth, colorSpace),
    );
  }

  /** The size and format of the pixels. */
  getInfo(): ImageInfo {
    return live(this.#info, 'ImageGenerator');
  }

  /** Fills a `Pixmap`, a `Bitmap` or bytes; false if it cannot, or if they have another size. */
  getPixels(
    ...args:
      [pixels: PixelHolder] | [info: ImageInfoLike, pixels: BytesLike | null, rowBytes?: number]
  ): boolean {
    const dst =
      args[0] instanceof PixelHolder
        ? args[0]
        : new Pixmap(...(args as [ImageInfoLike, BytesLike | null, number?]));
    return (
      dst.dimensions().equals(this.getInfo().dimensions()) &&
      (this.#generate()?.readPixels(dst) ?? false)
    );
  }

  /** Fills zeroed `pixels`, whose `info` is always {@link getInfo}, and says whether it did. */
  protected abstract onGetPixels(info: ImageInfo, pixels: Uint8Array, rowBytes: number): boolean;

  #generate(): Pixmap | null {
    const info = this.getInfo();
    if (info.isEmpty() || info.bytesPerPixel() === 0) return null;
    const pixels = allocatePixels(info, info.minRowBytes());
    return this.onGetPixels(info, pixels, info.minRowBytes()) ? new Pixmap(info, pixels) : null;
  }

  /** @internal */
  makeImage(): Image | null {
    const pixmap = this.#generate();
    return pixmap && Image.MakeRasterCopy(pixmap);
  }

  dispose(): void {
    this.#info = undefined;
  }

  isDisposed(): boolean {
    return this.#info === undefined;
  }

  protected override summary(): object {
    return summarize(this.getInfo());
  }
}
// The method is protected, so its name is no key of the class.
declareAbstract(ImageGenerator, 'onGetPixels' as never);

/** One of Skia's own generators, which a lazy image holds. */
class LazyGenerator extends ImageGenerator {
  readonly #image: Image;

  static of(image: Image | null): ImageGenerator | null {
    return image && new LazyGenerator(image);
  }

  constructor(image: Image) {
    super(image.imageInfo());
    this.#image = image;
  }

  protected onGetPixels(info: ImageInfo, pixels: Uint8Array, rowBytes: number): boolean {
    return this.#image.readPixels(info, pixels, rowBytes);
  }

  override makeImage(): Image | null {
    return this.#image.makeNonTextureImage();
  }

  override dispose(): void {
    super.dispose();
    this.#image.dispose();
  }
}
