import { type BytesLike, toBytes } from '../base/bytes';
import { readDataUrl } from '../base/data-url';
import { SkiaError } from '../base/errors';
import { live } from '../base/resource';
import type { ReadOptions } from '../codec/options';
import { readWhole, readWholeAsync } from '../codec/source';
import { isSvg } from '../codec/svg-file';
import { Image as SkiaImage } from '../image/image';
import type { AbortOptions } from '../native/job';
import { SVG } from '../svg/render/svg';
import { type Content, Drawable, contentOfImage } from './drawable';
import { toNumber } from './idl';

/** An image file: its bytes, its path, or a `file:` or `data:` URL. */
export type ImageLocation = BytesLike | string | URL;

function locate(location: ImageLocation): Uint8Array | string | URL {
  if (typeof location !== 'string' && !(location instanceof URL))
    return toBytes(location, 'source');
  const text = String(location);
  const content = readDataUrl(text);
  if (content) return content;
  if (/^data:/i.test(text))
    throw new SkiaError('ERR_SKIA_PARSE', 'The data URL has no comma before its content');
  if (/^file:/i.test(text)) return new URL(text);
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(text)) return text;
  const message = `Images are never loaded from a ${text.slice(0, text.indexOf(':'))} URL; fetch it and pass the bytes`;
  throw new SkiaError('ERR_SKIA_UNSUPPORTED', message);
}

/** A decoded picture, or an SVG document, which is drawn sharply at any size. See {@link loadImage}. */
export class Image extends Drawable {
  /** Called when `src` has been loaded. */
  onload: (() => void) | null = null;
  /** Called when `src` could not be loaded. */
  onerror: ((error: Error) => void) | null = null;

  #src: ImageLocation = '';
  /** Null until something is loaded; undefined once disposed. */
  #loaded: Content | Error | null | undefined = null;
  #width: number | undefined;
  #height: number | undefined;

  /** An image with nothing to draw until `src` is set. */
  constructor(width?: number, height?: number) {
    super();
    if (width !== undefined) this.width = width;
    if (height !== undefined) this.height = height;
  }

  /** @internal */
  static async load(location: ImageLocation, options?: ReadOptions & AbortOptions): Promise<Image> {
    options?.signal?.throwIfAborted();
    const file = locate(location);
    const bytes = file instanceof Uint8Array ? file : await readWholeAsync(file);
    const image = new Image();
    image.#keep(isSvg(bytes) ? SVG.parse(bytes) : await SkiaImage.decodeAsync(bytes, options));
    image.#src = location;
    return image;
  }

  #keep(source: SkiaImage | SVG): void {
    this.#loaded =
      source instanceof SVG
        ? { source, width: source.width, height: source.height, isTemporary: false }
        : contentOfImage(source, false);
  }

  /** Where the image is from. Setting it loads the image at once, on this thread. */
  get src(): ImageLocation {
    return this.#src;
  }

  set src(location: ImageLocation) {
    live(this.#loaded, 'Image');
    this.#release();
    this.#src = location;
    if (location === '') return;
    try {
      const bytes = readWhole(locate(location));
      this.#keep(isSvg(bytes) ? SVG.parse(bytes) : SkiaImage.decode(bytes));
    } catch (error) {
      this.#loaded = error as Error;
    }
    // Code for node-canvas expects the call at once; code for browsers may set its handler next.
    const loaded = this.#loaded;
    if (!this.#announce()) queueMicrotask(() => this.#loaded === loaded && this.#announce());
  }

  #announce(): boolean {
    const error = this.#loaded instanceof Error ? this.#loaded : undefined;
    if (!(error ? this.onerror : this.onload)) return false;
    if (error) this.onerror?.(error);
    else this.onload?.();
    return true;
  }

  get #content(): Content | undefined {
    return this.#loaded instanceof Error ? undefined : (this.#loaded ?? undefined);
  }

  /** Pixels across in the file; 0 if nothing is loaded. */
  get naturalWidth(): number {
    return Math.round(this.#content?.width ?? 0);
  }

  /** Pixels down in the file; 0 if nothing is loaded. */
  get naturalHeight(): number {
    return Math.round(this.#content?.height ?? 0);
  }

  /** The natural width, unless another has been set. Only an SVG is drawn at the size that is set. */
  get width(): number {
    return this.#width ?? this.naturalWidth;
  }

  set width(value: number) {
    this.#width = toNumber(value) >>> 0;
  }

  /** The natural height, unless another has been set. */
  get height(): number {
    return this.#height ?? this.naturalHeight;
  }

  set height(value: number) {
    this.#height = toNumber(value) >>> 0;
  }

  /** True until the image is disposed, since setting `src` leaves no loading to wait for. */
  get complete(): boolean {
    return !this.isDisposed();
  }

  /** Resolves if `src` was loaded, and otherwise rejects with the reason. */
  decode(): Promise<void> {
    if (this.#content) return Promise.resolve();
    const empty = new DOMException('The image has no source', 'EncodingError');
    return Promise.reject(this.#loaded instanceof Error ? this.#loaded : empty);
  }

  /** @internal */
  content(): Content | null {
    const loaded = live(this.#loaded, 'Image');
    if (loaded instanceof Error) {
      throw new DOMException(
        `The image could not be loaded: ${loaded.message}`,
        'InvalidStateError',
      );
    }
    if (!(loaded?.source instanceof SVG)) return loaded;
    const { width, height } = {
      width: this.#width ?? loaded.width,
      height: this.#height ?? loaded.height,
    };
    return width > 0 && height > 0 ? { ...loaded, width, height } : null;
  }

  #release(): void {
    this.#content?.source.dispose();
    this.#loaded = null;
  }

  dispose(): void {
    this.#release();
    this.#src = '';
    this.#loaded = undefined;
  }

  isDisposed(): boolean {
    return this.#loaded === undefined;
  }

  protected override summary(): object {
    return { width: this.width, height: this.height };
  }
}

/**
 * Loads a raster image, decoded off the main thread and turned upright, or an SVG. It opens no
 * network connection: for an `https:` URL, fetch the bytes and pass those.
 */
export const loadImage = (
  source: ImageLocation,
  options?: ReadOptions & AbortOptions,
): Promise<Image> => Image.load(source, options);
