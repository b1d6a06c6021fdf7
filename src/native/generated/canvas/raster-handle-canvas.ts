// Generated from the addon's "rasterHandleCanvas" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('rasterHandleCanvas') as {
  make(
    rec: t.PixelsLike,
    id: number,
    props: t.SurfacePropsRecord | null | undefined,
  ): t.Handle<'Canvas'> | null;
  expectLayer(self: t.Native<'Canvas'>, rec: t.PixelsLike | null | undefined, id: number): void;
  takeRequest(self: t.Native<'Canvas'>): t.NativeInfo | null;
  topLayer(self: t.Native<'Canvas'>): [number, number[], t.Four];
};
