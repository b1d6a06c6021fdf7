import { checkFinite, checkInstance } from '../../base/check';
import { checkLive } from '../../base/resource';
import type { PointLike, RectLike, RSXformLike } from '../../geometry';
import { toRect } from '../../geometry/convert';
import { native } from '../../native/generated/text/text-blob';
import { adopt, NativeObject } from '../../native/object';
import type { NumberList } from '../../native/types';
import { Font } from '../fonts/font';
import { RunBuffer } from './run-buffer';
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
 * Collects runs, each in one font, into a `TextBlob`. Each method takes the content or, as in
 * Skia, a count, for which it hands out a buffer to fill. `bounds`, if given, must hold the whole run.
 */
export class TextBlobBuilder extends NativeObject<'TextBlobBuilder'> {
  #hasXforms = false;
  /** Adds the run whose buffer was last handed out. */
  #addPending: (() => void) | undefined;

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
  ): this;
  allocRun(font: Font, count: number, x: number, y: number, bounds?: RectLike | null): RunBuffer;
  allocRun(font: Font, glyphs: RunGlyphs | number, ...rest: unknown[]): this | RunBuffer {
    this.#flush();
    if (typeof glyphs === 'number')
      return this.#handOut('allocRun', font, glyphs, 0, ['x', 'y'], rest);
    native.allocRun(this, font, glyphs, ...(rest as [number, number, RectLike, RunText]));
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
  ): this;
  allocRunPosH(font: Font, count: number, y: number, bounds?: RectLike | null): RunBuffer;
  allocRunPosH(font: Font, glyphs: RunGlyphs | number, ...rest: unknown[]): this | RunBuffer {
    this.#flush();
    if (typeof glyphs === 'number')
      return this.#handOut('allocRunPosH', font, glyphs, 1, ['y'], rest);
    native.allocRunPosH(this, font, glyphs, ...(rest as [NumberList, number, RectLike, RunText]));
    return this;
  }

  /** Adds glyphs, each at its own point. */
  allocRunPos(
    font: Font,
    glyphs: RunGlyphs,
    positions: readonly PointLike[] | NumberList,
    bounds?: RectLike | null,
    source?: RunText,
  ): this;
  allocRunPos(font: Font, count: number, bounds?: RectLike | null): RunBuffer;
  allocRunPos(font: Font, glyphs: RunGlyphs | number, ...rest: unknown[]): this | RunBuffer {
    this.#flush();
    if (typeof glyphs === 'number') return this.#handOut('allocRunPos', font, glyphs, 2, [], rest);
    native.allocRunPos(this, font, glyphs, ...(rest as [NumberList, RectLike, RunText]));
    return this;
  }

  /** Adds glyphs, each with its own rotation, scale and place. */
  allocRunRSXform(
    font: Font,
    glyphs: RunGlyphs,
    xforms: readonly RSXformLike[] | NumberList,
    bounds?: RectLike | null,
    source?: RunText,
  ): this;
  allocRunRSXform(font: Font, count: number, bounds?: RectLike | null): RunBuffer;
  allocRunRSXform(font: Font, glyphs: RunGlyphs | number, ...rest: unknown[]): this | RunBuffer {
    this.#flush();
    this.#hasXforms = true;
    if (typeof glyphs === 'number')
      return this.#handOut('allocRunRSXform', font, glyphs, 4, [], rest);
    native.allocRunRSXform(this, font, glyphs, ...(rest as [NumberList, RectLike, RunText]));
    return this;
  }

  /** The runs so far, or null if there are none. The builder is empty again afterwards. */
  make(): TextBlob | null {
    this.#flush();
    const blob = adopt(TextBlob, native.make(this));
    if (blob) blob.mayMixRuns = this.#hasXforms;
    this.#hasXforms = false;
    return blob;
  }

  /** `args` are the coordinates that `names` lists, and then any bounds. */
  #handOut(
    method: 'allocRun' | 'allocRunPosH' | 'allocRunPos' | 'allocRunRSXform',
    font: Font,
    count: number,
    numbersEach: number,
    names: string[],
    args: unknown[],
  ): RunBuffer {
    checkLive(this, 'TextBlobBuilder');
    const buffer = new RunBuffer(count, numbersEach);
    const fontNow = checkInstance(font, 'font', Font).makeWithSize(font.getSize());
    const place = names.map((name, i) => checkFinite(args[i], name));
    const bounds = args[names.length] == null ? null : toRect(args[names.length], 'bounds');
    this.#addPending = () => {
      const positions = numbersEach > 0 ? [buffer.positions()] : [];
      const all = [this, fontNow, buffer.glyphs, ...positions, ...place, bounds, null];
      Reflect.apply(Reflect.get(native, method), native, all);
    };
    return buffer;
  }

  #flush(): void {
    const add = this.#addPending;
    this.#addPending = undefined;
    add?.();
  }
}
