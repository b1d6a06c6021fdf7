// From an element's declarations to its computed style.

import { readColorIn, readCssColor } from '../../css/color';
import type { Color4f } from '../../css/color-like';
import { type Basis, MEDIUM_FONT_SIZE } from '../../css/units';
import { hasVariables, substitute } from '../../css/variables';
import { naturalBox } from './size';
import {
  CSS_ONLY,
  TEXT_COMPUTERS,
  TEXT_INHERITED,
  TEXT_NOT_INHERITED,
  expandTextShorthand,
} from './text-properties';
import { parseFraction, parseLength, parseUrl, splitDimensions } from './values';
import type { Declaration, Element } from './xml';

const INHERITED = {
  ...TEXT_INHERITED,
  'clip-rule': 'nonzero',
  color: '#000',
  'color-interpolation': 'sRGB',
  'color-interpolation-filters': 'linearRGB',
  fill: '#000',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  'image-rendering': 'auto',
  'marker-end': 'none',
  'marker-mid': 'none',
  'marker-start': 'none',
  'paint-order': 'normal',
  'shape-rendering': 'auto',
  stroke: 'none',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  'stroke-opacity': '1',
  'stroke-width': '1',
  visibility: 'visible',
};

const NOT_INHERITED = {
  ...TEXT_NOT_INHERITED,
  'background-color': '#0000',
  'clip-path': 'none',
  display: 'inline',
  filter: 'none',
  'flood-color': '#000',
  'flood-opacity': '1',
  isolation: 'auto',
  'lighting-color': '#fff',
  mask: 'none',
  'mask-type': 'luminance',
  'mix-blend-mode': 'normal',
  opacity: '1',
  overflow: '',
  'stop-color': '#000',
  'stop-opacity': '1',
  'transform-box': 'view-box',
  'transform-origin': '',
  'vector-effect': 'none',
  // Empty unless CSS overrides the attribute, which the cascade leaves out.
  ...{ x: '', y: '', width: '', height: '', cx: '', cy: '', r: '', rx: '', ry: '', d: '' },
  transform: '',
};

const INITIAL = { ...INHERITED, ...NOT_INHERITED };

export type Property = keyof typeof INITIAL;

/**
 * Every property's value. Font size and weight are plain numbers, and `color` is a colour. Many
 * elements share one, so it never changes.
 */
export type Style = Record<Property, string> & {
  variables: ReadonlyMap<string, string>;
  /** What the element's relative lengths refer to. */
  basis: Basis;
  /** An HTML element's other properties. */
  box: ReadonlyMap<string, string>;
  /** Tells it from every other style. */
  key: number;
  /** The result of {@link plainChildOf}, once known. */
  plainChild: Style | undefined;
};

const NOTHING: ReadonlyMap<string, string> = new Map();
let lastKey = 0;

// Made in one piece, which keeps it and its copies out of V8's slow dictionary mode.
export const INITIAL_STYLE = Object.fromEntries(
  Object.entries({
    ...INITIAL,
    variables: NOTHING,
    basis: { fontSize: MEDIUM_FONT_SIZE, unitless: true },
    box: NOTHING,
    key: 0,
    plainChild: undefined,
  }),
) as Style;

export const isPresentationAttribute = (name: string): boolean =>
  PROPERTIES.has(name)
    ? !/^(background-color|mix-blend-mode|isolation)$/.test(name) && !CSS_ONLY.has(name)
    : name === 'xml:space';

export function expandShorthand(property: string, value: string): Declaration[] {
  if (property === 'marker')
    return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]);
  if (property === 'background') return [['background-color', value]];
  if (property === 'mask-image') return [['mask', value]];
  return expandTextShorthand(property, value) ?? [[property, value]];
}

/** A colour, with `currentColor` taken from the style. */
export const parseColor = (text: string, style: Style): Color4f | undefined =>
  (text.startsWith('#') ? readCssColor(text) : readColorIn(text, style.color))?.clipped;

/** Gives nothing for an invalid value, which then leaves the one before it in force. */
export type Computer = (value: string, parent: Style) => string | undefined;

const when =
  (test: (value: string, parent: Style) => unknown): Computer =>
  (value, parent) =>
    test(value, parent) ? value : undefined;

function oneOf(...words: string[]): Computer {
  const byLowerCase = new Map(words.map((word) => [word.toLowerCase(), word]));
  return (value) => byLowerCase.get(value.toLowerCase());
}

const color = when(parseColor);
const fraction: Computer = (value) => parseFraction(value)?.toString();
const paintKeyword = oneOf('none', 'context-fill', 'context-stroke');
const paint: Computer = (value, parent) =>
  value.startsWith('#')
    ? color(value, parent)
    : (paintKeyword(value, parent) ?? (parseUrl(value) ? value : color(value, parent)));

