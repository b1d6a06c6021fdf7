// Transform lists, and the fitting of view boxes.

import { type CssNode, functionOf, isDivider, keywordOf, parseCss } from '../../css/tokens';
import { type TransformBasis, transformStep } from '../../css/transform';
import type { Basis } from '../../css/units';
import { type Affine, IDENTITY, multiply, rotation as byRadians } from '../../geometry/affine';
import { type Box, parseNumbers } from './values';

export const translation = (x: number, y: number): Affine => [1, 0, 0, 1, x, y];

export const scaling = (x: number, y = x): Affine => [x, 0, 0, y, 0, 0];

export const rotation = (degrees: number): Affine => byRadians((degrees * Math.PI) / 180);

/** The product, whose last factor applies first. */
export const compose = (...factors: Affine[]): Affine => factors.reduce(multiply);

const INVALID = scaling(NaN);

const tan = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

function transformFunction(
  name: string,
  args: (CssNode | number)[],
  basis: TransformBasis,
): Affine {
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
    case 'translate':
      return translation(a, b);
    case 'scale':
      return scaling(a, b);
    case 'rotate':
      return a === 0 && b === 0 && c > 0 ? rotation(d) : INVALID;
    case 'skew':
      return [1, tan(b), tan(a), 1, 0, 0];
    default:
      return INVALID;
  }
}

type Call = [name: string, args: (CssNode | number)[]];

const PLAIN_CALL = /[\s,]*([a-zA-Z]+)\s*\(([-+\d.eE,\s]*)\)\s*/y;

/** The attribute's own syntax, which has only bare numbers; undefined for anything more. */
function plainCalls(text: string): Call[] | undefined {
  const calls: Call[] = [];
  for (PLAIN_CALL.lastIndex = 0; PLAIN_CALL.lastIndex < text.length;) {
    const match = PLAIN_CALL.exec(text);
    if (!match) return undefined;
    calls.push([match[1].toLowerCase(), parseNumbers(match[2])]);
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

/** A transform list in SVG's or CSS's syntax. An invalid one does nothing. */
export function parseTransform(text: string | undefined, box: Box, lengths: Basis): Affine {
  if (!text) return IDENTITY;
  const plain = plainCalls(text);
  const basis = plain ? lengths : { ...lengths, box };
  let matrix = IDENTITY;
  for (const [name, args] of plain ?? cssCalls(text))
    matrix = multiply(matrix, transformFunction(name, args, basis));
  return matrix.some(Number.isNaN) ? IDENTITY : matrix;
}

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
