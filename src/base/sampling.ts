import { checkEnum, checkFinite, checkInt } from './check';
import { markAsOurs } from './copies';
import { typeError } from './errors';

/** How to read between the pixels of an image. */
export enum FilterMode {
  Nearest,
  Linear,
}

/** How to use an image's smaller copies when it is drawn reduced. */
export enum MipmapMode {
  None,
  Nearest,
  Linear,
}

/** A cubic filter from the Mitchell-Netravali family. */
export interface CubicResampler {
  readonly B: number;
  readonly C: number;
}

/** The two usual cubic filters. */
export const CubicResampler = Object.freeze({
  /** Slightly soft, with little ringing. */
  Mitchell: (): CubicResampler => ({ B: 1 / 3, C: 1 / 3 }),
  /** Sharper, and exact at natural size. */
  CatmullRom: (): CubicResampler => ({ B: 0, C: 1 / 2 }),
});

/** Sampling as a `SamplingOptions`, an object with some of its fields, or just a filter. */
export type SamplingLike = Partial<SamplingOptions> | CubicResampler | FilterMode;

/** How an image is sampled when its pixels do not line up with the destination's. */
export class SamplingOptions {
  static {
    markAsOurs(this);
  }

  /** Applies unless `cubic` or `maxAniso` is set. */
  readonly filter: FilterMode = FilterMode.Nearest;
  /** Applies unless `cubic` or `maxAniso` is set. */
  readonly mipmap: MipmapMode = MipmapMode.None;
  /** The cubic filter, if one is used. */
  readonly cubic: CubicResampler | null = null;
  /** Above zero for anisotropic filtering. */
  readonly maxAniso: number = 0;

  /** Takes a filter and a mipmap mode, or a cubic filter. The default is nearest neighbour. */
  constructor(filter: FilterMode | CubicResampler = FilterMode.Nearest, mipmap = MipmapMode.None) {
    if (typeof filter === 'number') {
      this.filter = checkEnum(filter, 'filter', FilterMode, 'FilterMode');
      this.mipmap = checkEnum(mipmap, 'mipmap', MipmapMode, 'MipmapMode');
    } else {
      const { B, C } = Object(filter) as CubicResampler;
      this.cubic = { B: checkFinite(B, 'cubic.B'), C: checkFinite(C, 'cubic.C') };
    }
  }

  /** Anisotropic filtering with up to `maxAniso` samples. */
  static Aniso(maxAniso: number): SamplingOptions {
    return Object.assign(new SamplingOptions(), { maxAniso: checkInt(maxAniso, 'maxAniso', 1) });
  }
}

export function toSampling(value: unknown, name: string): SamplingOptions {
  if (value instanceof SamplingOptions) return value;
  if (typeof value === 'number') return new SamplingOptions(value);
  const prototype: unknown = typeof value === 'object' && value && Object.getPrototypeOf(value);
  // An instance of some other class, such as a Paint in the wrong place, is a mistake.
  if (prototype !== null && (!prototype || Object.getPrototypeOf(prototype) !== null)) {
    throw typeError(name, 'a SamplingOptions or a FilterMode', value);
  }
  const { filter, mipmap, cubic, maxAniso, B } = value as Partial<SamplingOptions & CubicResampler>;
  if (B !== undefined) return new SamplingOptions(value as CubicResampler);
  if (maxAniso) return SamplingOptions.Aniso(maxAniso);
  return new SamplingOptions(cubic ?? filter, mipmap);
}
