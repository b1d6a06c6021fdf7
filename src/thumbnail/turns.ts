// Lets only a few jobs hold a file at once, so that starting thousands runs out of neither
// descriptors nor memory.

import { onAbort } from '../base/abort';
import { poolSize } from '../native/pool';

let free: number | undefined;
const waiting = new Set<() => void>();

function waitForTurn(signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const stopWatching = onAbort(signal, () => {
      leave();
      reject(signal?.reason as Error);
    });
    const leave = (): void => {
      waiting.delete(begin);
      stopWatching();
    };
    const begin = (): void => {
      leave();
      resolve();
    };
    waiting.add(begin);
  });
}

/** Runs `work` when its turn comes, or rejects as soon as `signal` aborts while it waits. */
export async function inTurn<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  // Twice the threads, so that the next file is ready when one of them is.
  free ??= 2 * poolSize();
  if (free > 0) free--;
  else await waitForTurn(signal);
  try {
    return await work();
  } finally {
    const next = waiting.values().next();
    if (next.done) free++;
    else next.value();
  }
}
