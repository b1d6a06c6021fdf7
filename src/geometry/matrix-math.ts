// Arithmetic on 3x3 matrices held as nine floats, row by row. Each result is rounded where Skia
// rounds, in floats or doubles, so that a matrix made here equals the one a canvas would make.
import { NEARLY_ZERO, dot2, f } from './scalar';

export type Nine = number[];

/** The bits of `Matrix.getType`. */
export enum MatrixTypeMask {
  Identity = 0,
  Translate = 1,
  Scale = 2,
  Affine = 4,
  Perspective = 8,
}

export const identity = (): Nine => [1, 0, 0, 0, 1, 0, 0, 0, 1];

export const hasPerspective = (m: Nine): boolean => m[6] !== 0 || m[7] !== 0 || m[8] !== 1;

export const isScaleTranslate = (m: Nine): boolean =>
  m[1] === 0 && m[3] === 0 && !hasPerspective(m);

export function typeOf(m: Nine): number {
  const { Translate, Scale, Affine, Perspective } = MatrixTypeMask;
  if (hasPerspective(m)) return Translate | Scale | Affine | Perspective;
  const moves = m[2] !== 0 || m[5] !== 0 ? Translate : 0;
  if (m[1] !== 0 || m[3] !== 0) return moves | Scale | Affine;
  return m[0] !== 1 || m[4] !== 1 ? moves | Scale : moves;
}

export function dot3(m: Nine, row: number, x: number, y: number, w: number): number {
  return f(dot2(m[row], x, m[row + 1], y) + f(m[row + 2] * w));
}

/** The product `a * b`, in a new array. */
export function concat(a: Nine, b: Nine): Nine {
  if (typeOf(a) === 0) return b.slice();
  if (typeOf(b) === 0) return a.slice();
  if (isScaleTranslate(a) && isScaleTranslate(b)) {
    const tx = dot2(a[0], b[2], a[2], 1);
    return [f(a[0] * b[0]), 0, tx, 0, f(a[4] * b[4]), dot2(a[4], b[5], a[5], 1), 0, 0, 1];
  }
  if (hasPerspective(a) || hasPerspective(b)) {
    return a.map((_, i) => dot3(a, i - (i % 3), b[i % 3], b[3 + (i % 3)], b[6 + (i % 3)]));
  }
  const product = identity();
  for (let row = 0; row < 6; row += 3) {
    for (let column = 0; column < 3; column++) {
      product[row + column] = f(a[row] * b[column] + a[row + 1] * b[3 + column]);
    }
    product[row + 2] = f(product[row + 2] + a[row + 2]);
  }
  return product;
}

/** The transposed cofactors, with `cross(a, b, c, d)` standing for `a * b - c * d`. */
function adjugate(m: Nine, cross: (a: number, b: number, c: number, d: number) => number): Nine {
  const at = (row: number, column: number): number => m[(row % 3) * 3 + (column % 3)];
  return m.map((_, i) => {
    const [r, c] = [i % 3, Math.floor(i / 3)];
    return cross(at(r + 1, c + 1), at(r + 2, c + 2), at(r + 1, c + 2), at(r + 2, c + 1));
  });
}

const exactCross = (a: number, b: number, c: number, d: number): number => a * b - c * d;

function inverseCandidate(m: Nine): Nine | null {
  if (isScaleTranslate(m)) {
    const [sx, sy] = [f(1 / m[0]), f(1 / m[4])];
    return [sx, 0, f(0 - m[2] * sx), 0, sy, f(0 - m[5] * sy), 0, 0, 1];
  }
  const exact = adjugate(m, exactCross);
  const perspective = hasPerspective(m);
  const determinant = perspective ? m[0] * exact[0] + m[1] * exact[3] + m[2] * exact[6] : exact[8];
  if (Math.abs(f(determinant)) <= NEARLY_ZERO ** 3) return null;
  const scale = 1 / determinant;
  if (!perspective) return [...exact.slice(0, 6).map((value) => f(value * scale)), 0, 0, 1];
  return adjugate(m, (a, b, c, d) => dot2(a, b, -c, d)).map((value) => f(value * scale));
}

export function invert(m: Nine): Nine | null {
  const inverse = inverseCandidate(m);
  return inverse?.every(Number.isFinite) ? inverse : null;
}

