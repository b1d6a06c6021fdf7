// What the addon calls to read arguments and to make errors (see binding/support/runtime.h).

import { toBytes } from '../base/bytes';
import { SkiaError, type SkiaErrorCode, rangeError, typeError } from '../base/errors';
import { HANDLE, PLAIN } from '../base/keys';
import { toSampling } from '../base/sampling';
import { toColor4f } from '../css/color-like';
import * as convert from '../geometry/convert';

type Unpacker = (value: unknown, name: string) => ArrayLike<number>;

const via =
  <T>(read: (value: unknown, name: string) => T, list: (value: T) => ArrayLike<number>): Unpacker =>
  (value, name) =>
    list(read(value, name));

// In the order of Form in binding/support/args/skia_values.cpp.
const unpackers: Unpacker[] = [
  via(convert.toPoint, (p) => [p.fX, p.fY]),
  via(convert.toIPoint, (p) => [p.fX, p.fY]),
  via(convert.toPoint3, (p) => [p.fX, p.fY, p.fZ]),
  via(convert.toISize, (size) => [size.width, size.height]),
  convert.floatEdges,
  convert.intEdges,
  via(convert.toRRect, (rrect) => rrect.toArray()),
  via(convert.toRSXform, (xform) => xform.toArray()),
  via(convert.toMatrix, (matrix) => matrix.toArray()),
  via(convert.toM44, (matrix) => matrix.toArray()),
  toColor4f,
  via(toSampling, ({ filter, mipmap, cubic, maxAniso }) => {
    return [filter, mipmap, cubic ? 1 : 0, cubic?.B ?? 0, cubic?.C ?? 0, maxAniso];
  }),
];

const unpacked = new Float64Array(16);

export const hooks = {
  handleKey: HANDLE,
  plainKey: PLAIN,
  unpacked,
  toBytes,
  unpack(form: number, value: unknown, name: string): void {
    const numbers = unpackers[form](value, name);
    for (let i = 0; i < numbers.length; i++) unpacked[i] = numbers[i];
  },
  argumentError: (isRange: boolean, name: string, expected: string, actual: unknown): Error =>
    (isRange ? rangeError : typeError)(name, expected, actual),
  skiaError: (code: SkiaErrorCode, message: string): Error => new SkiaError(code, message),
};
