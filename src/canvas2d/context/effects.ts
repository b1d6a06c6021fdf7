// The Skia filters behind a context's `filter` and its shadows.

import { BlendMode } from '../../paint/blend-mode';
import { ColorFilter } from '../../paint/color-filter';
import { ImageFilter } from '../../paint/image-filter';
import { BlurStyle, MaskFilter } from '../../paint/mask-filter';
import type { CssColor } from '../../css/canvas-color';
import type { CssFilter, FilterStep } from '../../css/filter';
import { toFloatRange } from '../idl';
import type { State } from './state';

/** Skia blurs no further, and this keeps the number within its floats. */
const toSigma = (sigma: number): number => Math.min(sigma, 532);

function append(input: ImageFilter | null, step: FilterStep): ImageFilter {
  if (step.kind === 'matrix')
    return ImageFilter.MakeColorFilter(ColorFilter.MakeMatrix(step.matrix), input);
  const sigma = toSigma(step.sigma);
  if (step.kind === 'blur') return ImageFilter.MakeBlur(sigma, sigma, input);
  return ImageFilter.MakeDropShadow(
    toFloatRange(step.x),
    toFloatRange(step.y),
    sigma,
    sigma,
    step.color,
    input,
  );
}

const imageFilters = new WeakMap<CssFilter, ImageFilter | null>();

export function imageFilterOf(filter: CssFilter): ImageFilter | null {
  if (!imageFilters.has(filter)) imageFilters.set(filter, filter.steps.reduce(append, null));
  return imageFilters.get(filter) ?? null;
}

/** Turns a layer into its shadow. */
export function shadowFilterOf(state: State): ImageFilter {
  const sigma = toSigma(state.shadowBlur / 2);
  const [x, y] = [toFloatRange(state.shadowX), toFloatRange(state.shadowY)];
  return ImageFilter.MakeDropShadowOnly(
    x,
    y,
    sigma,
    sigma,
    state.shadowColor.rgba,
    imageFilterOf(state.filter),
  );
}

/** Turns a paint into its shadow, by blurring a shape's coverage alone: far quicker than a layer. */
export class MaskShadow {
  /** Beyond this, Skia ignores parts of a shape that lie outside the clip but blur into it. */
  static readonly LARGEST_BLUR = 84;

  readonly colorFilter: ColorFilter;
  readonly maskFilter: MaskFilter | null;

  constructor(
    readonly color: CssColor,
    readonly blur: number,
  ) {
    this.colorFilter = ColorFilter.MakeBlend(color.rgba, BlendMode.SrcIn);
    this.maskFilter = blur > 0.01 ? MaskFilter.MakeBlur(BlurStyle.Normal, blur / 2, false) : null;
  }
}
