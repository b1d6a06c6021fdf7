import { Path } from '../../path/path';
import { PathFillType } from '../../path/path-enums';
import type { Affine } from '../affine';
import { invert } from '../affine';
import type { Outline } from './outline';

/** Keeps the Skia path of an outline, for hit tests and for a path too long for the queue. */
export class SkiaPathCache {
  #path: Path | undefined;
  #version = 0;
  #space: Affine | undefined;
  #fillType = PathFillType.Winding;

  constructor(readonly outline: Outline) {}

  /** The outline in the coordinates of an invertible transform. It is good until the next call. */
  get(space: Affine, fillType = this.#fillType): Path {
    const { outline } = this;
    if (!this.#path || this.#version !== outline.version || this.#space !== space) {
      this.clear();
      const { points, verbs, weights } = outline.parts(invert(space));
      this.#path = Path.Make(points, verbs, weights, fillType);
      this.#version = outline.version;
      this.#space = space;
    } else if (this.#fillType !== fillType) {
      this.#path.setFillType(fillType);
    }
    this.#fillType = fillType;
    return this.#path;
  }

  clear(): void {
    this.#path?.dispose();
    this.#path = undefined;
  }
}
