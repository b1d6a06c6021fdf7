// Registered symbols, so that the addon and any second copy of this package see the same keys.

/** Holds an object's reference to its native half. */
export const HANDLE: unique symbol = Symbol.for('skia-direct.handle');

/** Gives the plain record, or the bytes, that a class written in TypeScript stands for. */
export const PLAIN: unique symbol = Symbol.for('skia-direct.plain');

/** Says which copy of this package made an object. */
export const COPY: unique symbol = Symbol.for('skia-direct.copy');

/** Node's hook for `console.log`. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');
