// Generated from the addon's "runtimeEffect" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('runtimeEffect') as {
  compile(kind: number, sksl: string): NonNullable<t.Handle<'RuntimeEffect'> | null>;
  source(self: t.Native<'RuntimeEffect'>): string;
  uniformSize(self: t.Native<'RuntimeEffect'>): number;
  uniforms(self: t.Native<'RuntimeEffect'>): [string, number, number, number, boolean, boolean][];
  children(self: t.Native<'RuntimeEffect'>): [string, number][];
  allowed(self: t.Native<'RuntimeEffect'>): [boolean, boolean, boolean];
  makeShader(
    self: t.Native<'RuntimeEffect'>,
    uniforms: t.BytesLike,
    children: readonly t.Plain<{
      shader?: t.Native<'Shader'> | null;
      colorFilter?: t.Native<'ColorFilter'> | null;
      blender?: t.Native<'Blender'> | null;
      imageFilter?: t.Native<'ImageFilter'> | null;
    }>[],
    localMatrix: t.MatrixLike | null | undefined,
  ): NonNullable<t.Handle<'Shader'> | null>;
  makeColorFilter(
    self: t.Native<'RuntimeEffect'>,
    uniforms: t.BytesLike,
    children: readonly t.Plain<{
      shader?: t.Native<'Shader'> | null;
      colorFilter?: t.Native<'ColorFilter'> | null;
      blender?: t.Native<'Blender'> | null;
      imageFilter?: t.Native<'ImageFilter'> | null;
    }>[],
  ): NonNullable<t.Handle<'ColorFilter'> | null>;
  makeBlender(
    self: t.Native<'RuntimeEffect'>,
    uniforms: t.BytesLike,
    children: readonly t.Plain<{
      shader?: t.Native<'Shader'> | null;
      colorFilter?: t.Native<'ColorFilter'> | null;
      blender?: t.Native<'Blender'> | null;
      imageFilter?: t.Native<'ImageFilter'> | null;
    }>[],
  ): NonNullable<t.Handle<'Blender'> | null>;
  makeImageFilter(
    effect: t.Native<'RuntimeEffect'>,
    uniforms: t.BytesLike,
    children: readonly t.Plain<{
      shader?: t.Native<'Shader'> | null;
      colorFilter?: t.Native<'ColorFilter'> | null;
      blender?: t.Native<'Blender'> | null;
      imageFilter?: t.Native<'ImageFilter'> | null;
    }>[],
    sampleRadius: number,
  ): NonNullable<t.Handle<'ImageFilter'> | null>;
};
