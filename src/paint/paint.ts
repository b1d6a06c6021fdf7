import { checkBoolean, checkInt, checkObject, isPointer } from '../base/check';
import { HANDLE } from '../base/keys';
import type { Color4f, ColorLike } from '../css/color-like';
import { Rect, type RectLike } from '../geometry';
import { storeRect } from '../geometry/convert';
import { native } from '../native/generated/paint/paint';
import { NativeObject, adopt, isHandle } from '../native/object';
import type { Handle } from '../native/types';
import { PaintStyle, StrokeCap, StrokeJoin } from '../path/stroke-enums';
import type { ColorSpace } from '../pixels/color-space';
import { BlendMode } from './blend-mode';
import { Blender } from './blender';
import { ColorFilter } from './color-filter';
import { ImageFilter } from './image-filter';
import { MaskFilter } from './mask-filter';
import { PathEffect } from './path-effect';
import { Shader } from './shader';

/** Initial settings for a {@link Paint}; each is the argument of the setter of that name. */
export interface PaintOptions {
  color?: ColorLike;
  /** From 0 to 1; replaces the colour's own alpha. */
  alphaf?: number;
  antiAlias?: boolean;
  dither?: boolean;
  blendMode?: BlendMode;
  style?: PaintStyle;
  strokeWidth?: number;
  strokeMiter?: number;
  strokeCap?: StrokeCap;
  strokeJoin?: StrokeJoin;
  shader?: Shader | null;
  colorFilter?: ColorFilter | null;
  maskFilter?: MaskFilter | null;
  imageFilter?: ImageFilter | null;
  blender?: Blender | null;
  pathEffect?: PathEffect | null;
}

const byte = (value: number, name: string): number => checkInt(value, name, 0, 255) / 255;

/** How to draw: colour, stroke, blending and effects. Setters return the paint, so they chain. */
export class Paint extends NativeObject<'Paint'> {
  /** {@link PaintStyle} under Skia's name. */
  static readonly Style = PaintStyle;
  /** {@link StrokeCap} under Skia's name. */
  static readonly Cap = StrokeCap;
  /** {@link StrokeJoin} under Skia's name. */
  static readonly Join = StrokeJoin;

  /** An opaque black fill without antialiasing; or a copy, a colour, or some settings. */
  constructor(source?: Paint | PaintOptions | ColorLike);
  /** A fill in a colour of that colour space. */
  constructor(color: ColorLike, colorSpace: ColorSpace | null);
  /** @internal */

  constructor(handle: Handle<'Paint'>);
  constructor(
    source?: Paint | PaintOptions | ColorLike | Handle<'Paint'>,
    colorSpace?: ColorSpace | null,
  ) {
    const isCopy = isHandle(source) || HANDLE in Object(source);
    super(native.make(isCopy ? (source as Paint) : null));
    if (isCopy || source === undefined) return;
    if (typeof source !== 'object' || 'length' in Object(source))
      this.setColor(source as ColorLike, typeof colorSpace === 'object' ? colorSpace : null);
    else this.#apply(checkObject(source as PaintOptions, 'source'));
  }

