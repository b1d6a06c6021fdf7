import type { BytesLike } from '../../base/bytes';
import { checkInstance, checkObject } from '../../base/check';
import { SkiaError, typeError } from '../../base/errors';
import { INSPECT } from '../../base/keys';
import { FilterMode } from '../../base/sampling';
import { type DrawPixelsOptions, PixelFormat } from '../../canvas/pixel-format';
import type { PointLike } from '../../geometry';
import { IDENTITY } from '../affine';
import type { Canvas } from '../canvas';
import type { Device } from '../device';
import type { AsDom } from '../dom/types';
import { type CanvasImageSource, Drawable, checkImageSource, withContent } from '../drawable';
import { indexSizeError, requireArguments, toDictionary, toLong, toNumber } from '../idl';
import {
  ImageData,
  type ImageDataSettings,
  type PredefinedColorSpace,
  colorSpaceIn,
  rgbaInfo,
  toColorSpaceName,
} from '../image-data';
import { defineInterface } from '../interface';
import { imageShape, needsSoftEdges, placeImage } from './image-shape';
import { isSmooth } from './state';
import { ContextText } from './text';

/** The options of a canvas's first `getContext` call. */
export interface CanvasRenderingContext2DSettings {
  /** With false, the canvas starts black and stays opaque. */
  alpha?: boolean;
  /** sRGB by default. */
  colorSpace?: PredefinedColorSpace;
  /** Changes nothing here. */
  desynchronized?: boolean;
  /** Changes nothing here: pixels are always quick to read. */
  willReadFrequently?: boolean;
}

/** The start and length of a span whose length may be negative. */
const sorted = (start: number, length: number): [number, number] => [
  Math.min(start, start + length),
  Math.abs(length),
];

