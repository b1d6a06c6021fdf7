/** About a millisecond or two, in characters shaped. */
const WORK_PER_STEP = 2048;

/** Says when a layout should yield. */
export class Pace {
  #work = 0;

  isDue(work: number): boolean {
    if ((this.#work += work) < WORK_PER_STEP) return false;
    this.#work = 0;
    return true;
  }
}
