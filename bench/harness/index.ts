// What a file in bench/cases/ uses. It has `export default defineSuite({...})`; load.ts there is
// a small example, and docs/benchmarking.md a fuller one.

/** The contender that targets are about, unless they name another. */
export const US = 'skia-direct';

// A case that reads a shared file sets `needsShared`.
export { sharedPath } from '../../test/support/shared-path';

/** Unpadded RGBA rows with straight alpha, as in ImageData. */
export interface Pixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

/** What a contender made: pixels, or the bytes of a PNG, JPEG or WebP file. */
export type Output = Pixels | Uint8Array;

type Awaitable<T> = T | Promise<T>;

/** One contender, set up for one case. */
export interface Trial {
  /** The work that is timed. A promise that it returns is awaited. */
  run(): unknown;
  /** Called once, untimed, after the first `run`. By default, the Output that `run` returned. */
  output?(): Awaitable<Output>;
  /** `run` returns its own time in milliseconds, for work that the harness cannot time. */
  selfTimed?: boolean;
}

/** What a case's functions are given. */
export interface Context {
  /** A folder for inputs that `prepare` makes; it is removed after the case. */
  folder: string;
}

/**
 * Sets up, untimed, in a process that runs nothing else. Load a peer in here, with `await
 * import()`, so that it does not weigh on the other contenders.
 */
export type Contender = (context: Context) => Awaitable<Trial>;

/**
 * - `time`: median milliseconds for one `run`.
 * - `throughput`: the case's `items` per second of wall-clock time.
 * - `memory`: peak resident megabytes above what the process held after its set-up.
 * - `allocation`: the same for the first run alone. Many runs add a few megabytes of V8's own, for
 *   its young objects and its optimizer.
 * - `size`: bytes of the file that `run` returns, or of an encoded output.
 * - `psnr`: decibels between the output and the case's `reference`.
 */
export type Metric = 'time' | 'throughput' | 'memory' | 'allocation' | 'size' | 'psnr';

/** A stated aim. A report shows it as met or missed. */
export interface Target {
  /** `time` by default. */
  metric?: Metric;
  /** {@link US} by default. */
  of?: string;
  /**
   * The bound is on the ratio to this contender, or to the best of several; for `psnr`, on the
   * difference. Without it, the bound is on the figure itself.
   */
  against?: string | string[];
  atMost?: number;
  atLeast?: number;
}

/** One piece of work, done by each contender. */
export interface Case {
  name: string;
  contenders: Record<string, Contender>;
  targets?: Target[];
  /**
   * How close each output has to be to the `reference`, or else to the first output. The default
   * is `{ minPsnr: 30 }`, and fails a case that has nothing to compare. Use `false` only where
   * the contenders do different work, such as a size against ten times that size.
   */
  equivalence?: { minPsnr?: number; maxDifference?: number } | false;
  /** The ideal output, for the `psnr` metric. Runs in the parent process. */
  reference?(context: Context): Awaitable<Output>;
  /** Writes inputs to `context.folder`. Runs first, in the parent process. */
  prepare?(context: Context): Awaitable<void>;
  /** How many jobs one `run` does, for the `throughput` metric. */
  items?: number;
  /** More environment variables for some contenders: `{ one: { UV_THREADPOOL_SIZE: '1' } }`. */
  env?: Record<string, Record<string, string>>;
  /** The most turns that each contender gets, for slow cases. */
  rounds?: number;
  /** The case is skipped, visibly, without ../shared. */
  needsShared?: boolean;
}

/** The cases of one topic. */
export interface Suite {
  title: string;
  cases: Case[];
  /** Bounds on the geometric mean of a ratio, over the cases whose names match, or all. */
  meanTargets?: (Target & { against: string | string[]; cases?: RegExp })[];
}

/** Gives a suite its type. */
export const defineSuite = (suite: Suite): Suite => suite;

/** Loads the suite that a file exports. */
export const loadSuite = (file: string): Suite => (require(file) as { default: Suite }).default;
