import { checkInstance } from '../../base/check';
import { Path } from '../../path/path';
import { PathFillType } from '../../path/path-enums';
import { IDENTITY, boxOf, invert, mapPoint, scaleOf } from '../affine';
import { areFinite, requireArguments, toChoice, toFloatRange, toNumber } from '../idl';
import { addRect } from '../path/arcs';
import { Path2D } from '../path/path2d';
import { SkiaPathCache } from '../path/skia-path';
import { Painter } from './painter';
import { PathShape, RectShape, RoundRectShape } from './shape';
import { hasSoftEdges } from './state';
import { ContextStyles } from './styles';

const FILL_RULES = ['nonzero', 'evenodd'] as const;

/** Which points count as inside a path. */
export type CanvasFillRule = (typeof FILL_RULES)[number];

function toFillType(rule: unknown, path: Path2D | undefined): PathFillType {
  if (rule === undefined && path) return path.usualRule;
  return toChoice(rule, 'fillRule', FILL_RULES) === 'nonzero'
    ? PathFillType.Winding
    : PathFillType.EvenOdd;
}

/** Removes the path from the front of the arguments, if it is there or their number calls for one. */
const takePath = (args: unknown[], mostWithout: number): Path2D | undefined =>
  args[0] instanceof Path2D || args.length > mostWithout
    ? checkInstance(args.shift(), 'path', Path2D)
    : undefined;

/** The part of a context that draws rectangles and paths, clips, and tests points. */
export abstract class ContextShapes extends ContextStyles {
  readonly #painter = new Painter(this.device);
  readonly #cache = new SkiaPathCache(this.outline);

  /** @internal */
  protected get painter(): Painter {
    return this.#painter;
  }

  /** Makes a rectangle transparent, whatever the styles. */
  clearRect(x: number, y: number, w: number, h: number): void {
    requireArguments(arguments.length, 4, 'clearRect');
    x = toNumber(x);
    y = toNumber(y);
    w = toNumber(w);
    h = toNumber(h);
    if (areFinite(x, y, w, h)) this.#painter.clear(this.state, boxOf(x, y, x + w, y + h));
  }

  /** Fills a rectangle, leaving the path alone. */
  fillRect(x: number, y: number, w: number, h: number): void {
    requireArguments(arguments.length, 4, 'fillRect');
    x = toNumber(x);
    y = toNumber(y);
    w = toNumber(w);
    h = toNumber(h);
    if (areFinite(x, y, w, h) && w !== 0 && h !== 0)
      this.#painter.fill(this.state, new RectShape(boxOf(x, y, x + w, y + h)));
  }

  /** Outlines a rectangle, leaving the path alone. */
  strokeRect(x: number, y: number, w: number, h: number): void {
    requireArguments(arguments.length, 4, 'strokeRect');
    x = toNumber(x);
    y = toNumber(y);
    w = toNumber(w);
    h = toNumber(h);
    if (!areFinite(x, y, w, h) || (w === 0 && h === 0)) return;
    if (w > 0 && h > 0) {
      this.#painter.stroke(this.state, new RectShape(boxOf(x, y, x + w, y + h)));
      return;
    }
    // Skia would sort the corners, which moves the dashes, and would not join a flat one's ends.
    const path = new Path2D();
    addRect(path.outline, x, y, w, h);
    this.#painter.stroke(this.state, new PathShape(path.cache, IDENTITY, path.usualRule));
  }

  /** Empties the current path. */
  beginPath(): void {
    this.outline.clear();
  }

  /** A path, or the current one, in the coordinates of the transform; null if it cannot show. */
  #resolve(path: Path2D | undefined, fillType: PathFillType): PathShape | null {
    if (!this.state.isInvertible || (path ?? this).outline.isEmpty) return null;
    return path
      ? new PathShape(path.cache, IDENTITY, fillType)
      : new PathShape(this.#cache, this.state.matrix, fillType);
  }

