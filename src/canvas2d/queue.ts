// A context's draws, written as numbers so that thousands of them cross into the addon in one call.
// binding/canvas2d/player.cpp carries them out.

import { HANDLE } from '../base/keys';
import type { SamplingOptions } from '../base/sampling';
import type { Canvas as SkiaCanvas } from '../canvas/canvas';
import type { Surface } from '../canvas/surface';
import { encodeSettings } from '../codec/encode';
import type { Color4f } from '../css/color-like';
import type { Image as SkiaImage } from '../image/image';
import { native } from '../native/generated/canvas2d/canvas2d';
import { native as lifetime } from '../native/generated/support/lifetime';
import { runJob } from '../native/job';
import type { Handle } from '../native/types';
import type { Paint } from '../paint/paint';
import type { PathFillType } from '../path/path-enums';
import type { ImageInfo } from '../pixels/image-info';
import type { TextBlob } from '../text/blob/text-blob';
import { type Affine, type Box, invert } from './affine';
import { toFloatRange } from './idl';
import type { RoundRect } from './path/outline';
import type { SkiaPathCache } from './path/skia-path';

/** Each is followed by its operands. "Object" is the next of those that the addon was given to keep. */
const enum Op {
  /** Six numbers. */
  Transform,
  Save,
  /** The save count. */
  RestoreTo,
  /** To the path: its fill type, and whether the edge is soft. */
  Clip,
  /** Which of three to draw with, and whether it first becomes the object. */
  Paint,
  /** The paint's red, green, blue and alpha. */
  Color,
  /** How many verbs, points and weights, and then those. Verbs are bytes. */
  Path,
  /** The path becomes the object. */
  KeptPath,
  /** The fill type, and the sigma of the paint's blur. */
  DrawPath,
  /** The box and the sigma. */
  DrawRect,
  /** The box, eight radii and the sigma. */
  DrawRRect,
  /** The object's x and y. */
  DrawText,
  /** Two boxes: which part of the object, and where. */
  DrawImage,
}

/** What a draw is painted with. */
export interface Ink {
  /** Which of the three paints it is. */
  readonly slot: number;
  readonly colorless: Paint;
  /** Changes whenever `colorless` does. */
  readonly version: number;
  readonly color: Color4f;
  readonly alpha: number;
}

/** What can give a canvas's content as a file. */
export type Encodable = Pick<Surface, 'encode' | 'encodeAsync'>;

const WORDS = 1 << 15;
/** A point brings at most two words, a weight and two verbs. */
const MOST_WRITTEN_POINTS = WORDS / 4;

/** A queue may weigh twice its canvas's pixels, within these. */
const [LEAST_LIMIT, GREATEST_LIMIT] = [1 << 20, 32 << 20];

/** The one buffer of this thread, and the queue whose latest commands it holds. */
class Page {
  readonly words = new Float32Array(WORDS);
  readonly bytes = new Uint8Array(this.words.buffer);
  length = 0;
  owner: Queue | undefined;
}

let shared: Page | undefined;

/** How the addon will have one of the three paints. */
class SentInk {
  version = -1;
  color: Color4f | undefined;
  alpha = 0.5;
}

export class Queue {
  /** Whether it has grown too heavy to be kept. */
  isFull = false;

  readonly #handle: Handle<'Queue'>;
  readonly #page = (shared ??= new Page());
  #isEmpty = true;

  // What the commands so far leave in place, which playing them forgets.
  readonly #inks = [new SentInk(), new SentInk(), new SentInk()];
  #slot = -1;
  #outlineId = 0;
  #outlineVersion = 0;
  #outlineSpace: Affine | undefined;

