// Keeps the reading of a document within the limits, and says when it is time for a pause.

import { LIMITS, checkHeap, overLimit } from '../parse/limits';

/** What drawing something once costs. */
export interface Cost {
  work: number;
  dashes: number;
  depth: number;
}

/** In simple elements; about a millisecond. */
const WORK_PER_PAUSE = 256;
const WORK_PER_HEAP_CHECK = 1024;
const MOST_WARNINGS = 100;

export class Budget {
  readonly #warnings = new Set<string>();
  #allowance: number = LIMITS.work;
  readonly #spent: Cost = { work: 0, dashes: 0, depth: 0 };
  #depth = 0;
  #tiredness = 0;
  #unchecked = 0;

  get warnings(): string[] {
    return [...this.#warnings];
  }

  /** The elements that will be drawn, with every reference followed. */
  get work(): number {
    return this.#spent.work;
  }

  readonly warn = (message: string): void => {
    if (this.#warnings.size < MOST_WARNINGS) this.#warnings.add(message);
  };

  /** A larger document may draw more. */
  allow(work: number): void {
    this.#allowance = Math.min(LIMITS.maxWork, this.#allowance + work);
  }

  /** Counts work that is done now, and again by each drawing of the document. */
  spend(work: number): void {
    this.tire(work);
    this.#count(work);
  }

  #count(work: number): void {
    if ((this.#spent.work += work) > this.#allowance)
      throw overLimit(`expands to more than ${Math.floor(this.#allowance)} elements`);
  }

  spendDashes(count: number): void {
    if ((this.#spent.dashes += count) > LIMITS.dashes)
      throw overLimit(`has more than ${LIMITS.dashes} dashes`);
  }

  /** Counts work that is only done now. */
  tire(work: number): void {
    this.#tiredness += work;
    if ((this.#unchecked += work) < WORK_PER_HEAP_CHECK) return;
    this.#unchecked = 0;
    checkHeap();
  }

  /** Whether the caller should yield. */
  isDue(): boolean {
    if (this.#tiredness < WORK_PER_PAUSE) return false;
    this.#tiredness = 0;
    return true;
  }

  #reach(depth: number): void {
    if (depth > LIMITS.depth)
      throw overLimit(
        `nests more than ${LIMITS.depth} levels deep, counting references and layers`,
      );
    if (depth > this.#spent.depth) this.#spent.depth = depth;
  }

  /** Goes some levels down, or up if they are negative. */
  descend(levels: number): void {
    this.#reach((this.#depth += levels));
  }

  nested<T>(levels: number, build: () => T): T {
    this.descend(levels);
    const result = build();
    this.descend(-levels);
    return result;
  }

  /** Gives a function that tells what has been spent since. */
  measure(): () => Cost {
    const spent = this.#spent;
    const before = { ...spent };
    spent.depth = this.#depth;
    return () => {
      const depth = spent.depth - this.#depth;
      spent.depth = Math.max(spent.depth, before.depth);
      return { work: spent.work - before.work, dashes: spent.dashes - before.dashes, depth };
    };
  }

  /** Pays for drawing something once more. */
  repeat({ work, dashes, depth }: Cost): void {
    this.#count(work);
    this.spendDashes(dashes);
    this.#reach(this.#depth + depth);
  }
}
