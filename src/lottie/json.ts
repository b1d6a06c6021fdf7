// Reads a Lottie file, and looks into it without trusting its shape.

import { getHeapStatistics } from 'node:v8';
import { SkiaError } from '../base/errors';
import { decodeTextFile, markedEncoding } from '../base/text-file';

export type Json = Partial<Record<string, unknown>>;

export const MAX_BYTES = 128 * 2 ** 20;
const MAX_NESTING = 256;
/** What parsing takes of the heap at worst, for an object or array and for any other value. */
const [BYTES_PER_CONTAINER, BYTES_PER_VALUE] = [80, 32];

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

export function checkSize(size: number): void {
  if (size > MAX_BYTES) throw overLimit(`is larger than ${MAX_BYTES / 2 ** 20} MiB`);
}

/** V8 ends the process if `JSON.parse` fills the heap, and a few compressed kilobytes can do that. */
function checkHeap(text: string): void {
  if (text.length < 2 ** 16) return;
  let needed = 2 * text.length;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === ',') needed += BYTES_PER_VALUE;
    else if (character === '{' || character === '[') needed += BYTES_PER_CONTAINER;
  }
  if (needed > getHeapStatistics().total_available_size)
    throw overLimit(`needs about ${Math.ceil(needed / 2 ** 20)} MiB, more than the heap has left`);
}

export function parseJson(file: string | Uint8Array): unknown {
  const text =
    typeof file === 'string'
      ? file.replace(/^\ufeff/, '')
      : decodeTextFile(file, markedEncoding(file) ?? 'utf-8', 'Lottie file');
  checkHeap(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw malformed(`it is not JSON (${(cause as Error).message})`, cause);
  }
}

export function readLottie(file: string | Uint8Array): Json {
  const root = parseJson(file);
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
