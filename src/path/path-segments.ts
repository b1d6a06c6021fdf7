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
