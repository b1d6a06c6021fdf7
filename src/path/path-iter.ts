import { checkBoolean } from '../base/check';
import { formError, typeError } from '../base/errors';
import { INSPECT } from '../base/keys';
import { Point } from '../geometry';
import { storePoints } from '../geometry/convert';
import type { Path } from './path';
import { PathVerb } from './path-enums';
import { type PathLists, type PathSegment, contoursOf, segmentsOf } from './path-segments';
import { checkPath } from './path-shape';

interface Step extends PathSegment {
  isCloseLine: boolean;
  inClosedContour: boolean;
}

function* rawStepsOf(lists: PathLists): Generator<Step, undefined> {
  for (const segment of segmentsOf(lists)) {
    const points = segment.verb === PathVerb.Close ? [] : segment.points;
    yield { ...segment, points, isCloseLine: false, inClosedContour: false };
  }
}

function* stepsOf(lists: PathLists, forceClose: boolean): Generator<Step, undefined> {
  for (const contour of contoursOf(lists)) {
    if (contour.verbs.length === 1) continue;
    const inClosedContour = forceClose || contour.verbs.at(-1) === PathVerb.Close;
    const step = (verb: PathVerb, points: Point[], isCloseLine = false, weight = 1): Step => ({
      verb,
      points,
      weight,
      isCloseLine,
      inClosedContour,
    });
    for (const { verb, points, weight } of segmentsOf(contour)) {
      if (verb !== PathVerb.Close) yield step(verb, points, false, weight);
    }
    if (!inClosedContour) continue;
    const [start, end] = [
      new Point(contour.points.subarray(0, 2)),
      new Point(contour.points.subarray(-2)),
    ];
    if (!end.equals(start)) yield step(PathVerb.Line, [end, start.clone()], true);
    yield step(PathVerb.Close, [start]);
  }
}

/** A position in a copy of a path's segments. */
export abstract class PathCursor {
  private steps: Iterator<Step, undefined> = [].values();
  /** @internal */
  protected upcoming: Step | undefined;
  /** @internal */
  protected current: Step | undefined;

  /** The next segment; after the last, one with the verb `Done` and no points. */
  next(): PathSegment;
  /** Puts the next segment's points at the start of `pts` and returns its verb. */
  next(pts: Point[]): PathVerb;
  next(pts?: Point[], doConsumeDegenerates?: unknown): PathSegment | PathVerb {
    if (doConsumeDegenerates === true) throw formError('next(pts?), which skips no segment');
    if (pts !== undefined && !Array.isArray(pts)) throw typeError('pts', 'an array', pts);
    this.current = this.upcoming;
    this.upcoming = this.steps.next().value;
    const { verb, points, weight } = this.current ?? { verb: PathVerb.Done, points: [], weight: 1 };
    if (!pts) return { verb, points, weight };
    storePoints(pts, points, 'pts');
    return verb;
  }

  /** The verb that {@link next} will give. */
  peek(): PathVerb {
    return this.upcoming?.verb ?? PathVerb.Done;
  }

  /** The weight of the segment last given, if it was a conic; otherwise 1. */
  conicWeight(): number {
    return this.current?.weight ?? 1;
  }

  /** Yields the remaining segments. */
  *[Symbol.iterator](): Generator<PathSegment, void> {
    while (this.upcoming) yield this.next();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.constructor.name} { next: ${PathVerb[this.peek()]} }`;
  }

  /** @internal */
  protected load(steps: Iterator<Step, undefined>): void {
    this.steps = steps;
    this.upcoming = steps.next().value;
    this.current = undefined;
  }
}

/**
 * Walks a path as it was when given. Unlike `for...of` on the path, it spells out the line that
 * closes a contour, gives a close one point, and skips a move that nothing follows.
 */
export class PathIter extends PathCursor {
  /** With `forceClose`, open contours are walked as if closed. Without a path it is done. */
  constructor(path?: Path, forceClose = false) {
    super();
    if (path !== undefined) this.setPath(path, forceClose);
  }

  /** Starts again on another path. */
  setPath(path: Path, forceClose = false): void {
    const lists = checkPath(path, 'path').toLists();
    this.load(stepsOf(lists, checkBoolean(forceClose, 'forceClose')));
  }

  /** Whether the segment last given was a line made up to close its contour. */
  isCloseLine(): boolean {
    return this.current?.isCloseLine ?? false;
  }

  /** Whether the contour of the coming segment is closed; false at the end. */
  isClosedContour(): boolean {
    return this.upcoming?.inClosedContour ?? false;
  }
}

/** Walks exactly the verbs of a path as it was when given. A close has no points. */
export class PathRawIter extends PathCursor {
  /** Without a path it is done. */
  constructor(path?: Path) {
    super();
    if (path !== undefined) this.setPath(path);
  }

  /** Starts again on another path. */
  setPath(path: Path): void {
    this.load(rawStepsOf(checkPath(path, 'path').toLists()));
  }
}
