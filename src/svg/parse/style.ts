// From an element's declarations to its computed style.

import { type Color4f, parseCssColor } from '../../css/color-like';
import { parseFraction, parseLength, parseUrl, splitOutside } from './values';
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
export type Style = Record<Property, string> & { variables: ReadonlyMap<string, string> };

export const INITIAL_STYLE: Style = { ...INITIAL, variables: new Map() };

const isProperty = (name: string): name is Property => Object.hasOwn(INITIAL, name);

export const isPresentationAttribute = (name: string): boolean =>
  isProperty(name)
    ? !/^(background-color|mix-blend-mode|isolation)$/.test(name)
    : name === 'xml:space';

const FONT_SIZES = new Map(
  Object.entries({
    'xx-small': '9',
    'x-small': '10',
    small: '13',
    medium: '16',
    large: '18',
    'x-large': '24',
    'xx-large': '32',
    'xxx-large': '48',
    smaller: '83.33%',
    larger: '120%',
  }),
);

function expandFont(value: string): Declaration[] {
  const longhands = new Map([
    ['font-style', 'normal'],
    ['font-weight', 'normal'],
    ['font-stretch', 'normal'],
  ]);
  const words = splitOutside(value.replace(/ ?\/ ?/, '/'), /\s/);
  for (const [i, word] of words.entries()) {
    const [size] = word.split('/');
    if (/^(italic|oblique)$/i.test(word)) longhands.set('font-style', word);
    else if (/^(bold(er)?|lighter|[1-9]\d*)$/i.test(word)) longhands.set('font-weight', word);
    else if (/(condensed|expanded)$/i.test(word)) longhands.set('font-stretch', word);
    else if (FONT_SIZES.has(size) || isLength(size)) {
      const family = words.slice(i + 1).join(' ');
      return family ? [...longhands, ['font-size', size], ['font-family', family]] : [];
    }
  }
  return [];
}

export function expandShorthand(property: string, value: string): Declaration[] {
  if (property === 'font' && !value.includes('var(')) return expandFont(value);
  if (property === 'marker')
    return ['start', 'mid', 'end'].map((place) => [`marker-${place}`, value]);
  if (property === 'background') return [['background-color', value]];
  return [[property === 'text-decoration-line' ? 'text-decoration' : property, value]];
}

/** A colour, with `currentColor` taken from the style. */
export function parseColor(text: string, style: Style): Color4f | undefined {
  const light = /^light-dark\((.*)\)$/is.exec(text);
  const color = (light ? (splitOutside(light[1], /,/).at(0) ?? '') : text).replace(
    /\sicc-color\(.*/s,
    '',
  );
  return parseCssColor(/^currentcolor$/i.test(color) ? style.color : color);
}

type Computer = (value: string, parent: Style) => string | undefined;

const isLength = (value: string): boolean => parseLength(value, 1, 1) !== undefined;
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
const paint: Computer = (value, parent) =>
  parseUrl(value) || parseColor(value, parent)
    ? value
    : oneOf('none', 'context-fill', 'context-stroke')(value, parent);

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
  'stroke-width': when((value) => (parseLength(value, 1, 1) ?? -1) >= 0),
  'stroke-miterlimit': when((value) => Number(value) >= 1),
  'text-anchor': oneOf('start', 'middle', 'end'),
  'color-interpolation-filters': oneOf('sRGB', 'linearRGB', 'auto'),
  visibility: oneOf('visible', 'hidden', 'collapse'),
  'font-size'(value, parent) {
    const inherited = Number(parent['font-size']);
    const size = parseLength(FONT_SIZES.get(value) ?? value, inherited, inherited) ?? -1;
    return size < 0 ? undefined : String(size);
  },
  'font-weight'(value, parent) {
    const inherited = Number(parent['font-weight']);
    const bolder = inherited < 350 ? 400 : inherited < 550 ? 700 : 900;
    const lighter = inherited < 550 ? 100 : inherited < 750 ? 400 : 700;
    const weight =
      new Map(Object.entries({ normal: 400, bold: 700, bolder, lighter })).get(
        value.toLowerCase(),
      ) ?? Number(value);
    return weight >= 1 && weight <= 1000 ? String(Math.round(weight)) : undefined;
  },
};

const VARIABLE = /var\(\s*(--[^\s,()]+)\s*(?:,((?:[^()]|\((?:[^()]|\([^()]*\))*\))*))?\)/;
const MOST_SUBSTITUTIONS = 32;
const LONGEST_SUBSTITUTED = 4096;

/** A value that refers to a missing variable, or to itself, becomes `unset`. */
function substitute(text: string, variables: Style['variables']): string {
  let value = text;
  for (let i = 0; i < MOST_SUBSTITUTIONS && value.length <= LONGEST_SUBSTITUTED; i++) {
    const match = VARIABLE.exec(value);
    if (!match) return value.trim();
    const replacement = variables.get(match[1]) ?? match.at(2);
    if (replacement === undefined) break;
    value = value.replace(match[0], () => replacement);
  }
  return 'unset';
}

function assign(style: Style, property: string, value: string, parent: Style): void {
  if (property === 'xml:space') style['white-space'] = value === 'preserve' ? 'pre' : 'normal';
  if (!isProperty(property)) return;
  const keyword = value === 'unset' ? (property in INHERITED ? 'inherit' : 'initial') : value;
  if (keyword === 'inherit') style[property] = parent[property];
  else if (keyword === 'initial') style[property] = INITIAL[property];
  else style[property] = (COMPUTERS[property] ?? String)(value, parent) ?? style[property];
}

export function computeStyle({ declarations }: Element, parent: Style): Style {
  const style = Object.assign({ ...parent }, NOT_INHERITED);
  const variables = declarations.filter(([property]) => property.startsWith('--'));
  if (variables.length > 0) style.variables = new Map([...parent.variables, ...variables]);
  for (const [property, value] of declarations) {
    if (!value.includes('var(')) assign(style, property, value, parent);
    else {
      for (const longhand of expandShorthand(property, substitute(value, style.variables)))
        assign(style, ...longhand, parent);
    }
  }
  return style;
}
