// What an image file has become, once read.

import { type Decoded, loaderOf } from '../codec/formats';
import { type DecodeOptions, type ReadOptions, decodeSettings, formatsOf } from '../codec/options';
import { Image as SkiaImage, toImage } from '../image/image';
import type { Drawing } from '../svg/render/image-file';
import { type Content, type Destination, contentOfImage } from './drawable';
import { Photo } from './photo';
import { toSkiaSpace } from './settings';

/**
 * The pixels of a raster file, or the drawing in an SVG one. Several images may share it.
 *
 * Pixels are in sRGB, which is what nearly every canvas needs. A file in another colour space is
 * kept as well, and decoded again when a canvas that can show more first draws it.
 */
export class LoadedImage {
  readonly width: number;
  readonly height: number;
  readonly #content: Content | null;
  #original: { bytes: Uint8Array; options: ReadOptions } | undefined;
  readonly #wider: { 'display-p3'?: Content; embedded?: Content } = {};
  #owners = 1;

  private constructor(content: Content | null, size: { width: number; height: number }) {
    this.#content = content;
    this.width = size.width;
    this.height = size.height;
  }

  static of(bytes: Uint8Array): LoadedImage {
    const loader = loaderOf({ bytes });
    if (loader.drawing) return this.#ofDrawing(loader.drawing(bytes));
    const photo = Photo.of(bytes, loader, decodeSettings());
    photo?.load();
    return photo
      ? this.#ofPhoto(photo, {})
      : this.#ofPixels(loader.decode(bytes, decodeSettings()), {});
  }

  static async ofAsync(
    bytes: Uint8Array,
    options: DecodeOptions,
    signal?: AbortSignal,
  ): Promise<LoadedImage> {
    const formats = formatsOf(options);
    const loader = loaderOf({ bytes }, formats);
    if (loader.drawingAsync)
      return this.#ofDrawing(await loader.drawingAsync(bytes, signal, formats));
    const { maxPixels, allowPartial } = options;
    const settings = decodeSettings(options);
    const photo = Photo.of(bytes, loader, settings);
    if (photo) {
      await photo.loadAsync(signal);
      return this.#ofPhoto(photo, { maxPixels });
    }
    const decoded = await loader.decodeAsync(bytes, settings, signal);
    return this.#ofPixels(decoded, { maxPixels, allowPartial });
  }

  static #ofDrawing({ svg, width, height }: Drawing): LoadedImage {
    const content = svg ? { source: svg, width, height, isTemporary: false } : null;
    return new LoadedImage(content, { width, height });
  }

  static #ofPixels(decoded: Decoded, options: ReadOptions): LoadedImage {
    const content = contentOfImage(toImage(decoded), false);
    const loaded = new LoadedImage(content, content);
    const [, , bytes] = decoded;
    if (bytes) loaded.#original = { bytes, options };
    return loaded;
  }

  static #ofPhoto(photo: Photo, options: ReadOptions): LoadedImage {
    const { width, height, bytes } = photo;
    const content: Content = {
      get source() {
        return photo.forScale(1).source;
      },
      width,
      height,
      isTemporary: false,
      photo,
    };
    const loaded = new LoadedImage(content, content);
    if (photo.isConverted) loaded.#original = { bytes, options };
    return loaded;
  }

  /** Null if there is nothing to draw. */
  content(destination?: Destination): Content | null {
    if (!this.#original || !destination) return this.#content;
    const space = destination.colorType === 'float16' ? 'embedded' : destination.colorSpace;
    if (space === 'srgb') return this.#content;
    const { bytes, options } = this.#original;
    const colorSpace = space === 'embedded' ? space : toSkiaSpace(space);
    return (this.#wider[space] ??= contentOfImage(
      SkiaImage.decode(bytes, { ...options, colorSpace }),
      false,
    ));
  }

  /** Adds an owner, which has to call `release`. */
  share(): this {
    this.#owners++;
    return this;
  }

  release(): void {
    if (--this.#owners > 0) return;
    for (const content of [this.#content, ...Object.values(this.#wider)])
      (content?.photo ?? content?.source)?.dispose();
  }
}
