import { type BytesLike, toBytes } from '../../base/bytes';
import { INT32_MAX, checkInstance, checkInt, checkObject } from '../../base/check';
import { SkiaError } from '../../base/errors';
import { Resource, live } from '../../base/resource';
import { type Steps, finish, finishInSlices } from '../../base/steps';
import { Canvas } from '../../canvas/canvas';
import type { Allowed } from '../../codec/formats';
import { type FormatOptions, formatsOf } from '../../codec/options';
import { checkSvgSize } from '../../codec/svg-file';
import { Rect, type RectLike } from '../../geometry';
import { toRect } from '../../geometry/convert';
import { Image } from '../../image/image';
import { native as lifetime } from '../../native/generated/support/lifetime';
import { native } from '../../native/generated/svg/svg';
import { type AbortOptions, checkSignal, runJob } from '../../native/job';
import { isHandle } from '../../native/object';
import type * as Document from '../tree/document';

/** The size of the image that an {@link SVG} is rendered to. One side keeps the proportions. */
export interface SVGImageSize {
  /** In pixels. */
  width?: number;
  /** In pixels. */
  height?: number;
}

/** @internal The work of reading a document. */
export const resolve = (
  source: string | Uint8Array,
  formats: Allowed,
  sizeOnly = false,
): Steps<Document.Resolved> =>
  (require('../tree/document') as typeof Document).resolve(source, formats, sizeOnly);

/** @internal A copy of a file, which the caller is then free to change. */
export function snapshot(bytes: Uint8Array): Uint8Array {
  checkSvgSize(bytes.length);
  return Buffer.from(bytes);
}

/** @internal */
export const emptySize = ({ width, height }: Document.Resolved): Error =>
  new SkiaError('ERR_SKIA_PARSE', `The SVG is malformed: its size is ${width} by ${height}`);

const markupOf = (source: unknown): string | Uint8Array =>
  typeof source === 'string' ? source : toBytes(source, 'source');

const isResolved = (value: unknown): value is Document.Resolved =>
  isHandle((value as Partial<Document.Resolved> | undefined)?.scene);

/** A parsed SVG document, which draws sharply at any size. It never reads a file or a URL. */
export class SVG extends Resource {
  /** The natural width in CSS pixels, which need not be whole. */
  readonly width: number;
  /** The natural height in CSS pixels, which need not be whole. */
  readonly height: number;
  /** What the document asks for that is left out of the picture, such as a linked image. */
  readonly warnings: readonly string[];

  #document: Document.Resolved | undefined;

  private constructor(source: Document.Resolved | string | BytesLike) {
    super();
    const document = isResolved(source) ? source : finish(resolve(markupOf(source), undefined));
    this.width = document.width;
    this.height = document.height;
    if (!(this.width > 0 && this.height > 0)) throw emptySize(document);
    this.warnings = Object.freeze(document.warnings);
    this.#document = document;
  }

  /** @internal */
  static of(document: Document.Resolved): SVG {
    return new SVG(document);
  }

  /**
   * Reads markup, or the bytes of an .svg or .svgz file. Text is laid out now, so register fonts
   * first. Throws `ERR_SKIA_PARSE` for a malformed document and `ERR_SKIA_LIMIT` for an excessive one.
   *
   * @param options A number is ignored, since `files.map(SVG.parse)` passes an index.
   */
  static parse(source: string | BytesLike, options?: FormatOptions | number | null): SVG {
    const formats = formatsOf(typeof options === 'object' && options ? options : {});
    return new SVG(finish(resolve(markupOf(source), formats)));
  }

  /** {@link parse} in slices of a few milliseconds, between which the event loop runs. */
  static async parseAsync(
    source: string | BytesLike,
    options: FormatOptions & AbortOptions = {},
  ): Promise<SVG> {
    const [formats, signal] = [formatsOf(options), checkSignal(options)];
    const markup = typeof source === 'string' ? source : snapshot(toBytes(source, 'source'));
    return new SVG(await finishInSlices(resolve(markup, formats), signal));
  }

  /** Draws the document stretched over `dst`; by default at its natural size, from the origin. */
  render(canvas: Canvas, dst?: RectLike | null): void {
    const area = dst == null ? Rect.MakeWH(this.width, this.height) : toRect(dst, 'dst');
    checkInstance<Canvas>(canvas, 'canvas', Canvas);
    const { scene, root, width, height, work } = this.#live();
    native.draw(scene, root, width, height, work, canvas, area);
  }

  /** Renders to a transparent sRGB image, by default of the natural size. */
  toImage(size?: SVGImageSize): Image {
    const { scene, root, width, height } = this.#live();
    return new Image(native.rasterize(scene, root, width, height, ...pixelSize(this, size)));
  }

  /** {@link toImage} off the main thread. */
  async toImageAsync(options?: SVGImageSize & AbortOptions): Promise<Image> {
    const start = () => {
      const { scene, root, width, height } = this.#live();
      return native.rasterizeAsync(scene, root, width, height, ...pixelSize(this, options));
    };
    return new Image(await runJob(start, options));
  }

  #live(): Document.Resolved {
    return live(this.#document, 'SVG');
  }

  dispose(): void {
    if (this.#document) lifetime.dispose(this.#document.scene);
    this.#document = undefined;
  }

  isDisposed(): boolean {
    return this.#document === undefined;
  }

  protected override summary(): object {
    const { width, height, warnings } = this;
    return warnings.length > 0 ? { width, height, warnings } : { width, height };
  }
}

/** @internal Whole pixels for a document of this natural size. */
export function pixelSize(
  natural: { width: number; height: number },
  size: SVGImageSize = {},
): [width: number, height: number] {
  const { width, height } = checkObject(size, 'options');
  if (width !== undefined) checkInt(width, 'options.width', 1);
  if (height !== undefined) checkInt(height, 'options.height', 1);
  const scale = width ? width / natural.width : height ? height / natural.height : 1;
  const whole = (side: number): number =>
    Math.min(INT32_MAX, Math.max(1, Math.round(side * scale)));
  return [width ?? whole(natural.width), height ?? whole(natural.height)];
}
