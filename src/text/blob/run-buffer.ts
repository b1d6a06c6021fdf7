import { checkInt } from '../../base/check';
import { type Point, RSXform } from '../../geometry';
import { pointsOf } from '../../geometry/convert';

/** The most glyphs that a blob holds. */
const MAX_GLYPHS = 1 << 24;

/** Room for a run, to be filled in before the builder's next call. */
export class RunBuffer {
  /** The glyph IDs. */
  readonly glyphs: Uint16Array;
  /** The positions: none, or one, two or four numbers for each glyph. */
  readonly pos: Float32Array;
  #objects: Point[] | RSXform[] | undefined;

  /** @internal */
  constructor(count: number, numbersEach: number) {
    this.glyphs = new Uint16Array(checkInt(count, 'count', 0, MAX_GLYPHS));
    this.pos = new Float32Array(count * numbersEach);
  }

  /** The positions as points, which from then on count instead of {@link pos}. */
  points(): Point[] {
    return (this.#objects ??= pointsOf(this.pos)) as Point[];
  }

  /** The positions as transforms, which from then on count instead of {@link pos}. */
  xforms(): RSXform[] {
    const at = (_: number, i: number): RSXform =>
      new RSXform(...this.pos.subarray(4 * i, 4 * i + 4));
    return (this.#objects ??= Array.from(this.glyphs, at)) as RSXform[];
  }

  /** @internal */
  positions(): Float32Array {
    return (this.#objects ?? this.pos) as Float32Array;
  }
}
