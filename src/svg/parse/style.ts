// From an element's declarations to its computed style.

import { readColorIn } from '../../css/color';
import type { Color4f } from '../../css/color-like';
import { parseFontSize, parseWeight, splitFont } from '../../css/font';
import { parseCss, textOf } from '../../css/tokens';
import { type Basis, MEDIUM_FONT_SIZE } from '../../css/units';
import { hasVariables, substitute } from '../../css/variables';
import { naturalBox } from './size';
import { parseFraction, parseLength, parseUrl } from './values';
import type { Declaration, Element } from './xml';

const INHERITED = {
  'clip-rule': 'nonzero',
  color: 'black',
  'color-interpolation-filters': 'linearRGB',
  direction: 'ltr',
  'dominant-baseline': 'auto',
  fill: 'black',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  'font-family': 'serif',
  'font-size': '16',
  'font-stretch': 'normal',
  'font-style': 'normal',
  'font-weight': '400',
  'image-rendering': 'auto',
  'letter-spacing': 'normal',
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
  'text-anchor': 'start',
  'text-decoration': 'none',
  'text-transform': 'none',
  visibility: 'visible',
  'white-space': 'normal',
  'word-spacing': 'normal',
  'writing-mode': 'horizontal-tb',
};

const NOT_INHERITED = {
  'alignment-baseline': 'auto',
  'background-color': 'transparent',
  'baseline-shift': 'baseline',
  'clip-path': 'none',
  display: 'inline',
  filter: 'none',
  'flood-color': 'black',
  'flood-opacity': '1',
  isolation: 'auto',
  'lighting-color': 'white',
  mask: 'none',
  'mask-type': 'luminance',
  'mix-blend-mode': 'normal',
  opacity: '1',
  overflow: 'hidden',
  'stop-color': 'black',
  'stop-opacity': '1',
  transform: 'none',
  'transform-box': 'view-box',
  'transform-origin': '0 0',
  'vector-effect': 'none',
  // The geometry that CSS may set too.
  ...{ x: '', y: '', width: '', height: '', cx: '', cy: '', r: '', rx: '', ry: '', d: '' },
};

const INITIAL = { ...INHERITED, ...NOT_INHERITED };

export type Property = keyof typeof INITIAL;

/** Every property's value. Font size and weight are plain numbers, and `color` is a colour. */
export type Style = Record<Property, string> & {
  variables: ReadonlyMap<string, string>;
  /** What the element's relative lengths refer to. */
  basis: Basis;
};

export const INITIAL_STYLE: Style = {
  ...INITIAL,
  variables: new Map(),
  basis: { fontSize: MEDIUM_FONT_SIZE, unitless: true },
};

const isProperty = (name: string): name is Property => Object.hasOwn(INITIAL, name);

export const isPresentationAttribute = (name: string): boolean =>
  isProperty(name)
    ? !/^(background-color|mix-blend-mode|isolation)$/.test(name)
    : name === 'xml:space';

function expandFont(value: string): Declaration[] {
  const font = splitFont(parseCss(value));
  if (!font) return [];
  return [
    ['font-style', font.traits.style],
    ['font-weight', font.weight],
    ['font-stretch', font.traits.stretch],
    ['font-size', font.size.text],
    ['font-family', textOf(font.family)],
  ];
}

export function expandShorthand(property: string, value: string): Declaration[] {
  if (property === 'font' && !hasVariables(value)) return expandFont(value);
  if (property === 'marker')
    return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]);
  if (property === 'background') return [['background-color', value]];
  return [[property === 'text-decoration-line' ? 'text-decoration' : property, value]];
}

/** A colour, with `currentColor` taken from the style. */
export const parseColor = (text: string, style: Style): Color4f | undefined =>
  readColorIn(text, style.color)?.clipped;

type Computer = (value: string, parent: Style) => string | undefined;

const when =
  (test: (value: string, parent: Style) => unknown): Computer =>
  (value, parent) =>
    test(value, parent) ? value : undefined;
const oneOf =
  (...words: string[]): Computer =>
  (value) =>
    words.find((word) => word.toLowerCase() === value.toLowerCase());
const color = when(parseColor);
const fraction: Computer = (value) => parseFraction(value)?.toString();
const paintKeyword = oneOf('none', 'context-fill', 'context-stroke');
const paint: Computer = (value, parent) =>
  paintKeyword(value, parent) ?? (parseUrl(value) || parseColor(value, parent) ? value : undefined);

/** Each gives nothing for an invalid value, which then leaves the one before it in force. */
const COMPUTERS: Partial<Record<Property, Computer>> = {
  fill: paint,
  stroke: paint,
  'stop-color': color,
  'flood-color': color,
  'lighting-color': color,
  'background-color': color,
  color(value, parent) {
    const [red, green, blue, alpha] = parseColor(value, parent) ?? [];
    return red === undefined
      ? undefined
      : `color(srgb ${[red, green, blue].join(' ')} / ${String(alpha)})`;
  },
  opacity: fraction,
  'fill-opacity': fraction,
  'stroke-opacity': fraction,
  'stop-opacity': fraction,
  'flood-opacity': fraction,
  'fill-rule': oneOf('nonzero', 'evenodd'),
  'clip-rule': oneOf('nonzero', 'evenodd'),
  'stroke-linecap': oneOf('butt', 'round', 'square'),
  'stroke-linejoin': oneOf('miter', 'round', 'bevel'),
  'stroke-width': when(
    (value, { basis }) => (parseLength(value, basis.viewport?.width ?? 1, basis) ?? -1) >= 0,
  ),
  'stroke-miterlimit': when((value) => Number(value) >= 1),
  'text-anchor': oneOf('start', 'middle', 'end'),
  'color-interpolation-filters': oneOf('sRGB', 'linearRGB', 'auto'),
  visibility: oneOf('visible', 'hidden', 'collapse'),
  'font-size'(value, { basis }) {
    const size = parseFontSize(value, basis) ?? NaN;
    return Number.isFinite(Math.fround(size)) ? String(size) : undefined;
  },
  'font-weight'(value, parent) {
    const weight = parseWeight(value, Number(parent['font-weight']));
    return weight ? String(Math.round(weight)) : undefined;
  },
};

function assign(style: Style, property: string, value: string, parent: Style): void {
  if (property === 'xml:space') style['white-space'] = value === 'preserve' ? 'pre' : 'normal';
  if (!isProperty(property)) return;
  const keyword = value === 'unset' ? (property in INHERITED ? 'inherit' : 'initial') : value;
  if (keyword === 'inherit') style[property] = parent[property];
  else if (keyword === 'initial') style[property] = INITIAL[property];
  else style[property] = (COMPUTERS[property] ?? String)(value, parent) ?? style[property];
}

export function computeStyle(element: Element, parent: Style): Style {
  const { declarations } = element;
  const style = Object.assign({ ...parent }, NOT_INHERITED);
  const variables = declarations.filter(([property]) => property.startsWith('--'));
  if (variables.length > 0) style.variables = new Map([...parent.variables, ...variables]);
  for (const [property, value] of declarations) {
    if (!hasVariables(value)) assign(style, property, value, parent);
    else {
      for (const longhand of expandShorthand(
        property,
        substitute(value, style.variables) ?? 'unset',
      ))
        assign(style, ...longhand, parent);
    }
  }
  if (style['font-size'] !== parent['font-size'])
    style.basis = { ...parent.basis, fontSize: Number(style['font-size']) };
  if (parent === INITIAL_STYLE) {
    const viewport = naturalBox(element, style);
    style.basis = { ...style.basis, rootFontSize: style.basis.fontSize, viewport };
  }
  return style;
}
