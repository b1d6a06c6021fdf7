import { types } from 'node:util';
import { markAsOurs } from '../base/copies';
import { typeError } from '../base/errors';
import { INSPECT } from '../base/keys';
import { AlphaType, ColorType } from '../pixels/color-type';
import { ImageInfo } from '../pixels/image-info';
import {
  indexSizeError,
  invalidStateError,
  nameInterface,
  requireArguments,
  toChoice,
  toDictionary,
  toNumber,
} from './idl';
import { type PredefinedColorSpace, toColorSpaceName, toSkiaSpace } from './settings';

const PIXEL_FORMATS = ['rgba-unorm8', 'rgba-float16', 'rgba-float32'] as const;

/** A byte from 0 to 255 for each channel, or a float in which 1 is full. */
export type ImageDataPixelFormat = (typeof PIXEL_FORMATS)[number];

/** `Others`, and `Float16Array` too in a program whose types have it. */
type WithFloat16<Others> = typeof globalThis extends { Float16Array: { prototype: infer T } }
  ? T | Others
  : Others;

/** The array of an `ImageData`. Before Node 24, half floats are held in a `Float32Array`. */
export type ImageDataArray = WithFloat16<Uint8ClampedArray | Float32Array>;

/** The array that holds pixels of a format. */
export type ImageDataArrayOf<Format extends ImageDataPixelFormat> = {
  'rgba-unorm8': Uint8ClampedArray<ArrayBuffer>;
  'rgba-float16': WithFloat16<Float32Array<ArrayBuffer>>;
  'rgba-float32': Float32Array<ArrayBuffer>;
}[Format];

/** Options for new pixels. */
export interface ImageDataSettings<Format extends ImageDataPixelFormat = 'rgba-unorm8'> {
  /** By default that of the context, or sRGB without one. */
  colorSpace?: PredefinedColorSpace;
  /** `'rgba-unorm8'` by default, whatever the canvas holds. */
  pixelFormat?: Format;
}

type AnySettings = ImageDataSettings<ImageDataPixelFormat>;

type FormatOf<Data> = Data extends Uint8ClampedArray
  ? 'rgba-unorm8'
  : 'rgba-float16' | 'rgba-float32';

const MOST_BYTES = 2 ** 31 - 1;

const isFloat16s = (value: unknown): boolean =>
  types.isTypedArray(value) && Object.prototype.toString.call(value) === '[object Float16Array]';

function arrayTypeOf(format: ImageDataPixelFormat): typeof Uint8ClampedArray | typeof Float32Array {
  if (format === 'rgba-unorm8') return Uint8ClampedArray;
  const { Float16Array } = globalThis as { Float16Array?: typeof Float32Array };
  // A polyfill's arrays are not typed arrays, and so cannot be lent to Skia.
  const hasHalves = format === 'rgba-float16' && Float16Array && isFloat16s(new Float16Array(0));
  return hasHalves ? Float16Array : Float32Array;
}

/** The formats that an array can hold; none if the value is not an array of pixels. */
function formatsOf(value: unknown): readonly ImageDataPixelFormat[] {
  if (!ArrayBuffer.isView(value)) return [];
  if (types.isUint8ClampedArray(value)) return ['rgba-unorm8'];
  if (types.isFloat32Array(value)) return ['rgba-float32', 'rgba-float16'];
  return isFloat16s(value) ? ['rgba-float16'] : [];
}

/** A detached array has no text, and so no number; an empty one counts as 0. */
const toSide = (value: unknown): number =>
  types.isTypedArray(value) && value.length === 0 ? 0 : toNumber(value) >>> 0;

export function toImageDataSettings(
  settings: unknown,
  usual: PredefinedColorSpace,
): Required<AnySettings> {
  const { colorSpace = usual, pixelFormat } = toDictionary(settings as AnySettings, 'settings');
  return {
    colorSpace: toColorSpaceName(colorSpace, 'settings.colorSpace'),
    pixelFormat: toChoice(pixelFormat, 'settings.pixelFormat', PIXEL_FORMATS),
  };
}