  constructor(pixelBytes: number) {
    this.#handle = native.makeQueue(
      Math.min(Math.max(2 * pixelBytes, LEAST_LIMIT), GREATEST_LIMIT),
    );
  }

  #weigh(isFull: boolean): void {
    if (isFull) this.isFull = true;
  }

  /** Hands the page's commands to the addon, if they are this queue's. */
  #seal(): void {
    const page = this.#page;
    if (page.owner !== this) return;
    this.#weigh(native.seal(this.#handle, page.words, page.length));
    page.length = 0;
    page.owner = undefined;
  }

  /** Makes room on the page, ahead of keeping the command's object. Gives where the command goes. */
  #room(count: number): number {
    const page = this.#page;
    if (page.owner !== this || page.length + count > WORDS) {
      if (page.owner) page.owner.#seal();
      page.owner = this;
      this.#isEmpty = false;
    }
    return page.length;
  }

  /** Writes a command, and gives where its operands go. */
  #add(op: Op, operands: number): number {
    const at = this.#room(operands + 1);
    this.#page.words[at] = op;
    this.#page.length = at + 1 + operands;
    return at + 1;
  }

  #addTwo(op: Op, first: number, second: number): void {
    const at = this.#add(op, 2);
    this.#page.words[at] = first;
    this.#page.words[at + 1] = second;
  }

  #putFour(at: number, four: readonly number[], from = 0): void {
    const { words } = this.#page;
    for (let i = 0; i < 4; i++) words[at + i] = four[from + i];
  }

  #use(ink: Ink): void {
    const { slot, version, color, alpha } = ink;
    const sent = this.#inks[slot];
    const isNew = sent.version !== version;
    if (isNew) {
      this.#room(3);
      this.#weigh(native.keepPaint(this.#handle, ink.colorless[HANDLE]));
      sent.version = version;
    }
    if (isNew || slot !== this.#slot) this.#addTwo(Op.Paint, (this.#slot = slot), +isNew);
    if (!isNew && color === sent.color && alpha === sent.alpha) return;
    const at = this.#add(Op.Color, 4);
    this.#putFour(at, (sent.color = color));
    this.#page.words[at + 3] = color[3] * (sent.alpha = alpha);
  }

  transform(matrix: Affine): void {
    const at = this.#add(Op.Transform, 6);
    for (let i = 0; i < 6; i++) this.#page.words[at + i] = toFloatRange(matrix[i]);
  }

  save(): void {
    this.#add(Op.Save, 0);
  }

  restoreTo(saveCount: number): void {
    const at = this.#add(Op.RestoreTo, 1);
    this.#page.words[at] = saveCount;
  }

  /** Sets the path to an outline, in the coordinates of an invertible transform. */
  setPath(source: SkiaPathCache, space: Affine): void {
    const { outline } = source;
    const { id, version, pointCount } = outline;
    if (id === this.#outlineId && version === this.#outlineVersion && space === this.#outlineSpace)
      return;
    const page = this.#page;
    if (pointCount < MOST_WRITTEN_POINTS) {
      const at = this.#room(4 * pointCount + 4);
      page.words[at] = Op.Path;
      page.length = outline.write(page.words, page.bytes, at + 1, invert(space));
    } else {
      this.#room(1);
      this.#weigh(native.keepPath(this.#handle, source.get(space)));
      this.#add(Op.KeptPath, 0);
    }
    this.#outlineId = id;
    this.#outlineVersion = version;
    this.#outlineSpace = space;
  }

  clip(fillType: PathFillType, isSoft: boolean): void {
    this.#addTwo(Op.Clip, fillType, +isSoft);
  }

  drawPath(fillType: PathFillType, ink: Ink, sigma: number): void {
    this.#use(ink);
    this.#addTwo(Op.DrawPath, fillType, sigma);
  }

  drawRect(box: Box, ink: Ink, sigma: number): void {
    this.#use(ink);
    const at = this.#add(Op.DrawRect, 5);
    this.#putFour(at, box);
    this.#page.words[at + 4] = sigma;
  }

  drawRoundRect({ box, radii }: RoundRect, ink: Ink, sigma: number): void {
    this.#use(ink);
    const at = this.#add(Op.DrawRRect, 13);
    this.#putFour(at, box);
    this.#putFour(at + 4, radii);
    this.#putFour(at + 8, radii, 4);
    this.#page.words[at + 12] = sigma;
  }

  drawText(blob: TextBlob, x: number, y: number, ink: Ink): void {
    this.#use(ink);
    this.#room(3);
    this.#weigh(native.keepText(this.#handle, blob[HANDLE]));
    this.#addTwo(Op.DrawText, x, y);
  }

  /** False, with nothing added, if the image's pixels may change or have yet to be made. */
  drawImage(image: SkiaImage, src: Box, dst: Box, sampling: SamplingOptions, ink: Ink): boolean {
    this.#use(ink);
    this.#room(9);
    const isFull = native.keepImage(this.#handle, image, sampling);
    if (isFull === null) return false;
    this.#weigh(isFull);
    const at = this.#add(Op.DrawImage, 8);
    this.#putFour(at, src);
    this.#putFour(at + 4, dst);
    return true;
  }

  /** Carries out the commands, and forgets them even if that fails. */
  playOn(canvas: SkiaCanvas, isShared: boolean): void {
    if (this.#isEmpty) return;
    this.#seal();
    this.#isEmpty = true;
    this.isFull = false;
    for (const ink of this.#inks) ink.version = -1;
    this.#outlineId = 0;
    native.play(this.#handle, canvas, isShared);
  }

  /** What the commands draw on a background. They stay in the queue. */
  picture(info: ImageInfo, background: number): Encodable {
    const handle = this.#handle;
    this.#seal();
    return {
      encode: (options) => native.encode(handle, info, background, encodeSettings(options)),
      encodeAsync: (options) =>
        runJob(
          () => native.encodeAsync(handle, info, background, encodeSettings(options)),
          options,
        ),
    };
  }

  dispose(): void {
    const page = this.#page;
    if (page.owner === this) [page.owner, page.length] = [undefined, 0];
    lifetime.dispose(this.#handle);
  }
}
