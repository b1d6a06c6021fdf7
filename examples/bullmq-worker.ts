// npx tsx examples/bullmq-worker.ts <redis URL> <folder of originals> <folder for thumbnails>
//
// Run one on each machine, with the folders on storage that they share. Add jobs from anywhere:
//
//   await new Queue('thumbnails', { connection }).add(
//     'thumbnail',
//     { file: 'uploads/photo.jpg', width: 320, format: 'webp' },
//     { attempts: 3, backoff: { type: 'exponential', delay: 1000 } },
//   );
//
// Jobs carry names, not bytes, since Redis keeps them in memory.

import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { type Job, UnrecoverableError, Worker } from 'bullmq';
import { SkiaError, type ThumbnailOptions, thumbnailAsync } from 'skia-direct';

/** A job's data. `file` is relative to the folder of originals. */
interface Order extends Pick<ThumbnailOptions, 'width' | 'height' | 'fit' | 'format' | 'quality'> {
  file: string;
}

/** A job's return value. `file` is relative to the folder for thumbnails. */
interface Result {
  file: string;
  width: number;
  height: number;
}

const MAX_INPUT_PIXELS = 100_000_000;
const MAX_SIDE = 4096;
const TIMEOUT_MS = 60_000;

if (process.argv.length !== 5) {
  console.error(
    'Usage: bullmq-worker.ts <redis URL> <folder of originals> <folder for thumbnails>',
  );
  process.exit(2);
}
const [url, originals, thumbnails] = process.argv.slice(2);

function locate(file: string): string {
  const found = path.resolve(originals, file);
  if (found.startsWith(path.join(path.resolve(originals), path.sep))) return found;
  throw new RangeError('Expected file to be inside the folder of originals');
}

/** A reader sees the whole file or none of it, even if a stalled job runs twice at once. */
async function writeWhole(file: string, data: Buffer): Promise<void> {
  const draft = `${file}.${randomUUID()}.part`;
  await mkdir(path.dirname(file), { recursive: true });
  try {
    await writeFile(draft, data);
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}

async function makeThumbnail({ id, data: order }: Job<Order>): Promise<Result> {
  const { width = 320, height = width, fit, format, quality } = order;
  // With 'outside', the longer side has no bound.
  if (width > MAX_SIDE || height > MAX_SIDE || fit === 'outside') {
    throw new RangeError(`Expected a size within ${MAX_SIDE}x${MAX_SIDE}`);
  }
  const made = await thumbnailAsync(locate(order.file), {
    width,
    height,
    fit,
    format,
    quality,
    // No other parser sees an upload, even inside an SVG.
    formats: ['jpeg', 'png', 'webp', 'gif', 'avif', 'svg'],
    maxPixels: MAX_INPUT_PIXELS,
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  // Named after the job, so that a second attempt replaces the first one's file.
  const file = `${encodeURIComponent(String(id))}.${made.format}`;
  await writeWhole(path.join(thumbnails, file), made.data);
  return { file, width: made.width, height: made.height };
}

/** Storage and memory can recover. A wrong option or a bad picture fails every time. */
function isPermanent(error: unknown): error is Error {
  if (!(error instanceof SkiaError))
    return error instanceof TypeError || error instanceof RangeError;
  return error.code !== 'ERR_SKIA_FILE' && error.code !== 'ERR_SKIA_OUT_OF_MEMORY';
}

const worker = new Worker<Order, Result>(
  'thumbnails',
  (job) =>
    makeThumbnail(job).catch((error: unknown) => {
      throw isPermanent(error) ? new UnrecoverableError(error.message) : error;
    }),
  // The work is on other threads or in short slices, so one process fills the machine and still
  // renews its locks.
  { connection: { url }, concurrency: availableParallelism() },
);

worker.on('ready', () => console.log('Waiting for jobs'));
worker.on('completed', (job, { file }) => console.log(`Job ${String(job.id)} wrote ${file}`));
worker.on('failed', (job, error) => console.log(`Job ${String(job?.id)} failed: ${error.message}`));
worker.on('error', (error) => console.error(error));

// Jobs in progress are finished first.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void worker.close());
