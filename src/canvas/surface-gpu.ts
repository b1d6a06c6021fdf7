// The GPU members of Surface. Their code is loaded when one is first called.

import { upTo } from './overloads';
import { checkOut } from '../pixels/out-params';
import { checkEnum, checkNoSurplus, isPointer } from '../base/check';
import { typeError } from '../base/errors';
import type { Release } from '../base/release';
import type { BackendRenderTarget, BackendTexture } from '../gpu/backend';
import type { DirectContext } from '../gpu/direct-context';
import type { DeferredDisplayList, SurfaceCharacterization } from '../gpu/display-list';
import type * as Surfaces from '../gpu/surfaces';
import { BackendHandleAccess, SurfaceOrigin } from '../image/gpu-enums';
import { native } from '../native/generated/canvas/surface';
import { PixelSource } from '../pixels/pixel-source';
import type { Surface } from './surface';

export type { DeferredDisplayList, DirectContext };

export const gpuSurfaces = (): typeof Surfaces => require('../gpu/surfaces') as typeof Surfaces;

function isForWriting(access: BackendHandleAccess): boolean {
  return (
    checkEnum(access, 'backendHandleAccess', BackendHandleAccess, 'Surface.BackendHandleAccess') !==
    BackendHandleAccess.FlushRead
  );
}

/** Accepts a list of semaphores, alone or after its length. */
function checkSemaphores(args: unknown[], name: string): void {
  const [count, list] =
    typeof args[0] === 'number' ? [args[0], args[1] ?? []] : [undefined, args[0]];
  if (!Array.isArray(upTo(count, list, name))) throw typeError(name, 'an array', list);
}

/** The part of a `Surface` that concerns the GPU. A `DirectContext` comes from `skia-direct/gpu`; factories give null without one. */
export abstract class SurfaceGpu extends PixelSource<'Canvas'> {
  /** {@link BackendHandleAccess} under Skia's name. */
  static readonly BackendHandleAccess = BackendHandleAccess;

  /** A transparent surface on the GPU; null if the context cannot have one of this size and format. */
  static MakeRenderTarget(
    context: DirectContext | null,
    ...args: Surfaces.RenderTargetArgs
  ): Surface | null {
    return context === null ? null : gpuSurfaces().makeRenderTarget(context, args);
  }

  /** Draws into a texture, which it keeps alive. Null if it is another context's or cannot be drawn into. */
  static MakeFromBackendTexture(
    context: DirectContext | null,
    backendTexture: BackendTexture,
    origin: SurfaceOrigin,
    sampleCnt: number,
    ...format: Surfaces.WrapFormat
  ): Surface | null {
    return context === null
      ? null
      : gpuSurfaces().wrapTexture(context, backendTexture, origin, sampleCnt, format);
  }

  /** The same as {@link MakeFromBackendTexture}. */
  static MakeFromBackendTextureAsRenderTarget(
    context: DirectContext | null,
    backendTexture: BackendTexture,
    origin: SurfaceOrigin,
    sampleCnt: number,
    ...format: Surfaces.WrapFormat
  ): Surface | null {
    return SurfaceGpu.MakeFromBackendTexture(context, backendTexture, origin, sampleCnt, ...format);
  }

  /** Draws into a framebuffer, which it keeps alive. Null if it is another context's. */
  static MakeFromBackendRenderTarget(
    context: DirectContext | null,
    backendRenderTarget: BackendRenderTarget,
    origin: SurfaceOrigin,
    ...format: Surfaces.WrapFormat
  ): Surface | null {
    return context === null
      ? null
      : gpuSurfaces().wrapRenderTarget(context, backendRenderTarget, origin, format);
  }

  /** The context that the surface lives in; null for a raster surface. */
  abstract recordingContext(): DirectContext | null;

  /** Graphite's recorder: always null, since the backend is Ganesh. */
  recorder(): null {
    native.checkUsable(this);
    return null;
  }

  /** Sends pending work to the GPU. A raster surface has none, since it draws at once. */
  flush(): void {
    native.flush(this);
  }

