import { native } from '../native/generated/path/stroke-rec';
import { NativeObject, adopt } from '../native/object';
import type { Handle } from '../native/types';
import type { Paint } from '../paint/paint';
import { Path, storePath } from './path';
import type { StrokeCap, StrokeJoin, PaintStyle } from './stroke-enums';

/** What a new `StrokeRec` starts as. */
export enum StrokeRecInitStyle {
  Hairline = 0,
  Fill = 1,
}

/** How a `StrokeRec` turns an outline into pixels. */
export enum StrokeRecStyle {
  /** A line one pixel wide at any scale. */
  Hairline = 0,
  Fill = 1,
  Stroke = 2,
  StrokeAndFill = 3,
}

function makeHandle(
  source: StrokeRecInitStyle | Paint | StrokeRec,
  style?: PaintStyle,
): Handle<'StrokeRec'> {
  if (source instanceof StrokeRec) return native.copy(source);
  return typeof source === 'object' ? native.fromPaint(source, style) : native.make(source);
}

/** The stroke settings of a paint on their own. A path effect reads them and may change them. */
export class StrokeRec extends NativeObject<'StrokeRec'> {
  /** See {@link StrokeRecInitStyle}. */
  static readonly InitStyle = StrokeRecInitStyle;
  /** See {@link StrokeRecStyle}. */
  static readonly Style = StrokeRecStyle;

  /** Makes a fill (the default), a hairline or a copy. */
  constructor(source?: StrokeRecInitStyle | StrokeRec);
  /** Takes a paint's settings, with another style if one is given. */
  constructor(paint: Paint, style?: PaintStyle, resScale?: number);
  constructor(
    source: StrokeRecInitStyle | Paint | StrokeRec = StrokeRecInitStyle.Fill,
    style?: PaintStyle,
    resScale?: number,
  ) {
    super(makeHandle(source, style));
    if (resScale !== undefined) this.setResScale(resScale);
  }

  /** Whether this fills, strokes, does both or draws a hairline. */
  getStyle(): StrokeRecStyle {
    return native.getStyle(this);
  }

  /** The stroke's width: 0 for a hairline and -1 for a fill. */
  getWidth(): number {
    return native.getWidth(this);
  }

  /** The miter limit. */
  getMiter(): number {
    return native.getMiter(this);
  }

  /** The shape of the ends. */
  getCap(): StrokeCap {
    return native.getCap(this);
  }

  /** The shape of the corners. */
  getJoin(): StrokeJoin {
    return native.getJoin(this);
  }

  /** The enlargement that outlines are made precise enough for. */
  getResScale(): number {
    return native.getResScale(this);
  }

  /** How far the stroke can reach beyond the path's bounds. */
  getInflationRadius(): number {
    return native.getInflationRadius(this);
  }

  /** Whether the style is `Hairline`. */
  isHairlineStyle(): boolean {
    return this.getStyle() === StrokeRecStyle.Hairline;
  }

  /** Whether the style is `Fill`. */
  isFillStyle(): boolean {
    return this.getStyle() === StrokeRecStyle.Fill;
  }

  /** Whether there is a stroke with a width, which {@link applyToPath} can outline. */
  needToApply(): boolean {
    return this.getWidth() > 0;
  }

  /** Whether `other` gives every path the same outline, whatever its `resScale`. */
  hasEqualEffect(other: StrokeRec): boolean {
    return native.hasEqualEffect(this, other);
  }

  /** Becomes a fill. */
  setFillStyle(): this {
    native.setFillStyle(this);
    return this;
  }

  /** Becomes a hairline. */
  setHairlineStyle(): this {
    return this.setStrokeStyle(0);
  }

  /** Becomes a stroke. A width of 0 is a hairline or, with `strokeAndFill`, a fill. */
  setStrokeStyle(width: number, strokeAndFill = false): this {
    native.setStrokeStyle(this, width, strokeAndFill);
    return this;
  }

  /** Sets the shape of ends and corners. */
  setStrokeParams(cap: StrokeCap, join: StrokeJoin, miterLimit: number): this {
    native.setStrokeParams(this, cap, join, miterLimit);
    return this;
  }

  /** Sets the enlargement, above 0, that outlines are made precise enough for. */
  setResScale(resScale: number): this {
    native.setResScale(this, resScale);
    return this;
  }

  /** The outline of the stroke as a path to fill; null for a fill or a hairline. */
  applyToPath(src: Path): Path | null;
  /** Replaces `dst` with the outline; false, with it untouched, for a fill or a hairline. */
  applyToPath(dst: Path, src: Path): boolean;
  applyToPath(first: Path, src?: Path): Path | null | boolean {
    const outline = adopt(Path, native.applyToPath(this, src ?? first));
    return src ? storePath(first, outline) : outline;
  }

  /** Gives a paint these settings. */
  applyToPaint(paint: Paint): void {
    native.applyToPaint(this, paint);
  }

  protected override summary(): object {
    return { style: StrokeRecStyle[this.getStyle()], width: this.getWidth() };
  }
}
