import { native } from '../native/generated/paint/mask-filter';
import { NativeObject } from '../native/object';
import type { NumberList } from '../native/types';
import type { Shader } from './shader';

/** Which side of a shape's edge a blur shows on. */
export enum BlurStyle {
  /** Both. */
  Normal,
  /** Outside, with the shape solid. */
  Solid,
  /** Outside, with the shape left out. */
  Outer,
  /** Inside only. */
  Inner,
}

/** Changes a shape's coverage before it is coloured. */
export class MaskFilter extends NativeObject<'MaskFilter'> {
  /** A Gaussian blur. With `respectCTM`, `sigma` scales with the canvas; it stops at 128 pixels. */
  static MakeBlur(style: BlurStyle, sigma: number, respectCTM = true): MaskFilter {
    return new MaskFilter(native.blur(style, sigma, respectCTM));
  }

  /** Looks coverage up in a table of 256 bytes. */
  static MakeTable(table: NumberList): MaskFilter {
    return new MaskFilter(native.table(table));
  }

  /** Raises coverage to a power. */
  static MakeGamma(gamma: number): MaskFilter {
    return new MaskFilter(native.gamma(gamma));
  }

  /** Stretches coverage so that `min` becomes 0 and `max` becomes 255. */
  static MakeClip(min: number, max: number): MaskFilter {
    return new MaskFilter(native.clip(min, max));
  }

  /** Multiplies coverage by a shader's alpha. */
  static MakeShader(shader: Shader): MaskFilter {
    return new MaskFilter(native.shader(shader));
  }
}
