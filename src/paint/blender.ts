import { native } from '../native/generated/paint/blender';
import { NativeObject } from '../native/object';
import type { Native } from '../native/types';
import type { BlendMode } from './blend-mode';

/** Combines what is drawn with what is there, like a blend mode but with any formula. */
export class Blender extends NativeObject<'Blender'> {
  /** The blender for one of the standard modes. */
  static MakeMode(mode: BlendMode): Blender {
    return new Blender(native.mode(mode));
  }

  /**
   * Gives `k1 * src * dst + k2 * src + k3 * dst + k4` in each premultiplied channel. With
   * `enforcePremul` no colour channel exceeds alpha.
   */
  static MakeArithmetic(
    k1: number,
    k2: number,
    k3: number,
    k4: number,
    enforcePremul = true,
  ): Blender {
    return new Blender(native.arithmetic(k1, k2, k3, k4, enforcePremul));
  }
}

export const toBlender = (blend: BlendMode | Blender): Native<'Blender'> =>
  typeof blend === 'number' ? native.mode(blend) : blend;
