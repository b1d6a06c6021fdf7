import { types } from 'node:util';
import { rangeError, typeError } from '../base/errors';
import type { Canvas } from '../canvas/canvas';
import { type ColorLike, toArgb, toColor4f } from '../css/color-like';
import type { IRect } from '../geometry';
import type { Image } from '../image/image';
import { native } from '../native/generated/atlas/masks';
import type { ColorList } from '../native/types';
import { BlendMode } from '../paint/blend-mode';
import { Paint } from '../paint/paint';

function toArgbList(colors: ColorList): Uint32Array {
  if (types.isUint32Array(colors)) return colors;
  const argb = (color: ColorLike): number => toArgb(toColor4f(color, 'each of colors'));
  if (types.isFloat32Array(colors)) {
    return Uint32Array.from({ length: Math.ceil(colors.length / 4) }, (_, i) =>
      argb(Array.from(colors.subarray(4 * i, 4 * i + 4))),
    );
  }
  if (!Array.isArray(colors))
    throw typeError('colors', 'an array, Uint32Array or Float32Array', colors);
  return Uint32Array.from(colors, argb);
}

/** Placed masks that wait to be drawn together. */
export class Sprites {
  count = 0;
  private readonly xforms: Float32Array;
  private readonly rects: Float32Array;
  private readonly colors: { ofItems: Uint32Array; waiting: Uint32Array } | undefined;

  /** For up to `items` of them, each with a colour if there are `colors`. */
  constructor(items: number, colors?: ColorList | null) {
    this.xforms = new Float32Array(4 * items);
    this.rects = new Float32Array(4 * items);
    if (colors == null) return;
    const ofItems = toArgbList(colors);
    if (ofItems.length !== items)
      throw rangeError('the number of colors', String(items), ofItems.length);
    this.colors = { ofItems, waiting: new Uint32Array(items) };
  }

  add(item: number, mask: IRect, x: number, y: number): void {
    const { xforms, rects, colors } = this;
    const at = 4 * this.count;
    xforms[at] = 1;
    xforms[at + 2] = x;
    xforms[at + 3] = y;
    rects[at] = mask.left;
    rects[at + 1] = mask.top;
    rects[at + 2] = mask.right;
    rects[at + 3] = mask.bottom;
    if (colors) colors.waiting[this.count] = colors.ofItems[item];
    this.count++;
  }

  /** Gives `paint` the item's colour, if it has one, faded by `alpha`. */
  tint(paint: Paint, item: number, alpha: number): void {
    if (this.colors) paint.setColor(this.colors.ofItems[item]).setAlphaf(paint.getAlphaf() * alpha);
  }

  /** Draws what is waiting, in device pixels. */
  flush(canvas: Canvas, sheet: Image, paint: Paint): void {
    const { count } = this;
    const [xforms, rects] = [this.xforms, this.rects].map((list) => list.subarray(0, 4 * count));
    const colors = this.colors?.waiting.subarray(0, count);
    this.count = 0;
    if (native.blend(canvas, sheet, xforms, rects, colors, paint)) return;
    const fill = new Paint(paint).setStroke(false).setAntiAlias(false);
    const depth = canvas.save();
    try {
      canvas.resetMatrix();
      canvas.drawAtlas(sheet, xforms, rects, colors, BlendMode.DstIn, null, null, fill);
    } finally {
      canvas.restoreToCount(depth);
    }
  }
}
