import { checkChoice } from '../base/check';
import { rangeError } from '../base/errors';
import { PdfFile } from '../pdf/file';
import { type PDFOptions, checkPageSide } from '../pdf/options';
import { SVG } from '../svg/render/svg';
import type { SVGCanvasOptions } from '../svg/svg-canvas';
import { CanvasOutput } from './canvas-output';
import { CanvasRenderingContext2D } from './context/context';
import { Device } from './device';
import { parseSize } from './dom/element';
import type { AsDom } from './dom/types';
import { type Content, contentOfImage } from './drawable';
import { PngFilter } from './encoding';
import {
  invalidStateError,
  isObject,
  nameInterface,
  requireArguments,
  toNumber,
  toText,
} from './idl';
import { PageDrawing } from './pdf/page-drawing';
import { PdfPages } from './pdf/pages';
import type { ContextAttributes } from './settings';

/** Makes an SVG canvas, as in @napi-rs/canvas. Only `ConvertTextToPaths` changes the output. */
export enum SvgExportFlag {
  ConvertTextToPaths = 1,
  NoPrettyXML = 2,
  RelativePathEncoding = 4,
}

/** Whether a canvas has pixels, the default, or writes an SVG document or a PDF. */
export type CanvasType = 'image' | 'svg' | 'pdf' | SvgExportFlag;

const [DEFAULT_WIDTH, DEFAULT_HEIGHT] = [300, 150];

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
  return checkChoice(type ?? 'image', 'type', ['image', 'svg', 'pdf']) === 'svg' ? {} : undefined;
}

/** Something to draw on with Canvas 2D, and then to encode. See {@link createCanvas}. */
export class Canvas extends CanvasOutput {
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

  /**
   * A transparent canvas. Its pixels must take less than 2 GiB.
   *
   * @param options Only for the type `'pdf'`, whose size is in points.
   */
  constructor(
    width = DEFAULT_WIDTH,
    height = DEFAULT_HEIGHT,
    type: CanvasType = 'image',
    options?: PDFOptions,
  ) {
    super();
    this.#device = new Device(
      checkSide(width, 'width'),
      checkSide(height, 'height'),
      svgOptionsOf(type),
    );
    if (type === 'pdf') {
      checkPageSide(this.width || 1, 'width');
      checkPageSide(this.height || 1, 'height');
      this.#device.pdf = new PdfPages(this.#device, new PdfFile(options ?? {}), true);
    }
    this.#device.checkSize();
  }

  /** @internal For a new canvas. */
  becomePageOf(file: PdfFile): PdfPages {
    return (this.#device.pdf = new PdfPages(this.#device, file, false));
  }

  /** Whether the canvas has pixels, or writes SVG or PDF. */
  get type(): 'image' | 'svg' | 'pdf' {
    return this.#device.pdf ? 'pdf' : this.#device.svg ? 'svg' : 'image';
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
  protected device(): Device {
    return this.#device;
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
    if (this.#device.pdf) this.#device.pdf.size = undefined;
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

  /** @internal */
  content(): Content | null {
    const { width, height } = this;
    if (this.#device.isEmpty)
      throw invalidStateError(`A canvas of ${width}x${height} cannot be used as an image`);
    if (this.#device.pdf) {
      const source = new PageDrawing(this.#device.canvas());
      return { source, width: source.width, height: source.height, isTemporary: true };
    }
    if (this.#device.svg)
      return { source: SVG.parse(this.getContent()), width, height, isTemporary: true };
    const snapshot = this.surface().cachedSnapshot();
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

/** A transparent canvas with pixels or, with the type `'svg'` or `'pdf'`, one that writes such a file. */
export const createCanvas = (
  width?: number,
  height?: number,
  type?: CanvasType,
  options?: PDFOptions,
): AsDom<Canvas, 'HTMLCanvasElement'> => new Canvas(width, height, type, options);
