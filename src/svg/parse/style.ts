// From an element's declarations to its computed style.

import { readColorIn } from '../../css/color';
import type { Color4f } from '../../css/color-like';
import { type Basis, MEDIUM_FONT_SIZE } from '../../css/units';
import { hasVariables, substitute } from '../../css/variables';
import { naturalBox } from './size';
import {
  CSS_ONLY,
  TEXT_COMPUTERS,
  TEXT_INHERITED,
  TEXT_NOT_INHERITED,
  defaultsOf,
  expandTextShorthand,
} from './text-properties';
import { parseFraction, parseLength, parseUrl } from './values';
import type { Declaration, Element } from './xml';

const INHERITED = {
  ...TEXT_INHERITED,
  'clip-rule': 'nonzero',
  color: 'black',
  'color-interpolation-filters': 'linearRGB',
  fill: 'black',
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
  'background-color': 'transparent',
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
  box: Map<string, string>;
};

export const INITIAL_STYLE: Style = {
  ...INITIAL,
  variables: new Map(),
  box: new Map(),
  basis: { fontSize: MEDIUM_FONT_SIZE, unitless: true },
};

const isProperty = (name: string): name is Property => Object.hasOwn(INITIAL, name);

export const isPresentationAttribute = (name: string): boolean =>
  isProperty(name)
    ? !CSS_ONLY.has(name) && !/^(background-color|mix-blend-mode|isolation)$/.test(name)
    : name === 'xml:space';

export function expandShorthand(property: string, value: string): Declaration[] {
  if (property === 'marker')
    return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]);
  if (property === 'background') return [['background-color', value]];
  return expandTextShorthand(property, value) ?? [[property, value]];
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
  'color-interpolation-filters': oneOf('sRGB', 'linearRGB', 'auto'),
  visibility: oneOf('visible', 'hidden', 'collapse'),
  ...TEXT_COMPUTERS,
};

function assign(style: Style, property: string, value: string, parent: Style): void {
  if (property === 'xml:space') style['white-space'] = value === 'preserve' ? 'pre' : 'normal';
  if (!isProperty(property)) {
    if (style.box !== INITIAL_STYLE.box) style.box.set(property, value);
    return;
  }
  const keyword = value === 'unset' ? (property in INHERITED ? 'inherit' : 'initial') : value;
  if (keyword === 'inherit') style[property] = parent[property];
  else if (keyword === 'initial') style[property] = INITIAL[property];
  else style[property] = (COMPUTERS[property] ?? String)(value, parent) ?? style[property];
}

export function computeStyle(element: Element, parent: Style): Style {
  const isHtml = element.name.startsWith('html:');
  const declarations = isHtml
    ? [...defaultsOf(element), ...element.declarations]
    : element.declarations;
  const style = Object.assign({ ...parent }, NOT_INHERITED);
  style.box = isHtml ? new Map<string, string>() : INITIAL_STYLE.box;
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