  /** @deprecated Use {@link flush}. */
  prepareForExternalIO(): void {
    this.flush();
  }

  /** Flushes, and says whether the semaphores were submitted: never, as there are none on GL. */
  flushAndSignalSemaphores(signalSemaphores?: readonly unknown[]): boolean;
  /** The same, with their number first. */
  flushAndSignalSemaphores(
    numSemaphores: number,
    signalSemaphores: readonly unknown[] | null,
  ): boolean;
  flushAndSignalSemaphores(first: unknown = [], second?: unknown): boolean {
    checkSemaphores([first, second], 'signalSemaphores');
    this.flush();
    return false;
  }

  /** Says whether the GPU will wait for the semaphores: never, as there are none on GL. */
  wait(waitSemaphores: readonly unknown[], _deleteSemaphoresAfterWait?: boolean): boolean;
  /** The same, with their number first. */
  wait(
    numSemaphores: number,
    waitSemaphores: readonly unknown[] | null,
    _deleteSemaphoresAfterWait?: boolean,
  ): boolean;
  wait(...args: unknown[]): boolean {
    checkSemaphores(args, 'waitSemaphores');
    native.checkUsable(this);
    return false;
  }

  /** The texture with the content as it is now, which later draws may leave behind; invalid if there is none. */
  getBackendTexture(backendHandleAccess = BackendHandleAccess.FlushRead): BackendTexture {
    return gpuSurfaces().textureOf(this, isForWriting(backendHandleAccess));
  }

  /** The framebuffer with the content as it is now, which later draws may leave behind; invalid if there is none. */
  getBackendRenderTarget(backendHandleAccess = BackendHandleAccess.FlushRead): BackendRenderTarget {
    return gpuSurfaces().renderTargetOf(this, isForWriting(backendHandleAccess));
  }

  /** The GL name of the texture; 0 if there is none. */
  getTextureHandle(backendHandleAccess = BackendHandleAccess.FlushRead): number {
    return gpuSurfaces().nameOf(this.getBackendTexture(backendHandleAccess));
  }

  /** The GL name of the framebuffer; false if there is none. */
  getRenderTargetHandle(backendHandleAccess?: BackendHandleAccess): number | false;
  /** Sets `out.backendObject` to that name instead, and says whether there is one. */
  getRenderTargetHandle(
    out: { backendObject?: number },
    backendHandleAccess: BackendHandleAccess,
  ): boolean;
  getRenderTargetHandle(
    first?: BackendHandleAccess | { backendObject?: number },
    access?: BackendHandleAccess,
  ): number | boolean {
    if (!isPointer(first)) return gpuSurfaces().nameOf(this.getBackendRenderTarget(first)) || false;
    const out = checkOut(first, 'backendObject');
    const name = this.getRenderTargetHandle(access);
    if (name) out.backendObject = name;
    return name !== false;
  }

  /**
   * Moves a surface that was made over a texture to another of the same size and format, with its
   * content unless `mode` discards it. False if it cannot. The release proc runs once either way.
   */
  replaceBackendTexture<Context = undefined>(
    backendTexture: BackendTexture,
    origin = SurfaceOrigin.TopLeft,
    ...rest: Surfaces.ReplaceArgs<Context>
  ): boolean {
    return gpuSurfaces().replaceTexture(this, backendTexture, origin, rest);
  }

  /** What a display list needs to know about this surface; null for a raster one. */
  characterize(): SurfaceCharacterization | null;
  characterize(...outs: unknown[]): SurfaceCharacterization | null {
    checkNoSurplus(outs, 'characterization = surface.characterize()');
    return gpuSurfaces().characterize(this);
  }

  /** Whether display lists made for this characterization can be drawn here. */
  isCompatible(characterization: SurfaceCharacterization): boolean {
    return gpuSurfaces().isCompatible(this, characterization);
  }

  /** @internal Runs a release proc when the surface is done with what it now draws into. */
  abstract releaseLater(release: Release | undefined): void;
}
