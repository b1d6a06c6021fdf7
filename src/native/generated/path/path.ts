// Generated from the addon's "path" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('path') as {
  equals(self: t.Native<'Path'>, other: t.Native<'Path'>): boolean;
  getFillType(self: t.Native<'Path'>): number;
  countPoints(self: t.Native<'Path'>): number;
  countVerbs(self: t.Native<'Path'>): number;
  getPoint(self: t.Native<'Path'>, index: number): [number, number];
  isLastContourClosed(self: t.Native<'Path'>): boolean;
  points(self: t.Native<'Path'>): Float32Array;
  verbs(self: t.Native<'Path'>): Uint8Array;
  conicWeights(self: t.Native<'Path'>): Float32Array;
  isFinite(self: t.Native<'Path'>): boolean;
  isConvex(self: t.Native<'Path'>): boolean;
  getSegmentMasks(self: t.Native<'Path'>): number;
  isRect(self: t.Native<'Path'>): t.Four | null;
  isOval(self: t.Native<'Path'>): t.Four | null;
  isRRect(self: t.Native<'Path'>): number[] | null;
  isLine(self: t.Native<'Path'>): boolean;
  getBounds(self: t.Native<'Path'>): t.Four;
  computeTightBounds(self: t.Native<'Path'>): t.Four;
  contains(self: t.Native<'Path'>, x: number, y: number): boolean;
  conservativelyContainsRect(self: t.Native<'Path'>, rect: t.RectLike): boolean;
  isInterpolatable(self: t.Native<'Path'>, compare: t.Native<'Path'>): boolean;
  interpolate(
    self: t.Native<'Path'>,
    ending: t.Native<'Path'>,
    weight: number,
  ): t.Handle<'Path'> | null;
  op(one: t.Native<'Path'>, two: t.Native<'Path'>, op: number): t.Handle<'Path'> | null;
  simplify(path: t.Native<'Path'>): t.Handle<'Path'> | null;
  fillPathWithPaint(
    src: t.Native<'Path'>,
    paint: t.Native<'Paint'>,
    cullRect: t.RectLike | null | undefined,
    ctm: t.MatrixLike | null | undefined,
  ): t.Handle<'Path'> | null;
  makeStroked(
    self: t.Native<'Path'>,
    width: number,
    cap: number,
    join: number,
    miterLimit: number,
    resScale: number,
  ): t.Handle<'Path'> | null;
  fromSVGString(text: string): t.Handle<'Path'> | null;
  toSVGString(self: t.Native<'Path'>, relative: boolean): string;
  serialize(self: t.Native<'Path'>): NonNullable<Buffer | null>;
  deserialize(data: t.BytesLike): t.Handle<'Path'> | null;
};
