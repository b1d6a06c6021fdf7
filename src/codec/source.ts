// Turns bytes or a path into what the addon reads. Files are opened only by Node.

import fs from 'node:fs';
import { type BytesLike, toBytes } from '../base/bytes';
import { SkiaError, typeError } from '../base/errors';

/** An image file: its bytes, its path, or a `file:` URL object. */
export type ImageFile = BytesLike | string | URL;

/** A whole file, or an open one that the addon reads in pieces. */
export type Source = { bytes: Uint8Array } | { descriptor: number; size: number };

/** Up to this size a file is read whole, which also works on the file systems that Node imitates. */
const LARGEST_WHOLE_READ = 1 << 20;

export const isPath = (file: unknown): file is string | URL =>
  typeof file === 'string' || file instanceof URL;

const readsInPieces = (stats: fs.Stats): boolean =>
  stats.isFile() && stats.size > LARGEST_WHOLE_READ;

function inMemory(file: unknown): Source {
  try {
    return { bytes: toBytes(file, 'input') };
  } catch {
    throw typeError('input', "an image file's bytes, path or file URL", file);
  }
}

function fileError(path: string | URL, cause: unknown): SkiaError {
  const name = String(path).slice(0, 1000);
  const hint = /^(https?|data):/.test(name)
    ? ' (only paths are read; pass the bytes of a URL)'
    : '';
  // Node's message ends with the call and the path.
  const reason = (cause as Error).message.replace(/, \w+( '.*)?$/s, '');
  return new SkiaError('ERR_SKIA_FILE', `Cannot read ${name}: ${reason}${hint}`, { cause });
}

function open(path: string | URL): Source {
  try {
    const stats = fs.statSync(path);
    if (!readsInPieces(stats)) return { bytes: fs.readFileSync(path) };
    return { descriptor: fs.openSync(path, 'r'), size: stats.size };
  } catch (cause) {
    throw fileError(path, cause);
  }
}

async function openAsync(path: string | URL): Promise<[Source, fs.promises.FileHandle?]> {
  try {
    const stats = await fs.promises.stat(path);
    if (!readsInPieces(stats)) return [{ bytes: await fs.promises.readFile(path) }];
    const handle = await fs.promises.open(path, 'r');
    return [{ descriptor: handle.fd, size: stats.size }, handle];
  } catch (cause) {
    throw fileError(path, cause);
  }
}

/** All of a file's bytes. */
export function readWhole(file: ImageFile): Uint8Array {
  if (!isPath(file)) return toBytes(file, 'input');
  try {
    return fs.readFileSync(file);
  } catch (cause) {
    throw fileError(file, cause);
  }
}

/** {@link readWhole} without blocking. */
export const readWholeAsync = (path: string | URL): Promise<Uint8Array> =>
  fs.promises.readFile(path).catch((cause: unknown) => {
    throw fileError(path, cause);
  });

/** Calls `use` while the file is open. */
export function withSource<T>(file: ImageFile, use: (source: Source) => T): T {
  const source = isPath(file) ? open(file) : inMemory(file);
  try {
    return use(source);
  } finally {
    if ('descriptor' in source) fs.closeSync(source.descriptor);
  }
}

/** Keeps the file open until `use` has settled. Given bytes, it calls `use` at once. */
export async function withSourceAsync<T>(
  file: ImageFile,
  use: (source: Source) => Promise<T>,
): Promise<T> {
  const [source, handle] = isPath(file) ? await openAsync(file) : [inMemory(file)];
  try {
    return await use(source);
  } finally {
    await handle?.close();
  }
}
