export { BackendHandleAccess, SurfaceOrigin } from '../image/gpu-enums';
export { BackendRenderTarget, BackendTexture, type TextureReleaseProc } from './backend';
export {
  type BackendTextureArgs,
  type ContextThreadSafeProxy,
  DirectContext,
  type DirectContextOptions,
} from './direct-context';
export {
  DeferredDisplayList,
  DeferredDisplayListRecorder,
  SurfaceCharacterization,
} from './display-list';
export type { ReleasableTexture, TextureFormat } from './images';
export type { RenderTargetArgs, ReplaceArgs, WrapFormat } from './surfaces';
