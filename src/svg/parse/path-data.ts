// Path data, reduced to absolute lines and curves.

import { type Span, code } from './bytes';
import { NUMBERS, NumberReader } from './numbers';

/** What a shape's outline is given to. Every contour starts with a move. */
export interface PathSink {
  /** It `isImplied` by a segment that follows a close. */
  moveTo(x: number, y: number, isImplied?: boolean): void;
  lineTo(x: number, y: number): void;
  /** An arc takes several curves, and `goesOn` after all but its last. */
  cubicTo(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x: number,
    y: number,
    goesOn?: boolean,
  ): void;
  close(): void;
}

/** Gives the next part of an outline to a sink. False once there is no more. */
export interface PathSource {
  readSome(sink: PathSink): boolean;
}

/** A few thousand segments. */
const BYTES_PER_PAUSE = 1 << 14;
const [MOVE, LINE, HORIZONTAL, VERTICAL, CUBIC] = Array.from('mlhvc', code);
const [SMOOTH_CUBIC, QUAD, SMOOTH_QUAD, ARC, CLOSE] = Array.from('sqtaz', code);
const LOWER_CASE = 32;
/** The numbers that each command takes, but for an arc. */
const COUNTS = new Uint8Array(256);
for (const [name, count] of Object.entries({ m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2 }))
  COUNTS[code(name)] = count;

/** Adds a part of an ellipse, which the first six numbers map the unit circle to. */
export function addArc(
  sink: PathSink,
  [a, b, c, d, e, f]: readonly number[],
  from: number,
  sweep: number,
  endX: number,
  endY: number,
): void {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6));
  const reach = (4 / 3) * Math.tan(sweep / count / 4);
  let [cos, sin] = [Math.cos(from), Math.sin(from)];
  for (let i = 1; i <= count; i++) {
    const [u1, v1] = [cos - reach * sin, sin + reach * cos];
    cos = Math.cos(from + (sweep * i) / count);
    sin = Math.sin(from + (sweep * i) / count);
    const [u2, v2] = [cos + reach * sin, sin - reach * cos];
    const goesOn = i < count;
    sink.cubicTo(
      a * u1 + c * v1 + e,
      b * u1 + d * v1 + f,
      a * u2 + c * v2 + e,
      b * u2 + d * v2 + f,
      goesOn ? a * cos + c * sin + e : endX,
      goesOn ? b * cos + d * sin + f : endY,
      goesOn,
    );
  }
}

/** Reads as much of the data as is valid, which is what SVG draws. */
export class PathData implements PathSource {
  readonly #numbers: NumberReader;
  #command = 0;
  /** The command of the last segment, in lower case. */
  #previous = 0;
  /** The pen, the start of its contour, and the last control point. */
  readonly #points = { x: 0.5, y: 0.5, startX: 0.5, startY: 0.5, controlX: 0.5, controlY: 0.5 };

  constructor(data: Span) {
    this.#numbers = new NumberReader(data);
    this.#points.x = this.#points.y = 0;
  }

