// Generated from the addon's "pathMeasure" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('pathMeasure') as {
  make(
    path: t.Native<'Path'> | null | undefined,
    forceClosed: boolean,
    resScale: number,
  ): t.Handle<'PathMeasure'>;
  setPath(
    self: t.Native<'PathMeasure'>,
    path: t.Native<'Path'> | null | undefined,
    forceClosed: boolean,
    resScale: number,
  ): void;
  copyContour(self: t.Native<'PathMeasure'>, index: number, dst: t.Native<'PathMeasure'>): boolean;
  nextContour(self: t.Native<'PathMeasure'>): boolean;
  getLength(self: t.Native<'PathMeasure'>): number;
  isClosed(self: t.Native<'PathMeasure'>): boolean;
  getPosTan(
    self: t.Native<'PathMeasure'>,
    distance: number,
  ): [[number, number], [number, number]] | null;
  getMatrix(self: t.Native<'PathMeasure'>, distance: number, flags: number): number[] | null;
  getSegment(
    self: t.Native<'PathMeasure'>,
    startD: number,
    stopD: number,
    dst: t.Native<'Path'>,
    startWithMoveTo: boolean,
  ): boolean;
};
