// A context's createImageData, getImageData and putImageData.

import { checkInstance } from '../base/check';
import { SkiaError } from '../base/errors';
import { Image as SkiaImage } from '../image/image';
import { IDENTITY } from './affine';
import type { Device } from './device';
import { indexSizeError, requireArguments, toLong } from './idl';
import {
  ImageData,
  type ImageDataArray,
  checkAttached,
  infoOf,
  toImageDataSettings,
} from './image-data';

type Pixels = ImageData<ImageDataArray>;

const checkPixels = (value: unknown): Pixels =>
  checkInstance<Pixels>(value, 'imageData', ImageData);

/** The start and length of a span whose length may be negative. */
export const sorted = (start: number, length: number): [number, number] => [
  Math.min(start, start + length),
  Math.abs(length),
];

export function blankImageData({ colorSpace }: Device, args: unknown[]): Pixels {
  if (args.length < 2) {
    const like = checkPixels(args[0]);
    return new ImageData(like.width, like.height, like);
  }
  const [width, height] = [Math.abs(toLong(args[0], 'sw')), Math.abs(toLong(args[1], 'sh'))];
  return new ImageData(width, height, toImageDataSettings(args[2], colorSpace));
}

export function readImageData(device: Device, args: unknown[]): Pixels {
  requireArguments(args.length, 4, 'getImageData');
  const [x, width] = sorted(toLong(args[0], 'sx'), toLong(args[2], 'sw'));
  const [y, height] = sorted(toLong(args[1], 'sy'), toLong(args[3], 'sh'));
  const settings = toImageDataSettings(args[4], device.colorSpace);
  if (width === 0 || height === 0) throw indexSizeError(width ? 'sh' : 'sw', 'other than 0', 0);
  if (device.isVector) {
    const kind = device.pdf ? 'A PDF' : 'An SVG';
    throw new SkiaError('ERR_SKIA_UNSUPPORTED', `${kind} canvas has no pixels to read`);
  }
  const result = new ImageData<ImageDataArray>(width, height, settings);
  if (x + width > 0 && y + height > 0) {
    const rowBytes = result.data.byteLength / height;
    device.surface()?.readPixels(infoOf(result, width, height), result.data, rowBytes, x, y);
  }
  return result;
}

const PUT_NAMES = ['dx', 'dy', 'dirtyX', 'dirtyY', 'dirtyWidth', 'dirtyHeight'];

export function writeImageData(device: Device, args: unknown[]): void {
  requireArguments(args.length, args.length > 3 ? 7 : 3, 'putImageData');
  const pixels = checkPixels(args[0]);
  const { data, width, height } = pixels;
  const [dx, dy, dirtyX = 0, dirtyY = 0, dirtyWidth = width, dirtyHeight = height] = args
    .slice(1, 7)
    .map((value, i) => toLong(value, PUT_NAMES[i]));
  checkAttached(data);

  const [[x, w], [y, h]] = [sorted(dirtyX, dirtyWidth), sorted(dirtyY, dirtyHeight)];
  const [left, top] = [Math.max(x, 0, -dx), Math.max(y, 0, -dy)];
  const [fullWidth, fullHeight] = device.pdf?.size?.map(Math.ceil) ?? [device.width, device.height];
  const [right, bottom] = [
    Math.min(x + w, width, fullWidth - dx),
    Math.min(y + h, height, fullHeight - dy),
  ];
  if (left >= right || top >= bottom) return;

  let channels = data.subarray((top * width + left) * 4);
  if (device.isOpaque) {
    const full = data.BYTES_PER_ELEMENT === 1 ? 255 : 1;
    channels = channels.map((value, i) => (i % 4 === 3 ? full : value));
  }
  const [info, rowBytes] = [infoOf(pixels, right - left, bottom - top), data.byteLength / height];
  if (!device.isVector) {
    device.canvas().writePixels(info, channels, rowBytes, dx + left, dy + top);
    return;
  }
  const image = SkiaImage.MakeRasterData(info, channels, rowBytes);
  if (image) device.under(IDENTITY).drawImage(image, dx + left, dy + top);
  image?.dispose();
}
