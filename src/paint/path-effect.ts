import { type BytesLike, firstBytes } from '../base/bytes';
import { checkInstance, checkObject, isPointer } from '../base/check';
import { deliver, firstItems, isCallback } from '../base/lists';
import { type MatrixLike, type OutRect, Rect, type RectLike } from '../geometry';
import { storeRect, toMatrix, toRect } from '../geometry/convert';
import { native } from '../native/generated/paint/path-effect';
import { NativeObject, adopt } from '../native/object';
import type { NumberList } from '../native/types';
import { Path, storePath } from '../path/path';
import { StrokeCap } from '../path/stroke-enums';
import { StrokeRec } from '../path/stroke-rec';
import { type PathEffectPointData, dashPoints } from './dash-points';

/** Whether an effect is a plain dash. */
export enum PathEffectDashType {
  None = 0,
  Dash = 1,
}

/** The kinds of serializable object, numbered as in Skia's published reference. */
export enum FlattenableType {
  ColorFilter = 0,
  Drawable = 1,
  DrawLooper = 2,
  ImageFilter = 3,
  MaskFilter = 4,
  PathEffect = 5,
  PixelRef = 6,
  Unused4 = 7,
  ShaderBase = 8,
  Unused = 9,
  Unused2 = 10,
  Unused3 = 11,
}

/** How `PathEffect.MakePath1D` places each copy. */
export enum Path1DStyle {
  /** Upright. */
  Translate = 0,
  /** Turned to follow the outline. */
  Rotate = 1,
  /** Bent to follow the outline. */
  Morph = 2,
}

/** What `PathEffect.MakeTrim` keeps. */
export enum TrimMode {
  /** The part between the two positions. */
  Normal = 0,
  /** The rest. */
  Inverted = 1,
}

/** The pattern of a dash. */
export interface PathEffectDashInfo {
  /** Lengths that are drawn and skipped in turn; none if the effect is not a dash. */
  intervals: number[];
  /** How far into the pattern a contour starts, from 0 up to the pattern's length. */
  phase: number;
}

/**
 * An immutable rule that reshapes an outline before it is filled or stroked; set it on a `Paint`.
 * A factory gives null where its parameters describe no effect.
 */
export class PathEffect extends NativeObject<'PathEffect'> {
  /** See {@link PathEffectDashType}. */
  static readonly DashType = PathEffectDashType;
  /** See {@link FlattenableType}. */
  static readonly Type = FlattenableType;
  /** See {@link Path1DStyle}. */
  static readonly Path1DStyle = Path1DStyle;
  /** See {@link TrimMode}. */
  static readonly TrimMode = TrimMode;

  /**
   * Dashes a stroke, starting `phase` into the pattern. Null unless there is an even number of
   * intervals, none negative and not all 0.
   */
  static MakeDash(intervals: NumberList, phase?: number): PathEffect | null;
  /** Takes only the first `count` intervals. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- the second is another number
  static MakeDash(intervals: NumberList, count: number, phase: number): PathEffect | null;
  static MakeDash(intervals: NumberList, second = 0, phase?: number): PathEffect | null {
    if (typeof phase !== 'number') return adopt(PathEffect, native.dash(intervals, second));
    return PathEffect.MakeDash(firstItems(intervals, second, 'intervals'), phase);
  }

  /** Rounds the corners between lines. Null unless `radius` is above 0. */
  static MakeCorner(radius: number): PathEffect | null {
    return adopt(PathEffect, native.corner(radius));
  }

  /** The same as {@link DiscretePathEffect.Make}. */
  static MakeDiscrete(segLength: number, dev: number, seedAssist = 0): PathEffect | null {
    return DiscretePathEffect.Make(segLength, dev, seedAssist);
  }

  /** Replaces the outline with a copy of `path` every `advance`. Null if either is nothing. */
  static MakePath1D(
    path: Path,
    advance: number,
    phase = 0,
    style = Path1DStyle.Translate,
  ): PathEffect | null {
    return adopt(PathEffect, native.path1D(path, advance, phase, style));
  }

