import { markAsOurs } from '../base/copies';
import { INSPECT } from '../base/keys';

/** What every geometry value shares: it is a short list of numbers, and prints as one. */
export abstract class GeometryValue {
  static {
    markAsOurs(this);
  }

  /** The numbers, in a new array that is accepted wherever the value is. */
  abstract toArray(): number[];

  /** The class name and the numbers. */
  abstract toString(): string;

  /** Makes `JSON.stringify` write the result of {@link toArray}. */
  toJSON(): number[] {
    return this.toArray();
  }

  /** Yields the numbers of {@link toArray}, for destructuring and spreading. */
  [Symbol.iterator](): IterableIterator<number> {
    return this.toArray().values();
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }
}
