import { type Affine, type Box, IDENTITY, boxOf, invert, isInvertible, mapPoint } from '../affine';
import { toFloatRange } from '../idl';

/** Skia's numbers for the segments of a path. */
export const enum Verb {
  Move,
  Line,
  Quad,
  Conic,
  Cubic,
  Close,
}

/** A path in the form that Skia takes whole. */
export interface PathParts {
  readonly verbs: ArrayLike<number>;
  readonly points: ArrayLike<number>;
  readonly weights: ArrayLike<number>;
}

/** A round rectangle that was the whole of an outline, at this version and transform. */
export interface RoundRect {
  box: Box;
  /** The x and y of each corner's, clockwise from the upper left. */
  radii: number[];
  version: number;
  transform: Affine;
}

/** Memory that is written before it is read, so that a long path need not wait for zeros. */
const room = (byteLength: number): ArrayBuffer => Buffer.allocUnsafeSlow(byteLength).buffer;

let outlines = 0;

/**
 * A path while it is being built. It stays in JavaScript, so that adding to it makes no native
 * call. Points go through `transform` as they are added. Segments with no length are left out, but
 * a subpath of nothing else is kept as a dot, to which a stroke gives caps as it does in Chromium.
 */
export class Outline {
  readonly id = ++outlines;
  transform: Affine = IDENTITY;
  /** Changes whenever the segments do. */
  version = 0;
  /** Whether there is a current point. */
  hasPoint = false;
  /** Whether it is stroked even if it is all one point, as SVG's paths are and the web's are not. */
  showsLoneDot = false;
  roundRect: RoundRect | undefined;

  #verbs = new Uint8Array(8);
  #verbCount = 0;
  #points = new Float64Array(48);
  #length = 0;
  #weights: number[] = [];
  /** Whether the current subpath has a segment. */
  #isOpen = false;
  /** Whether the current subpath is so far a move, and a line that goes nowhere. */
  #isDot = false;
  /** Whether the current subpath was begun by `moveTo`, and not by closing another. */
  #hasMoved = false;
  #x = 0.5;
  #y = 0.5;
  #startX = 0.5;
  #startY = 0.5;

  get isEmpty(): boolean {
    return this.#verbCount === 0;
  }

  get pointCount(): number {
    return this.#length / 2;
  }

