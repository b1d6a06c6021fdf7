import type * as V8 from 'node:v8';
import type * as Workers from 'node:worker_threads';
import { SkiaError } from '../../base/errors';

/** What a document may ask for. docs/svg.md lists these. */
export const LIMITS = {
  elements: 1_000_000,
  /** Attributes and pieces of text. */
  values: 12_000_000,
  attributesOfOne: 4096,
  /** Different names of elements and attributes. */
  names: 65_536,
  /** Bytes of a name, or of an attribute that is read as a whole. Path data and files are not. */
  valueLength: 1 << 18,
  /** Levels of elements, references included. */
  depth: 256,
  /** The levels that an off-screen layer counts as, since each can be as large as the output. */
  layerDepth: 7,
  /** Characters that entities may add. */
  entityText: 4_000_000,
  entityDepth: 16,
  /** Steps of selector matching, in all and for one element. */
  selectorSteps: 50_000_000,
  selectorStepsOfOne: 1_000_000,
  /** Selectors and declarations in all style sheets. */
  sheetParts: 1_000_000,
  /** Elements drawn, with every reference followed: a base, a share for each element, and a cap. */
  work: 100_000,
  workPerElement: 50,
  maxWork: 4_000_000,
  dashes: 30_000_000,
  /** Of the resolved document. A line of a path takes 12, and a curve 28. */
  sceneBytes: 512 * 2 ** 20,
  filterSteps: 1000,
  gradientStops: 2048,
} as const;

export const overLimit = (what: string): SkiaError =>
  new SkiaError('ERR_SKIA_LIMIT', `The SVG ${what}`);

export const malformed = (why: string, cause?: unknown): SkiaError =>
  new SkiaError('ERR_SKIA_PARSE', `The SVG is malformed: ${why}`, cause ? { cause } : undefined);

/** A share of the old generation. From 0.8 on, V8 ends the process if collecting frees little. */
const FULLEST_HEAP = 0.75;
/** Young objects may all be promoted at once, but a large young generation is mostly garbage. */
const MOST_PROMOTED = 0.3;
const MIB = 2 ** 20;
/** The most that the heap's stated limit counts for the young generation, unless a flag says more. */
const YOUNG_GENERATION = 192 * MIB;

/** V8 tells only the limit of both generations together, and their shares vary with its version. */
function oldGenerationLimit(whole: number): number {
  const { resourceLimits } = require('node:worker_threads') as typeof Workers;
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const flag = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1];
  const stated = Number(flag ?? resourceLimits.maxOldGenerationSizeMb) * MIB;
  return stated > 0 && stated <= whole ? stated : Math.max(whole - YOUNG_GENERATION, 0.75 * whole);
}

let oldLimit: number | undefined;

/** Throws unless the JavaScript heap has room for this many more bytes. */
export function checkHeap(bytes = 0): void {
  // Bun's heap has no limit; the one that it reports is a multiple of its size at the time.
  if (process.versions.bun) return;
  const v8 = require('node:v8') as typeof V8;
  oldLimit ??= oldGenerationLimit(v8.getHeapStatistics().heap_size_limit);
  let used = bytes;
  for (const { space_name: name, space_used_size: size } of v8.getHeapSpaceStatistics())
    used += name === 'new_space' ? Math.min(size, MOST_PROMOTED * oldLimit) : size;
  if (used > FULLEST_HEAP * oldLimit)
    throw overLimit('needs more memory than the JavaScript heap has left');
}
