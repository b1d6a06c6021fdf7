// Generated from the addon's "gpuSurfaces" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('gpuSurfaces') as {
  renderTarget(
    context: t.Native<'DirectContext'>,
    budgeted: boolean,
    imageInfo: t.InfoLike,
    sampleCount: number,
    surfaceOrigin: number,
    surfaceProps: t.SurfacePropsRecord | null | undefined,
    shouldCreateWithMips: boolean,
  ): t.Handle<'Canvas'> | null;
  renderTargetLike(
    context: t.Native<'DirectContext'>,
    characterization: t.Native<'SurfaceCharacterization'>,
    budgeted: boolean,
  ): t.Handle<'Canvas'> | null;
  makeSurface(
    self: t.Native<'Canvas'>,
    imageInfo: t.InfoLike,
    props: t.SurfacePropsRecord | null | undefined,
  ): t.Handle<'Canvas'> | null;
  wrap(
    context: t.Native<'DirectContext'>,
    backend: t.Native<'BackendSurface'>,
    origin: number,
    sampleCnt: number,
    colorType: number | null | undefined,
    colorSpace: t.Native<'ColorSpace'> | null | undefined,
    surfaceProps: t.SurfacePropsRecord | null | undefined,
  ): t.Handle<'Canvas'> | null;
  backend(
    self: t.Native<'Canvas'>,
    asRenderTarget: boolean,
    forWriting: boolean,
  ): t.Handle<'BackendSurface'> | null;
  replaceTexture(
    self: t.Native<'Canvas'>,
    backendTexture: t.Native<'BackendSurface'>,
    origin: number,
    retain: boolean,
  ): boolean;
  characterize(self: t.Native<'Canvas'>): t.Handle<'SurfaceCharacterization'> | null;
  isCompatible(
    self: t.Native<'Canvas'>,
    characterization: t.Native<'SurfaceCharacterization'>,
  ): boolean;
  describe(self: t.Native<'SurfaceCharacterization'>): [t.NativeInfo, number, number, boolean];
  resized(
    self: t.Native<'SurfaceCharacterization'>,
    width: number,
    height: number,
  ): t.Handle<'SurfaceCharacterization'> | null;
  replay(
    self: t.Native<'Canvas'>,
    characterization: t.Native<'SurfaceCharacterization'>,
    picture: t.Native<'Picture'>,
  ): boolean;
};
