// The steps of a filter, each of which becomes one of Skia's image filters.

import type { Color4f } from '../../css/color-like';
import { TileMode } from '../../paint/tile-mode';
import { LIMITS, overLimit } from '../parse/limits';
import type { Bounds } from './bounds';
import type { Ref, Scene } from './scene';

/** binding/svg/scene/filters.cpp has the numbers that each takes. */
export enum Op {
  Source,
  Empty,
  Picture,
  Flood,
  Turbulence,
  Crop,
  Tile,
  Offset,
  Blur,
  Shadow,
  Morphology,
  Convolve,
  Matrix,
  Table,
  ToLinear,
  ToSrgb,
  Light,
  Blend,
  Arithmetic,
  Displace,
  Merge,
}

/** A step that has been written. */
export interface Step {
  readonly ref: Ref;
  /** Of the steps behind it, counting each use, since Skia may work out an input for each. */
  readonly cost: number;
}

const WORK_PER_STEP = 2;
/** A primitive is up to this many steps, with its conversion and its crop. */
const STEPS_PER_PRIMITIVE = 4;

export function step(
  scene: Scene,
  op: Op,
  inputs: readonly Step[] = [],
  numbers: readonly number[] = [],
  node: Ref = 0,
): Step {
  const cost = inputs.reduce((sum, input) => sum + input.cost, 1);
  if (cost > LIMITS.filterSteps * STEPS_PER_PRIMITIVE)
    throw overLimit(`has a filter of more than ${LIMITS.filterSteps} steps`);
  scene.spend(WORK_PER_STEP + (inputs.length + numbers.length) / 64);
  const ref = scene.start(op);
  scene.integer(node);
  scene.integer(inputs.length);
  for (const input of inputs) scene.integer(input.ref);
  scene.integer(numbers.length);
  for (const number of numbers) scene.float(Math.max(-1e18, Math.min(1e18, number || 0)));
  return { ref, cost };
}

/** Beyond the area there is nothing, or what `mode` makes of it. */
export const crop = (scene: Scene, input: Step, area: Bounds, mode = TileMode.Decal): Step =>
  area.hasArea ? step(scene, Op.Crop, [input], [...area.edges, mode]) : step(scene, Op.Empty);

const toLinear = (value: number): number =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;

export const inSpace = ([red, green, blue, alpha]: Color4f, isLinear: boolean): Color4f =>
  isLinear ? [toLinear(red), toLinear(green), toLinear(blue), alpha] : [red, green, blue, alpha];
