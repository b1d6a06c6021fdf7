// SVG's and CSS's small grammars: numbers, lengths, transforms and view boxes.

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The six numbers of SVG's `matrix()`. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const NUMBERS = new RegExp(NUMBER, 'gi');
const DIMENSION = new RegExp(`^(${NUMBER})([a-z]*|%)$`, 'i');
const DIMENSIONS = new RegExp(`${NUMBER}(?:[a-z]+|%)?`, 'gi');

const PIXELS = new Map(
  Object.entries({
    '': 1,
    px: 1,
    in: 96,
    cm: 96 / 2.54,
    mm: 96 / 25.4,
    q: 96 / 101.6,
    pt: 96 / 72,
    pc: 16,
    rem: 16,
  }),
);
const EMS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5 }));
const DEGREES = new Map(
  Object.entries({ '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }),
);

/** Skia computes in single precision. */
const usable = (value: number): number | undefined =>
  Number.isFinite(Math.fround(value)) ? value : undefined;

function measure(
  text: string | undefined,
  unitSize: (unit: string) => number | undefined,
): number | undefined {
  const match = text === undefined ? null : DIMENSION.exec(text.trim());
  return match ? usable(Number(match[1]) * (unitSize(match[2].toLowerCase()) ?? NaN)) : undefined;
}

/** A length in user units, or undefined if the text is not one. `whole` is 100%. */
export const parseLength = (
  text: string | undefined,
  whole: number,
  fontSize: number,
): number | undefined =>
  measure(text, (unit) =>
    unit === '%' ? whole / 100 : (PIXELS.get(unit) ?? (EMS.get(unit) ?? NaN) * fontSize),
  );

export const parseAngle = (text: string | undefined): number | undefined =>
  measure(text, (unit) => DEGREES.get(unit));

/** A number or percentage, clamped to 0..1. */
export function parseFraction(text: string | undefined): number | undefined {
  const value = measure(text, (unit) => (unit === '%' ? 0.01 : unit ? undefined : 1));
  return value === undefined ? undefined : Math.min(1, Math.max(0, value));
}

export const parseNumbers = (text = ''): number[] =>
  (text.match(NUMBERS) ?? []).map((item) => usable(Number(item)) ?? 0);

/** The numbers of a list, each with its unit. */
export const splitDimensions = (text = ''): string[] => text.match(DIMENSIONS) ?? [];

/** Splits at a separator, except inside brackets and quotes. */
export function splitOutside(text: string, separator: RegExp): string[] {
  const items = [''];
  let depth = 0;
  let quote = '';
  for (const character of text) {
    if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '(') depth++;
    else if (character === ')') depth--;
    if (!quote && depth === 0 && separator.test(character)) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

export const unquote = (text: string): string => text.trim().replace(/^(["'])(.*)\1$/s, '$2');

/** The address in a leading `url()`, and what follows it. */
export function parseUrl(text: string): { url: string; rest: string } | undefined {
  const match = /^url\(("[^"]*"|'[^']*'|[^)]*)\)(.*)$/is.exec(text);
  return match ? { url: unquote(match[1]), rest: match[2].trim() } : undefined;
}

/** Stands for no region at all, where Skia needs one. */
export const BOUNDLESS: Box = { x: -1e5, y: -1e5, width: 2e5, height: 2e5 };

export const IDENTITY: Affine = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y: number): Affine => [1, 0, 0, 1, x, y];

export const scaling = (x: number, y = x): Affine => [x, 0, 0, y, 0, 0];

export function rotation(degrees: number): Affine {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  return [cos, sin, -sin, cos, 0, 0];
}

/** The product, whose last factor applies first. */
export const compose = (...factors: Affine[]): Affine =>
  factors.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]);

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

export function parseViewBox(text: string | undefined): Box | undefined {
  const numbers = parseNumbers(text);
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && width > 0 && height > 0 ? { x, y, width, height } : undefined;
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
