import { checkEnum, checkFinite, checkInstance } from '../../base/check';
import { INSPECT } from '../../base/keys';
import type { Rect } from '../../geometry';
import { PathEffect, TrimMode } from '../../paint/path-effect';
import { Path, type StrokeOptions } from '../../path/path';
import { PathFillType } from '../../path/path-enums';
import { type Box, IDENTITY } from '../affine';
import { type DOMMatrix2DInit, readAffine } from '../dom/matrix-init';
import { areFinite, toDictionary, toText } from '../idl';
import { defineInterface } from '../interface';
import { CanvasPath } from './canvas-path';
import { PathOp, combined, filtered, simplified, withWindingRule } from './operations';
import { Outline } from './outline';
import { SkiaPathCache } from './skia-path';
import { validPart } from './svg-data';

const edgesOf = ({ left, top, right, bottom }: Rect): Box => [left, top, right, bottom];

/**
 * A path that can be kept, and drawn many times on any context. Beyond the web's methods it has
 * those of @napi-rs/canvas, which change it in place and return it.
 */
export class Path2D extends CanvasPath {
  static {
    defineInterface(this, 'Path2D', {
      lengths: { addPath: 1 },
      internal: ['borrowPath', 'cache', 'outline', 'usualRule'],
    });
  }

  readonly #cache = new SkiaPathCache(this.outline);
  #fillType = PathFillType.Winding;

  /** An empty path, a copy of a `Path2D` or of a Skia `Path`, or SVG path data up to its first error. */
  constructor(source?: Path2D | Path | string) {
    super();
    if (source instanceof Path2D) {
      this.outline.add(source.outline, IDENTITY);
      this.#fillType = source.#fillType;
    } else if (source instanceof Path) {
      this.#addSkiaPath(source);
    } else if (source !== undefined) {
      const path = Path.FromSVGString(validPart(toText(source)));
      if (path) this.#addSkiaPath(path);
      path?.dispose();
    }
  }

  #addSkiaPath(path: Path): void {
    const { verbs, points, conicWeights } = path.toLists();
    this.outline.addParts({ verbs, points, weights: conicWeights });
    this.outline.showsLoneDot = true;
  }

  /** Takes over a Skia path, if there is one. */
  #become(path: Path | null): this {
    if (!path) return this;
    this.outline.clear();
    this.#addSkiaPath(path);
    this.#fillType = path.getFillType();
    path.dispose();
    return this;
  }

  /** Adds the subpaths of another path, through a transform if there is one. */
  addPath(path: Path2D, transform?: DOMMatrix2DInit): void {
    const { outline } = checkInstance(path, 'path', Path2D);
    const matrix = readAffine(transform, 'transform');
    if (areFinite(...matrix)) this.outline.add(outline, matrix);
  }

  /** Moves every point by a matrix. */
  transform(transform: DOMMatrix2DInit): this {
    const matrix = readAffine(transform, 'transform');
    if (!areFinite(...matrix)) return this;
    const moved = new Outline();
    moved.add(this.outline, matrix);
    this.outline.clear();
    this.outline.add(moved, IDENTITY);
    return this;
  }

  /** Combines its area with another's, into even-odd contours that do not overlap. */
  op(path: Path2D, operation: PathOp): this {
    const other = checkInstance(path, 'path', Path2D).borrowPath();
    return this.#become(
      combined(this.borrowPath(), other, checkEnum(operation, 'operation', PathOp, 'PathOp')),
    );
  }

  /** Becomes the same area in even-odd contours that do not overlap. */
  simplify(): this {
    return this.#become(simplified(this.borrowPath()));
  }

  /** Becomes the same area under the `nonzero` rule. */
  asWinding(): this {
    if (this.usualRule === PathFillType.Winding) return this;
    const inverse = this.#fillType & PathFillType.InverseWinding;
    return this.#become(withWindingRule(this.borrowPath(this.usualRule)).setFillType(inverse));
  }

  /** Becomes the outline of its stroke. A width of 0 changes nothing. */
  stroke(options?: StrokeOptions): this {
    const settings = toDictionary(options, 'options');
    return this.#become(this.borrowPath(this.usualRule).makeStroked({ ...settings }));
  }

  /** Keeps the part between two fractions of its length, or with `isComplement` the rest. */
  trim(start: number, end: number, isComplement = false): this {
    const mode = isComplement ? TrimMode.Inverted : TrimMode.Normal;
    const effect = PathEffect.MakeTrim(checkFinite(start, 'start'), checkFinite(end, 'end'), mode);
    return this.#become(filtered(this.borrowPath(), effect));
  }

  /** Breaks into dashes and gaps, starting `phase` into the first. Negative lengths change nothing. */
  dash(on: number, off: number, phase = 0): this {
    const effect = PathEffect.MakeDash([checkFinite(on, 'on'), checkFinite(off, 'off')], phase);
    return this.#become(filtered(this.borrowPath(), effect));
  }

  /** Rounds the corners between its lines. */
  round(radius: number): this {
    return this.#become(filtered(this.borrowPath(), PathEffect.MakeCorner(radius)));
  }

  /** Which points count as inside it; `Winding` at first. */
  getFillType(): PathFillType {
    return this.#fillType;
  }

  /** The rule that a context uses for it when it is given none. */
  getFillTypeString(): 'nonzero' | 'evenodd' {
    return this.usualRule === PathFillType.Winding ? 'nonzero' : 'evenodd';
  }

  /** Sets which points count as inside it. Only `op` and `toSkiaPath` heed that a type is inverse. */
  setFillType(type: PathFillType): void {
    this.#fillType = checkEnum(type, 'type', PathFillType, 'FillType');
  }

  /** The box around its points, control points included. */
  getBounds(): [left: number, top: number, right: number, bottom: number] {
    return edgesOf(this.borrowPath().getBounds());
  }

  /** The box around its curves. */
  computeTightBounds(): [left: number, top: number, right: number, bottom: number] {
    return edgesOf(this.borrowPath().computeTightBounds());
  }

  /** Whether another path has the same segments and fill type. */
  equals(path: Path2D): boolean {
    return checkInstance(path, 'path', Path2D).borrowPath().equals(this.borrowPath());
  }

  /** A copy as a Skia `Path`, which can also be measured and taken apart. */
  toSkiaPath(): Path {
    return this.borrowPath().clone();
  }

  /** The path as SVG path data. */
  toSVGString(): string {
    return this.borrowPath().toSVGString();
  }

  /** @internal The fill type, without its inversion. */
  get usualRule(): PathFillType {
    return this.#fillType & PathFillType.EvenOdd;
  }

  /** @internal It is good until the next call. */
  borrowPath(fillType = this.#fillType): Path {
    return this.#cache.get(IDENTITY, fillType);
  }

  /** @internal */
  get cache(): SkiaPathCache {
    return this.#cache;
  }

  /** @internal */
  [INSPECT](): string {
    const data = this.borrowPath().toSVGString();
    return `Path2D '${data.length > 200 ? `${data.slice(0, 200)}...` : data}'`;
  }
}
