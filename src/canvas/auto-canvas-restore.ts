import { checkBoolean, checkInstance } from '../base/check';
import { Canvas } from './canvas';

/** Puts a canvas's matrix, clip and layers back as they are now, at the end of a `using` block. */
export class AutoCanvasRestore {
  #canvas: Canvas | null;
  readonly #saveCount: number;

  /** Without `doSave`, only later saves are undone. A null canvas is left alone. */
  constructor(canvas: Canvas | null, doSave = true) {
    this.#canvas = canvas === null ? null : checkInstance(canvas, 'canvas', Canvas);
    this.#saveCount = this.#canvas?.getSaveCount() ?? 0;
    if (checkBoolean(doSave, 'doSave')) this.#canvas?.save();
  }

  /** Restores now. A second call does nothing, and nor does one for a disposed canvas. */
  restore(): void {
    if (this.#canvas?.isDisposed() === false) this.#canvas.restoreToCount(this.#saveCount);
    this.#canvas = null;
  }

  /** Lets `using` restore the canvas. */
  [Symbol.dispose](): void {
    this.restore();
  }
}
