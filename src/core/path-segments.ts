import { SkiaError } from '../base/errors';
import { Point } from '../geometry';
import { PathVerb } from './path-enums';

/** One step of a path. */
export interface PathSegment {
  /** The kind of step. */
  verb: PathVerb;
  /**
   * For a move, where it goes. Otherwise the starting point, any control points and the end, which
   * for a close is the start of the contour.
   */
  points: Point[];
  /** The weight of a conic; 1 for other verbs. */
  weight: number;
}

/** The whole content of a path, as `Path.Make` takes it. */
export interface PathLists {
  /** The x and y of each point that a verb adds. */
  points: Float32Array;
  /** A {@link PathVerb} for each segment. */
  verbs: Uint8Array;
  /** The weight of each conic. */
  conicWeights: Float32Array;
}

const POINTS_ADDED = [1, 1, 2, 2, 3, 0];

/** @internal */
export function* segmentsOf({
  points,
  verbs,
  conicWeights,
}: PathLists): Generator<PathSegment, void> {
  const pointAt = (index: number): Point => new Point(points[2 * index], points[2 * index + 1]);
  let [next, start, conic] = [0, 0, 0];
  for (const verb of verbs as Iterable<PathVerb>) {
    if (verb === PathVerb.Move) start = next;
    const own = verb === PathVerb.Move ? [] : [pointAt(next - 1)];
    for (let i = 0; i < POINTS_ADDED[verb]; i++) own.push(pointAt(next++));
    if (verb === PathVerb.Close) own.push(pointAt(start));
    yield { verb, points: own, weight: verb === PathVerb.Conic ? conicWeights[conic++] : 1 };
  }
}

/** @internal Views of each contour's share of the lists. */
export function* contoursOf({
  points,
  verbs,
  conicWeights,
}: PathLists): Generator<PathLists, void> {
  let [verb, coordinate, conic] = [0, 0, 0];
  while (verb < verbs.length) {
    const [firstVerb, firstCoordinate, firstConic] = [verb, coordinate, conic];
    do {
      const kind: PathVerb = verbs[verb++];
      coordinate += 2 * POINTS_ADDED[kind];
      if (kind === PathVerb.Conic) conic++;
    } while (verb < verbs.length && verbs[verb] !== (PathVerb.Move as number));
    yield {
      points: points.subarray(firstCoordinate, coordinate),
      verbs: verbs.subarray(firstVerb, verb),
      conicWeights: conicWeights.subarray(firstConic, conic),
    };
  }
}

const MAX_PIECES = 1 << 20;

type XY = [number, number];

const mix = (a: XY, b: XY, t = 0.5): XY => [a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t];

/** The length of the lines through the points, which no curve that they control exceeds. */
const hullLength = (points: XY[]): number =>
  points
    .slice(1)
    .reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);

/** Splits a curve at the middle of its parameter range. */
function halve(points: XY[], weight: number): [XY[], XY[]] {
  const [first, last] = [points[0], points[points.length - 1]];
  const pull = weight / (1 + weight);
  const [left, right] = [mix(first, points[1], pull), mix(last, points[points.length - 2], pull)];
  if (points.length === 3) {
    return [
      [first, left, mix(left, right)],
      [mix(left, right), right, last],
    ];
  }
  const between = mix(points[1], points[2]);
  const [before, after] = [mix(left, between), mix(between, right)];
  return [
    [first, left, before, mix(before, after)],
    [mix(before, after), after, right, last],
  ];
}

/** @internal The same outline in pieces no longer than `dist`. */
export function subdivide(
  lists: PathLists,
  dist: number,
  bendLines: boolean,
): Record<keyof PathLists, number[]> {
  const out = { points: [] as number[], verbs: [] as number[], conicWeights: [] as number[] };
  const emit = (verb: PathVerb, points: XY[], weight = 1): void => {
    out.verbs.push(verb);
    for (const point of points) out.points.push(...point);
    if (verb === PathVerb.Conic) out.conicWeights.push(weight);
  };
  const line = ([from, to]: XY[]): void => {
    const count = Math.max(1, Math.ceil(hullLength([from, to]) / dist));
    for (let i = 1; i <= count; i++) {
      const end = i === count ? to : mix(from, to, i / count);
      if (bendLines) emit(PathVerb.Quad, [mix(from, to, (i - 0.5) / count), end]);
      else emit(PathVerb.Line, [end]);
    }
  };
  const curve = (verb: PathVerb, points: XY[], weight: number, depth: number): void => {
    // Far from the origin, halving can stop making progress before a piece is short enough.
    if (hullLength(points) <= dist || depth > 32) {
      emit(verb, points.slice(1), weight);
      return;
    }
    for (const half of halve(points, weight))
      curve(verb, half, Math.sqrt((1 + weight) / 2), depth + 1);
  };

  const coordinates = ({ points }: PathSegment): XY[] => points.map((point) => point.toArray());
  let pieces = 0;
  for (const segment of segmentsOf(lists)) pieces += hullLength(coordinates(segment)) / dist;
  if (pieces > MAX_PIECES) {
    const message = `Subdividing at ${dist} would make about ${Math.round(pieces)} segments; the limit is ${MAX_PIECES}`;
    throw new SkiaError('ERR_SKIA_LIMIT', message);
  }
  for (const segment of segmentsOf(lists)) {
    const { verb, weight } = segment;
    const points = coordinates(segment);
    if (verb === PathVerb.Move) emit(verb, points);
    else if (verb === PathVerb.Line) line(points);
    else if (verb !== PathVerb.Close) curve(verb, points, weight, 0);
    else {
      if (hullLength(points) > (bendLines ? 0 : dist)) line(points);
      emit(verb, []);
    }
  }
  return out;
}

/** @internal Fills the start of a caller's array, reusing the points that are there. */
export function storePoints(destination: Point[], points: Point[]): void {
  points.forEach((point, i) => {
    const existing: unknown = destination[i];
    destination[i] = existing instanceof Point ? existing.set(point.fX, point.fY) : point;
  });
}
