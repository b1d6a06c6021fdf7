// Generated from the addon's "shadowUtils" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('shadowUtils') as {
  draw(
    canvas: t.Native<'Canvas'>,
    path: t.Native<'Path'>,
    zPlaneParams: t.Point3Like,
    lightPos: t.Point3Like,
    lightRadius: number,
    ambientColor: t.ColorLike,
    spotColor: t.ColorLike,
    flags: number,
  ): void;
  localBounds(
    ctm: t.MatrixLike,
    path: t.Native<'Path'>,
    zPlaneParams: t.Point3Like,
    lightPos: t.Point3Like,
    lightRadius: number,
    flags: number,
  ): t.Four | null;
  tonalColors(ambientColor: t.ColorLike, spotColor: t.ColorLike): [number, number];
};
