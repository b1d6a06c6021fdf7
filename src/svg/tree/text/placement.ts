// Places cells: to a `textLength`, at their chunk's anchor, on a baseline and along a path.

import type { Steps } from '../../../base/steps';
import type { Cell } from './cells';
import type { Chunk, Fit, TextSpan } from './chunks';
import type { Pace } from './pace';
import type { Track } from './track';

/** A cell, and the inner `textLength` that has already settled it. */
type Member = [cell: Cell, inner: Fit | undefined];

function* applyFit({ length, scalesGlyphs }: Fit, members: Member[], pace: Pace): Steps {
  const [first, last] = [members[0][0], members[members.length - 1][0]];
  // What an inner element has settled moves as one.
  const hasGapAfter = (i: number): boolean =>
    i + 1 < members.length && (!members[i][1] || members[i][1] !== members[i + 1][1]);
  let natural = last.segment.along - first.segment.along - (last.advance - last.width) * last.scale;
  let [gaps, free] = [0, 0];
  for (const [i, [cell, inner]] of members.entries()) {
    if (pace.isDue(1)) yield;
    natural += cell.advance * cell.scale;
    if (!inner) free += cell === last ? cell.width : cell.advance;
    if (hasGapAfter(i)) gaps++;
  }
  for (const [i, [cell, inner]] of members.entries()) {
    if (pace.isDue(1)) yield;
    if (scalesGlyphs && !inner && free > 0) cell.scale = Math.max(0, 1 + (length - natural) / free);
    if (!scalesGlyphs && hasGapAfter(i))
      cell.advance += (length - natural) / gaps / (cell.scale || 1);
  }
}

/** Applies every `textLength`, from the innermost outwards. */
export function* fitLengths(lines: Cell[][], pace: Pace): Steps {
  const byDepth: Map<Fit, Member[]>[] = [];
  for (const cells of lines) {
    for (const cell of cells) {
      const { context, fit: own } = cell.segment.span;
      const fits: Fit[] = [];
      for (let fit = own; fit; fit = fit.outer) fits.unshift(fit);
      context.scene.spend(fits.length / 4);
      if (pace.isDue(1 + fits.length)) yield;
      for (const [depth, fit] of fits.entries()) {
        const members = (byDepth[depth] ??= new Map()).get(fit) ?? [];
        byDepth[depth].set(fit, members);
        members.push([cell, fits.at(depth + 1)]);
      }
    }
  }
  for (const fits of byDepth.reverse())
    for (const [fit, members] of fits) yield* applyFit(fit, members, pace);
}

/** How far below the text's position a span's alphabetic baseline lies. */
function dropOf({ baseline, font }: TextSpan, isVertical: boolean): number {
  if (baseline === 'auto' && !isVertical) return 0;
  const { ascent, descent, hanging, xHeight } = font.metrics;
  if (/before-edge|top/.test(baseline)) return ascent;
  if (/after-edge|bottom|ideographic/.test(baseline)) return -descent;
  if (baseline === 'middle') return xHeight / 2;
  if (baseline === 'hanging') return hanging;
  if (baseline === 'mathematical') return ascent / 2;
  return /auto|central|center/.test(baseline) ? (ascent - descent) / 2 : 0;
}

/** The middle of the cell goes on the path. */
function follow(cell: Cell, track: Track): void {
  const half = (cell.width * cell.scale) / 2;
  const spot = track.at(cell.x + half + track.offset);
  cell.isHidden = !spot;
  if (!spot) return;
  const [cos, sin] = [Math.cos(spot.angle), Math.sin(spot.angle)];
  cell.x = spot.x - half * cos - cell.y * sin;
  cell.y = spot.y - half * sin + cell.y * cos;
  cell.angle += spot.angle;
}

/** Where the next chunk starts, unless it says otherwise. */
export class Pen {
  #along = 0;
  #across = 0;
  #track: Track | undefined;

  constructor(
    private readonly isRtl: boolean,
    private readonly isVertical: boolean,
    private readonly pace: Pace,
  ) {}

  *place({ along, across, segments }: Chunk, cells: Cell[]): Steps {
    const { isRtl, isVertical, pace } = this;
    const [first, last] = [segments[0], segments[segments.length - 1]];
    const { track, context } = first.span;
    if (track !== this.#track) this.#changeTrack(track);
    this.#along = along ?? this.#along;
    this.#across = across ?? this.#across;

    let [length, left, right] = [0, Infinity, -Infinity];
    for (const cell of cells) {
      if (pace.isDue(1 / 4)) yield;
      cell.x = length + cell.segment.along;
      left = Math.min(left, cell.x);
      right = Math.max(right, cell.x + cell.width * cell.scale);
      length += cell.advance * cell.scale;
    }
    const anchor = context.style['text-anchor'];
    const anchored =
      anchor === 'middle' ? (left + right) / 2 : (anchor === 'end') === isRtl ? left : right;
    const shift = this.#along + first.along - anchored;

    for (const cell of cells) {
      if (pace.isDue(track ? 4 : 1)) yield;
      const { span, angle } = cell.segment;
      cell.x += shift;
      cell.y = this.#across + cell.segment.across + dropOf(span, isVertical) - span.rise;
      cell.angle = (angle * Math.PI) / 180;
      if (track) follow(cell, track);
      else if (isVertical)
        [cell.x, cell.y, cell.angle] = [-cell.y, cell.x, cell.angle + Math.PI / 2];
    }
    this.#along += (isRtl ? -length : length) + last.along;
    this.#across += last.across;
  }

  /** Text starts at the beginning of a path, and what follows it goes on from the path's end. */
  #changeTrack(next: Track | undefined): void {
    const { x, y } = (!next && this.#track?.at(this.#track.length)) || { x: 0, y: 0 };
    [this.#along, this.#across] = this.isVertical ? [y, -x] : [x, y];
    this.#track = next;
  }
}
