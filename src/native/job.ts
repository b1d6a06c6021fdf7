import { types } from 'node:util';
import { onAbort } from '../base/abort';
import { typeError } from '../base/errors';
import { native as lifetime } from './generated/support/lifetime';
import { poolSize } from './pool';
import type { Job } from './types';

/** The option that every `Async` function takes. */
export interface AbortOptions {
  /** Aborting stops the work and rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}

/** The options' signal, if any. Throws its reason if it has already aborted. */
export function checkSignal(options: AbortOptions | undefined): AbortSignal | undefined {
  const signal = options?.signal;
  if (signal != null && typeof (signal.throwIfAborted as unknown) !== 'function') {
    throw typeError('options.signal', 'an AbortSignal', signal);
  }
  signal?.throwIfAborted();
  return signal;
}

/** Starts a native job at once and waits for it. Every failure is a rejection, with the caller's stack. */
export async function runJob<Result>(
  start: () => Job<Result>,
  options: AbortOptions | undefined,
): Promise<Result> {
  const signal = checkSignal(options);
  poolSize();
  const caller = new Error();
  const { promise, id } = start();
  let stopWatching: (() => void) | undefined;
  try {
    stopWatching = onAbort(signal, () => lifetime.cancelJob(id));
    const result = await promise;
    signal?.throwIfAborted();
    return result;
  } catch (error) {
    signal?.throwIfAborted();
    if (types.isNativeError(error)) {
      error.stack = caller.stack?.replace(/^.*/, () => `${error.name}: ${error.message}`);
    }
    throw error;
  } finally {
    stopWatching?.();
  }
}
