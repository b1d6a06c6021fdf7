import { checkEnum } from '../base/check';
import { CubicResampler, FilterMode, MipmapMode, type SamplingLike } from '../base/sampling';

/** Four usual kinds of sampling. A `SamplingOptions` can describe any. */
export enum FilterQuality {
  /** Nearest neighbour. */
  None,
  /** Linear. */
  Low,
  /** Linear, with mipmaps. */
  Medium,
  /** Mitchell's cubic. */
  High,
}

const SAMPLING_BY_QUALITY: readonly SamplingLike[] = [
  FilterMode.Nearest,
  FilterMode.Linear,
  { filter: FilterMode.Linear, mipmap: MipmapMode.Linear },
  CubicResampler.Mitchell(),
];

/** A number is a quality. The two `FilterMode` values mean the same as the first two qualities. */
export function samplingFor(quality: FilterQuality | SamplingLike): SamplingLike {
  if (typeof quality !== 'number') return quality;
  return SAMPLING_BY_QUALITY[checkEnum(quality, 'filterQuality', FilterQuality, 'FilterQuality')];
}
