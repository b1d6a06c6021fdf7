// Flattens a `text` element to its characters, each with its style and position.

import type { Path } from '../../path/path';
import { checkLineLength } from '../../text/line/line-shaper';
import { parseLength, parseNumbers, splitDimensions } from '../parse/values';
import type { Element } from '../parse/xml';
import type { Context } from './context';
import { transformOf } from './effects';
import { outlineOf } from './shapes';

/** A `text`, or an element inside one. */
export interface Span {
  element: Element;
  context: Context;
  parent?: Span;
  /** Upwards, from `baseline-shift`. */
  rise: number;
  opacity: number;
  /** The `textPath` that the span is in. */
  track?: { path: Path; startOffset?: string };
}

export interface Character {
  text: string;
  span: Span;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  rotate?: number;
}

const BASELINE_SHIFTS = new Map(Object.entries({ sub: '-20%', super: '40%' }));

function innerSpan(element: Element, parent: Span): Span | undefined {
  if (!/^(tspan|textPath|a)$/.test(element.name)) return undefined;
  const context = parent.context.enter(element);
  const { style } = context;
  if (style.display === 'none') return undefined;
  const { fontSize } = parent.context;
  const shift = BASELINE_SHIFTS.get(style['baseline-shift']) ?? style['baseline-shift'];
  const rise = parent.rise + (parseLength(shift, fontSize, parent.context.style.basis) ?? 0);
  const span = {
    element,
    context,
    parent,
    rise,
    opacity: parent.opacity * Number(style.opacity),
    track: parent.track,
  };
  if (element.name !== 'textPath') return span;

  const target = context.linked(element.attributes.href);
  if (!target) return undefined;
  const inPlace = context.at(target);
  context.scene.spend(inPlace.style.d.length / 256);
  const [a, b, c, d, e, f] = transformOf(target, inPlace);
  const path =
    [a, b, c, d, e, f].every((value) => Math.abs(value) < 1e18) &&
    outlineOf(target, inPlace)?.transform([a, c, e, b, d, f, 0, 0, 1]);
  return path
    ? { ...span, track: { path, startOffset: element.attributes.startOffset } }
    : undefined;
}

function transformCase(text: string, how: string): string {
  if (how === 'uppercase') return text.toUpperCase();
  if (how === 'lowercase') return text.toLowerCase();
  return how === 'capitalize'
    ? text.replace(/(?<!\S)\p{L}/gu, (letter) => letter.toUpperCase())
    : text;
}

/** An element's lists position those of its characters that an inner element has not. */
function position({ element: { attributes }, context }: Span, characters: Character[]): void {
  for (const name of ['x', 'y', 'dx', 'dy'] as const) {
    const list = splitDimensions(attributes[name]);
    context.scene.spend(list.length / 16);
    for (const [i, item] of list.slice(0, characters.length).entries()) {
      characters[i][name] ??= context.length(item, name.endsWith('x') ? 'x' : 'y');
    }
  }
  const angles = parseNumbers(attributes.rotate);
  context.scene.spend(angles.length / 16);
  if (angles.length === 0) return;
  for (const [i, character] of characters.entries())
    character.rotate ??= angles.at(i) ?? angles.at(-1);
}

const keepsSpaces = ({ context }: Span): boolean =>
  /^(pre|pre-wrap|break-spaces)$/.test(context.style['white-space']);

export function charactersOf(text: Element, context: Context): Character[] {
  const characters: Character[] = [];
  const collect = (span: Span): void => {
    const start = characters.length;
    const collapses = !keepsSpaces(span);
    for (const item of span.element.content) {
      if (typeof item !== 'string') {
        const inner = innerSpan(item, span);
        if (inner) context.scene.nested(1, () => collect(inner));
        continue;
      }
      context.scene.spend(item.length / 8);
      // Each character is about to become an object. White space may yet collapse.
      checkLineLength(item.replace(/\s+/g, ' '));
      for (const text of transformCase(
        item.replace(/[\t\n\r]/g, ' '),
        span.context.style['text-transform'],
      )) {
        if (collapses && text === ' ' && (characters.at(-1)?.text ?? ' ') === ' ') continue;
        characters.push({ text, span });
      }
    }
    if (span.element.name !== 'textPath') position(span, characters.slice(start));
  };
  collect({ element: text, context, rise: 0, opacity: 1 });
  const last = characters.at(-1);
  if (last?.text === ' ' && !keepsSpaces(last.span)) characters.pop();
  return characters;
}