/** Maps flat coordinates; `dst` may be `src`. */
export function mapCoordinates(
  m: Nine,
  src: ArrayLike<number>,
  dst: Float32Array | number[],
): void {
  const perspective = hasPerspective(m);
  const axisAligned = isScaleTranslate(m);
  for (let i = 0; i < src.length; i += 2) {
    const [x, y] = [src[i], src[i + 1]];
    let w = perspective ? dot3(m, 6, x, y, 1) : 1;
    if (w !== 0) w = f(1 / w);
    // An infinite coordinate must not reach the other axis through a skew of 0.
    dst[i] = f(dot3(m, 0, x, axisAligned ? 0 : y, 1) * w);
    dst[i + 1] = f(dot3(m, 3, axisAligned ? 0 : x, y, 1) * w);
  }
}

/** Points whose w is smaller than this count as behind the viewer. */
const NEAR_PLANE = 1 / 16384;

/** Maps a polygon through a perspective, leaving out what is behind the viewer. */
export function mapVisiblePolygon(m: Nine, corners: number[][]): number[][] {
  const mapped = corners.map(([x, y]) => [0, 3, 6].map((row) => dot3(m, row, x, y, 1)));
  const visible: number[][] = [];
  mapped.forEach((from, i) => {
    const to = mapped[(i + 1) % mapped.length];
    if (from[2] >= NEAR_PLANE) visible.push([from[0] * f(1 / from[2]), from[1] * f(1 / from[2])]);
    if (from[2] >= NEAR_PLANE !== to[2] >= NEAR_PLANE) {
      const t = (NEAR_PLANE - from[2]) / (to[2] - from[2]);
      visible.push([0, 1].map((axis) => (from[axis] + t * (to[axis] - from[axis])) / NEAR_PLANE));
    }
  });
  return visible;
}

/** The least and greatest stretch of a vector (the singular values); null under perspective. */
export function singularValues(m: Nine): [number, number] | null {
  if (hasPerspective(m)) return null;
  const rotating = Math.hypot(m[0] + m[4], m[3] - m[1]) / 2;
  const mirroring = Math.hypot(m[0] - m[4], m[3] + m[1]) / 2;
  const most = rotating + mirroring;
  const least = most && Math.abs(exactCross(m[0], m[4], m[1], m[3])) / most;
  return Number.isFinite(f(most)) ? [f(least), f(most)] : null;
}

/** The exact map from the unit square's corners to 1 to 4 points. */
function basis(p: ArrayLike<number>): Nine {
  const [x, y] = [p[0], p[1]];
  if (p.length === 2) return [1, 0, x, 0, 1, y, 0, 0, 1];
  const [ux, uy] = [p[2] - x, p[3] - y];
  if (p.length === 4) return [ux, -uy, x, uy, ux, y, 0, 0, 1];
  if (p.length === 6) return [ux, p[4] - x, x, uy, p[5] - y, y, 0, 0, 1];
  const [ax, ay, bx, by] = [p[2] - p[4], p[3] - p[5], p[6] - p[4], p[7] - p[5]];
  const [bendX, bendY] = [-ux - bx, -uy - by];
  const area = exactCross(ax, by, bx, ay);
  const g = exactCross(bendX, by, bx, bendY) / area;
  const h = exactCross(ax, bendY, bendX, ay) / area;
  return [ux + g * p[2], p[6] - x + h * p[6], x, uy + g * p[3], p[7] - y + h * p[7], y, g, h, 1];
}

/** The matrix that takes up to four points to as many others, or null if there is none. */
export function polyToPoly(src: ArrayLike<number>, dst: ArrayLike<number>): Nine | null {
  if (src.length !== dst.length || src.length > 8) return null;
  if (src.length === 0) return identity();
  const to = basis(dst);
  const from = adjugate(basis(src), exactCross);
  const product = to.map((_, i) => {
    const [row, column] = [i - (i % 3), i % 3];
    return to[row] * from[column] + to[row + 1] * from[3 + column] + to[row + 2] * from[6 + column];
  });
  const source = basis(src);
  const determinant = source[0] * from[0] + source[1] * from[3] + source[2] * from[6];
  const matrix = product.map((value) => f(value / determinant) + 0);
  return matrix.every(Number.isFinite) ? matrix : null;
}
