import { types } from 'node:util';
import { markAsOurs } from '../base/copies';
import { INSPECT } from '../base/keys';
import { ColorSpace, NamedGamut, NamedTransferFn } from '../pixels/color-space';
import { AlphaType, ColorType } from '../pixels/color-type';
import { ImageInfo } from '../pixels/image-info';
import { indexSizeError, requireArguments, toChoice, toDictionary, toNumber } from './idl';

const COLOR_SPACES = ['srgb', 'display-p3'] as const;

/** The colour spaces of a canvas and of its pixels. */
export type PredefinedColorSpace = (typeof COLOR_SPACES)[number];

/** Options for new pixels. */
export interface ImageDataSettings {
  /** By default that of the context, or sRGB without one. */
  colorSpace?: PredefinedColorSpace;
  /** Eight bits a channel is the only format. */
  pixelFormat?: 'rgba-unorm8';
}

const MOST_BYTES = 2 ** 31 - 1;
const skiaSpaces: Partial<Record<PredefinedColorSpace, ColorSpace | null>> = {};

export const toSkiaSpace = (name: PredefinedColorSpace): ColorSpace | null =>
  (skiaSpaces[name] ??=
    name === 'srgb'
      ? ColorSpace.MakeSRGB()
      : ColorSpace.MakeRGB(NamedTransferFn.SRGB, NamedGamut.DisplayP3));

export const toColorSpaceName = (value: unknown, name: string): PredefinedColorSpace =>
  toChoice(value, name, COLOR_SPACES);

export function colorSpaceIn(
  settings: ImageDataSettings | undefined,
  usual: PredefinedColorSpace,
): PredefinedColorSpace {
  const { colorSpace = usual, pixelFormat } = toDictionary(settings, 'settings');
  toChoice(pixelFormat, 'settings.pixelFormat', ['rgba-unorm8']);
  return toColorSpaceName(colorSpace, 'settings.colorSpace');
}

/** The format of an ImageData's bytes. */
export const rgbaInfo = (width: number, height: number, space: PredefinedColorSpace): ImageInfo =>
  ImageInfo.Make(width, height, ColorType.RGBA_8888, AlphaType.Unpremul, toSkiaSpace(space));

/** Pixels as red, green, blue and alpha bytes, not premultiplied, row by row from the top. */
export class ImageData {
  static {
    markAsOurs(this);
  }

  readonly #data: Uint8ClampedArray<ArrayBuffer>;
  readonly #width: number;
  readonly #height: number;
  readonly #colorSpace: PredefinedColorSpace;

  /** Transparent pixels. */
  constructor(width: number, height: number, settings?: ImageDataSettings);
  /** Shares the caller's bytes. */
  constructor(
    data: Uint8ClampedArray,
    width: number,
    height?: number,
    settings?: ImageDataSettings,
  );
  constructor(...args: unknown[]) {
    requireArguments(args.length, 2, 'ImageData');
    const data = types.isUint8ClampedArray(args[0])
      ? (args.shift() as Uint8ClampedArray<ArrayBuffer>)
      : undefined;
    const width = toNumber(args[0]) >>> 0;
    const height =
      data && args[1] === undefined ? Math.floor(data.length / 4 / width) : toNumber(args[1]) >>> 0;
    this.#colorSpace = colorSpaceIn(args[2] as ImageDataSettings | undefined, 'srgb');

    if (data && (data.length === 0 || data.length % 4 !== 0)) {
      throw new DOMException(
        `Expected data to hold whole pixels, got ${data.length} bytes`,
        'InvalidStateError',
      );
    }
    const length = width * height * 4;
    if (!(length > 0 && length <= MOST_BYTES)) {
      throw indexSizeError('the size', 'at least one pixel and under 2 GiB', [width, height]);
    }
    if (data && data.length !== length)
      throw indexSizeError('data.length', `${length}`, data.length);
    this.#data = data ?? new Uint8ClampedArray(length);
    this.#width = width;
    this.#height = height;
  }

  /** The bytes, which may be changed. */
  get data(): Uint8ClampedArray<ArrayBuffer> {
    return this.#data;
  }

  /** Pixels across. */
  get width(): number {
    return this.#width;
  }

  /** Pixels down. */
  get height(): number {
    return this.#height;
  }

  /** What the colours mean. */
  get colorSpace(): PredefinedColorSpace {
    return this.#colorSpace;
  }

  /** Always eight bits a channel. */
  get pixelFormat(): 'rgba-unorm8' {
    return 'rgba-unorm8';
  }

  /** @internal */
  [INSPECT](): string {
    return `ImageData { width: ${this.width}, height: ${this.height}, colorSpace: '${this.colorSpace}' }`;
  }
}

/** `new ImageData(...)`, as node-canvas spells it. */
export function createImageData(
  ...args:
    [width: number, height: number] | [data: Uint8ClampedArray, width: number, height?: number]
): ImageData {
  return new ImageData(...(args as [number, number]));
}
