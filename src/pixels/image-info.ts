import type { InspectOptions } from 'node:util';
import { inspectPart } from '../base/inspect';
import { checkEnum, checkInstance, checkInt, checkObject, checkSize } from '../base/check';
import { markAsOurs } from '../base/copies';
import { INSPECT, PLAIN } from '../base/keys';
import { IRect, ISize, type SizeLike } from '../geometry';
import { toISize } from '../geometry/convert';
import { adopt } from '../native/object';
import type { NativeInfo } from '../native/types';
import { ColorSpace } from './color-space';
import { AlphaType, ColorType, bytesPerPixel, colorTypeName } from './color-type';

/** The parts of an {@link ImageInfo}, as a plain object. */
export interface ImageInfoFields {
  readonly width: number;
  readonly height: number;
  readonly colorType: ColorType;
  readonly alphaType: AlphaType;
  /** Without one, pixels are read as sRGB and nothing drawn onto them is converted. */
  readonly colorSpace?: ColorSpace | null;
}

/** An `ImageInfo`, or a plain object with its fields. */
export type ImageInfoLike = ImageInfo | ImageInfoFields;

/** The size and format of a block of pixels. Immutable. */
export class ImageInfo {
  static {
    markAsOurs(this);
  }

  /** The fields, as the addon reads them. */
  readonly [PLAIN]: Required<ImageInfoFields>;

  /** Without an argument: empty, with unknown types. */
  constructor(fields: ImageInfoFields = { width: 0, height: 0, colorType: 0, alphaType: 0 }) {
    const { width, height, colorType, alphaType, colorSpace } = checkObject(fields, 'fields');
    this[PLAIN] = {
      width: checkInt(width, 'width'),
      height: checkInt(height, 'height'),
      colorType: checkEnum(colorType, 'colorType', ColorType, 'ColorType'),
      alphaType: checkEnum(alphaType, 'alphaType', AlphaType, 'AlphaType'),
      colorSpace: colorSpace == null ? null : checkInstance(colorSpace, 'colorSpace', ColorSpace),
    };
  }

  /** From all of its parts. */
  static Make(
    width: number,
    height: number,
    colorType: ColorType,
    alphaType: AlphaType,
    colorSpace?: ColorSpace | null,
  ): ImageInfo;
  /** The same, from a size. */
  static Make(
    dimensions: SizeLike,
    colorType: ColorType,
    alphaType: AlphaType,
    colorSpace?: ColorSpace | null,
  ): ImageInfo;
  static Make(
    width: number | SizeLike,
    height: number,
    colorType: number,
    alphaType?: AlphaType | ColorSpace | null,
    colorSpace?: ColorSpace | null,
  ): ImageInfo {
    if (typeof width !== 'object')
      return new ImageInfo({
        width,
        height,
        colorType,
        alphaType: alphaType as AlphaType,
        colorSpace,
      });
    const size = toISize(width, 'dimensions');
    return ImageInfo.Make(size.width, size.height, height, colorType, alphaType as ColorSpace);
  }

  /** With {@link ColorType.N32}. */
  static MakeN32(
    width: number,
    height: number,
    alphaType: AlphaType,
    colorSpace?: ColorSpace | null,
  ): ImageInfo {
    return ImageInfo.Make(width, height, ColorType.N32, alphaType, colorSpace);
  }

  /** Premultiplied {@link ColorType.N32}, the usual format to draw on. */
  static MakeN32Premul(width: number, height: number, colorSpace?: ColorSpace | null): ImageInfo;
  /** The same, from a size. */
  static MakeN32Premul(dimensions: SizeLike, colorSpace?: ColorSpace | null): ImageInfo;
  static MakeN32Premul(
    first: number | SizeLike,
    second?: unknown,
    third?: ColorSpace | null,
  ): ImageInfo {
    return typeof first === 'object'
      ? ImageInfo.Make(first, ColorType.N32, AlphaType.Premul, second as ColorSpace)
      : ImageInfo.MakeN32(first, second as number, AlphaType.Premul, third);
  }

  /** {@link ColorType.N32} in sRGB. */
  static MakeS32(width: number, height: number, alphaType: AlphaType): ImageInfo {
    return ImageInfo.MakeN32(width, height, alphaType, ColorSpace.MakeSRGB());
  }

  /** Eight bits of alpha and no colour. */
  static MakeA8(width: number, height: number): ImageInfo;
  /** The same, from a size. */
  static MakeA8(dimensions: SizeLike): ImageInfo;
  static MakeA8(first: number | SizeLike, height?: number): ImageInfo {
    return typeof first === 'object'
      ? ImageInfo.Make(first, ColorType.Alpha_8, AlphaType.Premul)
      : ImageInfo.Make(first, height as number, ColorType.Alpha_8, AlphaType.Premul);
  }

  /** A size with no format. */
  static MakeUnknown(width = 0, height = 0): ImageInfo {
    return ImageInfo.Make(width, height, ColorType.Unknown, AlphaType.Unknown);
  }

  /** Pixels across. */
  width(): number {
    return this[PLAIN].width;
  }