/** The web's Canvas 2D API. Get one from a canvas's `getContext('2d')`. */
export class CanvasRenderingContext2D extends ContextText {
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
      internal: ['release', 'restart', 'savedCanvas'],
    });
  }

  readonly #canvas: Canvas;
  #shownCanvas: Canvas;
  readonly #settings: Required<CanvasRenderingContext2DSettings>;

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
    const {
      alpha = true,
      colorSpace,
      desynchronized,
      willReadFrequently,
    } = toDictionary(settings, 'settings');
    this.#canvas = this.#shownCanvas = canvas;
    this.#settings = {
      alpha: Boolean(alpha as unknown),
      colorSpace: toColorSpaceName(colorSpace, 'settings.colorSpace'),
      desynchronized: Boolean(desynchronized),
      willReadFrequently: Boolean(willReadFrequently),
    };
    device.clear();
    device.isOpaque = !this.#settings.alpha;
    device.colorSpace = this.#settings.colorSpace;
  }

  /**
   * The canvas that this context draws on. A wrapper of it, such as jsdom's element, may be assigned
   * to be given in its place. Another canvas is ignored, as on the web.
   */
  get canvas(): AsDom<Canvas, 'HTMLCanvasElement'> {
    return this.#shownCanvas;
  }

  set canvas(value: AsDom<Canvas, 'HTMLCanvasElement'>) {
    if (value === this.#canvas || !((value as unknown) instanceof Drawable)) this.#shownCanvas = value;
  }

  /** The settings that the context was made with. */
  getContextAttributes(): Required<CanvasRenderingContext2DSettings> {
    return { ...this.#settings };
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
      | [sx: number, sy: number, sw: number, sh: number, dx: number, dy: number, dw: number, dh: number]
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
    withContent(image, (content) => {
      const { state } = this;
      const place = placeImage(content, numbers);
      if (!place) return;
      this.painter.image(
        state,
        imageShape(state, content, place.src, place.dst),
        needsSoftEdges(state.matrix, place.dst),
      );
    });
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
        draw: (canvas, paint) =>
          canvas.drawPixels(at, bytes, width, height, pixelFormat, { ...settings, paint }),
      },
      needsSoftEdges(state.matrix, [0, 0, width, height]),
    );
  }

  /** Transparent pixels of a size, or of the size and colour space of others. */
  createImageData(sw: number, sh: number, settings?: ImageDataSettings): ImageData;
  createImageData(imageData: ImageData): ImageData;
  createImageData(first: number | ImageData, sh?: number, settings?: ImageDataSettings): ImageData {
    const usual = this.#settings.colorSpace;
    if (arguments.length < 2) {
      const { width, height, colorSpace } = checkInstance(first, 'imageData', ImageData);
      return new ImageData(width, height, { colorSpace });
    }
    const [width, height] = [Math.abs(toLong(first, 'sw')), Math.abs(toLong(sh, 'sh'))];
    return new ImageData(width, height, { colorSpace: colorSpaceIn(settings, usual) });
  }

  /** A copy of some pixels, whatever the transform. Those outside the canvas are transparent. */
  getImageData(
    sx: number,
    sy: number,
    sw: number,
    sh: number,
    settings?: ImageDataSettings,
  ): ImageData {
    requireArguments(arguments.length, 4, 'getImageData');
    const [x, width] = sorted(toLong(sx, 'sx'), toLong(sw, 'sw'));
    const [y, height] = sorted(toLong(sy, 'sy'), toLong(sh, 'sh'));
    const colorSpace = colorSpaceIn(settings, this.#settings.colorSpace);
    if (width === 0 || height === 0) throw indexSizeError(width ? 'sh' : 'sw', 'other than 0', 0);
    if (this.device.svg)
      throw new SkiaError('ERR_SKIA_UNSUPPORTED', 'An SVG canvas has no pixels to read');
    const result = new ImageData(width, height, { colorSpace });
    if (x + width > 0 && y + height > 0) {
      this.device
        .surface()
        ?.readPixels(rgbaInfo(width, height, colorSpace), result.data, width * 4, x, y);
    }
    return result;
  }

  /** Overwrites pixels, or the dirty part of them, whatever the transform, clip and styles. */
  putImageData(imageData: ImageData, dx: number, dy: number): void;
  putImageData(
    imageData: ImageData,
    dx: number,
    dy: number,
    dirtyX: number,
    dirtyY: number,
    dirtyWidth: number,
    dirtyHeight: number,
  ): void;
  putImageData(imageData: ImageData, ...args: number[]): void {
    requireArguments(arguments.length, args.length > 2 ? 7 : 3, 'putImageData');
    const { data, width, height, colorSpace } = checkInstance(imageData, 'imageData', ImageData);
    const names = ['dx', 'dy', 'dirtyX', 'dirtyY', 'dirtyWidth', 'dirtyHeight'];
    const [dx, dy, dirtyX = 0, dirtyY = 0, dirtyWidth = width, dirtyHeight = height] = args
      .slice(0, 6)
      .map((value, i) => toLong(value, names[i]));
    if (data.length === 0)
      throw new DOMException("The ImageData's buffer is detached", 'InvalidStateError');

    const { device } = this;
    const [[x, w], [y, h]] = [sorted(dirtyX, dirtyWidth), sorted(dirtyY, dirtyHeight)];
    const [left, top] = [Math.max(x, 0, -dx), Math.max(y, 0, -dy)];
    const [right, bottom] = [
      Math.min(x + w, width, device.width - dx),
      Math.min(y + h, height, device.height - dy),
    ];
    if (left >= right || top >= bottom) return;

    let bytes = data.subarray((top * width + left) * 4);
    if (device.isOpaque) bytes = bytes.map((value, i) => (i % 4 === 3 ? 255 : value));
    const info = rgbaInfo(right - left, bottom - top, colorSpace);
    if (device.svg) {
      const options = { rowBytes: width * 4, colorSpace: info.colorSpace() };
      device
        .under(IDENTITY)
        .drawPixels(
          [dx + left, dy + top],
          bytes,
          info.width(),
          info.height(),
          PixelFormat.rgba8888,
          options,
        );
    } else {
      device.canvas().writePixels(info, bytes, width * 4, dx + left, dy + top);
    }
  }

  /** @internal */
  [INSPECT](): string {
    return `CanvasRenderingContext2D { width: ${this.device.width}, height: ${this.device.height} }`;
  }
}
