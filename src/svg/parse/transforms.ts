// Transform lists, and the fitting of view boxes.

import { type Affine, IDENTITY, multiply, rotation as byRadians } from '../../geometry/affine';
import { type Box, parseAngle, parseLength, splitDimensions } from './values';

export const translation = (x: number, y: number): Affine => [1, 0, 0, 1, x, y];

export const scaling = (x: number, y = x): Affine => [x, 0, 0, y, 0, 0];

export const rotation = (degrees: number): Affine => byRadians((degrees * Math.PI) / 180);

/** The product, whose last factor applies first. */
export const compose = (...factors: Affine[]): Affine => factors.reduce(multiply);

function transformFunction(name: string, args: string[], box: Box, fontSize: number): Affine {
  const number = (i: number, otherwise = NaN): number =>
    parseLength(args.at(i), 1, fontSize) ?? otherwise;
  const x = (i: number): number => parseLength(args.at(i), box.width, fontSize) ?? NaN;
  const y = (i: number): number => parseLength(args.at(i) ?? '0', box.height, fontSize) ?? NaN;
  const angle = (i: number): number => parseAngle(args.at(i) ?? '0') ?? NaN;
  const tan = (i: number): number => Math.tan((angle(i) * Math.PI) / 180);
  switch (name) {
    case 'matrix':
      return [number(0), number(1), number(2), number(3), number(4), number(5)];
    case 'translate':
    case 'translate3d':
      return translation(x(0), y(1));
    case 'translatex':
      return translation(x(0), 0);
    case 'translatey':
      return translation(0, y(0));
    case 'scale':
    case 'scale3d':
      return scaling(number(0), number(1, number(0)));
    case 'scalex':
      return scaling(number(0), 1);
    case 'scaley':
      return scaling(1, number(0));
    case 'rotate':
    case 'rotatez':
      return compose(
        translation(number(1, 0), number(2, 0)),
        rotation(angle(0)),
        translation(-number(1, 0), -number(2, 0)),
      );
    case 'skew':
    case 'skewx':
      return [1, tan(1), tan(0), 1, 0, 0];
    case 'skewy':
      return [1, tan(0), 0, 1, 0, 0];
    default:
      return scaling(name === 'translatez' ? 1 : NaN);
  }
}

/** A transform list in SVG's or CSS's syntax. An invalid one does nothing. */
export function parseTransform(text: string | undefined, box: Box, fontSize: number): Affine {
  let matrix = IDENTITY;
  for (const [, name, args] of (text ?? '').matchAll(/[\s,]*(\w+)\s*\(([^()]*)\)/gy)) {
    matrix = compose(
      matrix,
      transformFunction(name.toLowerCase(), splitDimensions(args), box, fontSize),
    );
  }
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
