import { checkInstance } from '../base/check';
import { Matrix, Point } from '../geometry';
import { native } from '../native/generated/path/path-measure';
import { NativeObject } from '../native/object';
import { Path } from './path';

/** What `PathMeasure.getMatrix` includes. */
export enum PathMeasureMatrixFlags {
  /** The translation to the point. */
  GetPosition = 1,
  /** The rotation of the x axis onto the tangent. */
  GetTangent = 2,
  /** Both. */
  GetPosAndTan = 3,
}

/**
 * Measures distances along a path as it was when given, one contour at a time. Contours without
 * length are skipped, and distances are clamped to the current contour.
 */
export class PathMeasure extends NativeObject<'PathMeasure'> {
  /** See {@link PathMeasureMatrixFlags}. */
  static readonly MatrixFlags = PathMeasureMatrixFlags;

  private readonly resScale: number;

  /**
   * With `forceClosed`, open contours are measured as if closed. Raise `resScale` above 1 for
   * closer measurement of curves, as when the result is drawn enlarged.
   */
  constructor(path?: Path | null, forceClosed = false, resScale = 1) {
    super(native.make(path, forceClosed, resScale));
    this.resScale = resScale;
  }

  /** Starts again on another path, or on none. */
  setPath(path: Path | null, forceClosed = false): void {
    native.setPath(this, path, forceClosed, this.resScale);
  }

  /** The length of the current contour; 0 if there is none. */
  getLength(): number {
    return native.getLength(this);
  }

  /** Whether the current contour is closed. */
  isClosed(): boolean {
    return native.isClosed(this);
  }

  /** Moves to the next contour; false if there is none. */
  nextContour(): boolean {
    return native.nextContour(this);
  }

  /** The point at a distance and the unit direction there, or null if there is no contour. */
  getPosTan(distance: number): { position: Point; tangent: Point } | null;
  /** Writes the results into the given points; false, with neither touched, on failure. */
  getPosTan(distance: number, position: Point | null, tangent?: Point | null): boolean;
  getPosTan(
    distance: number,
    position?: Point | null,
    tangent?: Point | null,
  ): { position: Point; tangent: Point } | null | boolean {
    const outputs = {
      position: checkInstance(position ?? new Point(), 'position', Point),
      tangent: checkInstance(tangent ?? new Point(), 'tangent', Point),
    };
    const found = native.getPosTan(this, distance);
    if (found) {
      outputs.position.set(...found[0]);
      outputs.tangent.set(...found[1]);
    }
    return position === undefined ? found && outputs : found !== null;
  }

  /** The matrix that sets a shape on the contour at a distance, or null if there is no contour. */
  getMatrix(distance: number, flags?: PathMeasureMatrixFlags): Matrix | null;
  /** Writes the result into `matrix`; false, with it untouched, on failure. */
  getMatrix(distance: number, matrix: Matrix, flags?: PathMeasureMatrixFlags): boolean;
  getMatrix(
    distance: number,
    second?: Matrix | PathMeasureMatrixFlags,
    flags = PathMeasureMatrixFlags.GetPosAndTan,
  ): Matrix | null | boolean {
    const writes = second instanceof Matrix;
    const values = native.getMatrix(this, distance, writes ? flags : (second ?? flags));
    const matrix = values && (writes ? second : new Matrix()).set9(values);
    return writes ? matrix !== null : matrix;
  }

  /** The part between two distances as a new path, or null if it would run backwards. */
  getSegment(startD: number, stopD: number): Path | null;
  /** Appends the part to `dst`; false, with it untouched, on failure. */
  getSegment(startD: number, stopD: number, dst: Path, startWithMoveTo?: boolean): boolean;
  getSegment(
    startD: number,
    stopD: number,
    dst?: Path,
    startWithMoveTo = true,
  ): Path | null | boolean {
    const path = dst ?? new Path();
    const found = native.getSegment(this, startD, stopD, path, startWithMoveTo);
    if (dst) return found;
    return found ? path : null;
  }

  /** Yields a measure for each contour from the first on, without moving this one. */
  *[Symbol.iterator](): Generator<PathMeasure, void> {
    for (let index = 0; ; index++) {
      const contour = new PathMeasure(null, false, this.resScale);
      if (!native.copyContour(this, index, contour)) return;
      yield contour;
    }
  }

  protected override summary(): object {
    return { length: this.getLength(), closed: this.isClosed() };
  }
}
