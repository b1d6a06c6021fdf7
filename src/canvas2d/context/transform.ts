import type { Canvas as SkiaCanvas } from '../../canvas/canvas';
import { type Affine, IDENTITY, isInvertible, multiply, rotation } from '../affine';
import type { Device } from '../device';
import { DOMMatrix } from '../dom/matrix';
import { type DOMMatrix2DInit, readAffine } from '../dom/matrix-init';
import { areFinite, requireArguments, toNumber } from '../idl';
import { CanvasPath } from '../path/canvas-path';
import { type State, initialState } from './state';

const toAffine = (values: unknown[]): Affine =>
  values.slice(0, 6).map(toNumber) as unknown as Affine;

/** Two of these can be multiplied, so that a transform within it has a determinant. */
const LARGEST_SCALE = 1e150;

function withinRange(m: Affine): Affine {
  if (Math.abs(m[0]) + Math.abs(m[1]) + Math.abs(m[2]) + Math.abs(m[3]) <= LARGEST_SCALE) return m;
  return toAffine(m.map((value) => Math.max(-LARGEST_SCALE, Math.min(LARGEST_SCALE, value))));
}

/** The part of a context that keeps its stack of states and its transform. */
export abstract class ContextTransform extends CanvasPath {
  // Private, because the web's objects have no fields for libraries to copy or compare.
  readonly #device: Device;
  #state = initialState();
  #stack: State[] = [];

  /** @internal */
  constructor(device: Device) {
    super();
    this.#device = device;
  }

  /** @internal */
  protected get device(): Device {
    return this.#device;
  }

  /** @internal */
  protected get state(): State {
    return this.#state;
  }

  /** Remembers the transform, the clip and every style, but not the path. */
  save(): void {
    this.#stack.push(this.#state);
    this.#state = { ...this.#state, saveCount: 0 };
    if (this.#device.isShared) this.saveClip();
  }

  /** Goes back to the latest state saved, if there is one. */
  restore(): void {
    const saved = this.#stack.pop();
    if (!saved) return;
    if (this.#state.saveCount > 0) this.#device.restoreTo(this.#state.saveCount);
    this.#state = saved;
    this.#setMatrix(saved.matrix);
  }

  /** Clears the canvas, the path and the saved states, and puts every style back to its default. */
  reset(): void {
    this.restart();
  }

  /** @internal `reset`, under a name that no library replaces. */
  restart(): void {
    this.#device.clear();
    this.outline.clear();
    this.#state = initialState();
    this.#stack = [];
    this.#setMatrix(IDENTITY);
  }

  /**
   * The Skia canvas underneath, with this context's transform and clip, for drawing that Canvas 2D
   * lacks. Calls on the two may be mixed freely. It is disposed by a resize and by `reset`.
   */
  getSkiaCanvas(): SkiaCanvas {
    this.saveClip();
    const canvas = this.#device.under(this.#state.matrix);
    this.#device.isShared = true;
    return canvas;
  }

  /** @internal Makes ready for a change to the clip that `restore` will undo. */
  protected saveClip(): void {
    if (this.#device.isShared) this.#device.under(this.#state.matrix);
    this.#state.saveCount ||= this.#device.save();
  }

  #setMatrix(matrix: Affine): void {
    this.#state.matrix = this.outline.transform = matrix;
    this.#state.isInvertible = isInvertible(matrix);
    if (this.#device.isShared) this.#device.under(matrix);
  }

  #replace(matrix: Affine): void {
    if (areFinite(...matrix)) this.#setMatrix(withinRange(matrix));
  }

  #concat(matrix: Affine): void {
    if (areFinite(...matrix)) this.#setMatrix(withinRange(multiply(this.#state.matrix, matrix)));
  }

  /** Moves the origin. */
  translate(x: number, y: number): void {
    requireArguments(arguments.length, 2, 'translate');
    this.#concat([1, 0, 0, 1, toNumber(x), toNumber(y)]);
  }

  /** Scales about the origin. */
  scale(x: number, y: number): void {
    requireArguments(arguments.length, 2, 'scale');
    this.#concat([toNumber(x), 0, 0, toNumber(y), 0, 0]);
  }

  /** Turns clockwise about the origin, in radians. */
  rotate(angle: number): void {
    requireArguments(arguments.length, 1, 'rotate');
    this.#concat(rotation(toNumber(angle)));
  }

  /** Applies a matrix to what is drawn, ahead of the current transform. */
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    requireArguments(arguments.length, 6, 'transform');
    this.#concat(toAffine([a, b, c, d, e, f]));
  }

  /** Replaces the transform with six numbers or a matrix; by default the identity. */
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  setTransform(transform?: DOMMatrix2DInit): void;
  setTransform(...args: unknown[]): void {
    if (args.length > 1) requireArguments(args.length, 6, 'setTransform');
    this.#replace(
      args.length > 1 ? toAffine(args) : readAffine(args[0] as DOMMatrix2DInit, 'transform'),
    );
  }

  /** Sets the transform to the identity. */
  resetTransform(): void {
    this.#setMatrix(IDENTITY);
  }

  /** A copy of the transform. */
  getTransform(): DOMMatrix {
    return new DOMMatrix(this.#state.matrix);
  }

  /** A copy of the transform, as in node-canvas. Setting it replaces the transform. */
  get currentTransform(): DOMMatrix {
    return new DOMMatrix(this.#state.matrix);
  }

  set currentTransform(value: DOMMatrix2DInit) {
    this.#replace(readAffine(value, 'currentTransform'));
  }
}
