import { typeError } from '../../base/errors';
import { Image as SkiaImage } from '../../image/image';
import { parseColor, serializeColor } from '../../css/canvas-color';
import { parseFilter } from '../../css/filter';
import type { Canvas } from '../canvas';
import { type CanvasImageSource, checkImageSource, withContent } from '../drawable';
import { CanvasGradient, conicGradient, linearGradient, radialGradient } from '../gradient';
import { choiceOr, isSequence, requireArguments, toNumber, toText } from '../idl';
import { ImageData, type ImageDataArray } from '../image-data';
import type { Image } from '../image';
import { CanvasPattern, toTiling } from '../pattern';
import {
  ANTIALIASING,
  BLEND_MODES,
  CAPS,
  type CanvasAntialias,
  type CanvasFilterQuality,
  type CanvasLineCap,
  type CanvasLineJoin,
  FILTER_QUALITIES,
  type GlobalCompositeOperation,
  type ImageSmoothingQuality,
  JOINS,
  NO_DASH,
  type Operation,
  type Style,
} from './state';
import { ContextTransform } from './transform';

/** What shapes are painted with: a CSS colour, a gradient or a pattern. */
export type CanvasStyle = string | CanvasGradient | CanvasPattern;

const OPERATIONS = Object.keys(BLEND_MODES) as Operation[];
const LINE_CAPS = Object.keys(CAPS) as CanvasLineCap[];
const LINE_JOINS = Object.keys(JOINS) as CanvasLineJoin[];

function toStyle(value: unknown): Style | undefined {
  if (typeof value === 'string') return parseColor(value);
  return value instanceof CanvasGradient || value instanceof CanvasPattern
    ? value
    : parseColor(toText(value));
}

const fromStyle = (style: Style): CanvasStyle => ('rgba' in style ? serializeColor(style) : style);

/** The part of a context that says how things look. Setting a value that is not valid does nothing. */
export abstract class ContextStyles extends ContextTransform {
  /** What shapes are filled with; black at first. */
  get fillStyle(): CanvasStyle {
    return fromStyle(this.state.fillStyle);
  }

  set fillStyle(value: CanvasStyle) {
    this.state.fillStyle = toStyle(value) ?? this.state.fillStyle;
  }

  /** What lines are drawn with; black at first. */
  get strokeStyle(): CanvasStyle {
    return fromStyle(this.state.strokeStyle);
  }

  set strokeStyle(value: CanvasStyle) {
    this.state.strokeStyle = toStyle(value) ?? this.state.strokeStyle;
  }

