import { SkiaError } from '../base/errors';
import { PathVerb } from './path-enums';
import { type PathLists, type PathSegment, segmentsOf } from './path-segments';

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

/** The same outline in pieces no longer than `dist`. */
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
