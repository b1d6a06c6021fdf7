import { checkFinite } from '../base/check';
import { FLOAT_MAX } from '../geometry/scalar';

/** Mirrors Command in binding/path/path_edit.cpp. */
export enum Command {
  Move,
  Line,
  Quad,
  Conic,
  Cubic,
  Close,
  RelativeMove,
  RelativeLine,
  RelativeQuad,
  RelativeConic,
  RelativeCubic,
  OvalArc,
  TangentArc,
  SvgArc,
  RelativeSvgArc,
  AddArc,
  AddRect,
  AddOval,
  AddCircle,
}

/** A queue is full at this many numbers, and no command adds more than `MAX_COMMAND`. */
const CAPACITY = 4096;
const MAX_COMMAND = 16;

let batch: Float32Array | undefined;

/** Accepts a number that is finite as a 32-bit float. */
export function checkCoordinate(value: unknown, name: string): number {
  if (typeof value === 'number' && Math.abs(value) <= FLOAT_MAX) return value;
  return checkFinite(value, name, -FLOAT_MAX, FLOAT_MAX);
}

/**
 * Edits that wait to cross into the addon together, since a native call costs many times what
 * adding a segment does. Each is a command followed by its numbers.
 */
export class PathQueue {
  // A plain array is far cheaper to create than a typed one, and most paths are short.
  private readonly numbers: number[] = [];
  count = 0;

  get isFull(): boolean {
    return this.count >= CAPACITY;
  }

  add(value: number): this {
    this.numbers[this.count++] = value;
    return this;
  }

  /** Empties the queue into an array that is good until the next call, on any queue. */
  drain(): Float32Array {
    const { numbers, count } = this;
    const floats = (batch ??= new Float32Array(CAPACITY + MAX_COMMAND));
    for (let i = 0; i < count; i++) floats[i] = numbers[i];
    this.count = 0;
    return floats;
  }
}
