import { declareAbstract } from '../base/abstract';
import { checkMethods } from '../base/check';
import type { Bitmap } from './bitmap';

/** Supplies the memory of bitmaps. Extend it, or pass any object with its one method. */
export abstract class BitmapAllocator {
  /** Gives the bitmap memory for its info, by `setPixels` or `setPixelRef`; false if it cannot. */
  abstract allocPixelRef(bitmap: Bitmap): boolean;
}
declareAbstract(BitmapAllocator, 'allocPixelRef');

/** The usual allocator, whose memory is new and zeroed. */
export class BitmapHeapAllocator extends BitmapAllocator {
  allocPixelRef(bitmap: Bitmap): boolean {
    return checkMethods(bitmap, 'bitmap', 'tryAllocPixels').tryAllocPixels();
  }
}

export function checkAllocator(allocator: BitmapAllocator): BitmapAllocator {
  return checkMethods(allocator, 'allocator', 'allocPixelRef');
}