  /** Hatches the area with the rows of a unit grid mapped by `matrix`. Null if it has no inverse. */
  static MakeLine2D(width: number, matrix: MatrixLike): PathEffect | null {
    return adopt(PathEffect, native.line2D(width, matrix));
  }

  /** Puts `path` in each cell of the area's unit grid, mapped by `matrix`. Null without an inverse. */
  static MakePath2D(matrix: MatrixLike, path: Path): PathEffect | null {
    return adopt(PathEffect, native.path2D(matrix, path));
  }

  /** Keeps the outline between two fractions of its total length. Null if that is all of it. */
  static MakeTrim(startT: number, stopT: number, mode = TrimMode.Normal): PathEffect | null {
    return adopt(PathEffect, native.trim(startT, stopT, mode));
  }

  /** Applies `inner` and then `outer`. A null operand gives the other one. */
  static MakeCompose(outer: PathEffect, inner: PathEffect | null): PathEffect;
  static MakeCompose(outer: PathEffect | null, inner: PathEffect | null): PathEffect | null;
  static MakeCompose(outer: PathEffect | null, inner: PathEffect | null): PathEffect | null {
    return adopt(PathEffect, native.compose(outer, inner));
  }

  /** Applies each to the original outline and draws both results. A null operand is left out. */
  static MakeSum(first: PathEffect, second: PathEffect | null): PathEffect;
  static MakeSum(first: PathEffect | null, second: PathEffect | null): PathEffect | null;
  static MakeSum(first: PathEffect | null, second: PathEffect | null): PathEffect | null {
    return adopt(PathEffect, native.sum(first, second));
  }

  /** Reads what {@link serialize} wrote, from all of `data` or its first `size` bytes; null for others. */
  static Deserialize(data: BytesLike | null, size?: number): PathEffect | null;
  static Deserialize(data: BytesLike | null, ...rest: unknown[]): PathEffect | null {
    if (data === null) return null;
    const size = typeof rest[0] === 'number' && !isCallback(data, rest) ? rest[0] : undefined;
    return adopt(PathEffect, native.deserialize(firstBytes(data, 'data', size)));
  }

  /** Always `PathEffect.Type.PathEffect`. */
  static GetFlattenableType(): FlattenableType {
    return FlattenableType.PathEffect;
  }

  /** Always `PathEffect.Type.PathEffect`. */
  getFlattenableType(): FlattenableType {
    this.getTypeName();
    return FlattenableType.PathEffect;
  }

  /** Skia's name for this kind of effect. */
  getTypeName(): string {
    return native.getTypeName(this);
  }

  /** The effect as bytes for {@link PathEffect.Deserialize}. */
  serialize(): Buffer {
    return native.serialize(this);
  }

  /**
   * The reshaped path, or null if the effect does not apply, as a dash does not to a fill. The
   * effect may change `strokeRec` to how its result should be drawn, and may skip what lies
   * outside `cullR`.
   */
  filterPath(src: Path, strokeRec: StrokeRec, cullR?: RectLike | null): Path | null;
  /** Replaces `dst` with the result; false, with it untouched, if the effect does not apply. */
  filterPath(dst: Path, src: Path, strokeRec: StrokeRec, cullR?: RectLike | null): boolean;
  filterPath(...args: unknown[]): Path | null | boolean {
    const dst = args[1] instanceof Path ? checkInstance(args.shift(), 'dst', Path) : null;
    const [src, strokeRec, cullR] = args as [Path, StrokeRec, RectLike?];
    const result = adopt(Path, native.filterPath(this, src, strokeRec, cullR));
    return dst ? storePath(dst, result) : result;
  }

  /** Bounds around the result for any outline within `src`, or null if the effect cannot tell. */
  computeFastBounds(src: RectLike): Rect | null;
  /** Writes them into `dst`; false, with it untouched, if the effect cannot tell. */
  computeFastBounds(dst: OutRect, src: RectLike): boolean;
  computeFastBounds(first: RectLike, src?: RectLike): Rect | null | boolean {
    const fills = isPointer(src);
    const edges = native.computeFastBounds(this, fills ? src : first);
    return deliver(edges && new Rect(...edges), fills ? first : undefined, (dst, bounds) =>
      storeRect(dst, bounds, 'dst'),
    );
  }

