import type { Blob } from 'node:buffer';
import type * as Stream from 'node:stream';
import type * as WebStream from 'node:stream/web';
import { checkChoice, checkFunction } from '../base/check';
import { SkiaError, rangeError } from '../base/errors';
import type { Surface } from '../canvas/surface';
import { OUTPUT_FORMATS, type OutputFormat } from '../codec/encode';
import type { AbortOptions } from '../native/job';
import { AlphaType, ColorType } from '../pixels/color-type';
import { SVG } from '../svg/render/svg';
import { SVGCanvas, type SVGCanvasOptions } from '../svg/svg-canvas';
import { CanvasRenderingContext2D } from './context/context';
import { Device } from './device';
import { ElementLike, parseSize } from './dom/element';
import type { AsDom } from './dom/types';
import { type Content, contentOfImage } from './drawable';
import {
  type Callback,
  type CanvasEncodeOptions,
  type ConvertToBlobOptions,
  type ImageMimeType,
  PngFilter,
  callBack,
  toDataUrl,
  toEncodeOptions,
  toWebOptions,
} from './encoding';
import {
  invalidStateError,
  isObject,
  nameInterface,
  requireArguments,
  toNumber,
  toText,
} from './idl';
import type { ContextAttributes } from './settings';

/** Makes an SVG canvas, as in @napi-rs/canvas. Only `ConvertTextToPaths` changes the output. */
export enum SvgExportFlag {
  ConvertTextToPaths = 1,
  NoPrettyXML = 2,
  RelativePathEncoding = 4,
}

/** Whether a canvas has pixels, the default, or writes an SVG document. */
export type CanvasType = 'image' | 'svg' | SvgExportFlag;

const [DEFAULT_WIDTH, DEFAULT_HEIGHT] = [300, 150];
const SVG_TYPE = 'image/svg+xml';

/** As for an element's attribute, a negative size means the default. */
function toSide(value: unknown, usual: number): number {
  const side = toNumber(value) | 0;
  return side < 0 ? usual : side;
}

function checkSide(value: unknown, name: string): number {
  const side = Math.trunc(toNumber(value));
  if (!(side >= 0 && side < 2 ** 31))
    throw rangeError(name, 'a number of pixels, 0 or more', value);
  return side | 0;
}

function svgOptionsOf(type: unknown): SVGCanvasOptions | undefined {
  if (typeof type === 'number')
    return { textAsPaths: (type & SvgExportFlag.ConvertTextToPaths) !== 0 };
  if (type === 'pdf')
    throw new SkiaError(
      'ERR_SKIA_UNSUPPORTED',
      "A canvas cannot write PDF; use 'svg' for vector output",
    );
  return checkChoice(type, 'type', ['image', 'svg']) === 'svg' ? {} : undefined;
}

/** Something to draw on with Canvas 2D, and then to encode. See {@link createCanvas}. */
export class Canvas extends ElementLike {
  static {
    nameInterface(this, 'Canvas');
  }

  /** For the `filters` option. */
  static readonly PNG_NO_FILTERS: number = 0;
  /** For the `filters` option. */
  static readonly PNG_FILTER_NONE: number = PngFilter.None;
  /** For the `filters` option. */
  static readonly PNG_FILTER_SUB: number = PngFilter.Sub;
  /** For the `filters` option. */
  static readonly PNG_FILTER_UP: number = PngFilter.Up;
  /** For the `filters` option. */
  static readonly PNG_FILTER_AVG: number = PngFilter.Avg;
  /** For the `filters` option. */
  static readonly PNG_FILTER_PAETH: number = PngFilter.Paeth;
  /** For the `filters` option. */
  static readonly PNG_ALL_FILTERS: number = PngFilter.All;

  readonly #device: Device;
  #context: CanvasRenderingContext2D | undefined;

