import { SkiaError } from '../base/errors';
import { type Steps, either, finish } from '../base/steps';
import type { Allowed } from '../codec/formats';
import { Image } from './image';

/** Of all the images in one document together. */
const MAX_PIXELS = 200_000_000;

/** Decodes the images inside a document, within a limit on their total size. */
export class EmbeddedImages {
  readonly list: Image[] = [];
  readonly #formats: Allowed;
  #pixels = 0;

  constructor(formats?: Allowed) {
    this.#formats = formats;
  }

  /** Returns the image's place in `list`. Errors begin with `what`. */
  add(file: Uint8Array, what: string): number {
    return finish(this.read(file, what));
  }

  /** {@link add}, which an `Async` form does on another thread. */
  *read(file: Uint8Array, what: string): Steps<number> {
    try {
      const maxPixels = Math.max(1, MAX_PIXELS - this.#pixels);
      const options = { maxPixels, formats: this.#formats };
      const image = yield* either({
        now: () => Image.decode(file, options),
        later: (signal) => Image.decodeAsync(file, { ...options, signal }),
      });
      this.#pixels += image.width() * image.height();
      return this.list.push(image) - 1;
    } catch (cause) {
      if (!(cause instanceof SkiaError)) throw cause;
      const reason =
        cause.code === 'ERR_SKIA_LIMIT'
          ? `Its images may have ${MAX_PIXELS} pixels in all`
          : cause.message;
      throw new SkiaError(cause.code, `${what} cannot be read. ${reason}`, { cause });
    }
  }

  dispose(): void {
    for (const image of this.list) image.dispose();
  }
}
