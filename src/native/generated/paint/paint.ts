// Generated from the addon's "paint" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('paint') as {
  make(source: t.Native<'Paint'> | null | undefined): t.Handle<'Paint'>;
  set(self: t.Native<'Paint'>, source: t.Native<'Paint'>): void;
  reset(self: t.Native<'Paint'>): void;
  equals(self: t.Native<'Paint'>, other: t.Native<'Paint'>): boolean;
  isAntiAlias(self: t.Native<'Paint'>): boolean;
  setAntiAlias(self: t.Native<'Paint'>, antiAlias: boolean): void;
  isDither(self: t.Native<'Paint'>): boolean;
  setDither(self: t.Native<'Paint'>, dither: boolean): void;
  getColor(self: t.Native<'Paint'>): number;
  getColor4f(self: t.Native<'Paint'>): t.Four;
  setColor(
    self: t.Native<'Paint'>,
    color: t.ColorLike,
    colorSpace: t.Native<'ColorSpace'> | null | undefined,
  ): void;
  getAlphaf(self: t.Native<'Paint'>): number;
  setAlphaf(self: t.Native<'Paint'>, alpha: number): void;
  getStyle(self: t.Native<'Paint'>): number;
  setStyle(self: t.Native<'Paint'>, style: number): void;
  getStrokeWidth(self: t.Native<'Paint'>): number;
  setStrokeWidth(self: t.Native<'Paint'>, width: number): void;
  getStrokeMiter(self: t.Native<'Paint'>): number;
  setStrokeMiter(self: t.Native<'Paint'>, limit: number): void;
  getStrokeCap(self: t.Native<'Paint'>): number;
  setStrokeCap(self: t.Native<'Paint'>, cap: number): void;
  getStrokeJoin(self: t.Native<'Paint'>): number;
  setStrokeJoin(self: t.Native<'Paint'>, join: number): void;
  asBlendMode(self: t.Native<'Paint'>): number | null;
  setBlendMode(self: t.Native<'Paint'>, mode: number): void;
  getBlender(self: t.Native<'Paint'>): t.Handle<'Blender'> | null;
  setBlender(self: t.Native<'Paint'>, blender: t.Native<'Blender'> | null | undefined): void;
  getShader(self: t.Native<'Paint'>): t.Handle<'Shader'> | null;
  setShader(self: t.Native<'Paint'>, shader: t.Native<'Shader'> | null | undefined): void;
  getColorFilter(self: t.Native<'Paint'>): t.Handle<'ColorFilter'> | null;
  setColorFilter(self: t.Native<'Paint'>, filter: t.Native<'ColorFilter'> | null | undefined): void;
  getMaskFilter(self: t.Native<'Paint'>): t.Handle<'MaskFilter'> | null;
  setMaskFilter(self: t.Native<'Paint'>, filter: t.Native<'MaskFilter'> | null | undefined): void;
  getImageFilter(self: t.Native<'Paint'>): t.Handle<'ImageFilter'> | null;
  setImageFilter(self: t.Native<'Paint'>, filter: t.Native<'ImageFilter'> | null | undefined): void;
  getPathEffect(self: t.Native<'Paint'>): t.Handle<'PathEffect'> | null;
  setPathEffect(self: t.Native<'Paint'>, effect: t.Native<'PathEffect'> | null | undefined): void;
  nothingToDraw(self: t.Native<'Paint'>): boolean;
  canComputeFastBounds(self: t.Native<'Paint'>): boolean;
  computeFastBounds(self: t.Native<'Paint'>, rect: t.RectLike): t.Four | null;
};
