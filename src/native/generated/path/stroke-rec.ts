// Generated from the addon's "strokeRec" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('strokeRec') as {
  make(style: number): t.Handle<'StrokeRec'>;
  copy(src: t.Native<'StrokeRec'>): t.Handle<'StrokeRec'>;
  fromPaint(paint: t.Native<'Paint'>, style: number | null | undefined): t.Handle<'StrokeRec'>;
  getStyle(self: t.Native<'StrokeRec'>): number;
  getWidth(self: t.Native<'StrokeRec'>): number;
  getMiter(self: t.Native<'StrokeRec'>): number;
  getCap(self: t.Native<'StrokeRec'>): number;
  getJoin(self: t.Native<'StrokeRec'>): number;
  getResScale(self: t.Native<'StrokeRec'>): number;
  getInflationRadius(self: t.Native<'StrokeRec'>): number;
  hasEqualEffect(self: t.Native<'StrokeRec'>, other: t.Native<'StrokeRec'>): boolean;
  setFillStyle(self: t.Native<'StrokeRec'>): void;
  setStrokeStyle(self: t.Native<'StrokeRec'>, width: number, strokeAndFill: boolean): void;
  setStrokeParams(self: t.Native<'StrokeRec'>, cap: number, join: number, miterLimit: number): void;
  setResScale(self: t.Native<'StrokeRec'>, resScale: number): void;
  applyToPaint(self: t.Native<'StrokeRec'>, paint: t.Native<'Paint'>): void;
  applyToPath(self: t.Native<'StrokeRec'>, src: t.Native<'Path'>): t.Handle<'Path'> | null;
};
