import { isBytes } from '../base/bytes';
import { checkObject } from '../base/check';
import { live } from '../base/resource';
import type { ReadOptions } from '../codec/options';
import { isPath } from '../io/files';
import { type AbortOptions, checkSignal } from '../native/job';
import { SVG } from '../svg/render/svg';
import { ElementLike, parseSize } from './dom/element';
import type { Content, Destination } from './drawable';
import { invalidStateError, nameInterface, toNumber } from './idl';
import {
  type ImageLocation,
  type ImageSizeLimit,
  type ImageStream,
  readLocation,
  readLocationAsync,
  willFetch,
} from './image-location';
import { LoadedImage } from './loaded-image';
import type { PredefinedColorSpace } from './settings';

/** The options of {@link loadImage}. */
export interface LoadImageOptions extends ReadOptions, AbortOptions, ImageSizeLimit {
  /** Becomes the image's `alt`. */
  alt?: string;
  /** From the web; ignored. */
  crossOrigin?: string | null;
  /** From @napi-rs/canvas; ignored, since the fetcher decides. */
  maxRedirects?: number;
  /** From @napi-rs/canvas; ignored, since the fetcher decides. */
  requestOptions?: object;
}

/** What has come of setting `src`. With none of its members, there is no source. */
interface Load {
  loaded?: LoadedImage;
  error?: Error;
  /** While a URL is being fetched. `done` never rejects. */
  fetching?: { done: Promise<void>; controller: AbortController };
}

/** A decoded picture, or an SVG document, which is drawn sharply at any size. See {@link loadImage}. */
export class Image extends ElementLike {
  static {
    nameInterface(this, 'Image');
  }

  /** A value of {@link dataMode}. */
  static readonly MODE_IMAGE: number = 1;
  /** A value of {@link dataMode}. */
  static readonly MODE_MIME: number = 2;

  /** Called when `src` has been loaded. */
  onload: (() => void) | null = null;
  /** Called when `src` could not be loaded. */
  onerror: ((error: Error) => void) | null = null;
  /** A description, which is only kept. */
  alt = '';
  /** From node-canvas; changes nothing here. */
  dataMode = Image.MODE_IMAGE;
  /** Takes the CSS properties that a library sets; changes nothing here. */
  style: Record<string, string> = {};

  #src: ImageLocation = '';
  /** Undefined once disposed. */
  #load: Load | undefined = {};
  #width: number | undefined;
  #height: number | undefined;

  /** An image with nothing to draw until `src` is set. The third argument is ignored. */
  constructor(
    width?: number,
    height?: number,
    _attributes?: { colorSpace?: PredefinedColorSpace },
  ) {
    super();
    if (width !== undefined) this.width = width;
    if (height !== undefined) this.height = height;
  }

  /** @internal */
  static async load(source: unknown, options: LoadImageOptions): Promise<Image> {
    const signal = checkSignal(checkObject(options, 'options'));
    const image = new Image();
    if (source instanceof Image) {
      await source.decode();
      image.#load = { loaded: live(source.#load, 'Image').loaded?.share() };
      image.#src = source.#src;
    } else {
      const file = readLocationAsync(source, { maxBytes: options.maxBytes, signal });
      const bytes = ArrayBuffer.isView(file) ? file : await file;
      image.#load = { loaded: await LoadedImage.ofAsync(bytes, options, signal) };
      image.#src = isPath(source) || isBytes(source) ? source : bytes;
    }
    if (typeof options.alt === 'string') image.alt = options.alt;
    return image;
  }

  /**
   * Where the image is from. Setting it loads the image at once, on this thread, unless it is a URL
   * for the fetcher of {@link setImageFetcher}.
   */
  get src(): string | Buffer {
    // It gives back whatever was set. Code for other libraries sets, and so expects, only these.
    return this.#src as string | Buffer;
  }

