import { isPointer } from '../base/check';
import { isCallback, storeList } from '../base/lists';
import { storeNumbers } from './out-params';
import { type BytesLike, firstBytes } from '../base/bytes';
import { native } from '../native/generated/pixels/color-space';
import { NativeObject, adopt } from '../native/object';
import type { NumberList } from '../native/types';

function named<Name extends string>(
  names: readonly Name[],
  values: number[][],
): Readonly<Record<Name, readonly number[]>> {
  const entries = names.map((name, i) => [name, Object.freeze(values[i])]);
  return Object.freeze(Object.fromEntries(entries) as Record<Name, readonly number[]>);
}

/** Transfer functions for {@link ColorSpace.MakeRGB}. */
export const NamedTransferFn = named(
  ['SRGB', '2Dot2', 'Linear', 'Rec2020', 'PQ', 'HLG'],
  native.namedTransferFns(),
);

/** Gamuts for {@link ColorSpace.MakeRGB}. */
export const NamedGamut = named(
  ['SRGB', 'AdobeRGB', 'DisplayP3', 'Rec2020', 'XYZ'],
  native.namedGamuts(),
);

/** What the numbers in a pixel mean: a transfer function and a gamut. Immutable. */
export class ColorSpace extends NativeObject<'ColorSpace'> {
  /** The standard colour space of the web. */
  static MakeSRGB(): ColorSpace {
    return new ColorSpace(native.makeSRGB());
  }

  /** The sRGB gamut with values proportional to light. */
  static MakeSRGBLinear(): ColorSpace {
    return new ColorSpace(native.makeSRGBLinear());
  }

  /** From seven curve coefficients (g, a to f) and a 3x3 matrix to XYZ D50; null for a bad curve. */
  static MakeRGB(transferFn: NumberList, toXYZ: NumberList): ColorSpace | null {
    return adopt(ColorSpace, native.makeRGB(transferFn, toXYZ));
  }

  /** From the bytes of an ICC profile; null unless it is a matrix with one curve. */
  static Make(profile: BytesLike): ColorSpace | null {
    return adopt(ColorSpace, native.makeFromICC(profile));
  }

  /** Reads what {@link serialize} wrote, from the bytes or the first `length` of them; else null. */
  static Deserialize(data: BytesLike, length?: number): ColorSpace | null;
  static Deserialize(data: BytesLike, ...rest: [length?: number]): ColorSpace | null {
    const length = typeof rest[0] === 'number' && !isCallback(data, rest) ? rest[0] : undefined;
    return adopt(ColorSpace, native.deserialize(firstBytes(data, 'data', length, 'length')));
  }

  /** Whether both are null, or have the same curve and gamut. */
  static Equals(a: ColorSpace | null, b: ColorSpace | null): boolean {
    return native.equals(a, b);
  }

  /** Whether this is exactly sRGB. */
  isSRGB(): boolean {
    return native.isSRGB(this);
  }

  /** Whether values are proportional to light. */
  gammaIsLinear(): boolean {
    return native.gammaIsLinear(this);
  }

  /** Whether the curve is that of sRGB, or very near it. */
  gammaCloseToSRGB(): boolean {
    return native.gammaCloseToSRGB(this);
  }

  /** The same gamut with a linear curve. */
  makeLinearGamma(): ColorSpace {
    return new ColorSpace(native.makeLinearGamma(this));
  }

  /** The same gamut with the sRGB curve. */
  makeSRGBGamma(): ColorSpace {
    return new ColorSpace(native.makeSRGBGamma(this));
  }

  /** The same curve with the primaries rotated, which makes a missed conversion plain to see. */
  makeColorSpin(): ColorSpace {
    return new ColorSpace(native.makeColorSpin(this));
  }

  /** The curve's seven coefficients, which it also writes to `out`: in order, or as g and a to f. */
  transferFn(out?: number[] | Float32Array | Record<string, number>): number[] {
    const coefficients = native.transferFn(this);
    const [g, a, b, c, d, e, f] = coefficients;
    if (isPointer(out)) storeNumbers(out, { g, a, b, c, d, e, f }, 'fn');
    return coefficients;
  }

  /** The gamut as a row-major 3x3 matrix to XYZ D50. */
  toXYZD50(): number[];
  /** Writes those nine numbers to `out` instead, and gives true. */
  toXYZD50(out: number[] | Float32Array): boolean;
  toXYZD50(out?: number[] | Float32Array): number[] | boolean {
    const matrix = native.toXYZD50(this);
    if (!isPointer(out)) return matrix;
    storeList(out, matrix, 'toXYZD50');
    return true;
  }

  /** Bytes for {@link Deserialize}. */
  serialize(): Buffer {
    return native.serialize(this);
  }

  protected override summary(): object {
    return this.isSRGB()
      ? { name: 'sRGB' }
      : { transferFn: this.transferFn(), toXYZD50: this.toXYZD50() };
  }
}
