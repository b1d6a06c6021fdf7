// Generated from the addon's "region" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('region') as {
  make(): t.Handle<'Region'>;
  set(self: t.Native<'Region'>, region: t.Native<'Region'>): boolean;
  swap(self: t.Native<'Region'>, other: t.Native<'Region'>): void;
  setRect(self: t.Native<'Region'>, rect: t.RectLike): boolean;
  setRects(self: t.Native<'Region'>, rects: readonly t.RectLike[] | t.NumberList): boolean;
  setPath(self: t.Native<'Region'>, path: t.Native<'Path'>, clip: t.Native<'Region'>): boolean;
  op(self: t.Native<'Region'>, a: t.Native<'Region'>, b: t.Native<'Region'>, op: number): boolean;
  opRect(
    self: t.Native<'Region'>,
    region: t.Native<'Region'>,
    rect: t.RectLike,
    op: number,
    rectFirst: boolean,
  ): boolean;
  translate(self: t.Native<'Region'>, dx: number, dy: number, dst: t.Native<'Region'>): void;
  equals(self: t.Native<'Region'>, other: t.Native<'Region'>): boolean;
  getBounds(self: t.Native<'Region'>): t.Four;
  complexity(self: t.Native<'Region'>): number;
  containsPoint(self: t.Native<'Region'>, x: number, y: number): boolean;
  containsRect(self: t.Native<'Region'>, other: t.RectLike): boolean;
  containsRegion(self: t.Native<'Region'>, other: t.Native<'Region'>): boolean;
  intersectsRect(self: t.Native<'Region'>, rect: t.RectLike): boolean;
  intersectsRegion(self: t.Native<'Region'>, other: t.Native<'Region'>): boolean;
  rects(self: t.Native<'Region'>, clip: t.RectLike | null | undefined): Int32Array;
  spans(region: t.Native<'Region'>, y: number, left: number, right: number): Int32Array;
  addBoundaryPath(self: t.Native<'Region'>, path: t.Native<'Path'>): boolean;
  serialize(self: t.Native<'Region'>): NonNullable<Buffer | null>;
  writeToMemory(self: t.Native<'Region'>, buffer: t.BytesLike | null | undefined): number;
  readFromMemory(
    self: t.Native<'Region'>,
    buffer: t.BytesLike,
    length: number | null | undefined,
  ): number;
};
