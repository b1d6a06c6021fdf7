import { checkNoSurplus, isPointer } from '../base/check';
import { formError } from '../base/errors';
import { counted } from '../base/lists';
import { FilterMode, type SamplingLike } from '../base/sampling';
import type { Picture } from '../canvas/picture';
import type { ColorLike } from '../css/color-like';
import {
  IRect,
  type MatrixLike,
  type Point3Like,
  type PointLike,
  Rect,
  type RectLike,
  type SizeLike,
} from '../geometry';
import type { Image } from '../image/image';
import { native } from '../native/generated/paint/image-filter';
import { native as runtime } from '../native/generated/paint/runtime-effect';
import { NativeObject, adopt } from '../native/object';
import type { NumberList } from '../native/types';
import { ColorSpace } from '../pixels/color-space';
import type { BlendMode } from './blend-mode';
import { type Blender, toBlender } from './blender';
import { ColorFilter } from './color-filter';
import { type Children, type RuntimeChild, type Uniforms, bind } from './runtime-arguments';
import type { RuntimeEffect } from './runtime-effect';
import type { Shader } from './shader';
import { TileMode } from './tile-mode';

/** One channel of a colour. */
export enum ColorChannel {
  R,
  G,
  B,
  A,
}

/** Which way `filterBounds` looks. Also `ImageFilter.MapDirection`. */
export enum MapDirection {
  /** From the source's pixels to those that they affect. */
  Forward,
  /** From the result's pixels to those that they need. */
  Reverse,
}

/** How most filters end: the filter to read, where null is what was drawn, and a crop of the result. */
export type FilterInput = [input?: ImageFilter | null, cropRect?: RectLike | null];

/** The two inputs of a blend, where null is what was drawn, and a crop of the result. */
export type FilterInputs = [
  background?: ImageFilter | null,
  foreground?: ImageFilter | null,
  cropRect?: RectLike | null,
];

/** A shadow's offset, blur and colour, and then its input. */
export type DropShadowArgs = [
  dx: number,
  dy: number,
  sigmaX: number,
  sigmaY: number,
  color: ColorLike,
  ...rest: FilterInput,
];

/** A light on a matt surface whose height is its alpha times `surfaceScale`; `kd` scales the result. */
export type DiffuseArgs = [
  lightColor: ColorLike,
  surfaceScale: number,
  kd: number,
  ...rest: FilterInput,
];

/** A light on a shiny surface whose height is its alpha times `surfaceScale`; `ks` scales the result. */
export type SpecularArgs = [
  lightColor: ColorLike,
  surfaceScale: number,
  ks: number,
  shininess: number,
  ...rest: FilterInput,
];

/** Where a spot light is and points, how fast it fades from its axis, and its half-angle in degrees. */
export type SpotArgs = [
  location: Point3Like,
  target: Point3Like,
  falloffExponent: number,
  cutoffAngle: number,
];

/** Changes the pixels of what is drawn, or of a layer, as a whole. Filters chain through their inputs. */
export class ImageFilter extends NativeObject<'ImageFilter'> {
  /** {@link MapDirection} under Skia's name. */
  static readonly MapDirection = MapDirection;

  /** Gives `k1 * foreground * background + k2 * foreground + k3 * background + k4`. */
  static MakeArithmetic(
    k1: number,
    k2: number,
    k3: number,
    k4: number,
    enforcePremul: boolean,
    ...[back, fore, crop]: FilterInputs
  ): ImageFilter {
    return new ImageFilter(native.arithmetic(k1, k2, k3, k4, enforcePremul, back, fore, crop));
  }

  /** Blends the foreground onto the background. */
  static MakeBlend(blend: BlendMode | Blender, ...[back, fore, crop]: FilterInputs): ImageFilter {
    return new ImageFilter(native.blend(toBlender(blend), back, fore, crop));
  }

