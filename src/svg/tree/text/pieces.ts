// Turns placed cells into glyphs and decorations.

import type { Steps } from '../../../base/steps';
import type { Affine } from '../../../geometry/affine';
import { Path } from '../../../path/path';
import type { TextBlob } from '../../../text/blob/text-blob';
import { Arrangement, outlineOf } from '../../../text/line/clusters';
import type { Box } from '../../parse/values';
import type { Context } from '../context';
import type { Glyphs, Piece, TextLayout } from '../text-layout';
import type { Cell } from './cells';
import { Layers } from './layers';
import type { Pace } from './pace';
import { type Line, type Span, extentOfLine } from './spans';

/** The most cells in one blob or path. */
const BATCH = 512;
/** Skia computes in single precision. */
const FARTHEST = 1e18;

/** Leaves a right angle exact, so that upright glyphs are drawn as unturned ones are. */
const snapped = (value: number): number => (Math.abs(value) < 1e-9 ? 0 : value);

/** The corners of the band of a cell from `top` to `bottom`, as x and y in turn. */
function cornersOf(cell: Cell, length: number, top: number, bottom: number): number[] {
  const { x, y, angle } = cell;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [dx, dy] = [length * cos, length * sin];
  const [x0, y0, x1, y1] = [x - top * sin, y + top * cos, x - bottom * sin, y + bottom * cos];
  return [x0, y0, x0 + dx, y0 + dy, x1 + dx, y1 + dy, x1, y1];
}

export const glyphsAt = (context: Context, blob: TextBlob, x: number, y: number): Glyphs => ({
  kind: 'glyphs',
  context,
  blob,
  x,
  y,
  outline: () => outlineOf(blob),
});

/** Where the origin of the cell's whole blob goes. */
function matrixOf({ x, y, angle, scale, width, cluster, run, segment }: Cell): Affine {
  const [cos, sin] = [snapped(Math.cos(angle)), snapped(Math.sin(angle))];
  const [a, b] = [cos * scale, sin * scale];
  const { left = 0, right = 0 } = cluster ?? {};
  if (!run.isUpright) return [a, b, -sin, cos, x - left * a, y - left * b];
  // An upright glyph's em square is centred in its cell, on the central baseline.
  const { ascent, descent, emAscent, emDescent } = segment.span.font.metrics;
  const along = (width + emAscent - emDescent) / 2;
  const across = (left + right - ascent + descent) / 2;
  return [sin, -cos, a, b, x + along * a - across * sin, y + along * b + across * cos];
}

function addGlyphs(cells: Cell[], context: Context, pieces: Piece[]): void {
  let arrangement: Arrangement | undefined;
  const flush = (matrix?: Affine): void => {
    const blob = arrangement?.finish();
    if (blob) pieces.push({ ...glyphsAt(context, blob, 0, 0), matrix });
    arrangement = undefined;
  };
  for (const cell of cells) {
    const { blob, cluster } = cell;
    if (!blob || cell.scale === 0) continue;
    if (!cluster) {
      flush();
      const isMoved = cell.angle === 0 && cell.scale === 1;
      if (isMoved) pieces.push(glyphsAt(context, blob, cell.x, cell.y));
      else pieces.push({ ...glyphsAt(context, blob, 0, 0), matrix: matrixOf(cell) });
      continue;
    }
    const matrix = matrixOf(cell);
    const [cos, sin, , , x, y] = matrix;
    // A blob can turn its glyphs, but not stretch them.
    const isAlone = cell.scale !== 1;
    if (isAlone) flush();
    const text = cell.run.text.slice(cluster.start, cluster.end);
    (arrangement ??= new Arrangement()).add(
      blob,
      cluster,
      text,
      isAlone ? [1, 0, 0, 0] : [cos, sin, x, y],
    );
    if (isAlone) flush(matrix);
  }
  flush();
}

/** One band for each stretch of cells that go straight on. */
function decoration(cells: Cell[], line: Line, owner: Span): Piece {
  const [top, bottom] = extentOfLine(line, owner);
  const path = new Path();
  for (let i = 0; i < cells.length; i++) {
    const first = cells[i];
    let length = first.advance * first.scale;
    for (; i + 1 < cells.length; i++) {
      const next = cells[i + 1];
      const [x, y] = cornersOf(first, length, 0, 0).slice(2);
      if (next.angle !== first.angle || Math.hypot(next.x - x, next.y - y) > 1e-3) break;
      length += next.advance * next.scale;
    }
    path.addPoly(cornersOf(first, length, top, bottom), true);
  }
  return { kind: 'figure', context: owner.context, path };
}

/** The cells are of one span. */
function addPieces(cells: Cell[], pieces: Piece[]): void {
  const { context, lines } = cells[0].segment.span;
  const isDecorated = lines.size > 0 && context.style.visibility === 'visible';
  const decorate = (line: Line): void => {
    const owner = isDecorated && lines.get(line);
    if (owner) pieces.push(decoration(cells, line, owner));
  };
  decorate('underline');
  decorate('overline');
  addGlyphs(cells, context, pieces);
  decorate('line-through');
}

const isDrawn = ({ isHidden, x, y, width, advance, scale, segment }: Cell): boolean =>
  !isHidden &&
  segment.span.context.fontSize > 0 &&
  Math.abs(x) + Math.abs(y) + (1 + Math.abs(width) + Math.abs(advance)) * scale < FARTHEST;

/** The bounds are those of the cells, each as high as its font, and not those of the outlines. */
export function* piecesOf(lines: Cell[][], pace: Pace): Steps<TextLayout> {
  const stretches: (Cell[] | undefined)[] = [];
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const cells of lines) {
    for (const cell of cells) {
      if (pace.isDue(1)) yield;
      if (!isDrawn(cell)) continue;
      const { span, stretch } = cell.segment;
      (stretches[stretch] ??= []).push(cell);
      const { ascent, descent } = span.font.metrics;
      const corners = cornersOf(cell, cell.width * cell.scale, -ascent, descent);
      for (let i = 0; i < 8; i += 2) {
        [left, right] = [Math.min(left, corners[i]), Math.max(right, corners[i])];
        [top, bottom] = [Math.min(top, corners[i + 1]), Math.max(bottom, corners[i + 1])];
      }
    }
  }
  if (left > right) left = top = right = bottom = 0;
  const bounds: Box = { x: left, y: top, width: right - left, height: bottom - top };
  const layers = new Layers(bounds);
  for (const cells of stretches) {
    for (let i = 0; cells && i < cells.length; i += BATCH) {
      const some = cells.slice(i, i + BATCH);
      if (pace.isDue(8 + 4 * some.length)) yield;
      addPieces(some, layers.listFor(cells[0].segment.span));
    }
  }
  return { bounds, pieces: layers.pieces };
}
