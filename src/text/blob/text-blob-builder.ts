import type { PointLike, RectLike, RSXformLike } from '../../geometry';
import { native } from '../../native/generated/text/text-blob';
import { adopt, NativeObject } from '../../native/object';
import type { NumberList } from '../../native/types';
import type { Font } from '../fonts/font';
import { TextBlob } from './text-blob';

/** A run's glyph IDs, or a string whose characters become one glyph each. */
export type RunGlyphs = NumberList | string;

/** The text that a run's glyphs stand for. */
export interface RunText {
  text: string;
  /** For each glyph, the UTF-8 offset at which its characters start. */
  clusters: NumberList;
}

/**
 * Collects runs, each in one font, into a `TextBlob`. Skia's methods hand out buffers to fill;
 * these take the content. `bounds`, if given, must hold the whole run.
 */
export class TextBlobBuilder extends NativeObject<'TextBlobBuilder'> {
  #hasXforms = false;

  constructor() {
    super(native.makeBuilder());
  }

  /** Adds glyphs that follow one another from a point on the baseline. */
  allocRun(
    font: Font,
    glyphs: RunGlyphs,
    x: number,
    y: number,
    bounds?: RectLike | null,
    source?: RunText,
  ): this {
    native.allocRun(this, font, glyphs, x, y, bounds, source);
    return this;
  }

  /** Adds glyphs on one baseline, each at its own x. */
  allocRunPosH(
    font: Font,
    glyphs: RunGlyphs,
    positions: NumberList,
    y: number,
    bounds?: RectLike | null,
    source?: RunText,
  ): this {
    native.allocRunPosH(this, font, glyphs, positions, y, bounds, source);
    return this;
  }

  /** Adds glyphs, each at its own point. */
  allocRunPos(
    font: Font,
    glyphs: RunGlyphs,
    positions: readonly PointLike[] | NumberList,
    bounds?: RectLike | null,
    source?: RunText,
  ): this {
    native.allocRunPos(this, font, glyphs, positions, bounds, source);
    return this;
  }

  /** Adds glyphs, each with its own rotation, scale and place. */
  allocRunRSXform(
    font: Font,
    glyphs: RunGlyphs,
    xforms: readonly RSXformLike[] | NumberList,
    bounds?: RectLike | null,
    source?: RunText,
  ): this {
    native.allocRunRSXform(this, font, glyphs, xforms, bounds, source);
    this.#hasXforms = true;
    return this;
  }

  /** The runs so far, or null if there are none. The builder is empty again afterwards. */
  make(): TextBlob | null {
    const blob = adopt(TextBlob, native.make(this));
    if (blob) blob.mayMixRuns = this.#hasXforms;
    this.#hasXforms = false;
    return blob;
  }
}
