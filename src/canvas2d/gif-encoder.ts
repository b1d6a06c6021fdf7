// @napi-rs/canvas's way to write an animated GIF.

import { type BytesLike, toBytes } from '../base/bytes';
import { checkEnum, checkFinite, checkInt, checkObject } from '../base/check';
import { SkiaError, rangeError } from '../base/errors';
import { AnimationEncoder } from '../image/animation-encoder';
import { Image } from '../image/image';
import { AlphaType, ColorType } from '../pixels/color-type';
import { ImageInfo } from '../pixels/image-info';

const MOST_IN_FIELD = 65535;
/** Skia holds less than 2 GiB of pixels at once. */
const MOST_PIXELS = 2 ** 29 - 1;

/** What becomes of a frame's area before the next frame is painted. */
export enum GifDisposal {
  /** It stays. */
  Keep = 0,
  /** It is cleared. */
  Background = 1,
  /** It goes back to what it was before the frame. */
  Previous = 2,
}

/** The options of a still GIF. */
export interface GifConfig {
  /** Ignored: it sets the speed of a quantizer that is not used here. */
  quality?: number;
}

/** The options of a {@link GifEncoder}. */
export interface GifEncoderConfig extends GifConfig {
  /** How many times the animation plays again after the first; 0, the default, is for ever. */
  repeat?: number;
}

/** The options of one frame of a {@link GifEncoder}. */
export interface GifFrameConfig {
  /** How long it shows, in milliseconds; 100 by default. */
  delay?: number;
  /** `Keep` by default. */
  disposal?: GifDisposal;
  /** Ignored: a pixel is transparent when its alpha is 0. */
  transparent?: number;
  /** Where its left edge goes. */
  left?: number;
  /** Where its top edge goes. */
  top?: number;
}

/** Writes an animated GIF from RGBA bytes. For canvases, `AnimationEncoder` is simpler. */
export class GifEncoder {
  /** Pixels across. */
  readonly width: number;
  /** Pixels down. */
  readonly height: number;
  readonly #loops: number;
  #current: { encoder: AnimationEncoder; screen: Uint8Array } | undefined;

  /** An animation of this size, with no frames yet. */
  constructor(width: number, height: number, config?: GifEncoderConfig | null) {
    this.width = checkInt(width, 'width', 1, MOST_IN_FIELD);
    this.height = checkInt(height, 'height', 1, MOST_IN_FIELD);
    if (width * height > MOST_PIXELS) {
      throw new SkiaError('ERR_SKIA_LIMIT', `A frame of ${width}x${height} takes 2 GiB or more`);
    }
    const { repeat = 0 } = checkObject(config ?? {}, 'config');
    this.#loops =
      checkInt(repeat, 'config.repeat') > 0 ? Math.min(repeat + 1, MOST_IN_FIELD) : Infinity;
  }

  /** How many frames have been added. */
  get frameCount(): number {
    return this.#current?.encoder.frames ?? 0;
  }

  /** Paints a frame over those before it. A pixel is opaque unless its alpha is 0. */
  addFrame(data: BytesLike, width: number, height: number, config?: GifFrameConfig | null): void {
    const {
      delay = 100,
      disposal = GifDisposal.Keep,
      left = 0,
      top = 0,
    } = checkObject(config ?? {}, 'config');
    checkFinite(delay, 'config.delay', 0, 10 * MOST_IN_FIELD);
    checkEnum(disposal, 'config.disposal', GifDisposal, 'GifDisposal');
    const across = Math.min(
      checkInt(width, 'width', 1),
      this.width - checkInt(left, 'config.left', 0),
    );
    const down = Math.min(
      checkInt(height, 'height', 1),
      this.height - checkInt(top, 'config.top', 0),
    );
    const bytes = toBytes(data, 'data');
    if (bytes.length !== width * height * 4) {
      throw rangeError('data', `${width * height * 4} bytes, four for each pixel`, bytes.length);
    }

    const current = (this.#current ??= {
      encoder: new AnimationEncoder({ format: 'gif', loops: this.#loops }),
      screen: new Uint8Array(this.width * this.height * 4),
    });
    const screen = disposal === GifDisposal.Previous ? current.screen.slice() : current.screen;
    const startOf = (y: number): number => ((top + y) * this.width + left) * 4;
    for (let y = 0; y < down; y++) paint(screen, startOf(y), bytes, y * width * 4, across);

    const info = ImageInfo.Make(this.width, this.height, ColorType.RGBA_8888, AlphaType.Unpremul);
    const image = Image.MakeRasterData(info, screen, this.width * 4) as Image;
    try {
      current.encoder.addFrame(image, delay);
    } finally {
      image.dispose();
    }
    if (disposal !== GifDisposal.Background || across <= 0) return;
    for (let y = 0; y < down; y++) screen.fill(0, startOf(y), startOf(y) + across * 4);
  }

  /** The file. The encoder is then empty, and can be used again. */
  finish(): Buffer {
    if (!this.#current) {
      throw new SkiaError('ERR_SKIA_INVALID_STATE', 'Cannot encode a GIF with no frames');
    }
    try {
      return this.#current.encoder.finish();
    } finally {
      this.dispose();
    }
  }

  /** Drops the frames. The encoder can be used again. */
  dispose(): void {
    this.#current?.encoder.dispose();
    this.#current = undefined;
  }

  /** Lets `using` dispose the encoder. */
  [Symbol.dispose](): void {
    this.dispose();
  }
}

function paint(screen: Uint8Array, to: number, row: Uint8Array, from: number, count: number): void {
  for (const end = from + count * 4; from < end; from += 4, to += 4) {
    if (row[from + 3] === 0) continue;
    screen[to] = row[from];
    screen[to + 1] = row[from + 1];
    screen[to + 2] = row[from + 2];
    screen[to + 3] = 255;
  }
}
