import type { Image as SkiaImage } from '../image/image';
import { Canvas } from './canvas';
import type { CanvasRenderingContext2D } from './context/context';
import type { AsDom } from './dom/types';
import {
  invalidStateError,
  nameInterface,
  requireArguments,
  toChoice,
  toText,
  toUnsignedLong,
} from './idl';
import { type ImageBitmap, bitmapOf } from './image-bitmap';
import type { ContextAttributes } from './settings';

const CONTEXT_IDS = ['2d', 'bitmaprenderer', 'webgl', 'webgl2', 'webgpu'];

const toSide = (value: unknown, name: string): number =>
  Math.min(toUnsignedLong(value, name), 2 ** 31 - 1);

/** A {@link Canvas} with the web's stricter arguments, whose picture can be taken as a bitmap. */
export class OffscreenCanvas extends Canvas {
  static {
    nameInterface(this, 'OffscreenCanvas');
  }

  /** A transparent canvas. A size that is too large is refused when it is first drawn on. */
  constructor(width: number, height: number) {
    requireArguments(arguments.length, 2, 'OffscreenCanvas');
    super(0, 0);
    this.width = width;
    this.height = height;
  }

  override get width(): number {
    return super.width;
  }

  override set width(value: number) {
    super.width = toSide(value, 'width');
  }

  override get height(): number {
    return super.height;
  }

  override set height(value: number) {
    super.height = toSide(value, 'height');
  }

  /** The canvas's one 2D context; null for the web's other kinds, and a `TypeError` for any other name. */
  override getContext(
    contextId: '2d',
    settings?: ContextAttributes,
  ): AsDom<CanvasRenderingContext2D, 'CanvasRenderingContext2D'>;
  override getContext(contextId: string, settings?: unknown): CanvasRenderingContext2D | null;
  override getContext(contextId: string, settings?: unknown): CanvasRenderingContext2D | null {
    return super.getContext(toChoice(toText(contextId), 'contextId', CONTEXT_IDS), settings);
  }

  /** Takes the picture, and leaves the canvas blank with its context's state as it was. */
  transferToImageBitmap(): ImageBitmap {
    if (!this.hasContext())
      throw invalidStateError("The canvas has no context; call getContext('2d')");
    const bitmap = bitmapOf(this.content()?.source as SkiaImage);
    this.device().erase();
    return bitmap;
  }

  /** `[object OffscreenCanvas]`. */
  override toString(): string {
    return '[object OffscreenCanvas]';
  }
}
