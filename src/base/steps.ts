// Long work on the JavaScript thread, written once for a plain function and its `Async` twin.

// Not the global, which a test's fake timers replace.
import { setImmediate } from 'node:timers';

/** A part of the work that another thread can do. */
interface Errand<Result = unknown> {
  now(): Result;
  later(signal?: AbortSignal): Promise<Result>;
}

/** Work that yields wherever it can be paused, which should be every few milliseconds. */
export type Steps<Result = void> = Generator<Errand | undefined, Result, unknown>;

const SLICE_MILLISECONDS = 8;

/** Has whatever runs the work choose between the two ways of doing a part of it. */
export function* either<Result>(errand: Errand<Result>): Steps<Result> {
  return (yield errand) as Result;
}

/** Does all of the work now. */
export function finish<Result>(steps: Steps<Result>): Result {
  let step = steps.next();
  while (!step.done) {
    let result: unknown;
    try {
      result = step.value?.now();
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(result);
  }
  return step.value;
}

let lastTurn: Promise<void> | undefined;

/** Each caller gets a turn of its own, so that the slices of many do not add up in one. */
const nextTurn = (): Promise<void> =>
  (lastTurn = (lastTurn ?? Promise.resolve()).then(
    () => new Promise((resolve) => setImmediate(resolve)),
  ));

/** Does the first slice of the work now, and the others between turns of the event loop. */
export async function finishInSlices<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  let end = performance.now() + SLICE_MILLISECONDS;
  let step = steps.next();
  while (!step.done) {
    let result: unknown;
    try {
      if (step.value || performance.now() > end) {
        result = await (step.value?.later(signal) ?? nextTurn());
        signal?.throwIfAborted();
        end = performance.now() + SLICE_MILLISECONDS;
      }
    } catch (error) {
      // Throwing inside the work lets it release what it holds.
      step = steps.throw(error);
      continue;
    }
    step = steps.next(result);
  }
  return step.value;
}
