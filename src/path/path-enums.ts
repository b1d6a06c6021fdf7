/** Which points count as inside a path. */
export enum PathFillType {
  /** Those that the outline goes round more often one way than the other. */
  Winding = 0,
  /** Those that the outline goes round an odd number of times. */
  EvenOdd = 1,
  /** Those that `Winding` leaves out. */
  InverseWinding = 2,
  /** Those that `EvenOdd` leaves out. */
  InverseEvenOdd = 3,
}

/** The way round that a closed shape or an arc is traced. */
export enum PathDirection {
  /** Clockwise, with y pointing down. */
  CW = 0,
  /** Anticlockwise. */
  CCW = 1,
}

/** The kinds of segment. */
export enum PathVerb {
  Move = 0,
  Line = 1,
  Quad = 2,
  Conic = 3,
  Cubic = 4,
  Close = 5,
  /** Marks the end for a `PathIter`; no path holds it. */
  Done = 6,
}

/** Which of the two possible SVG arcs to take. */
export enum PathArcSize {
  Small = 0,
  Large = 1,
}

/** How an added path meets the current contour. */
export enum PathAddPathMode {
  /** It starts its own contour. */
  Append = 0,
  /** A line joins the current point to its start. */
  Extend = 1,
}

/** The bits of `Path.getSegmentMasks`. */
export enum PathSegmentMask {
  Line = 1,
  Quad = 2,
  Conic = 4,
  Cubic = 8,
}

/** The boolean operations on the areas of two paths. */
export enum PathOp {
  /** The first without the second. */
  Difference = 0,
  /** What both cover. */
  Intersect = 1,
  /** What either covers. */
  Union = 2,
  /** What exactly one covers. */
  XOR = 3,
  /** The second without the first. */
  ReverseDifference = 4,
}
