// Where the bytes of a PDF go as they are made.

import { checkMethods } from '../base/check';
import { SkiaError } from '../base/errors';
import { WStream } from '../io/w-stream';

/** What a PDF needs of one of Node's writable streams, such as a file's or an HTTP response. */
export interface PDFWritable {
  /** Takes the next bytes. */
  write(bytes: Uint8Array): unknown;
  /** Called once the file is whole. */
  end(): unknown;
  /** Called if it never will be. */
  destroy?(): unknown;
  /** Whether it can take no more. */
  readonly destroyed?: boolean;
}

export interface Sink {
  write(bytes: Buffer): void;
  /** What has been written and is not in a stream. */
  held(): Buffer[];
  end(): void;
  abort(): void;
}

const refused = (): Error =>
  new SkiaError('ERR_SKIA_FILE', "The PDF's stream takes no more bytes, so the file is incomplete");

const nothing = (): void => undefined;

export function sinkOf(stream: WStream | PDFWritable | null | undefined): Sink {
  const pieces: Buffer[] = [];
  const memory: Sink = {
    write: (bytes) => void pieces.push(bytes),
    held: () => [...pieces],
    end: nothing,
    abort: nothing,
  };
  if (stream == null) return memory;
  if (stream instanceof WStream) {
    const write = (bytes: Buffer): void => {
      if (!stream.write(bytes, bytes.length)) throw refused();
    };
    return { ...memory, write, end: () => stream.flush() };
  }
  checkMethods(stream, 'options.stream', 'write', 'end');
  const write = (bytes: Buffer): void => {
    if (stream.destroyed) throw refused();
    stream.write(bytes);
  };
  return { ...memory, write, end: () => void stream.end(), abort: () => void stream.destroy?.() };
}
