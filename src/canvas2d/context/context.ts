import type { BytesLike } from '../../base/bytes';
import { checkObject } from '../../base/check';
import { typeError } from '../../base/errors';
import { INSPECT } from '../../base/keys';
import { FilterMode } from '../../base/sampling';
import { type DrawPixelsOptions, PixelFormat } from '../../canvas/pixel-format';
import type { PointLike } from '../../geometry';
import type { Canvas } from '../canvas';
import type { Device } from '../device';
import type { AsDom } from '../dom/types';
import { type CanvasImageSource, Drawable, checkImageSource, withContent } from '../drawable';
import { toNumber } from '../idl';
import type {
  ImageData,
  ImageDataArray,
  ImageDataArrayOf,
  ImageDataPixelFormat,
  ImageDataSettings,
} from '../image-data';
import { defineInterface } from '../interface';
import { blankImageData, readImageData, writeImageData } from '../pixel-access';
import type { CanvasRenderingContext2DSettings } from '../settings';
import { imageShape, needsSoftEdges, placeImage } from './image-shape';
import { ContextPages } from './pages';
import { isSmooth } from './state';

/** The web's Canvas 2D API. Get one from a canvas's `getContext('2d')`. */
export class CanvasRenderingContext2D extends ContextPages {
  static {
    defineInterface(this, 'CanvasRenderingContext2D', {
      lengths: {
        createImageData: 1,
        createPattern: 2,
        drawCanvas: 3,
        drawImage: 3,
        fillText: 3,
        getImageData: 4,
        isPointInPath: 2,
        isPointInStroke: 2,
        putImageData: 3,
        stroke: 0,
        strokeText: 3,
      },
      internal: ['device', 'outline', 'painter', 'release', 'restart', 'saveClip', 'state'],
    });
  }

  readonly #canvas: Canvas;
  #shownCanvas: Canvas;

  /** @internal */
  constructor(
    canvas: Canvas,
    device: Device,
    settings: CanvasRenderingContext2DSettings | undefined,
  ) {
    if (arguments.length < 3)
      throw new TypeError(
        "CanvasRenderingContext2D has no public constructor; use getContext('2d')",
      );
    super(device);
    this.#canvas = this.#shownCanvas = canvas;
    device.configure(settings);
  }

  /**
   * The canvas that this context draws on. A wrapper of it, such as jsdom's element, may be assigned
   * to be given in its place. Another canvas is ignored, as on the web.
   */
  get canvas(): AsDom<Canvas, 'HTMLCanvasElement'> {
    return this.#shownCanvas;
  }

  set canvas(value: AsDom<Canvas, 'HTMLCanvasElement'>) {
    if (value === this.#canvas || !((value as unknown) instanceof Drawable))
      this.#shownCanvas = value;
  }

  /** The settings that the context was made with. */
  getContextAttributes(): Required<CanvasRenderingContext2DSettings> {
    return { ...this.device.settings };
  }

  /** Whether the canvas has been disposed; nothing else loses a context. */
  isContextLost(): boolean {
    return this.device.isDisposed;
  }

  /** Draws an image at its own size or at another, or draws part of it. */
  drawImage(image: CanvasImageSource, dx: number, dy: number): void;
  drawImage(image: CanvasImageSource, dx: number, dy: number, dw: number, dh: number): void;
  drawImage(
    image: CanvasImageSource,
    sx: number,
    sy: number,
    sw: number,
    sh: number,
    dx: number,
    dy: number,
    dw: number,
    dh: number,
  ): void;
  drawImage(image: CanvasImageSource, ...args: number[]): void {
    this.#drawImage(image, args, 'drawImage');
  }

  /** {@link drawImage} as @napi-rs/canvas also spells it. */
  drawCanvas(
    canvas: CanvasImageSource,
    ...place:
      | [dx: number, dy: number]
      | [dx: number, dy: number, dw: number, dh: number]
      | [
          sx: number,
          sy: number,
          sw: number,
          sh: number,
          dx: number,
          dy: number,
          dw: number,
          dh: number,
        ]
  ): void {
    this.#drawImage(canvas, place, 'drawCanvas');
  }

  #drawImage(image: CanvasImageSource, args: number[], method: string): void {
    if (args.length !== 2 && args.length !== 4 && args.length < 8) {
      throw typeError(`the number of arguments to ${method}`, '3, 5 or 9', args.length + 1);
    }
    checkImageSource(image);
    const numbers = args.slice(0, 8).map(toNumber);
    if (!numbers.every(Number.isFinite)) return;
    withContent(
      image,
      (content) => {
        const { state } = this;
        const place = placeImage(content, numbers);
        if (!place) return;
        this.painter.image(
          state,
          imageShape(state, content, place, this.device),
          needsSoftEdges(state.matrix, place.dst),
        );
      },
      this.device,
    );
  }

  /**
   * Draws raw pixels without copying them, like `drawPixels` of `skia-direct`'s canvas. Unlike
   * `putImageData` it follows the transform, clip, alpha, compositing, filter and shadow.
   */
  drawPixels(
    at: PointLike,
    bytes: BytesLike,
    width: number,
    height: number,
    pixelFormat = PixelFormat.rgba8888,
    options: Omit<DrawPixelsOptions, 'paint'> = {},
  ): void {
    const { state } = this;
    const settings = {
      ...(!isSmooth(state) && { sampling: FilterMode.Nearest }),
      ...checkObject(options, 'options'),
    };
    this.painter.image(
      state,
      {
        isOpaque: false,
        bounds: () => null,
        draw: (device, brush) =>
          device.canvas().drawPixels(at, bytes, width, height, pixelFormat, {
            ...settings,
            paint: brush.paint(),
          }),
      },
      needsSoftEdges(state.matrix, [0, 0, width, height]),
    );
  }

  /** Transparent pixels of a size, or of the size and colour space of others. */
  createImageData<Format extends ImageDataPixelFormat = 'rgba-unorm8'>(
    sw: number,
    sh: number,
    settings?: ImageDataSettings<Format>,
  ): ImageData<ImageDataArrayOf<Format>>;
  createImageData<Data extends ImageDataArray>(imageData: ImageData<Data>): ImageData<Data>;
  createImageData(...args: unknown[]): unknown {
    return blankImageData(this.device, args);
  }

  /** A copy of some pixels, whatever the transform. Those outside the canvas are transparent. */
  getImageData(
    sx: number,
    sy: number,
    sw: number,
    sh: number,
    settings?: ImageDataSettings,
  ): ImageData;
  /** The same in floats, which keep all that a `float16` canvas holds. */
  getImageData<Format extends ImageDataPixelFormat = 'rgba-unorm8'>(
    sx: number,
    sy: number,
    sw: number,
    sh: number,
    settings?: ImageDataSettings<Format>,
  ): ImageData<ImageDataArrayOf<Format>>;
  getImageData(...args: unknown[]): unknown {
    return readImageData(this.device, args);
  }

  /** Overwrites pixels, or the dirty part of them, whatever the transform, clip and styles. */
  putImageData(imageData: ImageData<ImageDataArray>, dx: number, dy: number): void;
  putImageData(
    imageData: ImageData<ImageDataArray>,
    dx: number,
    dy: number,
    dirtyX: number,
    dirtyY: number,
    dirtyWidth: number,
    dirtyHeight: number,
  ): void;
  putImageData(...args: unknown[]): void {
    writeImageData(this.device, args);
  }

  /** @internal */
  [INSPECT](): string {
    return `CanvasRenderingContext2D { width: ${this.device.width}, height: ${this.device.height} }`;
  }
}