  #apply(options: PaintOptions): void {
    const { color, alphaf, antiAlias, dither, blendMode, style } = options;
    const { strokeWidth, strokeMiter, strokeCap, strokeJoin } = options;
    if (color !== undefined) this.setColor(color);
    if (alphaf !== undefined) this.setAlphaf(alphaf);
    if (antiAlias !== undefined) this.setAntiAlias(antiAlias);
    if (dither !== undefined) this.setDither(dither);
    if (blendMode !== undefined) this.setBlendMode(blendMode);
    if (style !== undefined) this.setStyle(style);
    if (strokeWidth !== undefined) this.setStrokeWidth(strokeWidth);
    if (strokeMiter !== undefined) this.setStrokeMiter(strokeMiter);
    if (strokeCap !== undefined) this.setStrokeCap(strokeCap);
    if (strokeJoin !== undefined) this.setStrokeJoin(strokeJoin);
    const { shader, colorFilter, maskFilter, imageFilter, blender, pathEffect } = options;
    if (shader !== undefined) this.setShader(shader);
    if (colorFilter !== undefined) this.setColorFilter(colorFilter);
    if (maskFilter !== undefined) this.setMaskFilter(maskFilter);
    if (imageFilter !== undefined) this.setImageFilter(imageFilter);
    if (blender !== undefined) this.setBlender(blender);
    if (pathEffect !== undefined) this.setPathEffect(pathEffect);
  }

  /** Takes every setting of another paint. */
  set(source: Paint): this {
    native.set(this[HANDLE], source);
    return this;
  }

  /** Goes back to the defaults. */
  reset(): this {
    native.reset(this[HANDLE]);
    return this;
  }

  /** Whether the settings are the same, and the effects the very same objects. */
  equals(other: Paint): boolean {
    return native.equals(this[HANDLE], other);
  }

  /** Whether edges are smoothed. */
  isAntiAlias(): boolean {
    return native.isAntiAlias(this[HANDLE]);
  }

  /** Smooths edges, or leaves them hard. */
  setAntiAlias(antiAlias: boolean): this {
    native.setAntiAlias(this[HANDLE], antiAlias);
    return this;
  }

  /** Whether colour error is spread over nearby pixels. */
  isDither(): boolean {
    return native.isDither(this[HANDLE]);
  }

  /** Spreads colour error over nearby pixels, which hides banding. */
  setDither(dither: boolean): this {
    native.setDither(this[HANDLE], dither);
    return this;
  }

  /** The colour's alpha, from 0 to 1. */
  getAlphaf(): number {
    return native.getAlphaf(this[HANDLE]);
  }

  /** Replaces the colour's alpha; the value is clamped to 0 to 1. */
  setAlphaf(alpha: number): this {
    native.setAlphaf(this[HANDLE], alpha);
    return this;
  }

  /** Fill, stroke or both. */
  getStyle(): PaintStyle {
    return native.getStyle(this[HANDLE]);
  }

  /** Chooses fill, stroke or both. */
  setStyle(style: PaintStyle): this {
    native.setStyle(this[HANDLE], style);
    return this;
  }

  /** The stroke's thickness; 0 is a hairline. */
  getStrokeWidth(): number {
    return native.getStrokeWidth(this[HANDLE]);
  }

  /** Sets the stroke's thickness; 0 is one pixel wide under any matrix. */
  setStrokeWidth(width: number): this {
    native.setStrokeWidth(this[HANDLE], width);
    return this;
  }

  /** The miter limit, 4 at first. */
  getStrokeMiter(): number {
    return native.getStrokeMiter(this[HANDLE]);
  }

  /** Bevels corners whose point would be longer than this many stroke widths. */
  setStrokeMiter(limit: number): this {
    native.setStrokeMiter(this[HANDLE], limit);
    return this;
  }

  /** The shape of a stroke's ends. */
  getStrokeCap(): StrokeCap {
    return native.getStrokeCap(this[HANDLE]);
  }

  /** Chooses the shape of a stroke's ends. */
  setStrokeCap(cap: StrokeCap): this {
    native.setStrokeCap(this[HANDLE], cap);
    return this;
  }

  /** The shape of a stroke's corners. */
  getStrokeJoin(): StrokeJoin {
    return native.getStrokeJoin(this[HANDLE]);
  }

  /** Chooses the shape of a stroke's corners. */
  setStrokeJoin(join: StrokeJoin): this {
    native.setStrokeJoin(this[HANDLE], join);
    return this;
  }

  /** Chooses stroke (true) or fill (false). */
  setStroke(isStroke: boolean): this {
    return this.setStyle(checkBoolean(isStroke, 'isStroke') ? PaintStyle.Stroke : PaintStyle.Fill);
  }

  /** The colour as `0xAARRGGBB`. */
  getColor(): number {
    return native.getColor(this[HANDLE]);
  }

  /** The colour as four floats in sRGB. */
  getColor4f(): Color4f {
    return native.getColor4f(this[HANDLE]);
  }

  /** Sets the colour, which is in sRGB unless a colour space is given. */
  setColor(color: ColorLike, colorSpace?: ColorSpace | null): this {
    native.setColor(this[HANDLE], color, colorSpace);
    return this;
  }

  /** The same as {@link setColor}. */
  setColor4f(color: ColorLike, colorSpace?: ColorSpace | null): this {
    return this.setColor(color, colorSpace);
  }

  /** Sets the colour from channels of 0 to 255. */
  setARGB(a: number, r: number, g: number, b: number): this {
    return this.setColor([byte(r, 'r'), byte(g, 'g'), byte(b, 'b'), byte(a, 'a')]);
  }

  /** The colour's alpha, from 0 to 255. */
  getAlpha(): number {
    return this.getColor() >>> 24;
  }

  /** Replaces the colour's alpha with a value from 0 to 255. */
  setAlpha(alpha: number): this {
    return this.setAlphaf(byte(alpha, 'alpha'));
  }

  /** The blend mode; null if a custom blender is set. */
  asBlendMode(): BlendMode | null {
    return native.asBlendMode(this[HANDLE]);
  }

  /** The blend mode, or `defaultMode` if a custom blender is set. */
  getBlendMode_or(defaultMode: BlendMode): BlendMode {
    return this.asBlendMode() ?? defaultMode;
  }

  /** Whether the blend mode is the default one. */
  isSrcOver(): boolean {
    return this.asBlendMode() === BlendMode.SrcOver;
  }

  /** Chooses how what is drawn combines with what is there. */
  setBlendMode(mode: BlendMode): this {
    native.setBlendMode(this[HANDLE], mode);
    return this;
  }

  /** What reshapes outlines before they are drawn, if anything does. */
  getPathEffect(): PathEffect | null {
    return adopt(PathEffect, native.getPathEffect(this[HANDLE]));
  }

  /** Reshapes outlines before they are drawn, as into dashes; null stops that. */
  setPathEffect(effect: PathEffect | null): this {
    native.setPathEffect(this[HANDLE], effect);
    return this;
  }

  /** The shader, if there is one. */
  getShader(): Shader | null {
    return adopt(Shader, native.getShader(this[HANDLE]));
  }

  /** Gives the colours in place of the paint's own, whose alpha still applies. Null removes it. */
  setShader(shader: Shader | null): this {
    native.setShader(this[HANDLE], shader);
    return this;
  }

  /** The colour filter, if there is one. */
  getColorFilter(): ColorFilter | null {
    return adopt(ColorFilter, native.getColorFilter(this[HANDLE]));
  }

  /** Changes each colour before it is blended. Null removes it. */
  setColorFilter(filter: ColorFilter | null): this {
    native.setColorFilter(this[HANDLE], filter);
    return this;
  }

  /** The mask filter, if there is one. */
  getMaskFilter(): MaskFilter | null {
    return adopt(MaskFilter, native.getMaskFilter(this[HANDLE]));
  }

  /** Changes each shape's coverage, as a blur does. Null removes it. */
  setMaskFilter(filter: MaskFilter | null): this {
    native.setMaskFilter(this[HANDLE], filter);
    return this;
  }

  /** The image filter, if there is one. */
  getImageFilter(): ImageFilter | null {
    return adopt(ImageFilter, native.getImageFilter(this[HANDLE]));
  }

  /** Filters the pixels of each thing drawn. Null removes it. */
  setImageFilter(filter: ImageFilter | null): this {
    native.setImageFilter(this[HANDLE], filter);
    return this;
  }

  /** The blender, if there is one. */
  getBlender(): Blender | null {
    return adopt(Blender, native.getBlender(this[HANDLE]));
  }

  /** Blends by any formula, in place of the blend mode. Null removes it. */
  setBlender(blender: Blender | null): this {
    native.setBlender(this[HANDLE], blender);
    return this;
  }

  /** Whether drawing with this paint is sure to change nothing. */
  nothingToDraw(): boolean {
    return native.nothingToDraw(this[HANDLE]);
  }

  /** Whether {@link computeFastBounds} has an answer; some effects reach everywhere. */
  canComputeFastBounds(): boolean {
    return native.canComputeFastBounds(this[HANDLE]);
  }

  /** A box that holds all that a shape within `rect` can touch; null if there is none. Any `storage` gets it too. */
  computeFastBounds(rect: RectLike): Rect | null;
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the first also suits `map`
  computeFastBounds(rect: RectLike, storage: Rect): Rect | null;
  computeFastBounds(rect: RectLike, storage?: unknown): Rect | null {
    const bounds = native.computeFastBounds(this[HANDLE], rect);
    if (bounds && isPointer(storage)) storeRect(storage, bounds, 'storage');
    return bounds && Rect.MakeLTRB(...bounds);
  }

  protected override summary(): object {
    const style = this.getStyle();
    return {
      color: `0x${this.getColor().toString(16).padStart(8, '0')}`,
      style: PaintStyle[style],
      ...(style !== PaintStyle.Fill && { strokeWidth: this.getStrokeWidth() }),
      antiAlias: this.isAntiAlias(),
    };
  }
}
