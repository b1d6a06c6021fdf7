// The drawing model of the HTML specification: alpha, filter, shadow and compositing.

import { BlendMode } from '../../paint/blend-mode';
import type { ImageFilter } from '../../paint/image-filter';
import { Paint } from '../../paint/paint';
import { type Affine, type Box, IDENTITY, mapBox, multiply } from '../affine';
import { BLACK } from '../../css/canvas-color';
import type { Device } from '../device';
import { CanvasGradient } from '../gradient';
import { Brush, Use } from './brush';
import { MaskShadow, imageFilterOf, shadowFilterOf } from './effects';
import type { Shape } from './shape';
import {
  BLEND_MODES,
  NO_DASH,
  type State,
  type Style,
  hasShadow,
  hasSoftEdges,
  isPlain,
  isSmooth,
} from './state';

/** One shape with all that it is drawn with. */
interface Job {
  state: State;
  shape: Shape;
  brush: Brush;
  style: Style;
  matrix: Affine;
  /** How far a stroke can go beyond the shape's bounds. */
  reach: number;
}

/** These also change the pixels that a shape does not cover. */
const UNBOUNDED = new Set([
  BlendMode.Src,
  BlendMode.SrcIn,
  BlendMode.SrcOut,
  BlendMode.DstIn,
  BlendMode.DstATop,
]);
const ERASING = new Set([...UNBOUNDED, BlendMode.Clear, BlendMode.DstOut, BlendMode.Xor]);

/** Draws shapes on a device as a state says. */
export class Painter {
  #fill: Brush | undefined;
  #stroke: Brush | undefined;
  #image: Brush | undefined;
  #shadow: MaskShadow | undefined;

  constructor(private readonly device: Device) {}

  fill(state: State, shape: Shape): void {
    const brush = (this.#fill ??= new Brush(Use.Fill)).setAntiAlias(hasSoftEdges(state));
    this.#draw(state, shape, brush, state.fillStyle, 0);
  }

  stroke(state: State, shape: Shape): void {
    const reach =
      (state.lineWidth / 2) *
      Math.max(Math.SQRT2, state.lineJoin === 'miter' ? state.miterLimit : 0);
    this.#draw(state, shape, this.strokeBrush(state), state.strokeStyle, reach);
    if (state.dash !== NO_DASH) this.device.settle(mayHaveTooManyDashes(state, shape));
  }

  image(state: State, shape: Shape, isAntiAliased: boolean): void {
    this.#draw(state, shape, this.#imageBrush(isAntiAliased && hasSoftEdges(state)), BLACK, 0);
  }

  /** Clearing follows only the transform and the clip. */
  clear(state: State, box: Box): void {
    if (!state.isInvertible || this.device.isUnused) return;
    const mode = this.device.isOpaque ? BlendMode.SrcOver : BlendMode.Clear;
    this.device
      .queueUnder(state.matrix)
      .drawRect(box, this.#imageBrush(false).load(BLACK, true, 1, mode), 0);
    this.device.settle();
  }

  strokeBrush(state: State): Brush {
    return (this.#stroke ??= new Brush(Use.Stroke))
      .setAntiAlias(hasSoftEdges(state))
      .setLine(state);
  }

  #imageBrush(isAntiAliased: boolean): Brush {
    return (this.#image ??= new Brush(Use.Image)).setAntiAlias(isAntiAliased);
  }

  #draw(state: State, shape: Shape, brush: Brush, style: Style, reach: number): void {
    if (!state.isInvertible) return;
    const matrix = shape.transform ? multiply(state.matrix, shape.transform) : state.matrix;
    const tags = this.device.pdf?.tags;
    const ink = tags?.isMeasuring ? shape.bounds() : null;
    if (ink) tags?.cover(mapBox(matrix, ink, reach && state.lineWidth / 2, 0));
    if (isPlain(state)) {
      this.#put(shape, matrix, brush.load(style, isSmooth(state), state.alpha, BlendMode.SrcOver));
    } else {
      this.#composite({ state, shape, brush, style, matrix, reach });
    }
  }

  #put(shape: Shape, matrix: Affine, brush: Brush, sigma = 0): void {
    this.device.queueUnder(matrix);
    shape.draw(this.device, brush, sigma);
    this.device.settle();
  }

  #composite(job: Job): void {
    const { state, shape, brush, style, matrix } = job;
    const mode = BLEND_MODES[state.operation];
    const needsLayer = UNBOUNDED.has(mode) || state.filter.steps.length > 0;
    if (hasShadow(state)) {
      // A vector file embeds a blur at a finer resolution, which a mask's blur in device pixels would miss.
      const isEmbedded = this.device.isVector && state.shadowBlur > 0;
      if (!needsLayer && !isEmbedded && shadowIsMask(job)) this.#drawMaskShadow(job, mode);
      else this.#drawLayer(job, mode, shadowFilterOf(state));
    }
    if (needsLayer) this.#drawLayer(job, mode, imageFilterOf(state.filter));
    else this.#put(shape, matrix, brush.load(style, isSmooth(state), state.alpha, mode));
    if (this.device.isOpaque && ERASING.has(mode))
      this.device.canvas().drawColor(BLACK.rgba, BlendMode.DstOver);
  }

