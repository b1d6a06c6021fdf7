import { isForeign } from './copies';

/** The stable causes that a {@link SkiaError} reports. */
export type SkiaErrorCode =
  | 'ERR_SKIA_BUFFER_DETACHED'
  | 'ERR_SKIA_BUSY'
  | 'ERR_SKIA_CORRUPT_IMAGE'
  | 'ERR_SKIA_DISPOSED'
  | 'ERR_SKIA_ENCODE'
  | 'ERR_SKIA_FILE'
  | 'ERR_SKIA_FONT'
  | 'ERR_SKIA_GPU'
  | 'ERR_SKIA_INTERNAL'
  | 'ERR_SKIA_INVALID_STATE'
  | 'ERR_SKIA_LIMIT'
  | 'ERR_SKIA_LOAD'
  | 'ERR_SKIA_OUT_OF_MEMORY'
  | 'ERR_SKIA_PARSE'
  | 'ERR_SKIA_SKSL'
  | 'ERR_SKIA_TRUNCATED_IMAGE'
  | 'ERR_SKIA_UNSUPPORTED'
  | 'ERR_SKIA_UNSUPPORTED_FORMAT';

/** Every failure other than a wrong argument. Match on `code`; the message may be reworded. */
export class SkiaError extends Error {
  override name = 'SkiaError';

  constructor(
    /** What kind of failure this is. */
    readonly code: SkiaErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

const LONGEST_QUOTE = 40;

function describeObject(value: object): string {
  if (Array.isArray(value)) {
    const items: unknown[] = value;
    const showable = items.length <= 9 && items.every((item) => typeof item === 'number');
    return showable ? `[${items.join(', ')}]` : `an array of length ${items.length}`;
  }
  const name: unknown = (Object.getPrototypeOf(value) as object | null)?.constructor.name;
  if (typeof name !== 'string' || name === 'Object') return 'an object';
  return `an instance of ${name}${isForeign(value) ? ' from a second copy of skia-direct' : ''}`;
}

/** Says briefly what a value is, for the "got ..." half of an error message. */
export function describe(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(
        value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}...` : value,
      );
    case 'bigint':
      return `${value}n`;
    case 'function':
      return 'a function';
    case 'object':
      try {
        return value === null ? 'null' : describeObject(value);
      } catch {
        // A proxy or a getter threw; the argument error is still the one to report.
        return 'an object';
      }
    default:
      return String(value);
  }
}

const mismatch = (name: string, expected: string, actual: unknown): string =>
  `Expected ${name} to be ${expected}, got ${describe(actual)}`;

/** The error for an argument of the wrong kind. */
export function typeError(name: string, expected: string, actual: unknown): TypeError {
  return new TypeError(mismatch(name, expected, actual));
}

/** The error for an argument of the right kind with a value that is not allowed. */
export function rangeError(name: string, expected: string, actual: unknown): RangeError {
  return new RangeError(mismatch(name, expected, actual));
}

/**
 * The error for a call in a form that Skia has and this package does not.
 *
 * @param forms The forms that work here, such as `'Path.RRect(rrect, dir?, startIndex?)'`.
 */
export function formError(...forms: string[]): TypeError {
  return new TypeError(`This form of the call is not supported; use ${forms.join(' or ')}`);
}
