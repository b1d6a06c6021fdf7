// The resolved document: a tree of typed records with no styles, units or cycles. They are written
// straight into the addon's memory as 32-bit words. binding/svg/scene/scene.h gives their layout.

import type { Resource } from '../../base/resource';
import type { Allowed } from '../../codec/formats';
import { EmbeddedImages } from '../../image/embedded';
import { native } from '../../native/generated/svg/svg';
import type { Path } from '../../path/path';
import type { TextBlob } from '../../text/blob/text-blob';
import { LIMITS, overLimit } from '../parse/limits';
import { Budget } from './budget';

/** The place of a record, which is always before those that refer to it. 0 is none. */
export type Ref = number;

const WORDS_PER_BATCH = 2048;
/** Allocating one would take a good part of an icon's time. */
const spareBatches: Float32Array<ArrayBuffer>[] = [];

export class Scene extends Budget {
  readonly handle = native.makeScene();
  readonly images: EmbeddedImages;
  /** What to dispose once the document has been read. */
  readonly temporaries: Resource[] = [];

  readonly #floats = spareBatches.pop() ?? new Float32Array(WORDS_PER_BATCH);
  readonly #integers = new Int32Array(this.#floats.buffer);
  #count = 1;
  #sent = 0;
  /** Those that the addon has yet to get, and how many there are in all. */
  readonly #blobs = { waiting: [] as TextBlob[], count: 0 };
  readonly #paths = { waiting: [] as Path[], count: 0 };
  #imagesSent = 0;

  constructor(readonly formats?: Allowed) {
    super();
    this.images = new EmbeddedImages(formats);
  }

  /** Starts a record with its kind. */
  start(kind: number): Ref {
    const ref = this.#sent + this.#count;
    this.integer(kind);
    return ref;
  }

  integer(value: number): void {
    if (this.#count === WORDS_PER_BATCH) this.flush();
    this.#integers[this.#count++] = value;
  }

  float(value: number): void {
    if (this.#count === WORDS_PER_BATCH) this.flush();
    this.#floats[this.#count++] = value;
  }

  floats(values: readonly number[]): void {
    for (let i = 0, count = values.length; i < count; i++) this.float(values[i]);
  }

  /** Writes a blob's place in the scene's list of them. */
  blob(blob: TextBlob): void {
    this.#blobs.waiting.push(blob);
    this.integer(this.#blobs.count++);
  }

  path(path: Path): void {
    this.#paths.waiting.push(path);
    this.integer(this.#paths.count++);
  }

  flush(): void {
    if (4 * (this.#sent += this.#count) > LIMITS.sceneBytes)
      throw overLimit(`takes more than ${LIMITS.sceneBytes / 2 ** 20} MiB once it is read`);
    const words = this.#integers.subarray(0, this.#count);
    const images = this.images.list.slice(this.#imagesSent);
    this.#imagesSent += images.length;
    this.#count = 0;
    const [blobs, paths] = [this.#blobs.waiting.splice(0), this.#paths.waiting.splice(0)];
    native.append(this.handle, words, blobs, paths, images);
  }

  /** Frees all but `handle`. */
  release(): void {
    spareBatches[0] = this.#floats;
    this.images.dispose();
    for (const resource of this.temporaries) resource.dispose();
  }
}