const COMPUTERS: Partial<Record<string, Computer>> = {
  ...TEXT_COMPUTERS,
  fill: paint,
  stroke: paint,
  'stop-color': color,
  'flood-color': color,
  'lighting-color': color,
  'background-color': color,
  color: (value, parent) =>
    /^currentcolor$/i.test(value) ? parent.color : color(withColor(value, parent), parent),
  opacity: fraction,
  'fill-opacity': fraction,
  'stroke-opacity': fraction,
  'stop-opacity': fraction,
  'flood-opacity': fraction,
  'fill-rule': oneOf('nonzero', 'evenodd'),
  'clip-rule': oneOf('nonzero', 'evenodd'),
  'stroke-linecap': oneOf('butt', 'round', 'square'),
  'stroke-linejoin': oneOf('miter', 'round', 'bevel'),
  'stroke-width': when((value, { basis }) => (parseLength(value, 1, basis) ?? -1) >= 0),
  'stroke-miterlimit': when((value) => Number(value) >= 1),
  'color-interpolation': oneOf('sRGB', 'linearRGB', 'auto'),
  'color-interpolation-filters': oneOf('sRGB', 'linearRGB', 'auto'),
  visibility: oneOf('visible', 'hidden', 'collapse'),
} satisfies Partial<Record<Property, Computer>>;

const PROPERTIES = new Map(
  Object.keys(INITIAL).map((name) => [
    name,
    { property: name as Property, isInherited: name in INHERITED, compute: COMPUTERS[name] },
  ]),
);

/** A colour that no longer depends on the style. */
function withColor(value: string, style: Style): string {
  if (value.startsWith('#')) return value;
  const rgba = parseColor(value, style);
  return rgba ? `color(srgb ${rgba.slice(0, 3).join(' ')} / ${rgba[3]})` : value;
}

function assign(style: Style, name: string, value: string, parent: Style): void {
  if (name === 'xml:space') style['white-space'] = value === 'preserve' ? 'pre' : 'normal';
  if (value === '' && !name.endsWith('lang')) return;
  const known = PROPERTIES.get(name);
  if (!known) {
    if (style.box instanceof Map && style.box !== NOTHING) style.box.set(name, value);
    return;
  }
  const { property, isInherited, compute } = known;
  if (!isInherited) style.plainChild = undefined;
  const keyword = value === 'unset' ? (isInherited ? 'inherit' : 'initial') : value;
  // An empty `overflow` hides only what a viewport holds.
  if (keyword === 'inherit' && property === 'overflow')
    style.overflow = parent.overflow || 'visible';
  else if (keyword === 'inherit') style[property] = parent[property];
  else if (keyword === 'initial') style[property] = INITIAL[property];
  else style[property] = compute ? (compute(value, parent) ?? style[property]) : value;
}

const LENGTHS = ['stroke-width', 'stroke-dashoffset', 'stroke-dasharray'] as const;

/** Lengths are inherited as pixels, not as shares of whatever font a descendant has. */
function settleLengths(style: Style, parent: Style): void {
  for (const property of LENGTHS) {
    if (style[property] === parent[property] || !/\d(e[mx]|ch)/i.test(style[property])) continue;
    style[property] = splitDimensions(style[property])
      .map((length) => parseLength(length, NaN, style.basis) ?? length)
      .join(' ');
  }
}

/** The style of a child that declares nothing. */
export function plainChildOf(parent: Style): Style {
  if (parent.plainChild) return parent.plainChild;
  const style = Object.assign({ ...parent }, NOT_INHERITED);
  style.box = NOTHING;
  style.key = ++lastKey;
  return (parent.plainChild = style.plainChild = style);
}

const isVariable = (declaration: Declaration): boolean => declaration[0].startsWith('--');

export function computeStyle(element: Element, declarations: Declaration[], parent: Style): Style {
  const style = { ...plainChildOf(parent) };
  style.key = ++lastKey;
  style.plainChild = style;
  if (element.name.startsWith('html:')) [style.box, style.plainChild] = [new Map(), undefined];
  const variables = declarations.filter(isVariable);
  if (variables.length > 0) style.variables = new Map([...parent.variables, ...variables]);
  for (const declaration of declarations) {
    if (isVariable(declaration)) continue;
    const { 0: property, 1: value } = declaration;
    if (!hasVariables(value)) assign(style, property, value, parent);
    else {
      const filled = substitute(value, style.variables) ?? 'unset';
      for (const longhand of expandShorthand(property, filled)) assign(style, ...longhand, parent);
    }
  }
  if (style['font-size'] !== parent['font-size'])
    style.basis = { ...parent.basis, fontSize: Number(style['font-size']) };
  if (parent === INITIAL_STYLE) {
    const viewport = naturalBox(element, style);
    style.basis = { ...style.basis, rootFontSize: style.basis.fontSize, viewport };
  }
  settleLengths(style, parent);
  return style;
}
