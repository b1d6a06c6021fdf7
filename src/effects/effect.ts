import { SkiaError } from '../base/errors';
import { NativeObject } from '../native/object';
import type { Handle } from '../native/types';

// Skia walks an effect by recursion, and visits a shared part once for each use of it.
const MAX_PARTS = 1024;

/** The base of the effects that are built from other effects. All of them are immutable. */
export abstract class Effect<Kind extends string> extends NativeObject<Kind> {
  readonly #parts: number;

  /** @internal */
  constructor(handle: Handle<Kind>, parts = 1) {
    super(handle);
    this.#parts = parts;
    if (parts > MAX_PARTS) {
      this.dispose();
      const message = `An effect may be built from at most ${MAX_PARTS} effects, counting each use; this ${new.target.name} would have ${parts}`;
      throw new SkiaError('ERR_SKIA_LIMIT', message);
    }
  }

  /** @internal */
  static partsOf(value: unknown): number {
    return typeof value === 'object' && value !== null && #parts in value ? value.#parts : 0;
  }
}

/** How many effects this one is made of, itself included; zero for anything else. */
export const partsOf = (effect: unknown): number => Effect.partsOf(effect);

/** The count of parts for a new effect over these children. */
export const over = (...children: unknown[]): number =>
  children.reduce<number>((sum, child) => sum + partsOf(child), 1);