  set src(location: ImageLocation) {
    this.#release();
    const load: Load = (this.#load = {});
    this.#src = location;
    if (typeof location === 'string') this.reflect('src', location);
    if (location === '') return;
    if (willFetch(location)) {
      const controller = new AbortController();
      load.fetching = { controller, done: this.#fetch(location, load, controller.signal) };
      return;
    }
    try {
      load.loaded = LoadedImage.of(readLocation(location));
    } catch (error) {
      load.error = error as Error;
    }
    // Code for node-canvas expects the call at once; code for browsers may set its handler next.
    const wasHandled = this.#callHandler(load);
    // A waiting task would keep the image from being freed inside a synchronous loop.
    if (!wasHandled || this.hasListeners()) queueMicrotask(() => this.#announce(load, wasHandled));
  }

  async #fetch(url: string | URL, load: Load, signal: AbortSignal): Promise<void> {
    try {
      load.loaded = await LoadedImage.ofAsync(await readLocationAsync(url, { signal }), {}, signal);
    } catch (error) {
      load.error = error as Error;
    }
    load.fetching = undefined;
    queueMicrotask(() => this.#announce(load, false));
  }

  #callHandler({ error }: Load): boolean {
    if (!(error ? this.onerror : this.onload)) return false;
    if (error) this.onerror?.(error);
    else this.onload?.();
    return true;
  }

  #announce(load: Load, wasHandled: boolean): void {
    if (this.#load !== load) return;
    if (!wasHandled) this.#callHandler(load);
    const { error } = load;
    this.dispatchEvent({ type: error ? 'error' : 'load', target: this, error });
  }

  /** `src` as text; empty if it is bytes. */
  get currentSrc(): string {
    return isPath(this.#src) ? String(this.#src) : '';
  }

  protected applyAttribute(name: string, value: string | null): void {
    if (name === 'src' || name === 'alt') this[name] = value ?? '';
    if (name === 'width') this.#width = parseSize(value);
    if (name === 'height') this.#height = parseSize(value);
  }

  /** Pixels across in the file; 0 if nothing is loaded. */
  get naturalWidth(): number {
    return Math.round(this.#load?.loaded?.width ?? 0);
  }

  /** Pixels down in the file; 0 if nothing is loaded. */
  get naturalHeight(): number {
    return Math.round(this.#load?.loaded?.height ?? 0);
  }

  /** The natural width, unless another has been set. Only an SVG is drawn at the size that is set. */
  get width(): number {
    return this.#width ?? this.naturalWidth;
  }

  set width(value: number) {
    this.#width = toNumber(value) >>> 0;
    this.reflect('width', `${this.#width}`);
  }

  /** The natural height, unless another has been set. */
  get height(): number {
    return this.#height ?? this.naturalHeight;
  }

  set height(value: number) {
    this.#height = toNumber(value) >>> 0;
    this.reflect('height', `${this.#height}`);
  }

  /** False only while a URL is being fetched, and once the image is disposed. */
  get complete(): boolean {
    return this.#load !== undefined && !this.#load.fetching;
  }

  /** Resolves once `src` has been loaded, and otherwise rejects with the reason. */
  async decode(): Promise<void> {
    const load = this.#load;
    if (load?.fetching) await load.fetching.done;
    if (load?.loaded) return;
    throw load?.error ?? new DOMException('The image has no source', 'EncodingError');
  }

  /** @internal */
  content(destination?: Destination): Content | null {
    const { loaded, error } = live(this.#load, 'Image');
    if (error) throw invalidStateError(`The image could not be loaded: ${error.message}`);
    const content = loaded?.content(destination) ?? null;
    if (!content || content.photo || !(content.source instanceof SVG)) return content;
    const [width, height] = [this.#width ?? content.width, this.#height ?? content.height];
    return width > 0 && height > 0 ? { ...content, width, height } : null;
  }

  #release(): void {
    const { loaded, fetching } = live(this.#load, 'Image');
    loaded?.release();
    fetching?.controller.abort();
  }

  dispose(): void {
    if (this.#load) this.#release();
    this.#src = '';
    this.#load = undefined;
  }

  isDisposed(): boolean {
    return this.#load === undefined;
  }

  /** `[object HTMLImageElement]`, by which Chart.js knows a picture. */
  override toString(): string {
    return '[object HTMLImageElement]';
  }

  protected override summary(): object {
    return { width: this.width, height: this.height };
  }
}

/**
 * Loads a raster image, decoded off the main thread and turned upright, or an SVG. It opens no
 * network connection unless {@link setImageFetcher} has been called.
 */
export const loadImage = (
  source: ImageLocation | ImageStream | Image,
  options?: LoadImageOptions,
): Promise<Image> =>
  // `paths.map(loadImage)` passes an index, which other libraries ignore.
  Image.load(source, typeof options === 'number' ? {} : (options ?? {}));
