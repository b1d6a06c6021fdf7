import { checkInstance, checkObject } from '../base/check';
import type { ColorLike } from '../css/color-like';
import { SurfaceOrigin } from '../image/gpu-enums';
import { native } from '../native/generated/gpu/gpu-context';
import { native as textures } from '../native/generated/gpu/gpu-textures';
import { NativeObject, adopt } from '../native/object';
import { ColorType } from '../pixels/color-type';
import type { PixelHolder } from '../pixels/pixel-holder';
import { BackendTexture, textureHandle } from './backend';

/** How to reach the driver. */
export interface DirectContextOptions {
  /** The name or path of the EGL library to load; the system's by default. */
  eglLibrary?: string;
}

/** A context's limits, as plain data that can be posted to a worker. */
export interface ContextThreadSafeProxy {
  readonly maxTextureSize: number;
}

/** A texture filled with one colour, transparent by default, or with a copy of some pixels. */
export type BackendTextureArgs =
  | [width: number, height: number, colorType?: ColorType, color?: ColorLike, mipmapped?: boolean]
  | [pixmap: PixelHolder, origin?: SurfaceOrigin];

/**
 * A connection to the GPU that needs no window. Disposing it frees all its surfaces, images and
 * textures, which then throw `ERR_SKIA_DISPOSED`.
 */
export class DirectContext extends NativeObject<'DirectContext'> {
  /** Loads EGL and starts an OpenGL ES context. Throws `ERR_SKIA_GPU`, saying what to install, if it cannot. */
  static MakeGL(options: DirectContextOptions = {}): DirectContext {
    return new DirectContext(native.makeGL(checkObject(options, 'options').eglLibrary ?? ''));
  }

  /** The driver's name for the device; Mesa's software driver is `llvmpipe`. */
  renderer(): string {
    return native.renderer(this);
  }

  /** Whether the context has been disposed or lost. */
  abandoned(): boolean {
    return this.isDisposed() || native.abandoned(this);
  }

  /** Hands the pending draws of all surfaces to the driver. */
  flush(): void {
    native.flush(this);
  }

  /** Has the driver start on what was flushed and, with `syncCpu`, waits for it. False if it failed. */
  submit(syncCpu = false): boolean {
    return native.submit(this, syncCpu);
  }

  /** {@link flush}, then {@link submit}. */
  flushAndSubmit(syncCpu = false): boolean {
    this.flush();
    return this.submit(syncCpu);
  }

  /** Lets go of what finished work was holding. */
  checkAsyncWorkCompletion(): void {
    native.checkAsyncWorkCompletion(this);
  }

  /** The longest side of a texture. */
  maxTextureSize(): number {
    return native.maxTextureSize(this);
  }

  /** The longest side of a surface. */
  maxRenderTargetSize(): number {
    return native.maxRenderTargetSize(this);
  }

  /** Whether a texture can have this colour type. */
  colorTypeSupportedAsImage(colorType: ColorType): boolean {
    return native.supportsImage(this, colorType);
  }

  /** Whether a surface can have this colour type. */
  colorTypeSupportedAsSurface(colorType: ColorType): boolean {
    return native.supportsSurface(this, colorType);
  }

  /** The most samples a pixel for a surface of this colour type; 0 if there can be none. */
  maxSurfaceSampleCountForColorType(colorType: ColorType): number {
    return native.maxSampleCount(this, colorType);
  }

  /** The bytes of textures and buffers past which Skia frees those not in use. */
  getResourceCacheLimit(): number {
    return native.cacheLimit(this);
  }

  /** Changes {@link getResourceCacheLimit}. */
  setResourceCacheLimit(bytes: number): void {
    native.setCacheLimit(this, bytes);
  }

  /** The textures and buffers that count towards the limit. */
  getResourceCacheUsage(): { count: number; bytes: number } {
    const [count, bytes] = native.cacheUsage(this);
    return { count, bytes };
  }

  /** Frees the textures and buffers that nothing uses. */
  freeGpuResources(): void {
    native.freeGpuResources(this);
  }

  /** What `image.getDeferredTextureImageData` needs to know. */
  threadSafeProxy(): ContextThreadSafeProxy {
    return { maxTextureSize: this.maxTextureSize() };
  }

  /** A new texture, RGBA by default; null if the context cannot have one of this size and format. */
  createBackendTexture(...args: BackendTextureArgs): BackendTexture | null {
    if (typeof args[0] !== 'number') {
      return adopt(
        BackendTexture,
        textures.createFrom(this, args[0], args[1] ?? SurfaceOrigin.TopLeft),
      );
    }
    const [width, height, colorType = ColorType.RGBA_8888, color = 0, mipmapped = false] =
      args as Extract<BackendTextureArgs, [number, ...unknown[]]>;
    return adopt(
      BackendTexture,
      textures.createFilled(this, width, height, colorType, color, mipmapped),
    );
  }

  /** Overwrites a texture that has no mipmaps; false unless the pixels have its size and colour type. */
  updateBackendTexture(texture: BackendTexture, pixmap: PixelHolder): boolean {
    const handle = textureHandle(texture, 'texture');
    return handle !== null && textures.update(this, handle, pixmap);
  }

  /** The same as `texture.dispose()`. */
  deleteBackendTexture(texture: BackendTexture): void {
    checkInstance(texture, 'texture', BackendTexture).dispose();
  }

  /** Ends the context. Its surfaces, images and textures throw from then on. */
  override dispose(): void {
    if (!this.isDisposed()) native.close(this);
    super.dispose();
  }

  protected override summary(): object {
    return { renderer: this.renderer() };
  }
}
