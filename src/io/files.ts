import fs from 'node:fs';
import { checkString } from '../base/check';
import { SkiaError } from '../base/errors';
import { Release } from '../base/release';

/** Whether a value is a URL object of any realm, such as jsdom's. */
export const isUrl = (value: unknown): value is URL =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object URL]';

export const isPath = (file: unknown): file is string | URL =>
  typeof file === 'string' || isUrl(file);

/** Node's message without the call and the path that end it. */
export const reasonOf = (error: unknown): string =>
  (error as Error).message.replace(/, \w+( '.*)?$/s, '');

/** The error "Cannot <action> <path>: <reason>". */
export function fileError(action: string, path: string | URL, cause: unknown): SkiaError {
  const name = String(path).slice(0, 1000);
  const isRemote = action.startsWith('read') && /^(https?|data):/.test(name);
  const hint = isRemote ? ' (only paths are read; pass the bytes of a URL)' : '';
  const message = `Cannot ${action} ${name}: ${reasonOf(cause)}${hint}`;
  return new SkiaError('ERR_SKIA_FILE', message, { cause });
}

/** Runs a step on a file, and reports its failure as a {@link fileError}. */
export function onFile<T>(action: string, path: string | URL, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    throw fileError(action, path, cause);
  }
}

/** Closes a file once nothing claims it. */
export const closingOf = (descriptor: number): Release =>
  new Release(() => fs.closeSync(descriptor));

/** An open file, which a stream shares with its duplicates. */
export class OpenFile {
  readonly closing: Release;

  constructor(
    readonly path: string,
    readonly descriptor: number,
    readonly length: number,
  ) {
    this.closing = closingOf(descriptor);
  }

  static open(path: string): OpenFile {
    return onFile('read', checkString(path, 'path'), () => {
      // Opening a pipe would wait for a writer.
      if (!fs.statSync(path).isFile()) throw new Error('it is not a regular file');
      const descriptor = fs.openSync(path, 'r');
      return new OpenFile(path, descriptor, fs.fstatSync(descriptor).size);
    });
  }

  readAt(position: number, buffer: Uint8Array): number {
    let done = 0;
    for (let count = -1; count !== 0 && done < buffer.length; done += count) {
      const size = Math.min(buffer.length - done, 2 ** 30);
      count = onFile('read', this.path, () =>
        fs.readSync(this.descriptor, buffer, done, size, position + done),
      );
    }
    return done;
  }
}
