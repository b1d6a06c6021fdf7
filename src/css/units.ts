// The size of each CSS unit.

/** What relative lengths refer to. A unit whose basis is missing is invalid. */
export interface Basis {
  readonly fontSize?: number;
  /** For `rem`; by default {@link MEDIUM_FONT_SIZE}. */
  readonly rootFontSize?: number;
  readonly viewport?: { readonly width: number; readonly height: number };
  /** 100%. */
  readonly whole?: number;
  /** Whether a bare number is pixels or degrees, as in SVG. */
  readonly unitless?: boolean;
}

/** The size of text that states none. */
export const MEDIUM_FONT_SIZE = 16;

const PIXELS = new Map(
  Object.entries({ px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 4 / 3, pc: 16 }),
);
/** No font is consulted, so all but `em` are typical shares. */
const EMS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5, ic: 1, cap: 0.7, lh: 1.2 }));
const SIDES = new Map<string, (width: number, height: number) => number>([
  ['vw', (width) => width],
  ['vi', (width) => width],
  ['vh', (_, height) => height],
  ['vb', (_, height) => height],
  ['vmin', Math.min],
  ['vmax', Math.max],
]);
const DEGREES = new Map(Object.entries({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));

/** The pixels in one of a unit; NaN if it is no length here. */
export function pixelsPer(unit: string, basis: Basis): number {
  const { fontSize, rootFontSize = MEDIUM_FONT_SIZE, viewport, whole = NaN } = basis;
  if (unit === '%') return whole / 100;
  const absolute = PIXELS.get(unit);
  if (absolute || fontSize === undefined) return absolute ?? NaN;
  const isRoot = unit.startsWith('r');
  const ems = EMS.get(isRoot ? unit.slice(1) : unit);
  if (ems) return ems * (isRoot ? rootFontSize : fontSize);
  // The small, large and dynamic viewports are all the same one.
  const side = SIDES.get('sld'.includes(unit.charAt(0)) ? unit.slice(1) : unit);
  return side && viewport ? side(viewport.width, viewport.height) / 100 : NaN;
}

/** The degrees in one of a unit; NaN if it is no angle. */
export const degreesPer = (unit: string): number => DEGREES.get(unit) ?? NaN;
