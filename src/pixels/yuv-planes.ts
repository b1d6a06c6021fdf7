// The Y, U and V planes of a JPEG, as it stores them.

import { type BytesLike, toBytes } from '../base/bytes';
import { checkObject, checkSize } from '../base/check';
import { rangeError } from '../base/errors';
import { ISize } from '../geometry';
import { native } from '../native/generated/pixels/yuv-planes';
import type { YUVColorSpace, YUVSizeInfo } from './yuv';

/** The sizes and the least strides of a file's planes; null if it has none. */
export function queryYUV(file: Uint8Array): (YUVSizeInfo & { colorSpace: YUVColorSpace }) | null {
  const layout = native.query(file);
  if (!layout) return null;
  const fSizes = layout[0].map((size) => new ISize(...size));
  return { fSizes, fWidthBytes: fSizes.map((size) => size.width), colorSpace: layout[1] };
}

/** Decodes into the caller's planes; false if a stride is too short or the file is damaged. */
export function decodeYUVInto(
  file: Uint8Array,
  { fSizes }: YUVSizeInfo,
  planes: readonly BytesLike[],
  rowBytes: readonly number[],
): boolean {
  const targets = fSizes.map(({ width, height }, i) => {
    const bytes = toBytes(checkObject(planes, 'planes')[i], `planes[${i}]`);
    const stride = checkSize(checkObject(rowBytes, 'rowBytes')[i], `rowBytes[${i}]`);
    const needed = (height - 1) * stride + width;
    if (bytes.length < needed)
      throw rangeError(`planes[${i}]`, `at least ${needed} bytes long`, bytes.length);
    return { bytes, stride, width, height };
  });
  const decoded = targets.every(({ stride, width }) => stride >= width) ? native.decode(file) : [];
  decoded.forEach(([source, sourceStride], i) => {
    const { bytes, stride, width, height } = targets[i];
    for (let y = 0; y < height; y++)
      source.copy(bytes, y * stride, y * sourceStride, y * sourceStride + width);
  });
  return decoded.length > 0;
}