  #resolveForStroke(path: Path2D | undefined): PathShape | null {
    if (!(path ?? this).outline.hasStroke) return null;
    return this.#resolve(path, path?.usualRule ?? PathFillType.Winding);
  }

  /** Fills the current path, or another. */
  fill(fillRule?: CanvasFillRule): void;
  fill(path: Path2D, fillRule?: CanvasFillRule): void;
  fill(...args: unknown[]): void {
    const given = takePath(args, 1);
    const fillType = toFillType(args[0], given);
    const { roundRect, version } = (given ?? this).outline;
    if (roundRect?.version === version && (given || roundRect.transform === this.state.matrix)) {
      this.#painter.fill(this.state, new RoundRectShape(roundRect));
      return;
    }
    const path = this.#resolve(given, fillType);
    if (path) this.#painter.fill(this.state, path);
  }

  /** Draws the lines of the current path, or of another. */
  stroke(path?: Path2D): void {
    const resolved = this.#resolveForStroke(
      path === undefined ? path : checkInstance(path, 'path', Path2D),
    );
    if (resolved) this.#painter.stroke(this.state, resolved);
  }

  /** Keeps later drawing inside the current path, or another, until `restore`. */
  clip(fillRule?: CanvasFillRule): void;
  clip(path: Path2D, fillRule?: CanvasFillRule): void;
  clip(...args: unknown[]): void {
    const given = takePath(args, 1);
    const fillType = toFillType(args[0], given);
    const path = given && this.#resolve(given, fillType);
    // Nothing is left by a path that cannot show, as by an empty one.
    const cache = given ? (path ? given : new Path2D()).cache : this.#cache;
    this.saveClip();
    const queue = this.device.queueUnder(path ? this.state.matrix : IDENTITY);
    queue.setPath(cache, IDENTITY);
    queue.clip(path === null ? PathFillType.Winding : fillType, hasSoftEdges(this.state));
    this.device.settle();
    if (this.device.isShared) this.device.under(this.state.matrix);
  }

  /** A point of the canvas in the coordinates of the transform; null if it has none. */
  #locate(x: unknown, y: unknown): [number, number] | null {
    const point = mapPoint(invert(this.state.matrix), toNumber(x), toNumber(y));
    return areFinite(...point) ? [toFloatRange(point[0]), toFloatRange(point[1])] : null;
  }

  /** Whether filling would cover a point, which the transform does not apply to. */
  isPointInPath(x: number, y: number, fillRule?: CanvasFillRule): boolean;
  isPointInPath(path: Path2D, x: number, y: number, fillRule?: CanvasFillRule): boolean;
  isPointInPath(...args: unknown[]): boolean {
    const given = takePath(args, 3);
    requireArguments(args.length, 2, 'isPointInPath');
    const point = this.#locate(args[0], args[1]);
    const path = this.#resolve(given, toFillType(args[2], given));
    return point !== null && path !== null && path.borrow().contains(...point);
  }

  /** Whether stroking would cover a point, which the transform does not apply to. */
  isPointInStroke(x: number, y: number): boolean;
  isPointInStroke(path: Path2D, x: number, y: number): boolean;
  isPointInStroke(...args: unknown[]): boolean {
    const given = takePath(args, 2);
    requireArguments(args.length, 2, 'isPointInStroke');
    const point = this.#locate(args[0], args[1]);
    const path = this.#resolveForStroke(given);
    if (!point || !path) return false;
    const scale = toFloatRange(scaleOf(this.state.matrix));
    const paint = this.#painter.strokeBrush(this.state).paint();
    const area = Path.FillPathWithPaint(path.borrow(), paint, null, [
      scale,
      0,
      0,
      0,
      scale,
      0,
      0,
      0,
      1,
    ]);
    const isInside = area?.setFillType(PathFillType.Winding).contains(...point) ?? false;
    area?.dispose();
    return isInside;
  }

  /** @internal Frees what the context keeps between draws. */
  release(): void {
    this.#cache.clear();
    this.#painter.dispose();
  }
}
