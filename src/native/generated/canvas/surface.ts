// Generated from the addon's "surface" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('surface') as {
  wrapPixels(
    target: t.PixelsLike,
    surfaceProps: t.SurfacePropsRecord | null | undefined,
  ): t.Handle<'Canvas'> | null;
  makeNull(width: number, height: number): t.Handle<'Canvas'> | null;
  makeBareCanvas(
    width: number,
    height: number,
    props: t.SurfacePropsRecord | null | undefined,
  ): NonNullable<t.Handle<'Canvas'> | null>;
  imageInfo(self: t.Native<'Canvas'>): t.NativeInfo;
  checkUsable(self: t.Native<'Canvas'>): void;
  flush(self: t.Native<'Canvas'>): void;
  props(self: t.Native<'Canvas'>): Required<t.SurfacePropsRecord>;
  skslVersion(self: t.Native<'Canvas'>): number;
  generationID(self: t.Native<'Canvas'>): number;
  notifyContentWillChange(self: t.Native<'Canvas'>, mode: number): void;
  makeImageSnapshot(
    self: t.Native<'Canvas'>,
    bounds: t.RectLike | null | undefined,
    isFresh: boolean,
  ): t.Handle<'Image'> | null;
};
