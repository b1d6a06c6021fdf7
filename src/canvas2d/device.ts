import { SkiaError } from '../base/errors';
import { live } from '../base/resource';
import type { Canvas as SkiaCanvas } from '../canvas/canvas';
import { Surface } from '../canvas/surface';
import { ColorType } from '../pixels/color-type';
import { ImageInfo } from '../pixels/image-info';
import { SVGCanvas, type SVGCanvasOptions } from '../svg/svg-canvas';
import type { Affine } from './affine';
import type { PdfPages } from './pdf/pages';
import { type Encodable, Queue } from './queue';
import {
  type CanvasColorType,
  type CanvasRenderingContext2DSettings,
  type PredefinedColorSpace,
  type Settings,
  toSettings,
  toSkiaSpace,
} from './settings';

/** A larger canvas may well not fit in memory, which its first draw is to tell. */
const LARGEST_PUT_OFF = 2 ** 28;
const LONGEST_PUT_OFF = 2 ** 15;

const BLACK = 0xff000000;

let usualSettings: Settings | undefined;

/**
 * What a canvas draws on. Draws wait in a queue until something needs the pixels, which are
 * allocated only then. A picture that is drawn and encoded once never has any of its own.
 */
export class Device {
  settings = (usualSettings ??= toSettings());
  /** Whether the user has the Skia canvas, and so may draw on it or move it at any time. */
  isShared = false;
  /** For a device that draws the pages of a PDF. */
  pdf: PdfPages | undefined;

  /** Null until first used; undefined once disposed. */
  #canvas: SkiaCanvas | null | undefined = null;
  #matrix: Affine | undefined;
  #queue: Queue | undefined;
  #saveCount = 1;
  #wasEncoded = false;

  constructor(
    public width: number,
    public height: number,
    readonly svg?: SVGCanvasOptions,
  ) {}

  /** Takes the settings of a new context, and starts afresh. */
  configure(settings: CanvasRenderingContext2DSettings | undefined): void {
    const converted = toSettings(settings);
    this.clear();
    this.settings = converted;
  }

  get colorSpace(): PredefinedColorSpace {
    return this.settings.colorSpace;
  }

  get colorType(): CanvasColorType {
    return this.settings.colorType;
  }

  get isOpaque(): boolean {
    return !this.settings.alpha;
  }

  /** Whether it keeps shapes and has no pixels. */
  get isVector(): boolean {
    return this.svg !== undefined || this.pdf !== undefined;
  }

  get isEmpty(): boolean {
    return this.width === 0 || this.height === 0;
  }

  /** Whether nothing has been drawn yet, so that clearing would change nothing. */
  get isUnused(): boolean {
    return this.#canvas === null && !this.#queue;
  }

  get isDisposed(): boolean {
    return this.#canvas === undefined;
  }

  /** Throws if the size is more than Skia can address. */
  checkSize(): void {
    if (this.isVector || this.width * this.height * 4 < 2 ** 31) return;
    throw this.#tooLarge();
  }

  #tooLarge(): Error {
    return new SkiaError(
      'ERR_SKIA_LIMIT',
      `A canvas of ${this.width}x${this.height} is too large; its pixels must take less than 2 GiB`,
    );
  }

  get #byteLength(): number {
    return this.width * this.height * (this.colorType === 'float16' ? 8 : 4);
  }

  get #canPutOff(): boolean {
    const fits =
      this.#byteLength <= LARGEST_PUT_OFF && Math.max(this.width, this.height) <= LONGEST_PUT_OFF;
    return fits && !this.isVector && !this.isEmpty;
  }

  #info(): ImageInfo {
    const info = ImageInfo.MakeN32Premul(this.width, this.height, toSkiaSpace(this.colorSpace));
    return this.colorType === 'float16' ? info.makeColorType(ColorType.RGBA_F16) : info;
  }

  #allocate(): SkiaCanvas {
    let canvas;
    if (this.isEmpty) canvas = Surface.MakeNull(1, 1)?.getCanvas();
    else if (this.pdf) canvas = this.pdf.open();
    else if (this.svg) canvas = SVGCanvas.Make(this.width, this.height, this.svg);
    else canvas = Surface.MakeRaster(this.#info())?.getCanvas();
    if (!canvas) throw this.#tooLarge();
    this.paintBackground(canvas);
    return (this.#canvas = canvas);
  }

  paintBackground(canvas: SkiaCanvas): void {
    if (this.isOpaque) canvas.clear(BLACK);
  }

  #open(): Queue {
    if (!this.#canPutOff || this.isDisposed) this.canvas();
    return (this.#queue = new Queue(this.#byteLength));
  }

  /** The queue, for commands that do not follow the transform. Call {@link settle} after them. */
  queue(): Queue {
    return this.#queue ?? this.#open();
  }

  /** The same under a transform. */
  queueUnder(matrix: Affine): Queue {
    const queue = this.queue();
    if (matrix !== this.#matrix || this.isShared) queue.transform((this.#matrix = matrix));
    return queue;
  }

  /** Carries out the commands now if they cannot wait: one that may fail must do so in its call. */
  settle(mayFail = false): void {
    if (mayFail || this.isShared || this.svg || this.#queue?.isFull) this.canvas();
  }

  /** The Skia canvas, with everything drawn, under whatever transform it had last. */
  canvas(): SkiaCanvas {
    const canvas = live(this.#canvas, 'Canvas') ?? this.#allocate();
    this.#queue?.playOn(canvas, this.isShared);
    return canvas;
  }

  /** The Skia canvas, with everything drawn, under this transform. */
  under(matrix: Affine): SkiaCanvas {
    this.queueUnder(matrix);
    return this.canvas();
  }

  /** Saves the clip, and gives what to restore to. */
  save(): number {
    if (this.isShared) return this.canvas().save();
    this.queue().save();
    return this.#saveCount++;
  }

  restoreTo(saveCount: number): void {
    this.queue().restoreTo((this.#saveCount = saveCount));
    this.#matrix = undefined;
    this.settle();
  }

  /**
   * The drawing, if it is best encoded straight from the queue. That is so only the first time, or
   * a canvas that is drawn on and encoded in turn would be drawn from its start for each file.
   */
  unplayed(): Encodable | undefined {
    if (this.#canvas !== null || this.#wasEncoded || !this.#canPutOff) return undefined;
    this.#wasEncoded = true;
    return this.queue().picture(this.#info(), this.isOpaque ? BLACK : 0);
  }

  /** Null for a vector canvas and for one with no size. */
  surface(): Surface | null {
    const surface = this.canvas().getSurface();
    return this.isEmpty ? null : surface;
  }

  /** Makes every pixel as on a new canvas, whatever the clip, which stays. */
  erase(): void {
    const surface = this.surface();
    if (!surface) return;
    const row = new Uint8Array(this.width * 4);
    if (this.isOpaque) for (let at = 3; at < row.length; at += 4) row[at] = 255;
    const info = ImageInfo.MakeN32Premul(this.width, 1);
    for (let y = 0; y < this.height; y++) surface.writePixels(info, row, row.length, 0, y);
  }

  /** Drops everything drawn, and the Skia canvas with it. */
  clear(): void {
    live(this.#canvas, 'Canvas')?.dispose();
    this.#canvas = null;
    this.#queue?.dispose();
    this.#matrix = this.#queue = undefined;
    this.#saveCount = 1;
    this.isShared = this.#wasEncoded = false;
  }

  dispose(): void {
    if (!this.isDisposed) this.clear();
    this.#canvas = undefined;
    this.pdf?.abandon();
  }
}
