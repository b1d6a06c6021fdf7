// Recognises the objects of a second copy of this package, which look like ours but are not.

import { COPY } from './keys';

const THIS_COPY = Symbol('this copy');

/** Marks the instances of a class, and of its subclasses, as made by this copy. */
export function markAsOurs(type: { prototype: object }): void {
  Object.defineProperty(type.prototype, COPY, { value: THIS_COPY });
}

/** Whether a second copy of the package made this value. */
export function isForeign(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const copy = (value as { [COPY]?: unknown })[COPY];
  return typeof copy === 'symbol' && copy !== THIS_COPY;
}
