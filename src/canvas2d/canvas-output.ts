import type { Blob as NodeBlob } from 'node:buffer';
import type * as Stream from 'node:stream';
import type * as WebStream from 'node:stream/web';
import { checkChoice, checkFunction } from '../base/check';
import { SkiaError } from '../base/errors';
import type { Surface } from '../canvas/surface';
import { OUTPUT_FORMATS, type OutputFormat } from '../codec/encode';
import type { Image } from '../image/image';
import type { AbortOptions } from '../native/job';
import type { PDFMetadata } from '../pdf/options';
import { AlphaType, ColorType } from '../pixels/color-type';
import { SVGCanvas } from '../svg/svg-canvas';
import type { Device } from './device';
import { ElementLike } from './dom/element';
import type { AsDom } from './dom/types';
import {
  type Callback,
  type CanvasEncodeOptions,
  type ConvertToBlobOptions,
  type ImageMimeType,
  callBack,
  toDataUrl,
  toEncodeOptions,
  toWebOptions,
} from './encoding';
import type { PdfPages } from './pdf/pages';
import type { Encodable } from './queue';

type Blob = AsDom<NodeBlob, 'Blob'>;

const SVG_TYPE = 'image/svg+xml';
const PDF_TYPE = 'application/pdf';

/** The part of a `Canvas` that gives its content as files and bytes. */
export abstract class CanvasOutput extends ElementLike {
  /** @internal */
  protected abstract device(): Device;

  /** @internal */
  protected surface(): Surface {
    const surface = this.device().surface();
    if (surface) return surface;
    if (this.device().pdf)
      throw new SkiaError(
        'ERR_SKIA_UNSUPPORTED',
        'A PDF canvas has no pixels; call toBuffer() for its file',
      );
    if (this.device().svg)
      throw new SkiaError(
        'ERR_SKIA_UNSUPPORTED',
        'An SVG canvas has no pixels; call toBuffer() for its markup',
      );
    throw new SkiaError(
      'ERR_SKIA_ENCODE',
      `A canvas of ${this.device().width}x${this.device().height} has no pixels to encode`,
    );
  }

