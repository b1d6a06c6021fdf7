// Lays text out with the package's own shaper: Skia's SVG text knows no font lists, baselines,
// spacing or decorations.

import { memoize } from '../../base/memo';
import { FONT_STRETCHES, familyNames } from '../../css/font';
import { parseValue } from '../../css/values';
import type { Affine } from '../../geometry/affine';
import { Path } from '../../path/path';
import { PathMeasure } from '../../path/path-measure';
import type { LineShaper, ShapedLine } from '../../text/line/line-shaper';
import { compose, rotation, scaling, translation } from '../parse/transforms';
import { type Box, parseLength } from '../parse/values';
import type { Element } from '../parse/xml';
import { type Character, type Span, charactersOf } from './characters';
import type { Context } from './context';
import { shaperFor } from './fonts';
import { painted } from './paint';
import { type Node, node, transformed } from './scene';

/** Characters that are shaped together. `x` is the left end of the baseline. */
interface Run {
  first: Character;
  shaper: LineShaper;
  line: ShapedLine;
  x: number;
  y: number;
  /** Replaces the position, for a run that is turned or stretched. */
  matrix?: Affine;
}

const LARGEST = 1e6;
/** Typical shares of the font size. */
const X_HEIGHT = 0.52;
const DECORATIONS = Object.entries({ underline: 0.1, overline: -0.9, 'line-through': -0.3 });
const DECORATION_THICKNESS = 1 / 15;

const familiesOf = memoize((list) => familyNames(parseValue(list)), 64);

function shaperOf({ context }: Span, extraSpacing = 0): LineShaper {
  const { style, fontSize } = context;
  const bounded = (value = 0): number => Math.max(-LARGEST, Math.min(LARGEST, value));
  return shaperFor(context.document, {
    families: familiesOf(style['font-family']),
    size: bounded(fontSize),
    weight: Number(style['font-weight']),
    width: FONT_STRETCHES.findIndex((name) => name === style['font-stretch']) + 1 || 5,
    slant: style['font-style'] === 'italic' ? 1 : style['font-style'].startsWith('oblique') ? 2 : 0,
    direction: style.direction === 'rtl' ? 'rtl' : 'ltr',
    letterSpacing: bounded(parseLength(style['letter-spacing'], fontSize, style.basis)),
    spread: bounded(extraSpacing),
    wordSpacing: bounded(parseLength(style['word-spacing'], fontSize, style.basis)),
  });
}

/** How far below the text's position the alphabetic baseline lies. */
function baselineDrop({ context, rise }: Span, shaper: LineShaper): number {
  const { 'alignment-baseline': own, 'dominant-baseline': dominant } = context.style;
  const baseline = own === 'auto' || own === 'baseline' ? dominant : own;
  if (baseline === 'auto') return -rise;
  const { ascent, descent, hanging } = shaper.metrics;
  if (/before-edge|top/.test(baseline)) return ascent - rise;
  if (/after-edge|bottom|ideographic/.test(baseline)) return -descent - rise;
  const drops: Partial<Record<string, number>> = {
    central: (ascent - descent) / 2,
    middle: (context.fontSize * X_HEIGHT) / 2,
    mathematical: ascent / 2,
    hanging,
  };
  return (Object.hasOwn(drops, baseline) ? (drops[baseline] ?? 0) : 0) - rise;
}

/** Splits before each item for which `startsGroup` holds. */
function groups<T>(items: T[], startsGroup: (item: T, previous: T) => boolean): T[][] {
  const result: T[][] = [];
  for (const [i, item] of items.entries()) {
    if (i === 0 || startsGroup(item, items[i - 1])) result.push([]);
    result[result.length - 1].push(item);
  }
  return result;
}

const startsChunk = (next: Character, previous: Character): boolean =>
  next.x !== undefined || next.y !== undefined || next.span.track !== previous.span.track;

function startsRun(next: Character, previous: Character): boolean {
  if (next.span !== previous.span || next.dx || next.dy) return true;
  const joins = /[\p{M}\p{Emoji_Modifier}\u200d]/u.test(next.text) || previous.text === '\u200d';
  return !joins && Boolean(next.span.track ?? (next.rotate || previous.rotate));
}

interface Pen {
  x: number;
  y: number;
}

/** Lays runs out from the pen, which moves on. */
function flow(characters: Character[], pen: Pen, extraSpacing = 0): Run[] {
  const sign = characters[0].span.context.style.direction === 'rtl' ? -1 : 1;
  return groups(characters, startsRun).map((group) => {
    const [first] = group;
    first.span.context.scene.spend(1 / 4);
    const shaper = shaperOf(first.span, extraSpacing);
    const line = shaper.shape(group.map(({ text }) => text).join(''));
    const start = pen.x + (first.dx ?? 0);
    pen.x = start + sign * line.advance;
    pen.y += first.dy ?? 0;
    return {
      first,
      shaper,
      line,
      x: Math.min(start, pen.x),
      y: pen.y + baselineDrop(first.span, shaper),
    };
  });
}

