// Generated from the addon's "gpuTextures" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('gpuTextures') as {
  createFilled(
    self: t.Native<'DirectContext'>,
    width: number,
    height: number,
    colorType: number,
    color: t.ColorLike,
    mipmapped: boolean,
  ): t.Handle<'BackendSurface'> | null;
  createFrom(
    self: t.Native<'DirectContext'>,
    pixmap: t.PixelsLike,
    origin: number,
  ): t.Handle<'BackendSurface'> | null;
  update(
    self: t.Native<'DirectContext'>,
    texture: t.Native<'BackendSurface'>,
    pixmap: t.PixelsLike,
  ): boolean;
  describe(self: t.Native<'BackendSurface'>): [[number, number], number, number, number, boolean];
  owns(context: t.Native<'DirectContext'>, image: t.Native<'Image'>): boolean;
  upload(
    context: t.Native<'DirectContext'>,
    image: t.Native<'Image'>,
    mipmapped: boolean,
    budgeted: boolean,
  ): t.Handle<'Image'> | null;
  borrow(
    context: t.Native<'DirectContext'>,
    backendTexture: t.Native<'BackendSurface'>,
    origin: number,
    colorType: number | null | undefined,
    alphaType: number,
    colorSpace: t.Native<'ColorSpace'> | null | undefined,
  ): t.Handle<'Image'> | null;
  fromPlanes(
    context: t.Native<'DirectContext'>,
    yuvColorSpace: number,
    y: t.Native<'BackendSurface'>,
    u: t.Native<'BackendSurface'>,
    v: t.Native<'BackendSurface'> | null | undefined,
    surfaceOrigin: number,
    colorSpace: t.Native<'ColorSpace'> | null | undefined,
  ): t.Handle<'Image'> | null;
  makeSubset(
    self: t.Native<'Image'>,
    subset: t.RectLike,
    mipmapped: boolean,
  ): t.Handle<'Image'> | null;
  makeColorSpace(
    self: t.Native<'Image'>,
    target: t.Native<'ColorSpace'>,
    mipmapped: boolean,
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
  ): [t.Handle<'Image'>, t.Four, [number, number]] | null;
  backend(
    self: t.Native<'Image'>,
    flushPendingGrContextIO: boolean,
  ): t.Handle<'BackendSurface'> | null;
};