  #encodable(): Encodable {
    return this.device().unplayed() ?? this.surface();
  }

  /** The markup of an SVG canvas, in UTF-8. */
  getContent(): Buffer {
    if (!this.device().svg)
      throw new SkiaError('ERR_SKIA_UNSUPPORTED', "Only a canvas of type 'svg' has markup");
    const canvas = this.device().canvas();
    if (canvas instanceof SVGCanvas) return Buffer.from(canvas.toSVG());
    throw new SkiaError('ERR_SKIA_ENCODE', 'A canvas with no size has no markup');
  }

  /** A copy of the pixels as premultiplied red, green, blue and alpha bytes, as in @napi-rs/canvas. */
  data(): Buffer {
    return this.#read(ColorType.RGBA_8888);
  }

  /** The content as it is now, as an `Image` of skia-direct's own, such as `thumbnail` takes. */
  makeImageSnapshot(): Image | null {
    return this.surface().makeImageSnapshot();
  }

  #read(colorType: ColorType): Buffer {
    const surface = this.surface();
    const info = surface.imageInfo().makeColorType(colorType).makeAlphaType(AlphaType.Premul);
    const bytes = Buffer.alloc(info.computeMinByteSize());
    surface.readPixels(info, bytes, info.minRowBytes(), 0, 0);
    return bytes;
  }

  /** What `toBuffer` gives without encoding, if anything. */
  #unencoded(type: unknown): Buffer | undefined {
    if (type === 'raw') return this.#read(ColorType.BGRA_8888);
    return type === SVG_TYPE || (this.device().svg && type == null) ? this.getContent() : undefined;
  }

  /** The pages to write, if this type asks for a PDF. */
  #pagesFor(type: unknown): PdfPages | undefined {
    const { pdf } = this.device();
    if (type !== PDF_TYPE) return type == null ? pdf : undefined;
    if (pdf) return pdf;
    throw new SkiaError('ERR_SKIA_UNSUPPORTED', "Only a canvas of type 'pdf' can write a PDF");
  }

  /**
   * The canvas as a file: PNG by default, or the file of an SVG or PDF canvas. `'raw'` gives
   * premultiplied blue, green, red and alpha bytes, as in node-canvas.
   */
  toBuffer(
    type?: ImageMimeType | 'image/svg+xml' | 'raw',
    options?: CanvasEncodeOptions | number,
  ): Buffer;
  /** The pages of a PDF canvas so far. Drawing may go on. */
  toBuffer(type: 'application/pdf', metadata?: PDFMetadata): Buffer;
  /** Writes the PDF off the main thread, and calls back. */
  toBuffer(callback: Callback<Buffer>, type: 'application/pdf', metadata?: PDFMetadata): void;
  /** Encodes off the main thread, and calls back. */
  toBuffer(callback: Callback<Buffer>, type?: ImageMimeType, options?: CanvasEncodeOptions): void;
  toBuffer(...args: unknown[]): Buffer | undefined {
    if (typeof args[0] !== 'function') {
      const pages = this.#pagesFor(args[0]);
      if (pages) return pages.file.preview(pages.page(), args[1] ?? {});
      return (
        this.#unencoded(args[0]) ??
        this.#encodable().encode(toEncodeOptions(args[0], args[1] as number))
      );
    }
    callBack(
      this.toBufferAsync(args[1] as ImageMimeType, args[2] as number),
      args[0] as Callback<Buffer>,
    );
    return undefined;
  }

  /** {@link toBuffer} off the main thread, of the content as it is now. */
  toBufferAsync(
    type?: ImageMimeType | 'image/svg+xml' | 'raw',
    options?: (CanvasEncodeOptions & AbortOptions) | number,
  ): Promise<Buffer>;
  /** The same for a PDF canvas, whose last page and fonts are written there. */
  toBufferAsync(type: 'application/pdf', metadata?: PDFMetadata & AbortOptions): Promise<Buffer>;
  async toBufferAsync(
    type?: string,
    options?: (CanvasEncodeOptions & AbortOptions) | number,
  ): Promise<Buffer> {
    const pages = this.#pagesFor(type);
    if (pages) return await pages.file.previewAsync(pages.page(), (options ?? {}) as AbortOptions);
    const signal = typeof options === 'number' ? undefined : options?.signal;
    return (
      this.#unencoded(type) ??
      (await this.#encodable().encodeAsync({ ...toEncodeOptions(type, options), signal }))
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

  /** A vector canvas gives its own kind of file, whose type every method here takes as well. */
  #webOptions(type: unknown, quality: unknown): [ImageMimeType, CanvasEncodeOptions] {
    const { isVector, pdf } = this.device();
    return isVector
      ? [(pdf ? PDF_TYPE : SVG_TYPE) as ImageMimeType, {}]
      : toWebOptions(type, quality);
  }

  /** The canvas as a `data:` URL, in PNG unless another type can be written. Quality is from 0 to 1. */
  toDataURL(type?: string, quality?: number): string;
  /** With the options of {@link toBuffer}. */
  toDataURL(type: string, options: CanvasEncodeOptions): string;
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
    return this.device().isEmpty ? 'data:,' : toDataUrl(type, this.toBuffer(type, options));
  }

  /** {@link toDataURL} off the main thread. */
  toDataURLAsync(type?: string, quality?: number): Promise<string>;
  /** With the options of {@link toBufferAsync}. */
  toDataURLAsync(type: string, options: CanvasEncodeOptions & AbortOptions): Promise<string>;
  async toDataURLAsync(type?: string, quality?: unknown): Promise<string> {
    const [known, options] = this.#webOptions(type, quality);
    return this.device().isEmpty
      ? 'data:,'
      : toDataUrl(known, await this.toBufferAsync(known, options));
  }

  /** The canvas as a `Blob`, encoded off the main thread, as from an OffscreenCanvas. */
  async convertToBlob(options?: ConvertToBlobOptions): Promise<Blob> {
    const [type, settings] = this.#webOptions(options?.type, options?.quality);
    if (this.device().isEmpty) throw new DOMException('The canvas has no pixels', 'IndexSizeError');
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

  /** A stream of a PDF canvas's pages as they are now. */
  createPDFStream(metadata?: PDFMetadata): Stream.Readable {
    this.#pagesFor(PDF_TYPE);
    return streamOf(this.toBufferAsync(PDF_TYPE, metadata));
  }

  /** An older name of {@link createPDFStream}. */
  pdfStream(metadata?: PDFMetadata): Stream.Readable {
    return this.createPDFStream(metadata);
  }

  /** An older name of {@link createPNGStream}. */
  pngStream(options?: CanvasEncodeOptions): Stream.Readable {
    return this.createPNGStream(options);
  }

  /** An older name of {@link createJPEGStream}. */
  jpegStream(options?: CanvasEncodeOptions): Stream.Readable {
    return this.createJPEGStream(options);
  }
}

function streamOf(file: Promise<Buffer>): Stream.Readable {
  const { PassThrough } = require('node:stream') as typeof Stream;
  const stream = new PassThrough();
  callBack(file, (error, bytes) => (error ? stream.destroy(error) : stream.end(bytes)));
  return stream;
}
