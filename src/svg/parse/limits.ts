import { SkiaError } from '../../base/errors';

/** What a document may ask for. docs/svg.md lists these. */
export const LIMITS = {
  elements: 1_000_000,
  /** Levels of elements, references included. */
  depth: 256,
  /** The levels that an off-screen layer counts as, since each can be as large as the output. */
  layerDepth: 7,
  /** Characters that entities may add. */
  entityText: 4_000_000,
  entityDepth: 16,
  /** Steps of selector matching. */
  selectorSteps: 20_000_000,
  /** Elements drawn, with every reference followed: a base, a share for each element, and a cap. */
  work: 100_000,
  workPerElement: 50,
  maxWork: 2_000_000,
  filterSteps: 1000,
  gradientStops: 2048,
} as const;

export const overLimit = (what: string): SkiaError =>
  new SkiaError('ERR_SKIA_LIMIT', `The SVG ${what}`);

export const malformed = (why: string, cause?: unknown): SkiaError =>
  new SkiaError('ERR_SKIA_PARSE', `The SVG is malformed: ${why}`, cause ? { cause } : undefined);