  #drawMaskShadow({ state, shape, brush, style, matrix }: Job, mode: BlendMode): void {
    if (this.#shadow?.color !== state.shadowColor || this.#shadow.blur !== state.shadowBlur) {
      this.#shadow = new MaskShadow(state.shadowColor, state.shadowBlur);
    }
    const moved = multiply([1, 0, 0, 1, state.shadowX, state.shadowY], matrix);
    brush.load(isOpaqueGradient(style) ? BLACK : style, isSmooth(state), state.alpha, mode);
    try {
      this.#put(shape, moved, brush.setShadow(this.#shadow), state.shadowBlur / 2);
    } finally {
      brush.setShadow(null);
    }
  }

  /** The layer is opened without the transform, which filters and shadows ignore. */
  #drawLayer(
    { state, shape, brush, style, matrix, reach }: Job,
    mode: BlendMode,
    filter: ImageFilter | null,
  ): void {
    const own = UNBOUNDED.has(mode) ? null : shape.bounds();
    const paint = new Paint({ blendMode: mode }).setImageFilter(filter);
    const saveCount = this.device
      .under(IDENTITY)
      .saveLayer(own && mapBox(matrix, own, reach, 2), paint);
    try {
      this.#put(shape, matrix, brush.load(style, isSmooth(state), state.alpha, BlendMode.SrcOver));
    } finally {
      paint.dispose();
      this.device.restoreTo(saveCount);
      this.device.settle(true);
    }
  }

  dispose(): void {
    for (const brush of [this.#fill, this.#stroke, this.#image]) brush?.dispose();
    this.#fill = this.#stroke = this.#image = undefined;
  }
}

const isOpaqueGradient = (style: Style): boolean =>
  style instanceof CanvasGradient && style.isOpaque && style.shader() !== null;

/** Blurring coverage alone is right only if the paint's alpha is the same all over. */
function shadowIsMask({ state, shape, style }: Job): boolean {
  const isEven = shape.isOpaque ?? ('rgba' in style || isOpaqueGradient(style));
  return state.shadowBlur === 0 || (isEven && state.shadowBlur <= MaskShadow.LARGEST_BLUR);
}

/** Errs on the side of yes, by a wide margin. */
function mayHaveTooManyDashes({ dash }: State, shape: Shape): boolean {
  const SURELY_FEW = 500_000;
  const box = shape.bounds();
  if (!box || shape.segments === undefined) return true;
  const length = shape.segments * (box[2] - box[0] + box[3] - box[1]);
  return !((length * dash.length) / dash.reduce((sum, each) => sum + each) < SURELY_FEW);
}
