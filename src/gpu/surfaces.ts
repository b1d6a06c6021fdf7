// The work behind the GPU members of Surface.

import { checkEnum, checkInstance } from '../base/check';
import { Release } from '../base/release';
import { ContentChangeMode, Surface } from '../canvas/surface';
import type { SurfaceGpu } from '../canvas/surface-gpu';
import type { SurfacePropsLike } from '../canvas/surface-props';
import { SurfaceOrigin } from '../image/gpu-enums';
import { native } from '../native/generated/gpu/gpu-surfaces';
import { adopt } from '../native/object';
import type { Handle, Native } from '../native/types';
import type { ColorSpace } from '../pixels/color-space';
import type { ColorType } from '../pixels/color-type';
import type { ImageInfoLike } from '../pixels/image-info';
import {
  BackendRenderTarget,
  type BackendSurface,
  BackendTexture,
  type TextureReleaseProc,
  textureHandle,
} from './backend';
import type { DirectContext } from './direct-context';
import { DeferredDisplayList, SurfaceCharacterization } from './display-list';

type Props = SurfacePropsLike | null;
type FullForm = [
  budgeted: boolean,
  imageInfo: ImageInfoLike,
  sampleCount?: number,
  surfaceOrigin?: SurfaceOrigin,
  surfaceProps?: Props,
  shouldCreateWithMips?: boolean,
];

/**
 * What kind of GPU surface to make. A budgeted one counts towards the context's cache limit. A
 * sample count above 1 turns on multisampling, at the nearest count that the driver has. The origin
 * is bottom-left by default.
 */
export type RenderTargetArgs =
  | FullForm
  | [budgeted: boolean, imageInfo: ImageInfoLike, sampleCount: number, surfaceProps: Props]
  | [characterization: SurfaceCharacterization, budgeted?: boolean];

type Look = [colorSpace?: ColorSpace | null, surfaceProps?: Props];

/** How to see a GL object; the colour type is its own by default. */
export type WrapFormat = Look | [colorType: ColorType, ...look: Look];

/** Whether to keep the content, which is the default, and what to call when done with the texture. */
export type ReplaceArgs<Context> = [
  mode?: ContentChangeMode,
  textureReleaseProc?: TextureReleaseProc<Context> | null,
  releaseContext?: Context,
];

const surfaceIn = (context: DirectContext, handle: Handle<'Canvas'> | null): Surface | null =>
  handle && new Surface(handle, undefined, context);

export function makeRenderTarget(context: DirectContext, args: RenderTargetArgs): Surface | null {
  if (args[0] instanceof SurfaceCharacterization) {
    return surfaceIn(
      context,
      native.renderTargetLike(context, args[0], (args[1] ?? true) as boolean),
    );
  }
  const full = typeof args[3] === 'object' ? [...args.slice(0, 3), undefined, args[3]] : args;
  const [budgeted, info, samples = 0, origin = SurfaceOrigin.BottomLeft, props, mips = false] =
    full as FullForm;
  return surfaceIn(
    context,
    native.renderTarget(context, budgeted, info, samples, origin, props, mips),
  );
}

export const makeLike = (
  surface: Native<'Canvas'>,
  context: DirectContext,
  info: ImageInfoLike,
  props?: Props,
): Surface | null => surfaceIn(context, native.makeSurface(surface, info, props));

function wrap(
  context: DirectContext,
  backend: Handle<'BackendSurface'> | null,
  origin: SurfaceOrigin,
  samples: number,
  format: WrapFormat,
): Surface | null {
  const [type, space, props] = (
    typeof format[0] === 'number' ? format : [undefined, ...format]
  ) as [ColorType?, ...Look];
  return (
    backend &&
    surfaceIn(context, native.wrap(context, backend, origin, samples, type, space, props))
  );
}

export const wrapTexture = (
  context: DirectContext,
  texture: BackendTexture,
  origin: SurfaceOrigin,
  samples: number,
  format: WrapFormat,
): Surface | null => wrap(context, textureHandle(texture), origin, samples, format);

export const wrapRenderTarget = (
  context: DirectContext,
  target: BackendRenderTarget,
  origin: SurfaceOrigin,
  format: WrapFormat,
): Surface | null =>
  wrap(
    context,
    checkInstance(target, 'backendRenderTarget', BackendRenderTarget).handle(),
    origin,
    0,
    format,
  );

export const textureOf = (surface: SurfaceGpu, forWriting: boolean): BackendTexture =>
  new BackendTexture(native.backend(surface, false, forWriting));

export const renderTargetOf = (surface: SurfaceGpu, forWriting: boolean): BackendRenderTarget =>
  new BackendRenderTarget(native.backend(surface, true, forWriting));

/** Disposes a GL object's wrapper and gives its name. */
export function nameOf(backend: BackendSurface): number {
  const name = backend.glName();
  backend.dispose();
  return name;
}

export function replaceTexture<Context>(
  surface: SurfaceGpu,
  texture: BackendTexture,
  origin: SurfaceOrigin,
  [mode = ContentChangeMode.Retain, proc, context]: ReplaceArgs<Context>,
): boolean {
  checkEnum(mode, 'mode', ContentChangeMode, 'Surface.ContentChangeMode');
  const release = Release.of(proc, 'textureReleaseProc', context as Context);
  const handle = textureHandle(texture);
  const replaced =
    handle !== null &&
    native.replaceTexture(surface, handle, origin, mode === ContentChangeMode.Retain);
  if (replaced) surface.releaseLater(release);
  else release?.runIfUnclaimed();
  return replaced;
}

export const characterize = (surface: SurfaceGpu): SurfaceCharacterization | null =>
  adopt(SurfaceCharacterization, native.characterize(surface));

export const isDisplayList = (value: unknown): value is DeferredDisplayList =>
  value instanceof DeferredDisplayList;

export const isCompatible = (surface: SurfaceGpu, kind: SurfaceCharacterization): boolean =>
  native.isCompatible(surface, kind);
