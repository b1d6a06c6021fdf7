// Generated from the addon's "imageDerived" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('imageDerived') as {
  makeFromPicture(
    picture: t.Native<'Picture'>,
    dimensions: t.SizeLike,
    matrix: t.MatrixLike | null | undefined,
    paint: t.Native<'Paint'> | null | undefined,
    bitDepth: number,
    colorSpace: t.Native<'ColorSpace'> | null | undefined,
    props: t.SurfacePropsRecord | null | undefined,
  ): t.Handle<'Image'> | null;
  makeSubset(self: t.Native<'Image'>, subset: t.RectLike): t.Handle<'Image'> | null;
  makeNonTextureImage(self: t.Native<'Image'>): t.Handle<'Image'> | null;
  makeRasterImage(self: t.Native<'Image'>): t.Handle<'Image'> | null;
  makeColorSpace(self: t.Native<'Image'>, target: t.Native<'ColorSpace'>): t.Handle<'Image'> | null;
  reinterpretColorSpace(
    self: t.Native<'Image'>,
    newColorSpace: t.Native<'ColorSpace'>,
  ): t.Handle<'Image'> | null;
  makeScaled(
    self: t.Native<'Image'>,
    info: t.InfoLike,
    sampling: t.SamplingLike | null | undefined,
  ): t.Handle<'Image'> | null;
  makeWithFilter(
    self: t.Native<'Image'>,
    filter: t.Native<'ImageFilter'>,
    subset: t.RectLike,
    clipBounds: t.RectLike,
  ): [NonNullable<t.Handle<'Image'> | null>, t.Four, [number, number]] | null;
};
