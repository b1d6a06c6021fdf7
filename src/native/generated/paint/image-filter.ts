// Generated from the addon's "imageFilter" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('imageFilter') as {
  empty(): NonNullable<t.Handle<'ImageFilter'> | null>;
  image(
    image: t.Native<'Image'>,
    sampling: t.SamplingLike | null | undefined,
    src: t.RectLike | null | undefined,
    dst: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  picture(
    picture: t.Native<'Picture'>,
    targetRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  shader(
    shader: t.Native<'Shader'>,
    dither: boolean,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  arithmetic(
    k1: number,
    k2: number,
    k3: number,
    k4: number,
    enforcePremul: boolean,
    background: t.Native<'ImageFilter'> | null | undefined,
    foreground: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  blend(
    blender: t.Native<'Blender'>,
    background: t.Native<'ImageFilter'> | null | undefined,
    foreground: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  compose(
    outer: t.Native<'ImageFilter'> | null | undefined,
    inner: t.Native<'ImageFilter'> | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  merge(
    filters: readonly (t.Native<'ImageFilter'> | null | undefined)[],
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  displacementMap(
    xChannel: number,
    yChannel: number,
    scale: number,
    displacement: t.Native<'ImageFilter'> | null | undefined,
    color: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  blur(
    sigmaX: number,
    sigmaY: number,
    tileMode: number,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  colorFilter(
    filter: t.Native<'ColorFilter'>,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  dropShadow(
    shadowOnly: boolean,
    dx: number,
    dy: number,
    sigmaX: number,
    sigmaY: number,
    color: t.ColorLike,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  dilate(
    radiusX: number,
    radiusY: number,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  erode(
    radiusX: number,
    radiusY: number,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  matrixConvolution(
    kernelSize: t.SizeLike,
    kernel: readonly number[] | t.NumberList,
    gain: number,
    bias: number,
    kernelOffset: t.PointLike,
    tileMode: number,
    convolveAlpha: boolean,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  crop(
    rect: t.RectLike,
    tileMode: number,
    input: t.Native<'ImageFilter'> | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  magnifier(
    lensBounds: t.RectLike,
    zoomAmount: number,
    inset: number,
    sampling: t.SamplingLike | null | undefined,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  matrixTransform(
    matrix: t.MatrixLike,
    sampling: t.SamplingLike | null | undefined,
    input: t.Native<'ImageFilter'> | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  offset(
    dx: number,
    dy: number,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  tile(
    src: t.RectLike,
    dst: t.RectLike,
    input: t.Native<'ImageFilter'> | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  distantLit(
    direction: t.Point3Like,
    lightColor: t.ColorLike,
    surfaceScale: number,
    strength: number,
    specular: boolean,
    shininess: number,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  pointLit(
    location: t.Point3Like,
    lightColor: t.ColorLike,
    surfaceScale: number,
    strength: number,
    specular: boolean,
    shininess: number,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  spotLit(
    location: t.Point3Like,
    target: t.Point3Like,
    falloffExponent: number,
    cutoffAngle: number,
    lightColor: t.ColorLike,
    surfaceScale: number,
    strength: number,
    specular: boolean,
    shininess: number,
    input: t.Native<'ImageFilter'> | null | undefined,
    cropRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
  filterBounds(
    self: t.Native<'ImageFilter'>,
    src: t.RectLike,
    ctm: t.MatrixLike | null | undefined,
    direction: number,
    inputRect: t.RectLike | null | undefined,
  ): t.Four;
  canComputeFastBounds(self: t.Native<'ImageFilter'>): boolean;
  computeFastBounds(self: t.Native<'ImageFilter'>, rect: t.RectLike): t.Four | null;
  asAColorFilter(self: t.Native<'ImageFilter'>): t.Handle<'ColorFilter'> | null;
  countInputs(self: t.Native<'ImageFilter'>): number;
  getInput(self: t.Native<'ImageFilter'>, index: number): t.Handle<'ImageFilter'> | null;
  withLocalMatrix(
    self: t.Native<'ImageFilter'>,
    matrix: t.MatrixLike,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
};
