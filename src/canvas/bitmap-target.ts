import { checkInstance } from '../base/check';
import { SkiaError } from '../base/errors';
import type { LetGo } from '../base/release';
import { native } from '../native/generated/canvas/surface';
import type { Handle } from '../native/types';
import { Bitmap } from '../pixels/bitmap';
import { requireMutable } from '../pixels/bitmap-storage';
import type { PixelBlock } from '../pixels/pixel-holder';
import type { DrawWatch } from '../pixels/pixel-store';
import type { SurfacePropsLike } from './surface-props';

function watchOf(handle: Handle<'Canvas'>): DrawWatch {
  const weak = new WeakRef(handle);
  let seen = native.generationID(handle);
  return () => {
    const before = seen;
    const alive = weak.deref();
    if (!alive) return undefined;
    try {
      seen = native.generationID(alive);
    } catch (error) {
      return (error as SkiaError).code === 'ERR_SKIA_BUSY' ? true : undefined;
    }
    return seen !== before;
  };
}

/** What a canvas holds of the bitmap that it draws into. */
export class BitmapTarget {
  readonly handle: Handle<'Canvas'>;
  /** The addon refers to the pixels only weakly. */
  readonly block: PixelBlock;
  readonly letGo: LetGo | undefined;

  constructor(bitmap: Bitmap, props: SurfacePropsLike | null) {
    const { store } = checkInstance<Bitmap>(bitmap, 'bitmap', Bitmap);
    requireMutable(bitmap);
    this.block = bitmap.lend();
    const handle = native.wrapPixels(this.block, props);
    if (!handle || !store)
      throw new SkiaError(
        'ERR_SKIA_INVALID_STATE',
        'This bitmap has no pixels that can be drawn on',
      );
    this.handle = handle;
    store.watch(watchOf(handle));
    this.letGo = store.release?.claim(this);
  }
}
