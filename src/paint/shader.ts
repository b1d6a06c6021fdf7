import { checkNoSurplus } from '../base/check';
import { formError } from '../base/errors';
import type { SamplingLike } from '../base/sampling';
import type { ColorLike } from '../css/color-like';
import { Matrix, type MatrixLike, type PointLike, type RectLike, type SizeLike } from '../geometry';
import { native } from '../native/generated/paint/shader';
import { NativeObject } from '../native/object';
import type { Native } from '../native/types';
import type { ColorSpace } from '../pixels/color-space';
import type { BlendMode } from './blend-mode';
import { type Blender, toBlender } from './blender';
import type { ColorFilter } from './color-filter';
import { type GradientArgs, HueMethod, InterpolationSpace, toGradient } from './gradient';
import { TileMode } from './tile-mode';

/** The arguments of a noise shader. With a `tileSize`, tiles of that size join without a seam. */
export type NoiseArgs = [
  baseFrequencyX: number,
  baseFrequencyY: number,
  numOctaves: number,
  seed: number,
  tileSize?: SizeLike | null,
];

/**
 * Gives a colour for every point, in place of a paint's one colour. `Image`, `Picture` and
 * `RuntimeEffect` make shaders too.
 */
export class Shader extends NativeObject<'Shader'> {
  /** {@link InterpolationSpace} under the class's name. */
  static readonly InterpolationSpace = InterpolationSpace;
  /** {@link HueMethod} under the class's name. */
  static readonly HueMethod = HueMethod;

  /** Draws nothing. */
  static MakeEmpty(): Shader {
    return new Shader(native.empty());
  }

  /** One colour everywhere, in sRGB unless a colour space is given. */
  static MakeColor(color: ColorLike, colorSpace?: ColorSpace | null): Shader {
    return new Shader(native.color(color, colorSpace));
  }

  /** Blends `src` onto `dst`. */
  static MakeBlend(blend: BlendMode | Blender, dst: Shader, src: Shader): Shader {
    return new Shader(native.blend(toBlender(blend), dst, src));
  }

  /** Reads another shader only within `subset`, repeating its edges outside. */
  static MakeCoordClamp(shader: Shader, subset: RectLike): Shader {
    return new Shader(native.coordClamp(shader, subset));
  }

  /** Colours along the line from `start` to `end`. */
  static MakeLinearGradient(start: PointLike, end: PointLike, ...gradient: GradientArgs): Shader;
  /** Takes the two points in one array, as Skia does. */
  static MakeLinearGradient(points: readonly PointLike[], ...gradient: GradientArgs): Shader;
  static MakeLinearGradient(first: unknown, ...rest: unknown[]): Shader {
    const isPair = Array.isArray(first) && first.length === 2 && typeof first[0] === 'object';
    const [start, end, ...gradient] = [...(isPair ? (first as unknown[]) : [first]), ...rest] as [
      PointLike,
      PointLike,
      ...GradientArgs,
    ];
    return new Shader(native.linear(start, end, toGradient(gradient)));
  }

  /** Colours from a centre out to a circle. */
  static MakeRadialGradient(center: PointLike, radius: number, ...gradient: GradientArgs): Shader {
    return new Shader(native.radial(center, radius, toGradient(gradient)));
  }

  /** Colours from one circle to another, like the radial gradient of Canvas 2D. */
  static MakeTwoPointConicalGradient(
    start: PointLike,
    startRadius: number,
    end: PointLike,
    endRadius: number,
    ...gradient: GradientArgs
  ): Shader {
    return new Shader(native.conical(start, startRadius, end, endRadius, toGradient(gradient)));
  }

  /** Colours clockwise round a centre from the positive x axis: a full turn, or between two angles in degrees. */
  static MakeSweepGradient(
    center: PointLike,
    ...args: GradientArgs | [startAngle: number, endAngle: number, ...GradientArgs]
  ): Shader {
    if (typeof center === 'number') {
      throw formError('Shader.MakeSweepGradient(center, startAngle?, endAngle?, colors, ...)');
    }
    const [start, end, ...gradient] = (typeof args[0] === 'number' ? args : [0, 360, ...args]) as [
      number,
      number,
      ...GradientArgs,
    ];
    return new Shader(native.sweep(center, start, end, toGradient(gradient)));
  }

  /** Cloudy Perlin noise: SVG's `feTurbulence` with `type="fractalNoise"`. */
  static MakeFractalNoise(...[x, y, octaves, seed, tileSize]: NoiseArgs): Shader {
    return new Shader(native.noise(false, x, y, octaves, seed, tileSize));
  }

  /** Veined Perlin noise: SVG's `feTurbulence` with `type="turbulence"`. */
  static MakeTurbulence(...[x, y, octaves, seed, tileSize]: NoiseArgs): Shader {
    return new Shader(native.noise(true, x, y, octaves, seed, tileSize));
  }

  /** Whether every colour is sure to be opaque. */
  isOpaque(): boolean {
    return native.isOpaque(this);
  }

  /** Whether this shader just tiles an image. */
  isAImage(): boolean;
  isAImage(...outs: unknown[]): boolean {
    checkNoSurplus(outs, 'shader.isAImage(), which gives only a boolean');
    return native.isAImage(this);
  }

  /** This shader, transformed. */
  makeWithLocalMatrix(matrix: MatrixLike): Shader {
    return new Shader(native.withLocalMatrix(this, matrix));
  }

  /** This shader's colours, filtered. */
  makeWithColorFilter(filter: ColorFilter): Shader {
    return new Shader(native.withColorFilter(this, filter));
  }

  /** This shader, computed in `inputSpace`; its result is taken to be in `outputSpace`, by default the same. */
  makeWithWorkingColorSpace(
    inputSpace: ColorSpace | null,
    outputSpace?: ColorSpace | null,
  ): Shader {
    return new Shader(native.withWorkingColorSpace(this, inputSpace, outputSpace));
  }

  protected override summary(): object {
    return { isOpaque: this.isOpaque() };
  }
}

type Look =
  [sampling?: SamplingLike | null, localMatrix?: MatrixLike | null] | [localMatrix: MatrixLike];

/** How an image becomes a shader. Tiling clamps and sampling is nearest neighbour by default. */
export type ImageShaderArgs =
  | [tileModeX?: TileMode, tileModeY?: TileMode, ...look: Look]
  | [sampling: Exclude<SamplingLike, number>, localMatrix?: MatrixLike | null]
  | [localMatrix: MatrixLike | null];

export function imageShader(image: Native<'Image'>, raw: boolean, args: ImageShaderArgs): Shader {
  const tiled = typeof args[0] === 'object' ? [undefined, undefined, ...args] : args;
  const [x = TileMode.Clamp, y = TileMode.Clamp, ...look] = tiled as [
    TileMode?,
    TileMode?,
    ...Look,
  ];
  const isMatrix = look[0] instanceof Matrix || 'length' in Object(look[0]);
  const [sampling, matrix] = (isMatrix ? [null, ...look] : look) as [SamplingLike?, MatrixLike?];
  return new Shader(native.image(image, raw, x, y, sampling, matrix));
}

export const pictureShader = (...args: Parameters<typeof native.picture>): Shader =>
  new Shader(native.picture(...args));
