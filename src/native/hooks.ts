// What the addon calls to read arguments and to make errors (see binding/support/runtime.h).

import { toBytes } from '../base/bytes';
import { SkiaError, type SkiaErrorCode, rangeError, typeError } from '../base/errors';
import { HANDLE, PLAIN } from '../base/keys';
import { toSampling } from '../base/sampling';
import { toColor4f } from '../css/color-like';
import * as convert from '../geometry/convert';

type Unpacker = (value: unknown, name: string) => ArrayLike<number>;

const xy = (point: { fX: number; fY: number }): number[] => [point.fX, point.fY];

// In the order of Form in binding/support/args/skia_values.cpp. Each names its reader only when it
// runs, so that the geometry classes load no sooner.
const unpackers: Unpacker[] = [
  (value, name) => xy(convert.toPoint(value, name)),
  (value, name) => xy(convert.toIPoint(value, name)),
  (value, name) => {
    const { fX, fY, fZ } = convert.toPoint3(value, name);
    return [fX, fY, fZ];
  },
  (value, name) => {
    const { width, height } = convert.toISize(value, name);
    return [width, height];
  },
  (value, name) => convert.floatEdges(value, name),
  (value, name) => convert.intEdges(value, name),
  (value, name) => convert.toRRect(value, name).toArray(),
  (value, name) => convert.toRSXform(value, name).toArray(),
  (value, name) => convert.toMatrix(value, name).toArray(),
  (value, name) => convert.toM44(value, name).toArray(),
  (value, name) => toColor4f(value, name),
  (value, name) => {
    const { filter, mipmap, cubic, maxAniso } = toSampling(value, name);
    return [filter, mipmap, cubic ? 1 : 0, cubic?.B ?? 0, cubic?.C ?? 0, maxAniso];
  },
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
