// What an image file has become, once read.

import type { ReadOptions } from '../codec/options';
import { isSvg } from '../codec/svg-file';
import { Image as SkiaImage } from '../image/image';
import type { AbortOptions } from '../native/job';
import { SVG } from '../svg/render/svg';
import { type Content, type Destination, contentOfImage } from './drawable';

/** The pixels of a raster file, or the drawing in an SVG one. Several images may share it. */
export class LoadedImage {
  readonly width: number;
  readonly height: number;
  readonly #content: Content;
  #owners = 1;

  private constructor(source: SkiaImage | SVG) {
    this.#content =
      source instanceof SVG
        ? { source, width: source.width, height: source.height, isTemporary: false }
        : contentOfImage(source, false);
    this.width = this.#content.width;
    this.height = this.#content.height;
  }

  static of(bytes: Uint8Array): LoadedImage {
    return new LoadedImage(isSvg(bytes) ? SVG.parse(bytes) : SkiaImage.decode(bytes));
  }

  static async ofAsync(bytes: Uint8Array, options?: ReadOptions & AbortOptions): Promise<LoadedImage> {
    return new LoadedImage(
      isSvg(bytes) ? SVG.parse(bytes) : await SkiaImage.decodeAsync(bytes, options),
    );
  }

  /** Null if there is nothing to draw. */
  content(_destination?: Destination): Content | null {
    return this.#content;
  }

  /** Adds an owner, which has to call `release`. */
  share(): this {
    this.#owners++;
    return this;
  }

  release(): void {
    if (--this.#owners === 0) this.#content.source.dispose();
  }
}