  /** A gradient along the line between two points. */
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): CanvasGradient {
    requireArguments(arguments.length, 4, 'createLinearGradient');
    return linearGradient({ x0, y0, x1, y1 });
  }

  /** A gradient from one circle to another. */
  createRadialGradient(
    x0: number,
    y0: number,
    r0: number,
    x1: number,
    y1: number,
    r1: number,
  ): CanvasGradient {
    requireArguments(arguments.length, 6, 'createRadialGradient');
    return radialGradient({ x0, y0, r0, x1, y1, r1 });
  }

  /** A gradient that goes clockwise round a point, from an angle in radians. */
  createConicGradient(startAngle: number, x: number, y: number): CanvasGradient {
    requireArguments(arguments.length, 3, 'createConicGradient');
    return conicGradient({ startAngle, x, y });
  }

  /**
   * A pattern that repeats both ways (`'repeat'`, null or left out), one way, or not at all. Null for
   * an `Image` that is not loaded or has no size, though as in node-canvas its type does not say so.
   */
  createPattern(image: Canvas | Image, repetition?: string | null): CanvasPattern;
  createPattern(
    image: CanvasImageSource | ImageData<ImageDataArray>,
    repetition?: string | null,
  ): CanvasPattern | null;
  createPattern(
    image: CanvasImageSource | ImageData<ImageDataArray>,
    repetition?: string | null,
  ): CanvasPattern | null {
    requireArguments(arguments.length, 1, 'createPattern');
    if (arguments.length === 1) repetition = null;
    return withContent(
      image instanceof ImageData ? image : checkImageSource(image),
      ({ source, width, height }) => {
        const tiling = toTiling(repetition);
        const size = { width: Math.ceil(width), height: Math.ceil(height) };
        return new CanvasPattern(
          source instanceof SkiaImage ? source : source.toImage(size),
          tiling,
        );
      },
      this.device,
    );
  }

  /** The opacity of everything drawn, from 0 to 1. */
  get globalAlpha(): number {
    return this.state.alpha;
  }

  set globalAlpha(value: number) {
    value = toNumber(value);
    if (value >= 0 && value <= 1) this.state.alpha = value;
  }

  /** How drawing combines with what is there. `normal` means `source-over`, and `saturate` is ignored. */
  get globalCompositeOperation(): GlobalCompositeOperation {
    return this.state.operation;
  }

  set globalCompositeOperation(value: GlobalCompositeOperation) {
    const name = toText(value);
    this.state.operation =
      name === 'normal' ? 'source-over' : choiceOr(name, OPERATIONS, this.state.operation);
  }

  /** CSS filter functions, such as `'blur(2px) sepia(1)'`, or `'none'`. */
  get filter(): string {
    return this.state.filter.text;
  }

  set filter(value: string) {
    this.state.filter = parseFilter(toText(value)) ?? this.state.filter;
  }

  /** Whether scaled images and patterns are filtered, or show their pixels as squares. */
  get imageSmoothingEnabled(): boolean {
    return this.state.isSmooth;
  }

  set imageSmoothingEnabled(value: boolean) {
    this.state.isSmooth = Boolean(value as unknown);
  }

  /** `low` is bilinear, `medium` adds mipmaps for reducing, and `high` enlarges with a cubic filter. */
  get imageSmoothingQuality(): ImageSmoothingQuality {
    return this.state.quality;
  }

  set imageSmoothingQuality(value: ImageSmoothingQuality) {
    this.state.quality = choiceOr(value, ['low', 'medium', 'high'], this.state.quality);
  }

  /**
   * As in node-canvas: `nearest` and `fast` turn off the smoothing of images and patterns, and
   * `best` scales images as an `imageSmoothingQuality` of `high` does.
   */
  get patternQuality(): CanvasFilterQuality {
    return this.state.patternQuality;
  }

  set patternQuality(value: CanvasFilterQuality) {
    this.state.patternQuality = choiceOr(value, FILTER_QUALITIES, this.state.patternQuality);
  }

  /** Kept for node-canvas, in which `patternQuality` overrides it at each draw. It changes nothing. */
  get quality(): CanvasFilterQuality {
    return this.state.sourceQuality;
  }

  set quality(value: CanvasFilterQuality) {
    this.state.sourceQuality = choiceOr(value, FILTER_QUALITIES, this.state.sourceQuality);
  }

  /** With `none`, shapes, text, images and new clips have hard edges, as in node-canvas. */
  get antialias(): CanvasAntialias {
    return this.state.antialias;
  }

  set antialias(value: CanvasAntialias) {
    this.state.antialias = choiceOr(value, ANTIALIASING, this.state.antialias);
  }

  /** The CSS colour of shadows; transparent at first, so that there are none. */
  get shadowColor(): string {
    return serializeColor(this.state.shadowColor);
  }

  set shadowColor(value: string) {
    this.state.shadowColor = parseColor(toText(value)) ?? this.state.shadowColor;
  }

  /** Twice the standard deviation of the shadow's blur, in pixels that ignore the transform. */
  get shadowBlur(): number {
    return this.state.shadowBlur;
  }

  set shadowBlur(value: number) {
    value = toNumber(value);
    if (value >= 0 && value < Infinity) this.state.shadowBlur = value;
  }

  /** How far right the shadow falls, in pixels that ignore the transform. */
  get shadowOffsetX(): number {
    return this.state.shadowX;
  }

  set shadowOffsetX(value: number) {
    value = toNumber(value);
    if (Number.isFinite(value)) this.state.shadowX = value;
  }

  /** How far down the shadow falls, in pixels that ignore the transform. */
  get shadowOffsetY(): number {
    return this.state.shadowY;
  }

  set shadowOffsetY(value: number) {
    value = toNumber(value);
    if (Number.isFinite(value)) this.state.shadowY = value;
  }

  /** The thickness of lines; 1 at first. */
  get lineWidth(): number {
    return this.state.lineWidth;
  }

  set lineWidth(value: number) {
    value = toNumber(value);
    if (value > 0 && value < Infinity) this.state.lineWidth = value;
  }

  /** The shape of the ends of lines. */
  get lineCap(): CanvasLineCap {
    return this.state.lineCap;
  }

  set lineCap(value: CanvasLineCap) {
    this.state.lineCap = choiceOr(value, LINE_CAPS, this.state.lineCap);
  }

  /** The shape of the corners of lines. */
  get lineJoin(): CanvasLineJoin {
    return this.state.lineJoin;
  }

  set lineJoin(value: CanvasLineJoin) {
    this.state.lineJoin = choiceOr(value, LINE_JOINS, this.state.lineJoin);
  }

  /** Corners whose point would be longer than this many line widths are bevelled; 10 at first. */
  get miterLimit(): number {
    return this.state.miterLimit;
  }

  set miterLimit(value: number) {
    value = toNumber(value);
    if (value > 0 && value < Infinity) this.state.miterLimit = value;
  }

  /** How far into the dash pattern lines begin. */
  get lineDashOffset(): number {
    return this.state.dashOffset;
  }

  set lineDashOffset(value: number) {
    value = toNumber(value);
    if (Number.isFinite(value)) this.state.dashOffset = value;
  }

  /** Sets the lengths of dashes and gaps in turn. An odd list is used twice, and an empty one is solid. */
  setLineDash(segments: Iterable<number>): void {
    if (!isSequence(segments)) throw typeError('segments', 'a list of numbers', segments);
    const dash = [...segments].map(toNumber);
    if (!dash.every((length) => length >= 0 && length < Infinity)) return;
    this.state.dash = dash.length === 0 ? NO_DASH : dash.length % 2 ? [...dash, ...dash] : dash;
  }

  /** A copy of the dash pattern. */
  getLineDash(): number[] {
    return [...this.state.dash];
  }
}
