import { rangeError } from '../base/errors';
import { native as lifetime } from './generated/support/lifetime';

const MOST_THREADS = 1024;

function wantedThreads(): number | undefined {
  const text = process.env.SKIA_DIRECT_THREADS?.trim();
  if (!text) return undefined;
  const count = /^\d+$/.test(text) ? Number(text) : 0;
  if (count >= 1 && count <= MOST_THREADS) return count;
  throw rangeError('SKIA_DIRECT_THREADS', `a whole number from 1 to ${MOST_THREADS}`, text);
}

let size: number | undefined;

/** How many jobs run at once. The first call in the process fixes that for all of its threads. */
export const poolSize = (): number => (size ??= lifetime.poolSize(wantedThreads()));