  /** Whether this is a plain dash, and its pattern. */
  asADash(): PathEffectDashInfo & { type: PathEffectDashType };
  /** Whether this is a plain dash; if so, its pattern is written into `info`, also under Skia's field names if it has those. */
  asADash(info: Partial<PathEffectDashInfo> | null): PathEffectDashType;
  asADash(
    info?: Partial<PathEffectDashInfo> | null,
  ): (PathEffectDashInfo & { type: PathEffectDashType }) | PathEffectDashType {
    const dash = native.asADash(this);
    const type = dash ? PathEffectDashType.Dash : PathEffectDashType.None;
    const [intervals, phase] = dash ?? [[], 0];
    if (info === undefined) return { type, intervals, phase };
    if (!dash || info === null) return type;
    Object.assign(checkObject(info, 'info'), { intervals, phase });
    if ('fCount' in info || 'fIntervals' in info) {
      Object.assign(info, { fIntervals: intervals, fCount: intervals.length, fPhase: phase });
    }
    return type;
  }

  /**
   * The result as equal rectangles, or null if it is not that simple. It is for a dash whose two
   * intervals are one whole number, on a horizontal or vertical line with butt caps, under a matrix
   * that keeps rectangles upright. Dashes that `matrix` puts outside `cullR` are left out.
   */
  asPoints(
    src: Path,
    strokeRec: StrokeRec,
    matrix: MatrixLike,
    cullR?: RectLike | null,
  ): PathEffectPointData | null;
  /** Writes the result into `results`; false, with it untouched, if there is none. */
  asPoints(
    results: Partial<PathEffectPointData> | null,
    src: Path,
    strokeRec: StrokeRec,
    matrix: MatrixLike,
    cullR?: RectLike | null,
  ): boolean;
  asPoints(...args: unknown[]): PathEffectPointData | null | boolean {
    const results = args[1] instanceof Path ? (args.shift() as object | null) : undefined;
    const found = pointsOf(this, ...(args as [Path, StrokeRec, MatrixLike]));
    return deliver(found, results, (dst, data) => Object.assign(checkObject(dst, 'results'), data));
  }

  protected override summary(): object {
    const { type, ...pattern } = this.asADash();
    return { type: this.getTypeName(), ...(type === PathEffectDashType.Dash && pattern) };
  }
}

function pointsOf(
  effect: PathEffect,
  src: Path,
  strokeRec: StrokeRec,
  matrix: MatrixLike,
  cullR?: RectLike | null,
): PathEffectPointData | null {
  const { intervals, phase } = effect.asADash();
  const line = checkInstance(src, 'src', Path).isLine();
  const width = checkInstance(strokeRec, 'strokeRec', StrokeRec).getWidth();
  const toLocal = toMatrix(matrix, 'matrix').invert();
  const even =
    intervals.length === 2 && intervals[0] === intervals[1] && Number.isInteger(intervals[0]);
  if (
    !even ||
    !line ||
    width <= 0 ||
    strokeRec.getCap() !== StrokeCap.Butt ||
    !toLocal?.rectStaysRect()
  )
    return null;
  const visible = cullR ? toLocal.mapRect(toRect(cullR, 'cullR')) : src.getBounds().expand(width);
  return dashPoints(line, intervals[0], phase, width, visible);
}

/** The path effect that makes an outline look hand-drawn. */
export class DiscretePathEffect extends PathEffect {
  /**
   * Cuts the outline into lines of about `segLength` and moves their ends sideways by up to `dev`.
   * The same arguments and path give the same result; `seedAssist` picks another. Null if
   * `segLength` is not above 1/4096 or an argument is not finite.
   */
  static Make(segLength: number, dev: number, seedAssist = 0): DiscretePathEffect | null {
    return adopt(DiscretePathEffect, native.discrete(segLength, dev, seedAssist));
  }
}