  /** A transparent canvas. Its pixels must take less than 2 GiB. */
  constructor(width = DEFAULT_WIDTH, height = DEFAULT_HEIGHT, type: CanvasType = 'image') {
    super();
    this.#device = new Device(
      checkSide(width, 'width'),
      checkSide(height, 'height'),
      svgOptionsOf(type),
    );
    this.#device.checkSize();
  }

  /** Whether the canvas has pixels or writes SVG. */
  get type(): 'image' | 'svg' {
    return this.#device.svg ? 'svg' : 'image';
  }

  /** Pixels across. Setting it, even to the same number, clears the canvas and resets its context. */
  get width(): number {
    return this.#device.width;
  }

  set width(value: number) {
    this.#resize(toSide(value, DEFAULT_WIDTH), this.height);
    this.reflect('width', `${this.width}`);
  }

  /** Pixels down. Setting it, even to the same number, clears the canvas and resets its context. */
  get height(): number {
    return this.#device.height;
  }

  set height(value: number) {
    this.#resize(this.width, toSide(value, DEFAULT_HEIGHT));
    this.reflect('height', `${this.height}`);
  }

  /** The bytes in one row of `toBuffer('raw')`. */
  get stride(): number {
    return this.width * 4;
  }

  /** @internal */
  protected hasContext(): boolean {
    return this.#context !== undefined;
  }

  /** @internal */
  protected erase(): void {
    this.#device.erase();
  }

  protected applyAttribute(name: string, value: string | null): void {
    if (name === 'width') this.width = parseSize(value) ?? DEFAULT_WIDTH;
    if (name === 'height') this.height = parseSize(value) ?? DEFAULT_HEIGHT;
  }

  #resize(width: number, height: number): void {
    if (this.#context) this.#context.restart();
    else this.#device.clear();
    this.#device.width = width;
    this.#device.height = height;
  }

  /** The canvas's one 2D context; null for any other kind. Only the first call's settings count. */
  getContext(
    contextId: '2d',
    settings?: ContextAttributes,
  ): AsDom<CanvasRenderingContext2D, 'CanvasRenderingContext2D'>;
  getContext(contextId: string, settings?: unknown): CanvasRenderingContext2D | null;
  getContext(contextId: string, settings?: unknown): CanvasRenderingContext2D | null {
    requireArguments(arguments.length, 1, 'getContext');
    if (toText(contextId) !== '2d') return null;
    return (this.#context ??= new CanvasRenderingContext2D(
      this,
      this.#device,
      isObject(settings) ? settings : {},
    ));
  }

  #surface(): Surface {
    const surface = this.#device.surface();
    if (surface) return surface;
    if (this.#device.svg)
      throw new SkiaError(
        'ERR_SKIA_UNSUPPORTED',
        'An SVG canvas has no pixels; call toBuffer() for its markup',
      );
    throw new SkiaError(
      'ERR_SKIA_ENCODE',
      `A canvas of ${this.width}x${this.height} has no pixels to encode`,
    );
  }

  /** The markup of an SVG canvas, in UTF-8. */
  getContent(): Buffer {
    if (!this.#device.svg)
      throw new SkiaError('ERR_SKIA_UNSUPPORTED', "Only a canvas of type 'svg' has markup");
    const canvas = this.#device.canvas();
    if (canvas instanceof SVGCanvas) return Buffer.from(canvas.toSVG());
    throw new SkiaError('ERR_SKIA_ENCODE', 'A canvas with no size has no markup');
  }

  /** A copy of the pixels as premultiplied red, green, blue and alpha bytes, as in @napi-rs/canvas. */
  data(): Buffer {
    return this.#read(ColorType.RGBA_8888);
  }

  #read(colorType: ColorType): Buffer {
    const surface = this.#surface();
    const info = surface.imageInfo().makeColorType(colorType).makeAlphaType(AlphaType.Premul);
    const bytes = Buffer.alloc(info.computeMinByteSize());
    surface.readPixels(info, bytes, info.minRowBytes(), 0, 0);
    return bytes;
  }

  /** What `toBuffer` gives without encoding, if anything. */
  #unencoded(type: unknown): Buffer | undefined {
    if (type === 'raw') return this.#read(ColorType.BGRA_8888);
    return type === SVG_TYPE || (this.#device.svg && type === undefined)
      ? this.getContent()
      : undefined;
  }

  /**
   * The canvas as a file: PNG by default, or the markup of an SVG canvas. `'raw'` gives
   * premultiplied blue, green, red and alpha bytes, as in node-canvas.
   */
  toBuffer(
    type?: ImageMimeType | 'image/svg+xml' | 'raw',
    options?: CanvasEncodeOptions | number,
  ): Buffer;
  /** Encodes off the main thread, and calls back. */
  toBuffer(callback: Callback<Buffer>, type?: ImageMimeType, options?: CanvasEncodeOptions): void;
  toBuffer(...args: unknown[]): Buffer | undefined {
    if (typeof args[0] !== 'function') {
      return (
        this.#unencoded(args[0]) ??
        this.#surface().encode(toEncodeOptions(args[0], args[1] as number))
      );
    }
    callBack(
      this.toBufferAsync(args[1] as ImageMimeType, args[2] as number),
      args[0] as Callback<Buffer>,
    );
    return undefined;
  }

  /** {@link toBuffer} off the main thread, of the content as it is now. */
  async toBufferAsync(
    type?: ImageMimeType | 'image/svg+xml' | 'raw',
    options?: (CanvasEncodeOptions & AbortOptions) | number,
  ): Promise<Buffer> {
    const signal = typeof options === 'number' ? undefined : options?.signal;
    return (
      this.#unencoded(type) ??
      (await this.#surface().encodeAsync({ ...toEncodeOptions(type, options), signal }))
    );
  }

  /** {@link toBufferAsync} as @napi-rs/canvas spells it. */
  async encode(format: OutputFormat, quality?: number | CanvasEncodeOptions): Promise<Buffer> {
    return this.toBufferAsync(`image/${checkChoice(format, 'format', OUTPUT_FORMATS)}`, quality);
  }

  /** {@link toBuffer} as @napi-rs/canvas spells it. */
  encodeSync(format: OutputFormat, quality?: number | CanvasEncodeOptions): Buffer {
    return this.toBuffer(`image/${checkChoice(format, 'format', OUTPUT_FORMATS)}`, quality);
  }

  /** {@link encode} as a stream of the web's kind. */
  encodeStream(format: OutputFormat, quality?: number): WebStream.ReadableStream<Buffer> {
    const file = this.encode(format, quality);
    const { ReadableStream } = require('node:stream/web') as typeof WebStream;
    return new ReadableStream({
      async start(controller) {
        controller.enqueue(await file);
        controller.close();
      },
    });
  }

  #webOptions(
    type: unknown,
    quality: unknown,
  ): [ImageMimeType | typeof SVG_TYPE, CanvasEncodeOptions] {
    return this.#device.svg ? [SVG_TYPE, {}] : toWebOptions(type, quality);
  }

  /** The canvas as a `data:` URL, in PNG unless the type is JPEG or WebP. Quality is from 0 to 1. */
  toDataURL(type?: string, quality?: number): string;
  /** Encodes off the main thread, and calls back. */
  toDataURL(
    ...args: [
      ...options: [] | [type: string] | [type: string, quality: number | CanvasEncodeOptions],
      callback: Callback<string>,
    ]
  ): void;
  toDataURL(...args: unknown[]): string | undefined {
    if (typeof args.at(-1) === 'function') {
      const callback = args.pop() as Callback<string>;
      callBack(this.toDataURLAsync(...(args as [])), callback);
      return undefined;
    }
    const [type, options] = this.#webOptions(args[0], args[1]);
    return this.#device.isEmpty ? 'data:,' : toDataUrl(type, this.toBuffer(type, options));
  }

  /** {@link toDataURL} off the main thread. */
  async toDataURLAsync(type?: string, quality?: number): Promise<string> {
    const [known, options] = this.#webOptions(type, quality);
    return this.#device.isEmpty
      ? 'data:,'
      : toDataUrl(known, await this.toBufferAsync(known, options));
  }

  /** The canvas as a `Blob`, encoded off the main thread, as from an OffscreenCanvas. */
  async convertToBlob(options?: ConvertToBlobOptions): Promise<Blob> {
    const [type, settings] = this.#webOptions(options?.type, options?.quality);
    if (this.#device.isEmpty) throw new DOMException('The canvas has no pixels', 'IndexSizeError');
    return new globalThis.Blob([await this.toBufferAsync(type, settings)], { type });
  }

  /** Calls back with a `Blob`, or with null if the canvas cannot be encoded, as on the web. */
  toBlob(callback: (blob: Blob | null) => void, type?: string, quality?: number): void {
    checkFunction(callback, 'callback');
    callBack(this.convertToBlob({ type, quality }), (error, blob) => callback(error ? null : blob));
  }

  /** A stream of the content as it is now, as a PNG file encoded off the main thread. */
  createPNGStream(options?: CanvasEncodeOptions): Stream.Readable {
    return streamOf(this.toBufferAsync('image/png', options));
  }

  /** A stream of the content as it is now, as a JPEG file encoded off the main thread. */
  createJPEGStream(options?: CanvasEncodeOptions): Stream.Readable {
    return streamOf(this.toBufferAsync('image/jpeg', options));
  }

  /** An older name of {@link createPNGStream}. */
  pngStream(options?: CanvasEncodeOptions): Stream.Readable {
    return this.createPNGStream(options);
  }

  /** An older name of {@link createJPEGStream}. */
  jpegStream(options?: CanvasEncodeOptions): Stream.Readable {
    return this.createJPEGStream(options);
  }

  /** @internal */
  content(): Content | null {
    const { width, height } = this;
    if (this.#device.isEmpty)
      throw invalidStateError(`A canvas of ${width}x${height} cannot be used as an image`);
    if (this.#device.svg)
      return { source: SVG.parse(this.getContent()), width, height, isTemporary: true };
    const snapshot = this.#surface().cachedSnapshot();
    return snapshot && contentOfImage(snapshot, true);
  }

  dispose(): void {
    this.#context?.release();
    this.#device.dispose();
  }

  isDisposed(): boolean {
    return this.#device.isDisposed;
  }

  /** `[object HTMLCanvasElement]`, by which Chart.js knows a picture. */
  override toString(): string {
    return '[object HTMLCanvasElement]';
  }

  protected override summary(): object {
    return { width: this.width, height: this.height, type: this.type };
  }
}

function streamOf(file: Promise<Buffer>): Stream.Readable {
  const { PassThrough } = require('node:stream') as typeof Stream;
  const stream = new PassThrough();
  callBack(file, (error, bytes) => (error ? stream.destroy(error) : stream.end(bytes)));
  return stream;
}

/** A transparent canvas with pixels or, with the type `'svg'`, one that writes an SVG document. */
export const createCanvas = (
  width?: number,
  height?: number,
  type?: CanvasType,
): AsDom<Canvas, 'HTMLCanvasElement'> => new Canvas(width, height, type);
