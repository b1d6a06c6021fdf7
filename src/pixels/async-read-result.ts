import { checkFunction, checkInt } from '../base/check';
import { INSPECT } from '../base/keys';

/** Whether to scale the stored values or linear light. Also on `Surface` and `Image`. */
export enum RescaleGamma {
  /** The values as they are. */
  Src,
  /** Linear light, if the source has a colour space. */
  Linear,
}

/** How to scale. The repeated modes go in steps of at most two. Also on `Surface` and `Image`. */
export enum RescaleMode {
  Nearest,
  Linear,
  RepeatedLinear,
  RepeatedCubic,
}

/** Receives the context that was given, and the pixels or null. */
export type ReadPixelsCallback<Context> = (
  context: Context,
  result: AsyncReadResult | null,
) => void;

type Planes = [bytes: Buffer, rowBytes: number][];

/** The planes that a rescaling read gives. They are yours to keep. */
export class AsyncReadResult {
  readonly #planes: Planes;

  /** @internal */
  constructor(planes: Planes) {
    this.#planes = planes;
  }

  /** How many planes there are: one of colours, three of YUV or four of YUVA. */
  count(): number {
    return this.#planes.length;
  }

  /** The bytes of a plane. */
  data(i: number): Buffer {
    return this.#planes[checkInt(i, 'i', 0, this.count() - 1)][0];
  }

  /** The stride of a plane. */
  rowBytes(i: number): number {
    return this.#planes[checkInt(i, 'i', 0, this.count() - 1)][1];
  }

  /** @internal */
  [INSPECT](): string {
    return `AsyncReadResult { count: ${this.count()} }`;
  }
}

/** Reads, and hands the result to a caller's callback. No planes means failure. */
export function deliverPlanes<Context>(
  callback: ReadPixelsCallback<Context>,
  context: Context | undefined,
  read: () => Planes,
): void {
  checkFunction(callback, 'callback');
  const planes = read();
  callback(context as Context, planes.length > 0 ? new AsyncReadResult(planes) : null);
}