  /** Whether a stroke has anything to show. */
  get hasStroke(): boolean {
    const points = this.#points;
    for (let at = 2; at < this.#length; at++) if (points[at] !== points[at % 2]) return true;
    return this.showsLoneDot && !this.isEmpty;
  }

  clear(): void {
    this.#verbCount = this.#length = 0;
    if (this.#weights.length > 0) this.#weights = [];
    this.hasPoint = this.#isOpen = this.#isDot = this.#hasMoved = false;
    this.version++;
  }

  /** The current point as `transform` sees it; undefined if that has no inverse. */
  currentPoint(): [number, number] | undefined {
    return isInvertible(this.transform)
      ? mapPoint(invert(this.transform), this.#x, this.#y)
      : undefined;
  }

  moveTo(x: number, y: number): void {
    const m = this.transform;
    this.#x = this.#startX = m[0] * x + m[2] * y + m[4];
    this.#y = this.#startY = m[1] * x + m[3] * y + m[5];
    this.hasPoint = this.#hasMoved = true;
    this.#isOpen = this.#isDot = false;
  }

  /** Begins the subpath that follows a closed shape, which unlike a move leaves no dot if closed. */
  resumeAt(x: number, y: number): void {
    this.moveTo(x, y);
    this.#hasMoved = false;
  }

  lineTo(x: number, y: number): void {
    if (!this.hasPoint) this.moveTo(x, y);
    const end = this.#begin();
    this.#finish(Verb.Line, end, this.#put(end, x, y));
  }

  /** Adds a conic, which with a weight of 1 is a quadratic curve. */
  conicTo(x1: number, y1: number, x: number, y: number, weight: number): void {
    if (!this.hasPoint) this.moveTo(x1, y1);
    const start = this.#begin();
    const end = this.#put(this.#put(start, x1, y1), x, y);
    if (this.#finish(weight === 1 ? Verb.Quad : Verb.Conic, start, end) && weight !== 1) {
      this.#weights.push(weight);
    }
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (!this.hasPoint) this.moveTo(x1, y1);
    const start = this.#begin();
    this.#finish(Verb.Cubic, start, this.#put(this.#put(this.#put(start, x1, y1), x2, y2), x, y));
  }

  close(): void {
    if (!this.#isOpen && !this.#hasMoved && !this.#isDot) return;
    this.#begin();
    if (!this.#isOpen) this.#addPoint(Verb.Move);
    this.#verbs[this.#verbCount++] = Verb.Close;
    this.#isOpen = this.#hasMoved = false;
    this.#x = this.#startX;
    this.#y = this.#startY;
    this.version++;
  }

  /** Makes room for a segment and the move that may precede it; returns where its points go. */
  #begin(): number {
    const isFull =
      this.#verbCount + 2 > this.#verbs.length || this.#length + 8 > this.#points.length;
    if (isFull || this.#isDot) this.#makeRoom();
    return this.#isOpen ? this.#length : this.#length + 2;
  }

  /** A dot gives way to whatever continues its subpath. */
  #makeRoom(): void {
    if (this.#isDot) {
      this.#isDot = false;
      this.#verbCount -= 2;
      this.#length -= 4;
    }
    if (this.#verbCount + 2 > this.#verbs.length) {
      const verbs = new Uint8Array(this.#verbs.length * 2);
      verbs.set(this.#verbs);
      this.#verbs = verbs;
    }
    if (this.#length + 8 > this.#points.length) {
      const points = new Float64Array(
        room(this.#points.byteLength * (this.#length < 1 << 20 ? 4 : 2)),
      );
      points.set(this.#points);
      this.#points = points;
    }
  }

  #put(at: number, x: number, y: number): number {
    const m = this.transform;
    this.#points[at] = m[0] * x + m[2] * y + m[4];
    this.#points[at + 1] = m[1] * x + m[3] * y + m[5];
    return at + 2;
  }

  /** Adds a move or a line to the current point. */
  #addPoint(verb: Verb): void {
    this.#verbs[this.#verbCount++] = verb;
    this.#points[this.#length++] = this.#x;
    this.#points[this.#length++] = this.#y;
  }

  #addDot(): void {
    this.#addPoint(Verb.Move);
    this.#addPoint(Verb.Line);
    this.#isDot = true;
    this.version++;
  }

  /** Keeps the segment whose points were just put, unless it goes nowhere. */
  #finish(verb: Verb, start: number, end: number): boolean {
    const points = this.#points;
    let at = start;
    while (at < end && points[at] === this.#x && points[at + 1] === this.#y) at += 2;
    if (at === end) {
      if (!this.#isOpen) this.#addDot();
      return false;
    }
    if (!this.#isOpen) {
      points[start - 2] = this.#x;
      points[start - 1] = this.#y;
      this.#verbs[this.#verbCount++] = Verb.Move;
      this.#isOpen = true;
    }
    this.#verbs[this.#verbCount++] = verb;
    this.#length = end;
    this.#x = points[end - 2];
    this.#y = points[end - 1];
    this.version++;
    return true;
  }

  /** Adds the segments of a Skia path. */
  addParts({ verbs, points: p, weights }: PathParts): void {
    for (let i = 0, at = 0, conics = 0; i < verbs.length; i++) {
      const verb = verbs[i] as Verb;
      if (verb === Verb.Close) this.close();
      else if (verb === Verb.Move) this.moveTo(p[at++], p[at++]);
      else if (verb === Verb.Line) this.lineTo(p[at++], p[at++]);
      else if (verb === Verb.Cubic)
        this.cubicTo(p[at++], p[at++], p[at++], p[at++], p[at++], p[at++]);
      else
        this.conicTo(
          p[at++],
          p[at++],
          p[at++],
          p[at++],
          verb === Verb.Quad ? 1 : weights[conics++],
        );
    }
  }

  /** Adds another outline, or this one, through a transform of its own. */
  add(other: Outline, transform: Affine): void {
    const [own, x, y, endsWithMove] = [
      this.transform,
      other.#x,
      other.#y,
      other.hasPoint && !other.#isOpen && !other.#isDot,
    ];
    this.transform = transform;
    const verbs = other.#verbs.subarray(0, other.#verbCount);
    this.addParts({ verbs, points: other.#points, weights: other.#weights });
    if (endsWithMove) this.resumeAt(x, y);
    this.showsLoneDot ||= other.showsLoneDot;
    this.transform = own;
  }

  #mapInto(points: Float32Array, start: number, m: Affine): void {
    const source = this.#points;
    for (let at = 0; at < this.#length; at += 2) {
      points[start + at] = toFloatRange(m[0] * source[at] + m[2] * source[at + 1] + m[4]);
      points[start + at + 1] = toFloatRange(m[1] * source[at] + m[3] * source[at + 1] + m[5]);
    }
  }

  /** The segments for Skia, moved by a transform. The verbs and weights are live views. */
  parts(m: Affine): { verbs: Uint8Array; points: Float32Array; weights: number[] } {
    const size = this.#length;
    const points = size > 4096 ? new Float32Array(room(4 * size)) : new Float32Array(size);
    this.#mapInto(points, 0, m);
    return { verbs: this.#verbs.subarray(0, this.#verbCount), points, weights: this.#weights };
  }

  /** The same as the operands of the queue's `Op.Path`, in two views of one buffer. Gives the end. */
  write(words: Float32Array, bytes: Uint8Array, at: number, m: Affine): number {
    const verbCount = this.#verbCount;
    const weights = this.#weights;
    words[at++] = verbCount;
    words[at++] = this.pointCount;
    words[at++] = weights.length;
    for (let i = 0; i < verbCount; i++) bytes[4 * at + i] = this.#verbs[i];
    at += (verbCount + 3) >> 2;
    this.#mapInto(words, at, m);
    at += this.#length;
    for (let i = 0; i < weights.length; i++) words[at + i] = weights[i];
    return at + weights.length;
  }

  /** The bounds of the points, moved by a transform. */
  bounds(m: Affine): Box {
    const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
    const source = this.#points;
    for (let at = 0; at < this.#length; at += 2) {
      const x = m[0] * source[at] + m[2] * source[at + 1] + m[4];
      const y = m[1] * source[at] + m[3] * source[at + 1] + m[5];
      box[0] = Math.min(box[0], x);
      box[1] = Math.min(box[1], y);
      box[2] = Math.max(box[2], x);
      box[3] = Math.max(box[3], y);
    }
    return boxOf(...box);
  }
}
