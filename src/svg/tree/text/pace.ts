import type { Budget } from '../budget';

/** As much time as one simple element takes. */
const CHARACTERS_PER_ELEMENT = 8;

/** Tells the document's budget of the time that a layout takes, which also has it check the heap. */
export class Pace {
  constructor(private readonly budget: Budget) {}

  /** Whether to yield before work that is about that of shaping so many characters. */
  isDue(characters: number): boolean {
    this.budget.tire(characters / CHARACTERS_PER_ELEMENT);
    return this.budget.isDue();
  }
}
