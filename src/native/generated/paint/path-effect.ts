// Generated from the addon's "pathEffect" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('pathEffect') as {
  dash(intervals: readonly number[] | t.NumberList, phase: number): t.Handle<'PathEffect'> | null;
  corner(radius: number): t.Handle<'PathEffect'> | null;
  discrete(segLength: number, dev: number, seedAssist: number): t.Handle<'PathEffect'> | null;
  path1D(
    path: t.Native<'Path'>,
    advance: number,
    phase: number,
    style: number,
  ): t.Handle<'PathEffect'> | null;
  line2D(width: number, matrix: t.MatrixLike): t.Handle<'PathEffect'> | null;
  path2D(matrix: t.MatrixLike, path: t.Native<'Path'>): t.Handle<'PathEffect'> | null;
  trim(startT: number, stopT: number, mode: number): t.Handle<'PathEffect'> | null;
  compose(
    outer: t.Native<'PathEffect'> | null | undefined,
    inner: t.Native<'PathEffect'> | null | undefined,
  ): t.Handle<'PathEffect'> | null;
  sum(
    first: t.Native<'PathEffect'> | null | undefined,
    second: t.Native<'PathEffect'> | null | undefined,
  ): t.Handle<'PathEffect'> | null;
  deserialize(data: t.BytesLike): t.Handle<'PathEffect'> | null;
  serialize(self: t.Native<'PathEffect'>): NonNullable<Buffer | null>;
  getTypeName(self: t.Native<'PathEffect'>): string;
  computeFastBounds(self: t.Native<'PathEffect'>, src: t.RectLike): t.Four | null;
  asADash(self: t.Native<'PathEffect'>): [number[], number] | null;
  filterPath(
    self: t.Native<'PathEffect'>,
    src: t.Native<'Path'>,
    strokeRec: t.Native<'StrokeRec'>,
    cullR: t.RectLike | null | undefined,
  ): t.Handle<'Path'> | null;
};
