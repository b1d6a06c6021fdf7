import { checkMethods } from '../base/check';
import type { ColorLike } from '../css/color-like';
import { type MatrixLike, type Point3Like, Rect } from '../geometry';
import { native } from '../native/generated/canvas/shadow-utils';
import type { Path } from '../path/path';
import type { Canvas } from './canvas';

/** Bits that change how a shadow is drawn. */
export enum ShadowFlags {
  None = 0,
  /** Draws the shadow under the shape too. */
  TransparentOccluder = 1,
  /** Always builds the shadow from triangles. */
  GeometricOnly = 2,
  /** The light's position is a direction, and its radius the blur at a height of 1. */
  DirectionalLight = 4,
  /** Always uses a blur for a concave shape. */
  ConcaveBlurOnly = 8,
}

/**
 * A raised shape and a round light. The shape's height at (x, y) is `a * x + b * y + c`, for
 * `zPlaneParams` of (a, b, c). The light is in device space, whatever the canvas's matrix.
 */
export type ShadowScene = [
  path: Path,
  zPlaneParams: Point3Like,
  lightPos: Point3Like,
  lightRadius: number,
];

/** A scene, the colours of its all-round and its cast shadow, and any {@link ShadowFlags}. */
export type ShadowArgs = [
  ...scene: ShadowScene,
  ambientColor: ColorLike,
  spotColor: ColorLike,
  flags?: number,
];

/** Shadows in the manner of Material Design. */
export const ShadowUtils = Object.freeze({
  /** Draws a shape's two shadows, but not the shape. Also `canvas.drawShadow`. */
  DrawShadow(canvas: Canvas, ...args: ShadowArgs): void {
    checkMethods(canvas, 'canvas', 'drawShadow').drawShadow(...args);
  },

  /** A box around both shadows, in the shape's coordinates; null if `ctm` has no inverse. */
  GetLocalBounds(
    ctm: MatrixLike,
    ...[path, plane, light, radius, flags = 0]: [...ShadowScene, flags?: number]
  ): Rect | null {
    const bounds = native.localBounds(ctm, path, plane, light, radius, flags);
    return bounds && Rect.MakeLTRB(...bounds);
  },

  /** Adjusts the two colours, giving `0xAARRGGBB`, so that a tinted shadow looks right in one pass. */
  ComputeTonalColors(
    ambientColor: ColorLike,
    spotColor: ColorLike,
  ): { ambient: number; spot: number } {
    const [ambient, spot] = native.tonalColors(ambientColor, spotColor);
    return { ambient, spot };
  },
});
