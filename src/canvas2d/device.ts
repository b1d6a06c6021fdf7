import { SkiaError } from '../base/errors';
import { live } from '../base/resource';
import type { Canvas as SkiaCanvas } from '../canvas/canvas';
import { Surface } from '../canvas/surface';
import type { Color4f } from '../css/color-like';
import { native } from '../native/generated/canvas2d/canvas2d';
import { ColorType } from '../pixels/color-type';
import { ImageInfo } from '../pixels/image-info';
import { SVGCanvas, type SVGCanvasOptions } from '../svg/svg-canvas';
import { type Affine, IDENTITY } from './affine';
import { toFloatRange } from './idl';
import {
  type CanvasColorType,
  type CanvasRenderingContext2DSettings,
  type PredefinedColorSpace,
  type Settings,
  toSettings,
  toSkiaSpace,
} from './settings';

/** Mirrors QueuedRect in binding/canvas2d/draws.cpp. */
const ENTRY_LENGTH = 8;
const QUEUE_CAPACITY = 256;

let usualSettings: Settings | undefined;

/**
 * What a canvas draws on. It allocates at first use, tells Skia of a transform only when something
 * is drawn with it, and queues plain rectangles, for which a native call would be most of the cost.
 */
export class Device {
  settings = (usualSettings ??= toSettings());
  /** Whether the user has the Skia canvas, and so may draw on it or move it at any time. */
  isShared = false;

  /** Null until first used; undefined once disposed. */
  #canvas: SkiaCanvas | null | undefined = null;
  #matrix: Affine | undefined;
  #queue: Float32Array | undefined;
  #queued = 0;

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

  get isEmpty(): boolean {
    return this.width === 0 || this.height === 0;
  }

  /** Whether nothing has been drawn yet, so that clearing would change nothing. */
  get isUnused(): boolean {
    return this.#canvas === null && this.#queued === 0;
  }

  get isDisposed(): boolean {
    return this.#canvas === undefined;
  }

  /** Throws if the size is more than Skia can address. */
  checkSize(): void {
    if (this.svg || this.width * this.height * 4 < 2 ** 31) return;
    throw this.#tooLarge();
  }

  #tooLarge(): Error {
    return new SkiaError(
      'ERR_SKIA_LIMIT',
      `A canvas of ${this.width}x${this.height} is too large; its pixels must take less than 2 GiB`,
    );
  }

  #allocate(): SkiaCanvas {
    const { width, height } = this;
    let info = ImageInfo.MakeN32Premul(width, height, toSkiaSpace(this.colorSpace));
    if (this.colorType === 'float16') info = info.makeColorType(ColorType.RGBA_F16);
    let canvas;
    if (this.isEmpty) canvas = Surface.MakeNull(1, 1)?.getCanvas();
    else if (this.svg) canvas = SVGCanvas.Make(width, height, this.svg);
    else canvas = Surface.MakeRaster(info)?.getCanvas();
    if (!canvas) throw this.#tooLarge();
    if (this.isOpaque) canvas.clear(0xff000000);
    this.#matrix = IDENTITY;
    return (this.#canvas = canvas);
  }

  /** The Skia canvas, with everything drawn, under whatever transform it had last. */
  canvas(): SkiaCanvas {
    const canvas = live(this.#canvas, 'Canvas') ?? this.#allocate();
    const count = this.#queued;
    this.#queued = 0;
    if (count > 0 && this.#queue) native.fillRects(canvas, this.#queue, count);
    return canvas;
  }

  /** The Skia canvas, with everything drawn, under this transform. */
  under(matrix: Affine): SkiaCanvas {
    const canvas = this.canvas();
    if (matrix !== this.#matrix || this.isShared) {
      const fit = toFloatRange;
      const m = matrix;
      native.setTransform(canvas, fit(m[0]), fit(m[1]), fit(m[2]), fit(m[3]), fit(m[4]), fit(m[5]));
      this.#matrix = matrix;
    }
    return canvas;
  }

  restoreTo(saveCount: number): void {
    this.canvas().restoreToCount(saveCount);
    this.#matrix = undefined;
  }

  /** Null for an SVG canvas and for one with no size. */
  surface(): Surface | null {
    const surface = this.canvas().getSurface();
    return this.isEmpty ? null : surface;
  }

  /** Fills a rectangle with a colour, over what is there. */
  fillRect(
    matrix: Affine,
    x: number,
    y: number,
    w: number,
    h: number,
    color: Color4f,
    alpha: number,
  ): void {
    if (matrix !== this.#matrix || this.#queued === QUEUE_CAPACITY || this.isShared)
      this.under(matrix);
    const queue = (this.#queue ??= new Float32Array(QUEUE_CAPACITY * ENTRY_LENGTH));
    const at = this.#queued++ * ENTRY_LENGTH;
    queue[at] = toFloatRange(x);
    queue[at + 1] = toFloatRange(y);
    queue[at + 2] = toFloatRange(x + w);
    queue[at + 3] = toFloatRange(y + h);
    queue[at + 4] = color[0];
    queue[at + 5] = color[1];
    queue[at + 6] = color[2];
    queue[at + 7] = color[3] * alpha;
    if (this.isShared) this.canvas();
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
    this.#matrix = undefined;
    this.#queued = 0;
    this.isShared = false;
  }

  dispose(): void {
    if (!this.isDisposed) this.clear();
    this.#canvas = undefined;
  }
}
