import { BlendMode } from '../../paint/blend-mode';
import { CSS_BLEND_MODES } from '../../paint/css-blend-modes';
import { StrokeCap, StrokeJoin } from '../../path/stroke-enums';
import { type Affine, IDENTITY } from '../affine';
import { BLACK, type CssColor, TRANSPARENT } from '../../css/canvas-color';
import { type CssFilter, NO_FILTER } from '../../css/filter';
import type { CanvasGradient } from '../gradient';
import type { CanvasPattern } from '../pattern';
import {
  type CanvasTextAlign,
  type CanvasTextBaseline,
  DEFAULT_TEXT_STYLE,
  type TextStyle,
} from './text-style';

export const BLEND_MODES = {
  'source-over': BlendMode.SrcOver,
  'source-in': BlendMode.SrcIn,
  'source-out': BlendMode.SrcOut,
  'source-atop': BlendMode.SrcATop,
  'destination-over': BlendMode.DstOver,
  'destination-in': BlendMode.DstIn,
  'destination-out': BlendMode.DstOut,
  'destination-atop': BlendMode.DstATop,
  clear: BlendMode.Clear,
  destination: BlendMode.Dst,
  copy: BlendMode.Src,
  xor: BlendMode.Xor,
  lighter: BlendMode.Plus,
  ...CSS_BLEND_MODES,
};
export const CAPS = { butt: StrokeCap.Butt, round: StrokeCap.Round, square: StrokeCap.Square };
export const JOINS = { miter: StrokeJoin.Miter, round: StrokeJoin.Round, bevel: StrokeJoin.Bevel };

export type Operation = keyof typeof BLEND_MODES;

/** How what is drawn combines with what is there. */
export type GlobalCompositeOperation = Operation | 'normal' | 'saturate';
/** The end of a stroke. */
export type CanvasLineCap = keyof typeof CAPS;
/** The corner of a stroke. */
export type CanvasLineJoin = keyof typeof JOINS;
/** How carefully images are scaled. */
export type ImageSmoothingQuality = 'low' | 'medium' | 'high';

export const ANTIALIASING = ['default', 'gray', 'none', 'subpixel'] as const;
export const FILTER_QUALITIES = ['good', 'fast', 'best', 'nearest', 'bilinear'] as const;

/** Whether edges are soft: with all but `none` they are, and alike. */
export type CanvasAntialias = (typeof ANTIALIASING)[number];
/** How images are scaled, in node-canvas's words. */
export type CanvasFilterQuality = (typeof FILTER_QUALITIES)[number];

export type Style = CssColor | CanvasGradient | CanvasPattern;

/** What `save` and `restore` keep. Values are replaced, never changed, so a shallow copy will do. */
export interface State {
  matrix: Affine;
  /** Nothing is drawn under a transform that has no inverse. */
  isInvertible: boolean;
  /** What to restore the Skia canvas to on leaving this state; 0 until it has to be saved. */
  saveCount: number;
  fillStyle: Style;
  strokeStyle: Style;
  alpha: number;
  operation: Operation;
  filter: CssFilter;
  shadowColor: CssColor;
  shadowBlur: number;
  shadowX: number;
  shadowY: number;
  lineWidth: number;
  lineCap: CanvasLineCap;
  lineJoin: CanvasLineJoin;
  miterLimit: number;
  dash: readonly number[];
  dashOffset: number;
  isSmooth: boolean;
  quality: ImageSmoothingQuality;
  patternQuality: CanvasFilterQuality;
  sourceQuality: CanvasFilterQuality;
  antialias: CanvasAntialias;
  text: TextStyle;
  textAlign: CanvasTextAlign;
  textBaseline: CanvasTextBaseline;
}

export const NO_DASH: readonly number[] = [];

export const initialState = (): State => ({
  matrix: IDENTITY,
  isInvertible: true,
  saveCount: 0,
  fillStyle: BLACK,
  strokeStyle: BLACK,
  alpha: 1,
  operation: 'source-over',
  filter: NO_FILTER,
  shadowColor: TRANSPARENT,
  shadowBlur: 0,
  shadowX: 0,
  shadowY: 0,
  lineWidth: 1,
  lineCap: 'butt',
  lineJoin: 'miter',
  miterLimit: 10,
  dash: NO_DASH,
  dashOffset: 0,
  isSmooth: true,
  quality: 'low',
  patternQuality: 'good',
  sourceQuality: 'good',
  antialias: 'default',
  text: DEFAULT_TEXT_STYLE,
  textAlign: 'start',
  textBaseline: 'alphabetic',
});

export const hasSoftEdges = (state: State): boolean => state.antialias !== 'none';

/** Whether images and patterns are filtered. Cairo's `fast` is its `nearest`. */
export const isSmooth = (state: State): boolean =>
  state.isSmooth && state.patternQuality !== 'nearest' && state.patternQuality !== 'fast';

export const hasShadow = (state: State): boolean =>
  state.shadowColor.rgba[3] > 0 &&
  (state.shadowBlur > 0 || state.shadowX !== 0 || state.shadowY !== 0);

/** Whether drawing just goes over what is there. */
export const isPlain = (state: State): boolean =>
  state.operation === 'source-over' && state.filter.steps.length === 0 && !hasShadow(state);
