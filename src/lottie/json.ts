// Reads a Lottie file, and looks into it without trusting its shape.

import { toBytes } from '../base/bytes';
import { SkiaError } from '../base/errors';
import { decodeTextFile, markedEncoding } from '../base/text-file';

export type Json = Partial<Record<string, unknown>>;

const MAX_BYTES = 128 * 2 ** 20;
const MAX_NESTING = 256;

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const objectOf = (value: unknown): Json => (isObject(value) ? value : {});

export const objectsIn = (list: unknown): Json[] =>
  Array.isArray(list) ? list.filter(isObject) : [];

export const overLimit = (what: string): SkiaError =>
  new SkiaError('ERR_SKIA_LIMIT', `The Lottie file ${what}`);

export const malformed = (why: string, cause?: unknown): SkiaError =>
  new SkiaError(
    'ERR_SKIA_PARSE',
    `The Lottie file is malformed: ${why}`,
    cause ? { cause } : undefined,
  );

function checkValues(value: unknown, depth: number): void {
  if (typeof value === 'number' && !Number.isFinite(Math.fround(value)))
    throw malformed(`the number ${value} is too large`);
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_NESTING) throw overLimit(`nests more than ${MAX_NESTING} levels deep`);
  for (const item of Object.values(value)) checkValues(item, depth + 1);
}

function textOf(source: unknown): string {
  const file = typeof source === 'string' ? source : toBytes(source, 'source');
  if (file.length > MAX_BYTES) throw overLimit(`is larger than ${MAX_BYTES / 2 ** 20} MiB`);
  if (typeof file === 'string') return file.replace(/^\ufeff/, '');
  const signature = String.fromCharCode(...file.subarray(0, 2));
  if (signature === 'PK' || signature === '\x1f\x8b') {
    const kind =
      signature === 'PK' ? 'a ZIP archive, such as .lottie' : 'compressed with gzip, like .tgs';
    throw new SkiaError(
      'ERR_SKIA_UNSUPPORTED_FORMAT',
      `The file is ${kind}; unpack it and pass its JSON`,
    );
  }
  return decodeTextFile(file, markedEncoding(file) ?? 'utf-8', 'Lottie file');
}

export function readLottie(source: unknown): Json {
  const text = textOf(source);
  let root: unknown;
  try {
    root = JSON.parse(text);
  } catch (cause) {
    throw malformed(`it is not JSON (${(cause as Error).message})`, cause);
  }
  if (!isObject(root) || !Array.isArray(root.layers)) throw malformed('it has no list of layers');
  checkValues(root, 0);
  for (const [key, meaning] of Object.entries({ w: 'width', h: 'height', fr: 'frame rate' })) {
    const value = root[key];
    if (typeof value !== 'number' || value <= 0)
      throw malformed(`its ${meaning}, "${key}", is not a positive number`);
  }
  const { ip = 0, op } = root;
  if (typeof ip !== 'number' || typeof op !== 'number' || op < ip)
    throw malformed('"ip" and "op" are not its first and last frame');
  // Skottie insists on a version, which the format has made optional.
  root.v ??= '5.7.0';
  return root;
}