  /** Pixels down. */
  height(): number {
    return this[PLAIN].height;
  }

  /** The layout of one pixel. */
  colorType(): ColorType {
    return this[PLAIN].colorType;
  }

  /** The meaning of its alpha. */
  alphaType(): AlphaType {
    return this[PLAIN].alphaType;
  }

  /** The colour space, if there is one. */
  colorSpace(): ColorSpace | null {
    return this[PLAIN].colorSpace;
  }

  /** The same as {@link colorSpace}. */
  refColorSpace(): ColorSpace | null {
    return this.colorSpace();
  }

  /** Width and height. */
  dimensions(): ISize {
    return new ISize(this.width(), this.height());
  }

  /** The rectangle from (0, 0) to the size. */
  bounds(): IRect {
    return IRect.MakeLTRB(0, 0, this.width(), this.height());
  }

  /** Whether either side is zero or less. */
  isEmpty(): boolean {
    return this.width() <= 0 || this.height() <= 0;
  }

  /** Whether the alpha type says so; pixels are not looked at. */
  isOpaque(): boolean {
    return this.alphaType() === AlphaType.Opaque;
  }

  /** Whether there is a colour space, with the curve of sRGB or one very near it. */
  gammaCloseToSRGB(): boolean {
    return this.colorSpace()?.gammaCloseToSRGB() ?? false;
  }

  /** The size of one pixel; 0 for the unknown colour type. */
  bytesPerPixel(): number {
    return bytesPerPixel(this.colorType());
  }

  /** The power of two that {@link bytesPerPixel} is. */
  shiftPerPixel(): number {
    return Math.log2(this.bytesPerPixel() || 1);
  }

  /** The stride with no padding. */
  minRowBytes(): number {
    return Math.max(0, this.width()) * this.bytesPerPixel();
  }

  /** The same as {@link minRowBytes}. */
  minRowBytes64(): number {
    return this.minRowBytes();
  }

  /** Whether a stride is long enough and a whole number of pixels. */
  validRowBytes(rowBytes: number): boolean {
    return (
      checkSize(rowBytes, 'rowBytes') >= this.minRowBytes() &&
      rowBytes % (this.bytesPerPixel() || 1) === 0
    );
  }

  /** Where a pixel starts, in bytes. */
  computeOffset(x: number, y: number, rowBytes: number): number {
    return (
      checkInt(y, 'y') * checkSize(rowBytes, 'rowBytes') + checkInt(x, 'x') * this.bytesPerPixel()
    );
  }

  /** The bytes that the pixels need; the last row is not padded. */
  computeByteSize(rowBytes: number): number {
    checkSize(rowBytes, 'rowBytes');
    return this.height() <= 0 ? 0 : (this.height() - 1) * rowBytes + this.minRowBytes();
  }

  /** The bytes that the pixels need with no padding. */
  computeMinByteSize(): number {
    return this.computeByteSize(this.minRowBytes());
  }

  /** A copy with another size. */
  makeWH(width: number, height: number): ImageInfo {
    return new ImageInfo({ ...this[PLAIN], width, height });
  }

  /** A copy with another size. */
  makeDimensions(size: SizeLike): ImageInfo {
    const { width, height } = toISize(size, 'size');
    return this.makeWH(width, height);
  }

  /** A copy with another colour type. */
  makeColorType(colorType: ColorType): ImageInfo {
    return new ImageInfo({ ...this[PLAIN], colorType });
  }

  /** A copy with another alpha type. */
  makeAlphaType(alphaType: AlphaType): ImageInfo {
    return new ImageInfo({ ...this[PLAIN], alphaType });
  }

  /** A copy with another colour space. */
  makeColorSpace(colorSpace: ColorSpace | null): ImageInfo {
    return new ImageInfo({ ...this[PLAIN], colorSpace });
  }

  /** Whether every part is the same. */
  equals(other: ImageInfoLike): boolean {
    const [a, b] = [this[PLAIN], toImageInfo(other, 'other')[PLAIN]];
    return (
      a.width === b.width &&
      a.height === b.height &&
      a.colorType === b.colorType &&
      a.alphaType === b.alphaType &&
      ColorSpace.Equals(a.colorSpace, b.colorSpace)
    );
  }

  /** @internal */
  [INSPECT](_?: number, options?: InspectOptions): string {
    return `ImageInfo ${inspectPart(summarize(this), options)}`;
  }
}

export function toImageInfo(value: ImageInfoLike, name: string): ImageInfo {
  return value instanceof ImageInfo ? value : new ImageInfo(checkObject(value, name));
}

export function fromNativeInfo(info: NativeInfo): ImageInfo {
  return new ImageInfo({ ...info, colorSpace: adopt(ColorSpace, info.colorSpace) });
}

/** What objects with pixels show in `console.log`. */
export function summarize(info: ImageInfo): object {
  const { width, height, colorType, alphaType, colorSpace } = info[PLAIN];
  const types = { colorType: colorTypeName(colorType), alphaType: AlphaType[alphaType] };
  return { width, height, ...types, ...(colorSpace && { colorSpace }) };
}
