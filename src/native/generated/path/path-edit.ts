// Generated from the addon's "pathEdit" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('pathEdit') as {
  make(src: t.Native<'Path'> | null | undefined): t.Handle<'Path'>;
  fromLists(
    points: readonly t.PointLike[] | t.NumberList,
    verbs: readonly number[] | t.NumberList,
    conicWeights: readonly number[] | t.NumberList,
  ): t.Handle<'Path'>;
  set(self: t.Native<'Path'>, src: t.Native<'Path'>): void;
  swap(self: t.Native<'Path'>, other: t.Native<'Path'>): void;
  reset(self: t.Native<'Path'>): void;
  rewind(self: t.Native<'Path'>): void;
  setFillType(self: t.Native<'Path'>, fillType: number): void;
  incReserve(self: t.Native<'Path'>, extraPtCount: number): void;
  apply(self: t.Native<'Path'>, batch: t.BytesLike, count: number): void;
  addRRect(
    self: t.Native<'Path'>,
    rrect: t.RRectLike,
    dir: number,
    startIndex: number | null | undefined,
  ): void;
  addPolygon(
    self: t.Native<'Path'>,
    points: readonly t.PointLike[] | t.NumberList,
    close: boolean,
  ): void;
  polylineTo(self: t.Native<'Path'>, points: readonly t.PointLike[] | t.NumberList): void;
  addPath(
    self: t.Native<'Path'>,
    src: t.Native<'Path'>,
    matrix: t.MatrixLike | null | undefined,
    mode: number,
  ): void;
  setLastPt(self: t.Native<'Path'>, point: t.PointLike): void;
  setPoint(self: t.Native<'Path'>, index: number, point: t.PointLike): void;
  transform(self: t.Native<'Path'>, matrix: t.MatrixLike, dst: t.Native<'Path'>): void;
};