  readSome(sink: PathSink): boolean {
    const numbers = this.#numbers;
    for (const pause = numbers.at + BYTES_PER_PAUSE; numbers.at < pause;) {
      const byte = numbers.peekPastComma();
      if (byte < 0) return false;
      if (byte >= 65) {
        this.#command = byte;
        numbers.at++;
      } else if (this.#previous === CLOSE) return false;
      // More numbers repeat the command, except that they follow a move with lines.
      else if (this.#previous === MOVE) this.#command += LINE - MOVE;
      const kind = this.#command | LOWER_CASE;
      if (this.#previous === 0 && kind !== MOVE) return false;
      if (!this.#segment(sink, kind, kind === this.#command)) return false;
      this.#previous = kind;
    }
    return true;
  }

  #segment(sink: PathSink, kind: number, isRelative: boolean): boolean {
    const numbers = this.#numbers;
    const points = this.#points;
    const { x: fromX, y: fromY } = points;
    const previous = this.#previous;
    if (kind === CLOSE) {
      if (previous !== CLOSE) sink.close();
      points.x = points.startX;
      points.y = points.startY;
      return true;
    }
    if (previous === CLOSE && kind !== MOVE) sink.moveTo(fromX, fromY, true);
    const baseX = isRelative ? fromX : 0;
    const baseY = isRelative ? fromY : 0;
    if (kind === ARC) return this.#arc(sink, baseX, baseY);

    const count = COUNTS[kind];
    if (!count || !numbers.read(count)) return false;
    const x = kind === VERTICAL ? fromX : baseX + NUMBERS[kind === HORIZONTAL ? 0 : count - 2];
    const y = kind === HORIZONTAL ? fromY : baseY + NUMBERS[count - 1];
    let x1 = fromX;
    let y1 = fromY;
    if (kind === CUBIC || kind === QUAD) {
      x1 = baseX + NUMBERS[0];
      y1 = baseY + NUMBERS[1];
    } else if (kind === SMOOTH_CUBIC || kind === SMOOTH_QUAD) {
      if (previous === kind || previous === (kind === SMOOTH_CUBIC ? CUBIC : QUAD)) {
        x1 = 2 * fromX - points.controlX;
        y1 = 2 * fromY - points.controlY;
      }
    }
    const isCubic = kind === CUBIC || kind === SMOOTH_CUBIC;
    const x2 = isCubic ? baseX + NUMBERS[count - 4] : x1;
    const y2 = isCubic ? baseY + NUMBERS[count - 3] : y1;

    if (isCubic) sink.cubicTo(x1, y1, x2, y2, x, y);
    else if (kind === QUAD || kind === SMOOTH_QUAD) {
      const third = 1 / 3;
      sink.cubicTo(
        x1 + (fromX - x1) * third,
        y1 + (fromY - y1) * third,
        x1 + (x - x1) * third,
        y1 + (y - y1) * third,
        x,
        y,
      );
    } else if (kind === MOVE) sink.moveTo((points.startX = x), (points.startY = y));
    else sink.lineTo(x, y);
    points.x = x;
    points.y = y;
    points.controlX = x2;
    points.controlY = y2;
    return true;
  }

  /** Finds the centre as the specification's notes on implementing arcs do. */
  #arc(sink: PathSink, baseX: number, baseY: number): boolean {
    const numbers = this.#numbers;
    const points = this.#points;
    let [rx, ry] = [Math.abs(numbers.next()), Math.abs(numbers.next())];
    const tilt = (numbers.next() * Math.PI) / 180;
    const [isLarge, isClockwise] = [numbers.flag(), numbers.flag()];
    const [x, y] = [baseX + numbers.next(), baseY + numbers.next()];
    if (Number.isNaN(rx + ry + tilt + isLarge + isClockwise + x + y)) return false;
    const [halfX, halfY] = [(points.x - x) / 2, (points.y - y) / 2];
    points.x = x;
    points.y = y;

    // Half of the chord, where the ellipse is the unit circle.
    const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
    let [u, v] = [(cos * halfX + sin * halfY) / rx, (cos * halfY - sin * halfX) / ry];
    const half = Math.sqrt(u * u + v * v);
    if (!(half > 1e-12 && half < Infinity)) {
      sink.lineTo(x, y);
      return true;
    }
    if (half > 1) [rx, ry, u, v] = [rx * half, ry * half, u / half, v / half];
    const side = Math.sqrt(Math.max(0, 1 / (half * half) - 1)) * (isLarge === isClockwise ? -1 : 1);
    const [centreU, centreV] = [side * v, -side * u];
    const shorter = 2 * Math.asin(Math.min(1, half));
    const sweep = (isLarge ? 2 * Math.PI - shorter : shorter) * (isClockwise ? 1 : -1);
    const [a, b, c, d] = [cos * rx, sin * rx, -sin * ry, cos * ry];
    const centre = [x + halfX + a * centreU + c * centreV, y + halfY + b * centreU + d * centreV];
    addArc(
      sink,
      [a, b, c, d, centre[0], centre[1]],
      Math.atan2(v - centreV, u - centreU),
      sweep,
      x,
      y,
    );
    return true;
  }
}

/** The `points` of a polyline or polygon. */
export class Points implements PathSource {
  readonly #numbers: NumberReader;
  #count = 0;

  constructor(
    data: Span,
    private readonly isClosed: boolean,
  ) {
    this.#numbers = new NumberReader(data);
  }

  readSome(sink: PathSink): boolean {
    for (const pause = this.#numbers.at + BYTES_PER_PAUSE; this.#numbers.at < pause;) {
      if (!this.#numbers.read(2)) {
        if (this.isClosed && this.#count > 1) sink.close();
        return false;
      }
      if (this.#count++ === 0) sink.moveTo(NUMBERS[0], NUMBERS[1]);
      else sink.lineTo(NUMBERS[0], NUMBERS[1]);
    }
    return true;
  }
}
