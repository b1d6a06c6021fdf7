import { parseCss } from '../../css/tokens';
import { RRect } from '../../geometry';
import { Path } from '../../path/path';
import { PathDirection } from '../../path/path-enums';
import { PathMeasure } from '../../path/path-measure';
import { type Box, parseNumbers, splitDimensions } from '../parse/values';
import type { Element } from '../parse/xml';
import type { Context } from './context';
import { markers } from './markers';
import { painted } from './paint';
import { type Node, node } from './scene';

/** As much of the data as is valid, which is what SVG draws. */
function parsePath(data: string): Path | null {
  const whole = Path.FromSVGString(data);
  if (whole) return whole;
  const starts = Array.from(data.matchAll(/[mzlhvcsqta]|$/gi), (match) => match.index);
  let [valid, invalid] = [0, starts.length - 1];
  while (invalid - valid > 1) {
    const middle = (valid + invalid) >> 1;
    if (Path.FromSVGString(data.slice(0, starts[middle]))) valid = middle;
    else invalid = middle;
  }
  return Path.FromSVGString(data.slice(0, starts[valid]));
}

/** The attribute is bare data, and the property has it in `path("")`. */
const pathData = (d: string): string =>
  d.startsWith('path(') ? (parseCss(d).at(0)?.nodes.at(0)?.value ?? '') : d;

/** Each radius defaults to the other. */
function radii(context: Context): [number, number] {
  const [rx, ry] = [context.length(context.style.rx, 'x'), context.length(context.style.ry, 'y')];
  return [Math.max(0, rx ?? ry ?? 0), Math.max(0, ry ?? rx ?? 0)];
}

const fitsFloat = (...values: number[]): boolean => values.every((value) => Math.abs(value) < 1e37);

function ellipse(context: Context, rx: number, ry: number): Path | null {
  const [x, y] = [
    context.length(context.style.cx, 'x') ?? 0,
    context.length(context.style.cy, 'y') ?? 0,
  ];
  return rx > 0 && ry > 0 && fitsFloat(x, y, rx, ry)
    ? Path.Oval([x - rx, y - ry, x + rx, y + ry])
    : null;
}

function polygon({ name, attributes }: Element): Path | null {
  const numbers = parseNumbers(attributes.points);
  if (numbers.length < 4) return null;
  return Path.Polygon(new Float32Array(numbers.slice(0, numbers.length & ~1)), name === 'polygon');
}

const OUTLINES: Record<string, (element: Element, context: Context) => Path | null> = {
  path: (_, { style }) => parsePath(pathData(style.d)),
  polygon,
  polyline: polygon,
  ellipse: (_, context) => ellipse(context, ...radii(context)),
  circle(_, context) {
    const radius = context.length(context.style.r, 'diagonal') ?? 0;
    return ellipse(context, radius, radius);
  },
  line({ attributes }, context) {
    const end = (n: number): [number, number] => [
      context.length(attributes[`x${n}`], 'x') ?? 0,
      context.length(attributes[`y${n}`], 'y') ?? 0,
    ];
    return Path.Line(end(1), end(2));
  },
  rect(_, context) {
    const { x, y, width, height } = context.box(context.style, ['0', '0', '0', '0']);
    if (width <= 0 || height <= 0 || !fitsFloat(x, y, width, height)) return null;
    const [rx, ry] = radii(context);
    const bounds = [x, y, x + width, y + height] as const;
    if (rx === 0 || ry === 0) return Path.Rect(bounds);
    return Path.RRect(
      RRect.MakeRectXY(bounds, Math.min(rx, width / 2), Math.min(ry, height / 2)),
      PathDirection.CW,
      0,
    );
  },
};

export const SHAPES = Object.keys(OUTLINES);

/** The geometry of a shape; null for an empty one or another kind of element. */
export const outlineOf = (element: Element, context: Context): Path | null =>
  SHAPES.includes(element.name) ? OUTLINES[element.name](element, context) : null;

export function shapeBounds(element: Element, context: Context): Box | undefined {
  const bounds = outlineOf(element, context)?.computeTightBounds();
  return (
    bounds && {
      x: bounds.left,
      y: bounds.top,
      width: bounds.right - bounds.left,
      height: bounds.bottom - bounds.top,
    }
  );
}

const DASHES_PER_ELEMENT = 8;

/** Pays for a stroke's dashes, and returns the user units in one unit of the stated `pathLength`. */
function measureDashes({ attributes }: Element, path: Path, context: Context): number {
  const { style } = context;
  if (style['stroke-dasharray'] === 'none' || style.stroke === 'none') return 1;
  let length = 0;
  const measure = new PathMeasure(path);
  for (const contour of measure) length += contour.getLength();
  measure.dispose();
  const stated = parseNumbers(attributes.pathLength).at(0) ?? 0;
  const scale = stated > 0 ? length / stated : 1;

  const dashes = splitDimensions(style['stroke-dasharray']).map(
    (dash) => context.length(dash, 'diagonal') ?? 0,
  );
  const step = (scale * dashes.reduce((sum, dash) => sum + dash, 0)) / Math.ceil(dashes.length / 2);
  // Caps that overlap many of their neighbours are far slower to fill.
  const cap =
    style['stroke-linecap'] === 'butt'
      ? 0
      : (context.length(style['stroke-width'], 'diagonal') ?? 0);
  if (step > 0)
    context.scene.spend(((length / step) * Math.max(1, cap / step)) / DASHES_PER_ELEMENT);
  return scale;
}

export function shape(element: Element, context: Context): Node[] {
  const { style, scene } = context;
  const path = style.visibility === 'visible' ? outlineOf(element, context) : null;
  if (!path) return [];
  const geometry = {
    path: scene.paths.push(path) - 1,
    crisp: /crispEdges|optimizeSpeed/i.test(style['shape-rendering']) ? 1 : undefined,
    unscaled: style['vector-effect'] === 'non-scaling-stroke' ? 1 : undefined,
  };
  if (context.clipping) return [node('outline', { ...geometry, 'fill-rule': style['clip-rule'] })];
  const hasMarkers = /path|line|poly/.test(element.name);
  return painted(
    context,
    'outline',
    geometry,
    hasMarkers ? markers(path, context) : [],
    measureDashes(element, path, context),
  );
}
