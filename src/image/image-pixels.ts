import type { DirectContext } from '../gpu/direct-context';
import { checkEnum, checkString } from '../base/check';
import type { SamplingLike } from '../base/sampling';
import { IRect, ISize } from '../geometry';
import { native } from '../native/generated/image/image';
import type { Native } from '../native/types';
import type { ColorSpace } from '../pixels/color-space';
import type { AlphaType, ColorType } from '../pixels/color-type';
import { type ImageInfo, fromNativeInfo, summarize } from '../pixels/image-info';
import { type PixelArgs, type PixelHolder, pixelArgs } from '../pixels/pixel-holder';
import { PixelSource } from '../pixels/pixel-source';
import { FilterQuality, samplingFor } from '../pixels/filter-quality';
import { afterContext } from './context-args';
import { CachingHint } from './image-enums';

const caches = (hint: CachingHint = CachingHint.Allow): boolean =>
  checkEnum(hint, 'cachingHint', CachingHint, 'Image.CachingHint') === CachingHint.Allow;

/** The part of an `Image` that describes and reads its pixels. */
export abstract class ImagePixels extends PixelSource<'Image'> {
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

  /** Whether the pixels have alpha and no colour. */
  isAlphaOnly(): boolean {
    return native.isAlphaOnly(this);
  }

  /** Whether the pixels are on a GPU. */
  isTextureBacked(): boolean {
    return native.isTextureBacked(this);
  }

  /** Whether the pixels are decoded or drawn only when they are needed. */
  isLazyGenerated(): boolean {
    return native.isLazyGenerated(this);
  }

  /** A copy of the file that a lazy image decodes; null for any other image. */
  refEncodedData(): Buffer | null {
    return native.refEncodedData(this);
  }

  /** Copies and converts the part that overlaps the destination placed at (x, y); false if none does. */
  readPixels(...args: PixelArgs<[cachingHint?: CachingHint]>): boolean;
  /** The same, after a context, which is not needed. */
  readPixels(
    context: DirectContext | null,
    ...args: PixelArgs<[cachingHint?: CachingHint]>
  ): boolean;
  readPixels(...args: unknown[]): boolean {
    const [destination, x, y, hint] = pixelArgs(afterContext(args) as PixelArgs<[CachingHint?]>);
    return native.readPixels(this, destination, x, y, caches(hint));
  }

  /** Scales and converts the image to fill `dst`; false if that has no pixels. */
  scalePixels(
    dst: PixelHolder,
    filterQuality: FilterQuality | SamplingLike = FilterQuality.None,
    cachingHint?: CachingHint,
  ): boolean {
    return native.scalePixels(this, dst, samplingFor(filterQuality), caches(cachingHint));
  }

  protected withImage<T>(read: (image: Native<'Image'>) => T): T {
    return read(this);
  }

  /** `prefix`, then the ID, the size and whether the image is opaque. */
  override toString(prefix = ''): string {
    checkString(prefix, 'prefix');
    if (this.isDisposed()) return `${prefix}image: (disposed)`;
    const opacity = this.isOpaque() ? 'opaque' : 'non-opaque';
    return `${prefix}image: (id:${this.uniqueID()} (${this.width()}, ${this.height()}) ${opacity})`;
  }

  protected override summary(): object {
    return summarize(this.imageInfo());
  }
}
