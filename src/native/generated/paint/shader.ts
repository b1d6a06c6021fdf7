// Generated from the addon's "shader" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('shader') as {
  empty(): NonNullable<t.Handle<'Shader'> | null>;
  color(
    color: t.ColorLike,
    colorSpace: t.Native<'ColorSpace'> | null | undefined,
  ): NonNullable<t.Handle<'Shader'> | null>;
  blend(
    blender: t.Native<'Blender'>,
    dst: t.Native<'Shader'>,
    src: t.Native<'Shader'>,
  ): NonNullable<t.Handle<'Shader'> | null>;
  coordClamp(
    shader: t.Native<'Shader'>,
    subset: t.RectLike,
  ): NonNullable<t.Handle<'Shader'> | null>;
  linear(
    start: t.PointLike,
    end: t.PointLike,
    gradient: t.Plain<{
      colors: t.ColorList;
      positions?: readonly number[] | t.NumberList | null | undefined | null;
      tileMode?: number | null;
      localMatrix?: t.MatrixLike | null | undefined | null;
      colorSpace?: t.Native<'ColorSpace'> | null;
      inPremul?: boolean | null;
      interpolationSpace?: number | null;
      hueMethod?: number | null;
    }>,
  ): NonNullable<t.Handle<'Shader'> | null>;
  radial(
    center: t.PointLike,
    radius: number,
    gradient: t.Plain<{
      colors: t.ColorList;
      positions?: readonly number[] | t.NumberList | null | undefined | null;
      tileMode?: number | null;
      localMatrix?: t.MatrixLike | null | undefined | null;
      colorSpace?: t.Native<'ColorSpace'> | null;
      inPremul?: boolean | null;
      interpolationSpace?: number | null;
      hueMethod?: number | null;
    }>,
  ): NonNullable<t.Handle<'Shader'> | null>;
  conical(
    start: t.PointLike,
    startRadius: number,
    end: t.PointLike,
    endRadius: number,
    gradient: t.Plain<{
      colors: t.ColorList;
      positions?: readonly number[] | t.NumberList | null | undefined | null;
      tileMode?: number | null;
      localMatrix?: t.MatrixLike | null | undefined | null;
      colorSpace?: t.Native<'ColorSpace'> | null;
      inPremul?: boolean | null;
      interpolationSpace?: number | null;
      hueMethod?: number | null;
    }>,
  ): NonNullable<t.Handle<'Shader'> | null>;
  sweep(
    center: t.PointLike,
    startAngle: number,
    endAngle: number,
    gradient: t.Plain<{
      colors: t.ColorList;
      positions?: readonly number[] | t.NumberList | null | undefined | null;
      tileMode?: number | null;
      localMatrix?: t.MatrixLike | null | undefined | null;
      colorSpace?: t.Native<'ColorSpace'> | null;
      inPremul?: boolean | null;
      interpolationSpace?: number | null;
      hueMethod?: number | null;
    }>,
  ): NonNullable<t.Handle<'Shader'> | null>;
  noise(
    turbulent: boolean,
    baseFrequencyX: number,
    baseFrequencyY: number,
    numOctaves: number,
    seed: number,
    tileSize: t.SizeLike | null | undefined,
  ): NonNullable<t.Handle<'Shader'> | null>;
  image(
    image: t.Native<'Image'>,
    raw: boolean,
    tileModeX: number,
    tileModeY: number,
    sampling: t.SamplingLike | null | undefined,
    localMatrix: t.MatrixLike | null | undefined,
  ): NonNullable<t.Handle<'Shader'> | null>;
  picture(
    picture: t.Native<'Picture'>,
    tileModeX: number,
    tileModeY: number,
    filter: number,
    localMatrix: t.MatrixLike | null | undefined,
    tileRect: t.RectLike | null | undefined,
  ): NonNullable<t.Handle<'Shader'> | null>;
  isOpaque(self: t.Native<'Shader'>): boolean;
  isAImage(self: t.Native<'Shader'>): boolean;
  withLocalMatrix(
    self: t.Native<'Shader'>,
    matrix: t.MatrixLike,
  ): NonNullable<t.Handle<'Shader'> | null>;
  withColorFilter(
    self: t.Native<'Shader'>,
    filter: t.Native<'ColorFilter'>,
  ): NonNullable<t.Handle<'Shader'> | null>;
  withWorkingColorSpace(
    self: t.Native<'Shader'>,
    inputSpace: t.Native<'ColorSpace'> | null | undefined,
    outputSpace: t.Native<'ColorSpace'> | null | undefined,
  ): NonNullable<t.Handle<'Shader'> | null>;
};
