// 4x4 matrices in double precision, column by column: m11, m12, m13, m14, m21 and so on.

export type Sixteen = number[];

/** Where a, b, c, d, e and f are among the sixteen. */
export const AFFINE_INDICES = [0, 1, 4, 5, 12, 13];

export const fromAffine = ([a, b, c, d, e, f]: readonly number[]): Sixteen => [
  a,
  b,
  0,
  0,
  c,
  d,
  0,
  0,
  0,
  0,
  1,
  0,
  e,
  f,
  0,
  1,
];

export const scaling = (x: number, y: number, z: number): Sixteen => [
  x,
  0,
  0,
  0,
  0,
  y,
  0,
  0,
  0,
  0,
  z,
  0,
  0,
  0,
  0,
  1,
];

export const translation = (x: number, y: number, z: number): Sixteen => [
  1,
  0,
  0,
  0,
  0,
  1,
  0,
  0,
  0,
  0,
  1,
  0,
  x,
  y,
  z,
  1,
];

export const identity = (): Sixteen => scaling(1, 1, 1);

const RADIANS = Math.PI / 180;

export const skewing = (xDegrees: number, yDegrees: number): Sixteen =>
  fromAffine([1, Math.tan(yDegrees * RADIANS), Math.tan(xDegrees * RADIANS), 1, 0, 0]);

/** A turn about an axis, which is exact for right angles. */
export function rotation(axisX: number, axisY: number, axisZ: number, degrees: number): Sixteen {
  const length = Math.hypot(axisX, axisY, axisZ);
  if (length === 0) return identity();
  const [x, y, z] = [axisX / length, axisY / length, axisZ / length];
  const snap = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const [sin, cos] = [snap(Math.sin(degrees * RADIANS)), snap(Math.cos(degrees * RADIANS))];
  const rest = 1 - cos;
  const diagonal = (part: number): number => part * part + (1 - part * part) * cos;
  // prettier-ignore
  return [
    diagonal(x), x * y * rest + z * sin, x * z * rest - y * sin, 0,
    x * y * rest - z * sin, diagonal(y), y * z * rest + x * sin, 0,
    x * z * rest + y * sin, y * z * rest - x * sin, diagonal(z), 0,
    0, 0, 0, 1,
  ];
}

export const mapVector = (m: Readonly<Sixteen>, [x, y, z, w]: readonly number[]): number[] =>
  [0, 1, 2, 3].map((row) => 0 + m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12] * w);

/** The matrix that applies `n`, then `m`. */
export const multiply = (m: Readonly<Sixteen>, n: Readonly<Sixteen>): Sixteen =>
  [0, 4, 8, 12].flatMap((column) => mapVector(m, n.slice(column, column + 4)));

function cofactor(m: Readonly<Sixteen>, column: number, row: number): number {
  const [a, b, c, d, e, f, g, h, i] = m.filter((_, at) => at >> 2 !== column && (at & 3) !== row);
  const minor = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  return (column + row) % 2 ? -minor : minor;
}

export function invert(m: Readonly<Sixteen>): Sixteen | undefined {
  const determinant = [0, 1, 2, 3].reduce((sum, row) => sum + m[row] * cofactor(m, 0, row), 0);
  const inverse = m.map((_, at) => 0 + cofactor(m, at & 3, at >> 2) / determinant);
  return inverse.every(Number.isFinite) ? inverse : undefined;
}