  /** A Gaussian blur. The tile mode says what lies beyond the crop; nothing by default. */
  static MakeBlur(
    sigmaX: number,
    sigmaY: number,
    ...args: FilterInput | [tileMode: TileMode, ...FilterInput]
  ): ImageFilter {
    const [mode, input, crop] = typeof args[0] === 'number' ? args : [TileMode.Decal, ...args];
    return new ImageFilter(native.blur(sigmaX, sigmaY, mode, input, crop));
  }

  /** Applies a colour filter. */
  static MakeColorFilter(filter: ColorFilter, ...[input, crop]: FilterInput): ImageFilter {
    return new ImageFilter(native.colorFilter(filter, input, crop));
  }

  /** Applies `inner`, whose result stands in for what was drawn in `outer`. */
  static MakeCompose(outer: ImageFilter | null, inner: ImageFilter | null): ImageFilter {
    return new ImageFilter(native.compose(outer, inner));
  }

  /** Keeps a rectangle, and fills the rest by the tile mode; with nothing by default. */
  static MakeCrop(
    rect: RectLike,
    ...args: [input?: ImageFilter | null] | [tileMode: TileMode, input?: ImageFilter | null]
  ): ImageFilter {
    const [mode, input] = (typeof args[0] === 'number' ? args : [TileMode.Decal, ...args]) as [
      TileMode,
      ImageFilter?,
    ];
    return new ImageFilter(native.crop(rect, mode, input));
  }

  /** Takes each channel's greatest value within the radii, which stop at 256 pixels. */
  static MakeDilate(radiusX: number, radiusY: number, ...[input, crop]: FilterInput): ImageFilter {
    return new ImageFilter(native.dilate(radiusX, radiusY, input, crop));
  }

  /** Takes each channel's least value within the radii, which stop at 256 pixels. */
  static MakeErode(radiusX: number, radiusY: number, ...[input, crop]: FilterInput): ImageFilter {
    return new ImageFilter(native.erode(radiusX, radiusY, input, crop));
  }

  /** Reads `color` at an offset of `scale * (channel - 0.5)`, with the channels from `displacement`. */
  static MakeDisplacementMap(
    xChannel: ColorChannel,
    yChannel: ColorChannel,
    scale: number,
    displacement: ImageFilter | null,
    color?: ImageFilter | null,
    cropRect?: RectLike | null,
  ): ImageFilter {
    return new ImageFilter(
      native.displacementMap(xChannel, yChannel, scale, displacement, color, cropRect),
    );
  }

  /** The input over its shadow. */
  static MakeDropShadow(...args: DropShadowArgs): ImageFilter {
    return dropShadow(false, args);
  }

  /** Only the input's shadow. */
  static MakeDropShadowOnly(...args: DropShadowArgs): ImageFilter {
    return dropShadow(true, args);
  }

  /** Transparent everywhere. */
  static MakeEmpty(): ImageFilter {
    return new ImageFilter(native.empty());
  }

  /** An image at the origin, or its part `src` stretched over `dst`. */
  static MakeImage(
    image: Image,
    ...args:
      | [sampling?: SamplingLike | null]
      | [src: RectLike, dst: RectLike, sampling?: SamplingLike | null]
  ): ImageFilter {
    const [src, dst, sampling] = (args[1] === undefined ? [null, null, ...args] : args) as [
      RectLike?,
      RectLike?,
      SamplingLike?,
    ];
    return new ImageFilter(native.image(image, sampling, src, dst));
  }

  /** Enlarges the middle of `lensBounds` to fill it, easing off over the outer `inset`. */
  static MakeMagnifier(
    lensBounds: RectLike,
    zoomAmount: number,
    inset: number,
    sampling: SamplingLike | null = FilterMode.Linear,
    ...[input, crop]: FilterInput
  ): ImageFilter {
    return new ImageFilter(native.magnifier(lensBounds, zoomAmount, inset, sampling, input, crop));
  }