/** Pixels as red, green, blue and alpha, not premultiplied, row by row from the top. */
export class ImageData<Data extends ImageDataArray = Uint8ClampedArray<ArrayBuffer>> {
  static {
    markAsOurs(this);
    nameInterface(this, 'ImageData');
  }

  // Not #private, since a test's deep comparison sees only ordinary properties.
  /** @internal */
  private readonly _pixels: Required<AnySettings> & { data: Data; width: number; height: number };

  /** Transparent pixels. */
  constructor(width: number, height: number, settings?: AnySettings);
  /** Shares the caller's bytes. */
  constructor(
    data: Uint8ClampedArray,
    width: number,
    height?: number,
    settings?: ImageDataSettings,
  );
  /** Shares the caller's floats, whose format `settings` has to name. */
  constructor(data: Data, width: number, height?: number, settings?: AnySettings);
  constructor(...args: unknown[]) {
    requireArguments(args.length, 2, 'ImageData');
    const formats = formatsOf(args[0]);
    if (formats.length === 0 && ArrayBuffer.isView(args[0])) {
      // The web takes it for a width, and so the height for the settings.
      const error = typeof args[2] === 'number' ? typeError : indexSizeError;
      throw error('data', 'a Uint8ClampedArray or an array of floats', args[0]);
    }
    const given = formats.length > 0 ? (args.shift() as ImageDataArray) : undefined;
    const width = toSide(args[0]);
    const height =
      given && args[1] === undefined ? Math.floor(given.length / 4 / width) : toSide(args[1]);
    const { colorSpace, pixelFormat } = toImageDataSettings(args[2], 'srgb');

    if (given && !formats.includes(pixelFormat))
      throw invalidStateError(`This array needs the pixelFormat '${formats[0]}'`);
    if (given && (given.length === 0 || given.length % 4 !== 0))
      throw invalidStateError(`Expected data to hold whole pixels, got ${given.length} channels`);
    const [length, Channels] = [width * height * 4, arrayTypeOf(pixelFormat)];
    if (!(length > 0 && length * (given ?? Channels).BYTES_PER_ELEMENT <= MOST_BYTES))
      throw indexSizeError('the size', 'at least one pixel and under 2 GiB', [width, height]);
    if (given && given.length !== length)
      throw indexSizeError('data.length', `${length}`, given.length);

    const data = (given ?? new Channels(length)) as Data;
    this._pixels = { data, width, height, colorSpace, pixelFormat };
  }

  /** The channels, which may be changed. */
  get data(): Data {
    return this._pixels.data;
  }

  /** Pixels across. */
  get width(): number {
    return this._pixels.width;
  }

  /** Pixels down. */
  get height(): number {
    return this._pixels.height;
  }

  /** What the colours mean. */
  get colorSpace(): PredefinedColorSpace {
    return this._pixels.colorSpace;
  }

  /** What kind of number each channel is. */
  get pixelFormat(): FormatOf<Data> {
    return this._pixels.pixelFormat as FormatOf<Data>;
  }

  /** @internal */
  [INSPECT](): string {
    return `ImageData { width: ${this.width}, height: ${this.height}, colorSpace: '${this.colorSpace}' }`;
  }
}

export function checkAttached(data: ImageDataArray): void {
  if (data.length === 0) throw invalidStateError("The ImageData's buffer is detached");
}

/** How Skia is to read an ImageData's array, or a part of this size.  */
export function infoOf(
  { data, colorSpace }: ImageData<ImageDataArray>,
  width: number,
  height: number,
): ImageInfo {
  checkAttached(data);
  const size = data.BYTES_PER_ELEMENT;
  const colorType =
    size === 1 ? ColorType.RGBA_8888 : size === 2 ? ColorType.RGBA_F16 : ColorType.RGBA_F32;
  return ImageInfo.Make(width, height, colorType, AlphaType.Unpremul, toSkiaSpace(colorSpace));
}

/** `new ImageData(...)`, as node-canvas spells it. */
export function createImageData(
  ...args:
    [width: number, height: number] | [data: Uint8ClampedArray, width: number, height?: number]
): ImageData {
  return new ImageData(...(args as [number, number]));
}
