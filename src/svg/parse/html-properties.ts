// What a browser's own style sheet says of the HTML in labels, and the shorthands of boxes.

import { memoize } from '../../base/memo';
import { parseCss } from '../../css/tokens';
import type { Declaration, Element } from './xml';

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

const BORDER_STYLE = /^(none|hidden|solid|dotted|dashed|double|groove|ridge|inset|outset)$/i;
const BORDER_WIDTH = /^([\d.]|calc\(|thin$|medium$|thick$)/i;

/** Up to four values, clockwise from the top, where a missing one is that of the opposite side. */
function aroundSides(value: string, nameFor: (side: string) => string): Declaration[] {
  const values = parseCss(value).map((node) => node.text);
  return SIDES.map((side, i) => [
    nameFor(side),
    values.at(i) ?? values.at(i & 1) ?? values.at(0) ?? '',
  ]);
}

function expandBorder(sides: readonly string[], value: string): Declaration[] {
  const parts = { width: 'medium', style: 'none', color: 'currentcolor' };
  for (const { text } of parseCss(value))
    parts[BORDER_STYLE.test(text) ? 'style' : BORDER_WIDTH.test(text) ? 'width' : 'color'] = text;
  return sides.flatMap((side) =>
    Object.entries(parts).map(([part, text]): Declaration => [`border-${side}-${part}`, text]),
  );
}

export function expandBoxShorthand(property: string, value: string): Declaration[] | undefined {
  if (property === 'margin' || property === 'padding')
    return aroundSides(value, (side) => `${property}-${side}`);
  if (property === 'border') return expandBorder(SIDES, value);
  const part = /^border-(\w+)$/.exec(property)?.[1];
  if (part === 'width' || part === 'style' || part === 'color')
    return aroundSides(value, (side) => `border-${side}-${part}`);
  return SIDES.some((side) => side === part) ? expandBorder([part ?? ''], value) : undefined;
}

const heading = (size: number, margin: number): string =>
  `font-weight:bold;font-size:${size}em;margin:${margin}em 0`;

/** Tags with spaces between, and their declarations. */
const SHEET = Object.entries({
  'html body div p h1 h2 h3 h4 h5 h6 ul ol dl dt dd pre blockquote center hr address caption':
    'display:block',
  'section article header footer main nav aside figure figcaption tbody thead tfoot':
    'display:block',
  'head style script title meta link template colgroup col': 'display:none',
  body: 'margin:8px',
  'p ul ol dl pre': 'margin:1em 0',
  'blockquote figure': 'margin:1em 40px',
  dd: 'margin-left:40px',
  'ul ol': 'padding-left:40px',
  ul: 'list-style-type:disc',
  ol: 'list-style-type:decimal',
  li: 'display:list-item',
  h1: heading(2, 0.67),
  h2: heading(1.5, 0.83),
  h3: heading(1.17, 1),
  h4: heading(1, 1.33),
  h5: heading(0.83, 1.67),
  h6: heading(0.67, 2.33),
  hr: 'margin:0.5em auto;color:gray;border:1px inset',
  table: 'display:table',
  tr: 'display:table-row',
  'td th': 'display:table-cell;padding:1px;vertical-align:middle',
  'center caption th': 'text-align:center',
  'b strong th': 'font-weight:bolder',
  'i em cite var dfn address': 'font-style:italic',
  'u ins': 'text-decoration:underline',
  's strike del': 'text-decoration:line-through',
  'code kbd samp tt pre': 'font-family:monospace',
  pre: 'white-space:pre',
  nobr: 'white-space:nowrap',
  'small sub sup': 'font-size:smaller',
  big: 'font-size:larger',
  sub: 'vertical-align:sub',
  sup: 'vertical-align:super',
  mark: 'background-color:yellow;color:black',
  bdi: 'unicode-bidi:plaintext',
  bdo: 'unicode-bidi:isolate-override',
});

const sheetFor = memoize((tag): Declaration[] =>
  SHEET.filter(([tags]) => tags.split(' ').includes(tag))
    .flatMap(([, block]) => block.split(';'))
    .flatMap((declaration): Declaration[] => {
      const [property, value] = declaration.split(':');
      return expandBoxShorthand(property, value) ?? [[property, value]];
    }),
);

const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];

/** From 1 to 7, or with a sign from 3. */
function fontSizeOf(size: string): string | undefined {
  const step = parseInt(size) + (/^\s*[+-]/.test(size) ? 3 : 0);
  return FONT_SIZES[Math.min(7, Math.max(1, step)) - 1];
}

const withHash = (color?: string): string | undefined => color?.replace(/^(?=[\da-f]{6}$)/i, '#');

const isList = (element: Element | null): boolean => /^html:[uo]l$/.test(element?.name ?? '');

/** The weakest declarations of an HTML element: those for its tag, then its attributes. */
export function defaultsOf(element: Element): Declaration[] {
  const tag = element.name.slice('html:'.length);
  const { align, bgcolor, color, dir, face, href, size, valign } = element.attributes;
  const { parent } = element;
  const own: Partial<Record<string, string>> = {
    overflow: 'visible',
    'background-color': withHash(bgcolor),
    'text-align': tag === 'table' ? undefined : align,
    'vertical-align': valign,
    direction: dir,
    'unicode-bidi': dir && tag !== 'bdo' ? (dir === 'auto' ? 'plaintext' : 'isolate') : undefined,
  };
  if (tag === 'font') {
    own.color = withHash(color);
    own['font-family'] = face;
    own['font-size'] = size && fontSizeOf(size);
  } else if (tag === 'hr' && size === '1') {
    own['border-bottom-width'] = '0';
  } else if (tag === 'a' && href !== undefined) {
    own.color = '#00e';
    own['text-decoration'] = 'underline';
  } else if (isList(element) && (isList(parent) || parent?.name === 'html:li')) {
    own['margin-top'] = own['margin-bottom'] = '0';
    if (tag === 'ul') own['list-style-type'] = 'circle';
  }
  const stated = Object.entries(own).filter((entry): entry is [string, string] =>
    Boolean(entry[1]),
  );
  return [...sheetFor(tag), ...stated];
}
