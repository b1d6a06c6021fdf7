// Long work on the JavaScript thread, written once for a plain function and its `Async` twin.

/** Work that yields wherever it can be paused, which should be every few milliseconds. */
export type Steps<Result = void> = Generator<void, Result, void>;

const SLICE_MILLISECONDS = 8;

/** Does all of the work now. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Does the first slice of the work now, and the others between turns of the event loop. */
export async function finishInSlices<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (let end = performance.now() + SLICE_MILLISECONDS; ;) {
    // Throwing inside the work lets it release what it holds.
    const step = signal?.aborted ? steps.throw(signal.reason) : steps.next();
    if (step.done) return step.value;
    if (performance.now() < end) continue;
    await new Promise(setImmediate);
    end = performance.now() + SLICE_MILLISECONDS;
  }
}
