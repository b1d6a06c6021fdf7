// The types that the generated declarations are written in.

import type { BytesLike } from '../base/bytes';
import type { HANDLE, PLAIN } from '../base/keys';
import type { ColorLike } from '../css/color-like';

export type { BytesLike, ColorLike };
export type { SamplingLike } from '../base/sampling';
export type {
  M44Like,
  MatrixLike,
  Point3Like,
  PointLike,
  RectLike,
  RRectLike,
  RSXformLike,
  SizeLike,
} from '../geometry';

declare const KIND: unique symbol;

/** An opaque reference to a native object of one class. */
export interface Handle<Kind extends string> {
  readonly [KIND]: Kind;
}

/** A handle, or an object that has one. */
export type Native<Kind extends string> = Handle<Kind> | { readonly [HANDLE]: Handle<Kind> };

/** A record, or an object that stands for one. */
export type Plain<Fields> = Readonly<Fields> | { readonly [PLAIN]: Readonly<Fields> };

export type Four = [number, number, number, number];

/** Many numbers at once. Points, rectangles and transforms follow one another in it. */
export type NumberList =
  | readonly number[]
  | Float32Array
  | Float64Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Uint8Array;

/** Colours one by one, as `0xAARRGGBB` in a `Uint32Array`, or as four floats each. */
export type ColorList = readonly ColorLike[] | Uint32Array | Float32Array;

export interface InfoRecord<Space> {
  width: number;
  height: number;
  colorType: number;
  alphaType: number;
  colorSpace?: Space | null;
}

export type InfoLike = Plain<InfoRecord<Native<'ColorSpace'>>>;
export type NativeInfo = Required<InfoRecord<Handle<'ColorSpace'>>>;
export type PixelsLike = Plain<{ info: InfoLike; pixels: BytesLike; rowBytes: number }>;

export interface SurfacePropsRecord {
  flags?: number;
  pixelGeometry?: number;
}

/** Work in progress on the thread pool. */
export interface Job<Result> {
  promise: Promise<Result>;
  id: number;
}
