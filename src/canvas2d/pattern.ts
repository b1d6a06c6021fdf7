import { markAsOurs } from '../base/copies';
import { typeError } from '../base/errors';
import { FilterMode } from '../base/sampling';
import type { Image as SkiaImage } from '../image/image';
import type { Shader } from '../paint/shader';
import { TileMode } from '../paint/tile-mode';
import { isInvertible, toSkiaMatrix } from './affine';
import { type DOMMatrix2DInit, readAffine } from './dom/matrix-init';
import { areFinite, toText } from './idl';
import { defineInterface } from './interface';

type Tiling = [x: TileMode, y: TileMode];

const { Repeat, Decal } = TileMode;
const TILINGS = new Map<string, Tiling>([
  ['', [Repeat, Repeat]],
  ['repeat', [Repeat, Repeat]],
  ['repeat-x', [Repeat, Decal]],
  ['repeat-y', [Decal, Repeat]],
  ['no-repeat', [Decal, Decal]],
]);

export function toTiling(repetition: unknown): Tiling {
  const tiling = TILINGS.get(repetition === null ? '' : toText(repetition));
  if (tiling) return tiling;
  const expected = "'repeat', 'repeat-x', 'repeat-y', 'no-repeat' or null";
  throw new DOMException(typeError('repetition', expected, repetition).message, 'SyntaxError');
}

/** An image used as paint, as it was when a context's `createPattern` made this. */
export class CanvasPattern {
  static {
    markAsOurs(this);
    defineInterface(this, 'CanvasPattern', { lengths: { setTransform: 0 }, internal: ['shader'] });
  }

  /** Without smoothing, and with it. */
  readonly #untransformed: Shader[];
  #shaders: Shader[];

  /** @internal */
  constructor(image: SkiaImage, tiling: Tiling) {
    if (!Array.isArray(tiling)) throw new TypeError('CanvasPattern has no public constructor');
    this.#untransformed = [FilterMode.Nearest, FilterMode.Linear].map((filter) =>
      image.makeShader(...tiling, filter),
    );
    this.#shaders = this.#untransformed;
  }

  /** Transforms the image, ahead of the context's own transform. */
  setTransform(transform?: DOMMatrix2DInit): void {
    const matrix = readAffine(transform, 'transform');
    if (!areFinite(...matrix)) return;
    const shaders = isInvertible(matrix) ? this.#untransformed : [];
    this.#shaders = shaders.map((shader) => shader.makeWithLocalMatrix(toSkiaMatrix(matrix)));
  }

  /** @internal Null if it paints nothing. */
  shader(isSmooth: boolean): Shader | null {
    return this.#shaders.at(isSmooth ? 1 : 0) ?? null;
  }
}
