import { HANDLE } from '../base/keys';
import { Resource } from '../base/resource';
import { native as lifetime } from './generated/support/lifetime';
import type { Handle } from './types';

/** Tells a handle from the arguments of a public constructor. */
export function isHandle<Kind extends string>(value: unknown): value is Handle<Kind> {
  // Not `util.types.isExternal`, which Deno lacks.
  return typeof value === 'object' && lifetime.isHandle(value);
}

/** The base of every class that has a native half. */
export abstract class NativeObject<Kind extends string> extends Resource {
  /** The native half, which only this package can use. */
  readonly [HANDLE]: Handle<Kind>;

  /** Not for callers, who have no handles: use a factory of the class. */
  constructor(handle: Handle<Kind>) {
    super();
    if (!isHandle(handle)) {
      throw new TypeError(`${new.target.name} has no public constructor; use one of its factories`);
    }
    this[HANDLE] = handle;
  }

  dispose(): void {
    lifetime.dispose(this);
  }

  isDisposed(): boolean {
    return lifetime.isDisposed(this);
  }
}

/** Wraps a handle that may be null. */
export function adopt<T, H>(type: new (handle: H) => T, handle: H | null): T | null {
  return handle === null ? null : new type(handle);
}
