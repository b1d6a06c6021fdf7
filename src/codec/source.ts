// Turns bytes or a path into what the addon reads. Files are opened only by Node.

import fs from 'node:fs';
import { type BytesLike, toBytes } from '../base/bytes';
import { typeError } from '../base/errors';
import { fileError, isPath, onFile } from '../io/files';

/** An image file: its bytes, its path, or a `file:` URL object. */
export type ImageFile = BytesLike | string | URL;

/** A whole file, or an open one that the addon reads in pieces. */
export type Source = { bytes: Uint8Array } | { descriptor: number; size: number };

/** Up to this size a file is read whole, which also works on the file systems that Node imitates. */
const LARGEST_WHOLE_READ = 1 << 20;

/** Older releases of Deno number files for themselves, so the addon would read some other one. */
const hasOwnDescriptors = (): boolean => /^(1\.|2\.[0-8]\.)/.test(process.versions.deno ?? '');

const readsInPieces = (stats: fs.Stats): boolean =>
  stats.isFile() && stats.size > LARGEST_WHOLE_READ && !hasOwnDescriptors();

function inMemory(file: unknown): Source {
  try {
    return { bytes: toBytes(file, 'input') };
  } catch {
    throw typeError('input', "an image file's bytes, path or file URL", file);
  }
}

function open(path: string | URL): Source {
  return onFile('read', path, () => {
    const stats = fs.statSync(path);
    if (!readsInPieces(stats)) return { bytes: fs.readFileSync(path) };
    return { descriptor: fs.openSync(path, 'r'), size: stats.size };
  });
}

async function openAsync(path: string | URL): Promise<[Source, fs.promises.FileHandle?]> {
  try {
    const stats = await fs.promises.stat(path);
    if (!readsInPieces(stats)) return [{ bytes: await fs.promises.readFile(path) }];
    const handle = await fs.promises.open(path, 'r');
    return [{ descriptor: handle.fd, size: stats.size }, handle];
  } catch (cause) {
    throw fileError('read', path, cause);
  }
}

/** The first `length` bytes of a file, or all of a shorter one. */
export function startOf(source: Source, length: number): Uint8Array {
  if ('bytes' in source) return source.bytes.subarray(0, length);
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, fs.readSync(source.descriptor, bytes, 0, length, 0));
}

/** All of a file's bytes. */
export function readWhole(file: ImageFile): Uint8Array {
  return isPath(file) ? onFile('read', file, () => fs.readFileSync(file)) : toBytes(file, 'input');
}

/** {@link readWhole} without blocking. */
export const readWholeAsync = (path: string | URL): Promise<Uint8Array> =>
  fs.promises.readFile(path).catch((cause: unknown) => {
    throw fileError('read', path, cause);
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
