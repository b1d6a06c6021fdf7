import { checkFunction } from './check';

/** Called once, with the pixels and the context that were given, when nothing uses them any more. */
export type ReleaseProc<Pixels, Context> = (pixels: Pixels, context: Context) => void;

/** Gives up a claim. A second call does nothing. */
export type LetGo = () => void;

const forgotten = new FinalizationRegistry<LetGo>((letGo) => letGo());

/** An action that runs once, when the last object with a claim on it is disposed or collected. */
export class Release {
  #action: (() => void) | undefined;
  #claims = 0;

  /** The action must not refer to the claimants, or they are never collected. */
  constructor(action: () => void) {
    this.#action = action;
  }

  /** For a caller's release proc, which is optional and is called with `args`. */
  static of<Args extends unknown[]>(
    proc: ((...args: Args) => void) | null | undefined,
    name: string,
    ...args: Args
  ): Release | undefined {
    if (proc == null) return undefined;
    checkFunction(proc, name);
    return new Release(() => proc(...args));
  }

  /** Holds the action back until the result is called or `owner` is collected. */
  claim(owner: object): LetGo {
    let held = true;
    const letGo = (): void => {
      if (!held) return;
      held = false;
      forgotten.unregister(letGo);
      this.#claims--;
      this.runIfUnclaimed();
    };
    this.#claims++;
    forgotten.register(owner, letGo, letGo);
    return letGo;
  }

  /** For when the object that was to claim it could not be made. */
  runIfUnclaimed(): void {
    if (this.#claims > 0) return;
    const action = this.#action;
    this.#action = undefined;
    action?.();
  }
}