  /**
   * Sums each pixel's neighbours, weighted by a kernel of up to 256 numbers given row by row, then
   * multiplies by `gain` and adds `bias` (255 is full strength). `kernelOffset` is the entry that
   * lies over the pixel itself. The tile mode says what lies beyond the crop.
   */
  static MakeMatrixConvolution(
    kernelSize: SizeLike,
    kernel: NumberList,
    gain: number,
    bias: number,
    kernelOffset: PointLike,
    tileMode: TileMode,
    convolveAlpha: boolean,
    ...[input, crop]: FilterInput
  ): ImageFilter {
    return new ImageFilter(
      native.matrixConvolution(
        kernelSize,
        kernel,
        gain,
        bias,
        kernelOffset,
        tileMode,
        convolveAlpha,
        input,
        crop,
      ),
    );
  }

  /** Transforms the input. */
  static MakeMatrixTransform(
    matrix: MatrixLike,
    sampling: SamplingLike | null = FilterMode.Linear,
    input?: ImageFilter | null,
  ): ImageFilter {
    return new ImageFilter(native.matrixTransform(matrix, sampling, input));
  }

  /** Draws the filters' results over one another, the first at the bottom. */
  static MakeMerge(
    filters: readonly (ImageFilter | null)[],
    cropRect?: RectLike | null,
  ): ImageFilter;
  static MakeMerge(
    filters: readonly (ImageFilter | null)[],
    count: number,
    cropRect?: RectLike | null,
  ): ImageFilter;
  static MakeMerge(
    first: ImageFilter | null,
    second: ImageFilter | null,
    cropRect?: RectLike | null,
  ): ImageFilter;
  static MakeMerge(first: unknown, ...rest: unknown[]): ImageFilter {
    const isPair = rest.length > 0 && (first === null || first instanceof ImageFilter);
    const [filters, cropRect] = isPair
      ? [[first, rest[0]], rest[1]]
      : counted(first, rest, 'filters');
    return new ImageFilter(native.merge(filters as ImageFilter[], cropRect as RectLike | null));
  }

  /** Moves the input. */
  static MakeOffset(dx: number, dy: number, ...[input, crop]: FilterInput): ImageFilter {
    return new ImageFilter(native.offset(dx, dy, input, crop));
  }

  /** A picture, clipped to `targetRect` or else to its own bounds. */
  static MakePicture(picture: Picture, targetRect?: RectLike | null): ImageFilter {
    return new ImageFilter(native.picture(picture, targetRect));
  }

  /**
   * Runs an SkSL shader. Each `uniform shader` that is given an `ImageFilter` reads its result, and
   * one given null reads what was drawn; without `children`, all read what was drawn.
   * `sampleRadius` is how far from its own position the program reads them.
   */
  static MakeRuntimeShader(
    effect: RuntimeEffect,
    uniforms?: Uniforms | null,
    children?: Children<RuntimeChild | ImageFilter> | null,
    sampleRadius = 0,
  ): ImageFilter {
    const bound = bind(effect, uniforms, children, ImageFilter);
    return new ImageFilter(
      runtime.makeImageFilter(effect, bound.uniforms, bound.children, sampleRadius),
    );
  }

  /** Fills everything, or the crop, with a shader. */
  static MakeShader(
    shader: Shader,
    ...args: [cropRect?: RectLike | null] | [dither: boolean, cropRect?: RectLike | null]
  ): ImageFilter {
    const [dither, crop] = (typeof args[0] === 'boolean' ? args : [false, ...args]) as [
      boolean,
      RectLike?,
    ];
    return new ImageFilter(native.shader(shader, dither, crop));
  }

  /** Repeats the input's part `src` over `dst`. */
  static MakeTile(src: RectLike, dst: RectLike, input?: ImageFilter | null): ImageFilter {
    return new ImageFilter(native.tile(src, dst, input));
  }

  /** Matt lighting from far away; `direction` points towards the light. */
  static MakeDistantLitDiffuse(
    direction: Point3Like,
    ...[color, scale, kd, input, crop]: DiffuseArgs
  ): ImageFilter {
    return new ImageFilter(native.distantLit(direction, color, scale, kd, false, 0, input, crop));
  }

