import { checkInstance } from '../../base/check';
import { INSPECT } from '../../base/keys';
import { Path } from '../../path/path';
import type { PathFillType } from '../../path/path-enums';
import { IDENTITY } from '../affine';
import { type DOMMatrix2DInit, readAffine } from '../dom/matrix-init';
import { areFinite, toText } from '../idl';
import { defineInterface } from '../interface';
import { CanvasPath } from './canvas-path';
import { SkiaPathCache } from './skia-path';

/** The arguments of each SVG path command: `n` is a number and `f` a flag. */
const ARGUMENTS: Record<string, string> = {
  m: 'nn',
  l: 'nn',
  t: 'nn',
  h: 'n',
  v: 'n',
  q: 'nnnn',
  s: 'nnnn',
  c: 'nnnnnn',
  a: 'nnnffnn',
  z: '',
};

/** SVG path data up to its first error, in a plain spelling; that much of it is drawn. */
function validPart(data: string): string {
  const patterns: Record<string, RegExp> = {
    command: /\s*([mlthvqscaz])/iy,
    n: /\s*(?:,\s*)?([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy,
    f: /\s*(?:,\s*)?([01])/y,
  };
  let at = 0;
  const take = (kind: string): string | undefined => {
    patterns[kind].lastIndex = at;
    const word = patterns[kind].exec(data)?.[1];
    if (word === undefined || Math.abs(Number(word)) > 1e37) return undefined;
    at = patterns[kind].lastIndex;
    return word;
  };
  const segments: string[] = [];
  let command = /^\s*m/i.test(data) ? take('command') : undefined;
  while (command) {
    const words = Array.from(ARGUMENTS[command.toLowerCase()], take);
    if (words.includes(undefined)) break;
    segments.push(command + words.join(' '));
    // More numbers repeat the command, except that they follow a move with lines.
    command = take('command') ?? command.replace('M', 'L').replace('m', 'l').replace(/z/i, '');
  }
  return segments.join('');
}

/** A path that can be kept, and drawn many times on any context. */
export class Path2D extends CanvasPath {
  static {
    defineInterface(this, 'Path2D', { lengths: { addPath: 1 }, internal: ['borrowPath'] });
  }

  readonly #cache = new SkiaPathCache();

  /** An empty path, a copy of a `Path2D` or of a Skia `Path`, or SVG path data up to its first error. */
  constructor(source?: Path2D | Path | string) {
    super();
    if (source instanceof Path2D) {
      this.outline.add(source.outline, IDENTITY);
    } else if (source instanceof Path) {
      this.#addSkiaPath(source);
    } else if (source !== undefined) {
      const path = Path.FromSVGString(validPart(toText(source)));
      if (path) this.#addSkiaPath(path);
      path?.dispose();
    }
  }

  #addSkiaPath(path: Path): void {
    const { verbs, points, conicWeights } = path.toLists();
    this.outline.addParts({ verbs, points, weights: conicWeights });
  }

  /** Adds the subpaths of another path, through a transform if there is one. */
  addPath(path: Path2D, transform?: DOMMatrix2DInit): void {
    const { outline } = checkInstance(path, 'path', Path2D);
    const matrix = readAffine(transform, 'transform');
    if (areFinite(...matrix)) this.outline.add(outline, matrix);
  }

  /** A copy as a Skia `Path`, which has boolean operations, bounds and measuring. */
  toSkiaPath(): Path {
    return this.borrowPath().clone().setFillType(Path.FillType.Winding);
  }

  /** The path as SVG path data. */
  toSVGString(): string {
    return this.borrowPath().toSVGString();
  }

  /** @internal */
  borrowPath(fillType?: PathFillType): Path {
    return this.#cache.get(this.outline, IDENTITY, fillType);
  }

  /** @internal */
  [INSPECT](): string {
    const data = this.borrowPath().toSVGString();
    return `Path2D '${data.length > 200 ? `${data.slice(0, 200)}...` : data}'`;
  }
}
