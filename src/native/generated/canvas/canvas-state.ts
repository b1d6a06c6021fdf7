// Generated from the addon's "canvasState" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('canvasState') as {
  imageInfo(self: t.Native<'Canvas'>): t.NativeInfo;
  getBaseLayerSize(self: t.Native<'Canvas'>): [number, number];
  getBaseProps(self: t.Native<'Canvas'>): Required<t.SurfacePropsRecord>;
  getTopProps(self: t.Native<'Canvas'>): Required<t.SurfacePropsRecord>;
  topLayer(self: t.Native<'Canvas'>): [[number, number], boolean] | null;
  save(self: t.Native<'Canvas'>): number;
  saveLayer(
    self: t.Native<'Canvas'>,
    layer: t.Plain<{
      bounds?: t.RectLike | null | undefined | null;
      paint?: t.Native<'Paint'> | null | undefined | null;
      backdrop?: t.Native<'ImageFilter'> | null;
      backdropTileMode?: number | null;
      colorSpace?: t.Native<'ColorSpace'> | null;
      flags?: number | null;
    }>,
  ): number;
  restore(self: t.Native<'Canvas'>): void;
  getSaveCount(self: t.Native<'Canvas'>): number;
  restoreToCount(self: t.Native<'Canvas'>, saveCount: number): void;
  translate(self: t.Native<'Canvas'>, dx: number, dy: number): void;
  scale(self: t.Native<'Canvas'>, sx: number, sy: number): void;
  skew(self: t.Native<'Canvas'>, sx: number, sy: number): void;
  rotate(self: t.Native<'Canvas'>, degrees: number, px: number, py: number): void;
  concat(self: t.Native<'Canvas'>, matrix: t.M44Like): void;
  setMatrix(self: t.Native<'Canvas'>, matrix: t.M44Like): void;
  resetMatrix(self: t.Native<'Canvas'>): void;
  getTotalMatrix(self: t.Native<'Canvas'>): number[];
  getLocalToDevice(self: t.Native<'Canvas'>): number[];
  clipRect(self: t.Native<'Canvas'>, rect: t.RectLike, op: number, antiAlias: boolean): void;
  clipRRect(self: t.Native<'Canvas'>, rrect: t.RRectLike, op: number, antiAlias: boolean): void;
  clipPath(self: t.Native<'Canvas'>, path: t.Native<'Path'>, op: number, antiAlias: boolean): void;
  clipRegion(self: t.Native<'Canvas'>, region: t.Native<'Region'>, op: number): void;
  clipShader(self: t.Native<'Canvas'>, shader: t.Native<'Shader'>, op: number): void;
  quickReject(self: t.Native<'Canvas'>, rect: t.RectLike): boolean;
  quickRejectPath(self: t.Native<'Canvas'>, shape: t.Native<'Path'>): boolean;
  getLocalClipBounds(self: t.Native<'Canvas'>): t.Four;
  getDeviceClipBounds(self: t.Native<'Canvas'>): t.Four;
  isClipEmpty(self: t.Native<'Canvas'>): boolean;
  isClipRect(self: t.Native<'Canvas'>): boolean;
};