  /** Highlights from far away; `direction` points towards the light. */
  static MakeDistantLitSpecular(
    direction: Point3Like,
    ...[color, scale, ks, shininess, input, crop]: SpecularArgs
  ): ImageFilter {
    return new ImageFilter(
      native.distantLit(direction, color, scale, ks, true, shininess, input, crop),
    );
  }

  /** Matt lighting from a point. */
  static MakePointLitDiffuse(
    location: Point3Like,
    ...[color, scale, kd, input, crop]: DiffuseArgs
  ): ImageFilter {
    return new ImageFilter(native.pointLit(location, color, scale, kd, false, 0, input, crop));
  }

  /** Highlights from a point. */
  static MakePointLitSpecular(
    location: Point3Like,
    ...[color, scale, ks, shininess, input, crop]: SpecularArgs
  ): ImageFilter {
    return new ImageFilter(
      native.pointLit(location, color, scale, ks, true, shininess, input, crop),
    );
  }

  /** Matt lighting from a spot light. */
  static MakeSpotLitDiffuse(
    ...[from, to, falloff, cutoff, color, scale, kd, input, crop]: [...SpotArgs, ...DiffuseArgs]
  ): ImageFilter {
    return new ImageFilter(
      native.spotLit(from, to, falloff, cutoff, color, scale, kd, false, 0, input, crop),
    );
  }

  /** Highlights from a spot light. */
  static MakeSpotLitSpecular(
    ...[from, to, falloff, cutoff, color, scale, ks, shininess, input, crop]: [
      ...SpotArgs,
      ...SpecularArgs,
    ]
  ): ImageFilter {
    return new ImageFilter(
      native.spotLit(from, to, falloff, cutoff, color, scale, ks, true, shininess, input, crop),
    );
  }

  /** The device pixels that `src` affects or, in reverse, needs from a source that covers `inputRect`. */
  filterBounds(
    src: RectLike,
    ctm?: MatrixLike | null,
    direction = MapDirection.Forward,
    inputRect?: RectLike | null,
  ): IRect {
    return IRect.MakeLTRB(...native.filterBounds(this, src, ctm, direction, inputRect));
  }

  /** Whether {@link computeFastBounds} has an answer; some filters colour empty space too. */
  canComputeFastBounds(): boolean {
    return native.canComputeFastBounds(this);
  }

  /** A box that holds the result for a source within `rect`; null if there is none. */
  computeFastBounds(rect: RectLike): Rect | null {
    const bounds = native.computeFastBounds(this, rect);
    return bounds && Rect.MakeLTRB(...bounds);
  }

  /** The colour filter that does all that this filter does, if there is one. */
  asAColorFilter(): ColorFilter | null;
  asAColorFilter(...outs: unknown[]): ColorFilter | null {
    checkNoSurplus(outs, 'asAColorFilter(), which returns the filter');
    return adopt(ColorFilter, native.asAColorFilter(this));
  }

  /** How many inputs Skia gave this filter; a crop or a shadow is built from several filters. */
  countInputs(): number {
    return native.countInputs(this);
  }

  /** One of the inputs; null stands for what was drawn. */
  getInput(index: number): ImageFilter | null {
    return adopt(ImageFilter, native.getInput(this, index));
  }

  /** This filter with its own distances and positions transformed. */
  makeWithLocalMatrix(matrix: MatrixLike): ImageFilter {
    return new ImageFilter(native.withLocalMatrix(this, matrix));
  }

  protected override summary(): object {
    return { inputs: this.countInputs() };
  }
}

function dropShadow(shadowOnly: boolean, args: DropShadowArgs): ImageFilter {
  const [dx, dy, x, y, color, input, crop] = args;
  const hasSpace = input instanceof ColorSpace || crop instanceof ImageFilter;
  if (hasSpace || isPointer((args as unknown[])[7])) {
    throw formError('(dx, dy, sigmaX, sigmaY, color, input?, cropRect?), with the colour in sRGB');
  }
  return new ImageFilter(native.dropShadow(shadowOnly, dx, dy, x, y, color, input, crop));
}
