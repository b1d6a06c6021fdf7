import { isForeign } from './copies';
import { formError, rangeError, typeError } from './errors';

export const INT32_MIN = -0x80000000;
export const INT32_MAX = 0x7fffffff;

/** Accepts any number, NaN and the infinities included. */
export function checkNumber(value: unknown, name: string): number {
  if (typeof value !== 'number') throw typeError(name, 'a number', value);
  return value;
}

/** Accepts a finite number from `min` to `max`. */
export function checkFinite(value: unknown, name: string, min = -Infinity, max = Infinity): number {
  const number = checkNumber(value, name);
  if (!Number.isFinite(number)) throw rangeError(name, 'a finite number', number);
  if (number < min || number > max) {
    throw rangeError(name, max === Infinity ? `${min} or more` : `from ${min} to ${max}`, number);
  }
  return number;
}

/** Accepts a whole number from `min` to `max`, by default any 32-bit one. */
export function checkInt(value: unknown, name: string, min = INT32_MIN, max = INT32_MAX): number {
  const number = checkNumber(value, name);
  if (!Number.isInteger(number) || number < min || number > max) {
    throw rangeError(name, `an integer from ${min} to ${max}`, number);
  }
  return number;
}

/** Accepts a count of bytes, or a position among them. */
export function checkSize(value: unknown, name: string, max = Number.MAX_SAFE_INTEGER): number {
  return checkInt(value, name, 0, max);
}

export function checkBoolean(value: unknown, name: string): boolean {
  if (typeof value !== 'boolean') throw typeError(name, 'a boolean', value);
  return value;
}

export function checkString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw typeError(name, 'a string', value);
  return value;
}

export function checkFunction<T extends (...args: never[]) => unknown>(value: T, name: string): T {
  if (typeof value !== 'function') throw typeError(name, 'a function', value);
  return value;
}

/** Accepts an object, such as a bag of options, which a second copy's class is not to be taken for. */
export function checkObject<T extends object>(value: T, name: string): T {
  const unchecked: unknown = value;
  if (typeof unchecked !== 'object' || unchecked === null) {
    throw typeError(name, 'an object', value);
  }
  if (isForeign(value)) throw typeError(name, 'a plain object or one made by this copy', value);
  return value;
}

/** Accepts an object that has these methods, whatever its class. */
export function checkMethods<T extends object>(
  value: T,
  name: string,
  ...methods: (keyof T & string)[]
): T {
  for (const method of methods) {
    const member = checkObject(value, name)[method];
    if (typeof member !== 'function') throw typeError(`${name}.${method}`, 'a function', member);
  }
  return value;
}

/** Accepts an instance of a class, whose constructor need not be public. */
export function checkInstance<T>(
  value: unknown,
  name: string,
  type: { prototype: T; name: string },
): T {
  if (!Object.prototype.isPrototypeOf.call(type.prototype, value as object)) {
    throw typeError(name, `an instance of ${type.name}`, value);
  }
  return value as T;
}

/** Accepts one of a few strings. */
export function checkChoice<T extends string>(
  value: unknown,
  name: string,
  choices: readonly T[],
): T {
  if (choices.includes(value as T)) return value as T;
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  throw (typeof value === 'string' ? rangeError : typeError)(name, expected, value);
}

/** Accepts a value of a numeric TypeScript enum; `enumName` is for the message. */
export function checkEnum<T extends number>(
  value: T,
  name: string,
  values: Record<number, string>,
  enumName: string,
): T {
  if (typeof value === 'number' && value in values) return value;
  throw (typeof value === 'number' ? rangeError : typeError)(name, `a ${enumName} value`, value);
}

/**
 * Whether an argument stands for one of Skia's pointers, which only an object can. Anything else in
 * its place, such as the index that `map` adds, is ignored.
 */
export const isPointer = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

/** As {@link isPointer}, where Skia gives a null pointer a meaning too. */
export const isPointerOrNull = (value: unknown): value is object | null =>
  typeof value === 'object';

/**
 * Refuses a pointer after the last argument that a member takes, where Skia would use it.
 *
 * @param surplus The rest of the arguments, which are not Skia's if they start with no pointer.
 * @param forms The forms that work here, for {@link formError}.
 */
export function checkNoSurplus(surplus: readonly unknown[], ...forms: string[]): void {
  if (isPointerOrNull(surplus[0]) && surplus.some(isPointer)) throw formError(...forms);
}