function extent(runs: Run[]): [left: number, right: number] {
  return [
    runs.reduce((left, run) => Math.min(left, run.x), Infinity),
    runs.reduce((right, run) => Math.max(right, run.x + run.line.advance), -Infinity),
  ];
}

/** The nearest `textLength` that covers just this chunk. */
function lengthOwner(chunk: Character[], all: Character[]): Span | undefined {
  const { span } = chunk[0];
  const owner = span.element.attributes.textLength === undefined ? span.parent : span;
  if (owner?.element.attributes.textLength === undefined) return undefined;
  return (
    owner.parent
      ? chunk.every((character) => character.span === owner)
      : chunk.length === all.length
  )
    ? owner
    : undefined;
}

function layOutChunk(chunk: Character[], all: Character[], pen: Pen): Run[] {
  const [{ x, y, span }] = chunk;
  const { track, context } = span;
  const measure = track && new PathMeasure(track.path);
  const offset =
    measure && (parseLength(track.startOffset, measure.getLength(), context.style.basis) ?? 0);
  const origin =
    offset === undefined ? { x: x ?? pen.x, y: y ?? pen.y } : { x: offset + (x ?? 0), y: 0 };
  let runs = flow(chunk, Object.assign(pen, origin));
  let [left, right] = extent(runs);

  const owner = lengthOwner(chunk, all);
  const length = owner?.context.length(owner.element.attributes.textLength, 'x');
  let stretch = 1;
  if (length && length > 0 && right > left) {
    if (owner?.element.attributes.lengthAdjust === 'spacingAndGlyphs')
      stretch = length / (right - left);
    else
      runs = flow(
        chunk,
        Object.assign(pen, origin),
        (length - right + left) / Math.max(1, chunk.length - 1),
      );
    [left] = extent(runs);
    right = left + length;
  }

  const { 'text-anchor': anchor, direction } = context.style;
  const share = anchor === 'middle' ? 0.5 : anchor === 'end' ? 1 : 0;
  const shift = (right - left) * share * (direction === 'rtl' ? 1 : -1);
  return runs.filter((run) => {
    run.x = left + (run.x - left) * stretch + shift;
    const turn = rotation(run.first.rotate ?? 0);
    if (run.first.rotate || stretch !== 1)
      run.matrix = compose(translation(run.x, run.y), turn, scaling(stretch, 1));
    if (!measure) return true;
    const half = run.line.advance / 2;
    const spot =
      run.x + half >= 0 && run.x + half <= measure.getLength() && measure.getPosTan(run.x + half);
    if (!spot) return false;
    const { position, tangent } = spot;
    run.matrix = compose(
      [tangent.fX, tangent.fY, -tangent.fY, tangent.fX, position.fX, position.fY],
      translation(-half, run.y),
      turn,
    );
    return true;
  });
}

/** What gradients and effects take as the text's bounding box. */
function boundsOf(runs: Run[]): Box {
  const [x, right] = extent(runs);
  const y = runs.reduce((top, run) => Math.min(top, run.y - run.shaper.metrics.ascent), Infinity);
  const bottom = runs.reduce(
    (bottom, run) => Math.max(bottom, run.y + run.shaper.metrics.descent),
    -Infinity,
  );
  return { x, y, width: right - x, height: bottom - y };
}

function draw(run: Run, whole: Box): Node[] {
  const { line, matrix } = run;
  const { context, opacity } = run.first.span;
  const { style, scene, fontSize } = context;
  if (style.visibility !== 'visible' || !line.blob || !(Math.abs(run.x) + Math.abs(run.y) < 1e30))
    return [];
  const [left, baseline] = matrix ? [0, 0] : [run.x, run.y];
  const outline = (path: Path): { path: number } => ({
    path: scene.paths.push(path.offset(left, baseline)) - 1,
  });
  let nodes: Node[];
  if (context.clipping) {
    nodes = [node('outline', { ...outline(line.outline()), 'fill-rule': 'nonzero' })];
  } else {
    const box = matrix ? boundsOf([{ ...run, x: 0, y: 0 }]) : whole;
    nodes = painted(context, 'glyphs', {
      blob: scene.blobs.push(line.blob) - 1,
      left,
      baseline,
      ...box,
    });
    for (const [name, offset] of DECORATIONS) {
      if (!style['text-decoration'].includes(name)) continue;
      const size = Math.min(fontSize, LARGEST);
      nodes.push(
        ...painted(
          context,
          'outline',
          outline(
            Path.Rect([0, size * offset, line.advance, size * (offset + DECORATION_THICKNESS)]),
          ),
        ),
      );
    }
    if (opacity < 1) nodes = [node('layer', { alpha: opacity }, nodes)];
  }
  return matrix ? transformed(matrix, nodes) : nodes;
}

export function text(element: Element, context: Context): Node[] {
  if (/^(tb|vertical)/.test(context.style['writing-mode']))
    context.scene.warn('Vertical text is laid out horizontally');
  const characters = charactersOf(element, context);
  const pen = { x: 0, y: 0 };
  const runs = groups(characters, startsChunk).flatMap((chunk) =>
    layOutChunk(chunk, characters, pen),
  );
  const box = boundsOf(runs);
  return runs.flatMap((run) => draw(run, box));
}
