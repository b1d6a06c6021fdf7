// A Bitmap as an Image, with as few copies as each use allows.

import { checkInstance } from '../base/check';
import { PLAIN } from '../base/keys';
import { native } from '../native/generated/image/image';
import { Bitmap } from '../pixels/bitmap';
import { Image } from './image';

/**
 * The bitmap's own image over its live pixels, for drawing; null if it has none. A raster canvas
 * reads them in place. Whatever keeps the image gets a copy, the same one until the bytes change.
 */
export function viewOf(bitmap: Bitmap): Image | null {
  const { info, pixels, rowBytes } = checkInstance<Bitmap>(bitmap, 'bitmap', Bitmap)[PLAIN];
  return (bitmap.view ??= Image.MakeRasterData(info, pixels, rowBytes));
}

/** An image for the caller to keep: over the pixels if they are immutable, and else a copy. */
export function imageOf(bitmap: Bitmap): Image | null {
  if (!bitmap.isImmutable()) return Image.MakeRasterCopy(bitmap);
  const shared = { ...bitmap.lend(), release: bitmap.store?.release };
  const handle = native.makeShared(shared, null);
  return handle && new Image(handle, shared);
}
