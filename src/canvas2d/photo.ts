// A large JPEG file, decoded with no more pixels than it is drawn with.

import type { Loader } from '../codec/formats';
import type { DecodeSettings } from '../codec/options';
import { Image as SkiaImage } from '../image/image';
import { native } from '../native/generated/canvas2d/photo';
import { runJob } from '../native/job';
import type { Box } from './affine';

/** The photograph at one size. */
export interface Rendition {
  readonly source: SkiaImage;
  /** Where the picture lies in `source`, whose last pixels may be only partly its own. */
  readonly whole: Box;
}

/** By how much a JPEG file can be reduced as it is decoded. */
const FACTORS = [8, 4, 2];
/** Less than this saves little, and would often have to be decoded again. */
const SHORTEST_LONG_SIDE = 960;

/** A reduced JPEG is sharp only if it is reduced a little further, as the decoder also has it. */
const leastShrinkFor = (factor: number): number => (factor === 1 ? 1 : factor + 1);

/**
 * The long side at which this thread's last photograph was drawn. It only decides which size is
 * decoded ahead of the first draw: which one a draw uses depends on that draw alone.
 */
let expectedSide = 0;

export class Photo {
  /** Whether its colours had to be converted to sRGB. */
  isConverted = false;

  readonly #renditions = new Map<number, Rendition>();
  #greatestSide = 0;
  #undecoded: SkiaImage | null = null;

  private constructor(
    readonly bytes: Uint8Array,
    private readonly settings: DecodeSettings,
    readonly width: number,
    readonly height: number,
  ) {}

  /** Undefined for any other file, and for one that has an error to give. It has to be loaded next. */
  static of(file: Uint8Array, loader: Loader, settings: DecodeSettings): Photo | undefined {
    if (file[0] !== 0xff || settings.tolerance.allowPartial) return undefined;
    const bytes = new Uint8Array(file);
    try {
      const { format, width, height } = loader.header({ bytes });
      const isLarge = Math.max(width, height) >= 2 * SHORTEST_LONG_SIDE;
      const fits = width * height * 4 < 2 ** 31;
      return format === 'jpeg' && isLarge && fits
        ? new Photo(bytes, settings, width, height)
        : undefined;
    } catch {
      return undefined;
    }
  }

  #factorFor(side: number): number {
    const longest = Math.max(this.width, this.height);
    const suits = (factor: number): boolean =>
      longest / factor >= SHORTEST_LONG_SIDE && longest >= side * leastShrinkFor(factor);
    return FACTORS.find(suits) ?? 1;
  }

  #keep(factor: number, [handle, whole, isConverted]: ReturnType<typeof native.decode>): Rendition {
    const rendition = { source: new SkiaImage(handle), whole };
    this.#renditions.set(factor, rendition);
    this.isConverted = isConverted;
    return rendition;
  }

  #at(factor: number): Rendition {
    return (
      this.#renditions.get(factor) ??
      this.#keep(factor, native.decode(this.bytes, this.settings, leastShrinkFor(factor)))
    );
  }

  /** Decodes it once, which at any size finds all that is wrong with it. */
  load(): void {
    this.#at(this.#factorFor(expectedSide));
  }

  /** {@link load} on another thread. */
  async loadAsync(signal?: AbortSignal): Promise<void> {
    const factor = this.#factorFor(expectedSide);
    const start = () => native.decodeAsync(this.bytes, this.settings, leastShrinkFor(factor));
    this.#keep(factor, await runJob(start, { signal }));
  }

  /** For a draw that makes each of its pixels `scale` pixels long, or less. */
  forScale(scale: number): Rendition {
    const side = (scale < 1 ? scale : 1) * Math.max(this.width, this.height);
    expectedSide = this.#greatestSide = Math.max(this.#greatestSide, side);
    return this.#at(this.#factorFor(side));
  }

  /** For a PDF, which holds the file as it is. */
  undecoded(): SkiaImage {
    return (this.#undecoded ??= SkiaImage.MakeFromEncoded(this.bytes)) ?? this.#at(1).source;
  }

  dispose(): void {
    this.#undecoded?.dispose();
    this.#undecoded = null;
    for (const { source } of this.#renditions.values()) source.dispose();
    this.#renditions.clear();
  }
}
