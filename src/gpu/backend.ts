import { checkInstance } from '../base/check';
import { Resource, checkLive } from '../base/resource';
import { ISize } from '../geometry';
import type { SurfaceOrigin } from '../image/gpu-enums';
import { native } from '../native/generated/gpu/gpu-textures';
import { native as lifetime } from '../native/generated/support/lifetime';
import type { Handle } from '../native/types';
import type { ColorType } from '../pixels/color-type';

/** Called once, with the context that was given, when the object over a texture is done with it. */
export type TextureReleaseProc<Context> = (context: Context) => void;

type BackendHandle = Handle<'BackendSurface'>;
type Description = ReturnType<typeof native.describe>;

const INVALID: Description = [[0, 0], 0, 0, 0, false];

/** A GL object. It is deleted once this and every surface and image over it have gone. */
export abstract class BackendSurface extends Resource {
  readonly #handle: BackendHandle | null;
  #isDisposed = false;

  /** @internal */
  constructor(handle: BackendHandle | null = null) {
    super();
    this.#handle = handle;
  }

  /** @internal */
  handle(): BackendHandle | null {
    checkLive(this, this.constructor.name);
    return this.#handle;
  }

  /** @internal */
  protected describe(): Description {
    const handle = this.handle();
    return handle ? native.describe(handle) : INVALID;
  }

  /** Whether there is a GL object behind this one. A raster surface gives invalid ones. */
  isValid(): boolean {
    return this.#handle !== null && !this.#isDisposed;
  }

  /** Width and height. */
  dimensions(): ISize {
    return new ISize(...this.describe()[0]);
  }

  /** Pixels across. */
  width(): number {
    return this.dimensions().width;
  }

  /** Pixels down. */
  height(): number {
    return this.dimensions().height;
  }

  /** Its name in GL; 0 if it is invalid. */
  glName(): number {
    return this.describe()[1];
  }

  /** The origin that it was made with. */
  origin(): SurfaceOrigin {
    return this.describe()[2];
  }

  /** The colour type that it was made with. */
  colorType(): ColorType {
    return this.describe()[3];
  }

  dispose(): void {
    this.#isDisposed = true;
    if (this.#handle) lifetime.dispose(this.#handle);
  }

  isDisposed(): boolean {
    return this.#isDisposed;
  }

  protected override summary(): object {
    return { width: this.width(), height: this.height(), glName: this.glName() };
  }
}

/** A GL texture, from `context.createBackendTexture`, a surface or an image. */
export class BackendTexture extends BackendSurface {
  /** Whether it has smaller copies of itself. */
  hasMipmaps(): boolean {
    return this.describe()[4];
  }
}

/** A GL framebuffer, from a surface. */
export class BackendRenderTarget extends BackendSurface {}

/** The native half of a texture argument; null if it is invalid. */
export const textureHandle = (
  texture: BackendTexture,
  name = 'backendTexture',
): BackendHandle | null => checkInstance(texture, name, BackendTexture).handle();
