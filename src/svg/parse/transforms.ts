// Transform lists, and the fitting of view boxes.

import { type CssNode, functionOf, isDivider, keywordOf, parseCss } from '../../css/tokens';
import { type TransformBasis, transformStep } from '../../css/transform';
import type { Basis } from '../../css/units';
import { type Affine, IDENTITY, multiply, rotation as byRadians } from '../../geometry/affine';
import { type Span, code, decode } from './bytes';
import { LIMITS, overLimit } from './limits';
import { NumberReader } from './numbers';
import type { Box } from './values';

export const translation = (x: number, y: number): Affine => [1, 0, 0, 1, x, y];

export const scaling = (x: number, y = x): Affine => [x, 0, 0, y, 0, 0];

export const rotation = (degrees: number): Affine => byRadians((degrees * Math.PI) / 180);

/** The product, whose last factor applies first. */
export const compose = (...factors: Affine[]): Affine => factors.reduce(multiply);

const INVALID = scaling(NaN);

const tan = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

/** A turn about any axis, as it looks with no perspective. */
function flatRotation(axisX: number, axisY: number, axisZ: number, degrees: number): Affine {
  const [x, y, z] = [axisX, axisY, axisZ].map((part) => part / Math.hypot(axisX, axisY, axisZ));
  const [cos, sin] = rotation(degrees);
  const rest = 1 - cos;
  return [
    cos + x * x * rest,
    x * y * rest + z * sin,
    x * y * rest - z * sin,
    cos + y * y * rest,
    0,
    0,
  ];
}

function transformFunction(
  name: string,
  args: (CssNode | number)[],
  basis: TransformBasis,
): Affine {
  // Nearly every transform is one of these.
  if (args.every((arg) => typeof arg === 'number')) {
    if (name === 'matrix' && args.length === 6) return args as unknown as Affine;
    if (name === 'translate' && args.length === 2) return translation(args[0], args[1]);
    if (name === 'rotate' && args.length === 1) return rotation(args[0]);
  }
  if (name === 'rotate' && args.length > 1) {
    // Only SVG's rotation takes a centre.
    const centre = transformFunction('translate', args.slice(1), basis);
    const turn = transformFunction(name, args.slice(0, 1), basis);
    return compose(centre, turn, translation(-centre[4], -centre[5]));
  }
  const step = transformStep(name, args, basis);
  if (!step) return INVALID;
  const [a, b, c, d, e, f] = step.values;
  switch (step.kind) {
    case 'matrix':
      return [a, b, c, d, e, f];
    case 'matrix3d':
      return step.values[3] || step.values[7]
        ? INVALID
        : [a, b, e, f, step.values[12], step.values[13]];
    case 'translate':
      return translation(a, b);
    case 'scale':
      return scaling(a, b);
    case 'rotate':
      return a === 0 && b === 0 && c > 0 ? rotation(d) : flatRotation(a, b, c, d);
    case 'skew':
      return [1, tan(b), tan(a), 1, 0, 0];
    default:
      return INVALID;
  }
}

type Call = [name: string, args: (CssNode | number)[]];

const [OPEN, CLOSE] = [code('('), code(')')];

/** The attribute's own syntax, which has only bare numbers; undefined for anything more. */
function plainCalls(span: Span): Call[] | undefined {
  const calls: Call[] = [];
  const reader = new NumberReader(span);
  while (reader.peekPastComma() >= 0) {
    const start = reader.at;
    while (reader.at < span.end && span.bytes[reader.at] >= 65) reader.at++;
    const name = decode(span.bytes, start, reader.at).toLowerCase();
    if (reader.peek() !== OPEN) return undefined;
    reader.at++;
    const args: number[] = [];
    for (let arg = reader.next(); !Number.isNaN(arg); arg = reader.next()) args.push(arg);
    if (reader.peek() !== CLOSE) return undefined;
    reader.at++;
    calls.push([name, args]);
  }
  return calls;
}

/** The functions at the start of a CSS value, with SVG's freedom in spaces and commas. */
function cssCalls(text: string): Call[] {
  const nodes = parseCss(text);
  const calls: Call[] = [];
  for (let i = 0; i < nodes.length; i++) {
    if (isDivider(nodes[i], ',')) continue;
    const name = nodes.at(i + 1)?.type === 'block' ? keywordOf(nodes[i++]) : functionOf(nodes[i]);
    if (!name) break;
    calls.push([name, nodes[i].nodes.filter(({ type }) => type !== 'div')]);
  }
  return calls;
}

/** A transform list in SVG's or CSS's syntax; undefined if it is not valid. */
export function parseTransform(span: Span, box: Box, lengths: Basis): Affine | undefined {
  if (span.end - span.start > LIMITS.valueLength)
    throw overLimit(`has a transform of more than ${LIMITS.valueLength} bytes`);
  const plain = plainCalls(span);
  const basis = plain ? lengths : { ...lengths, box };
  let matrix = IDENTITY;
  const calls = plain ?? cssCalls(decode(span.bytes, span.start, span.end));
  // Each step is flattened by itself, which is wrong once a turn has a depth to work on.
  const deep =
    calls.length > 1
      ? calls.filter(([name]) => /^rotate[xy]|^(translate|scale)z|3d$/.test(name))
      : [];
  if (deep.length > 1 && deep.some(([name]) => /^(rotate|matrix)/.test(name))) return undefined;
  for (const { 0: name, 1: args } of calls) {
    const step = transformFunction(name, args, basis);
    matrix = matrix === IDENTITY ? step : multiply(matrix, step);
  }
  return matrix.some(Number.isNaN) ? undefined : matrix;
}

/** Maps the unit square to a box. */
export const unitSquareTo = ({ x, y, width, height }: Box): Affine => [width, 0, 0, height, x, y];

/** Maps a view box into a viewport as `preserveAspectRatio` says. */
export function fitViewBox(box: Box, viewport: Box, preserveAspectRatio = ''): Affine {
  let [scaleX, scaleY] = [viewport.width / box.width, viewport.height / box.height];
  if (!preserveAspectRatio.includes('none')) {
    scaleX = scaleY = (preserveAspectRatio.includes('slice') ? Math.max : Math.min)(scaleX, scaleY);
  }
  const share = (axis: string): number =>
    preserveAspectRatio.includes(`${axis}Min`)
      ? 0
      : preserveAspectRatio.includes(`${axis}Max`)
        ? 1
        : 0.5;
  const x = viewport.x + (viewport.width - box.width * scaleX) * share('x') - box.x * scaleX;
  const y = viewport.y + (viewport.height - box.height * scaleY) * share('Y') - box.y * scaleY;
  return [scaleX, 0, 0, scaleY, x, y];
}
