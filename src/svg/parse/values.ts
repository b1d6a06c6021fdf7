// SVG's and CSS's small grammars: numbers, lengths, lists and view boxes.

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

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

export function parseViewBox(text: string | undefined): Box | undefined {
  const numbers = parseNumbers(text);
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && width > 0 && height > 0 ? { x, y, width, height } : undefined;
}
