// Cairo's tags, by which node-canvas makes links.

import { SkiaError, describe } from '../../base/errors';
import { ANNOTATION, annotationText } from '../../canvas/annotations';
import { type Box, boxOf } from '../affine';

type Attributes = Map<string, string | number[]>;

/** Puts an annotation on the page, in the page's own coordinates. */
type Annotate = (box: Box, key: string, value: string) => void;

interface OpenTag {
  name: string;
  /** For one that goes by what is drawn inside it. */
  place?: (ink: Box | undefined) => void;
  ink?: Box;
}

const malformed = (reason: string): Error =>
  new SkiaError('ERR_SKIA_PARSE', `The tag's attributes are malformed: ${reason}`);

/** Reads `key='text' key=1.5 key=[1 2] key`. In text, a backslash keeps the next character. */
function parseAttributes(source: string): Attributes {
  const attributes: Attributes = new Map();
  const entry =
    /\s*(\w+)(?:\s*=\s*(?:'([^'\\]*(?:\\.[^'\\]*)*)'|\[([^\]]*)\]|([-+.\w]+)))?(?=\s|$)/sy;
  for (const end = source.trimEnd().length; entry.lastIndex < end;) {
    const at = entry.lastIndex;
    const match: (string | undefined)[] | null = entry.exec(source);
    if (!match) throw malformed(`cannot read ${describe(source.slice(at).trim())}`);
    const [, key = '', text, list, word = ''] = match;
    const numbers = (): number[] => (list ?? word).split(/\s+/).filter(Boolean).map(Number);
    attributes.set(key, text?.replace(/\\(.)/gs, '$1') ?? numbers());
  }
  return attributes;
}

function textOf(attributes: Attributes, key: string): string | undefined {
  const value = attributes.get(key);
  if (typeof value === 'object') throw malformed(`${key} has to be in single quotes`);
  return value && annotationText(value);
}

/** @param group How many numbers make one value. */
function numbersOf(attributes: Attributes, key: string, group: number): number[] | undefined {
  const value = attributes.get(key);
  if (value === undefined) return undefined;
  if (typeof value !== 'string' && value.length > 0 && value.length % group === 0) {
    if (value.every((number) => Math.abs(number) < 2 ** 31)) return value;
  }
  throw malformed(`${key} has to be ${group > 1 ? `${group} numbers in brackets` : 'a number'}`);
}

function targetOf(attributes: Attributes): [key: string, value: string] {
  const [uri, dest] = [textOf(attributes, 'uri'), textOf(attributes, 'dest')];
  const page = numbersOf(attributes, 'page', 1);
  if (attributes.has('file'))
    throw new SkiaError('ERR_SKIA_UNSUPPORTED', 'A link cannot name a file; use uri');
  if (uri !== undefined) return [ANNOTATION.url, uri];
  if (dest !== undefined) return [ANNOTATION.linkToDestination, dest];
  if (!page) throw malformed('a link needs uri, dest or page');
  const [x, y] = numbersOf(attributes, 'pos', 2) ?? [0, 0];
  return [ANNOTATION.linkToPage, [page[0], x, y].map(Math.round).join(' ')];
}

export class Tags {
  /** Whether any wants to know where draws go. */
  isMeasuring = false;

  readonly #open: OpenTag[] = [];

  constructor(private readonly annotate: Annotate) {}

  /** Tags of a document's structure, such as `H1`, are only matched with their ends. */
  begin(name: string, source: string): void {
    const start = name === 'Link' ? this.#link : name === 'cairo.dest' ? this.#destination : null;
    const place = start?.call(this, parseAttributes(source));
    this.#open.push({ name, place });
    this.isMeasuring ||= place !== undefined;
  }

  #link(attributes: Attributes): OpenTag['place'] {
    const target = targetOf(attributes);
    const rects = numbersOf(attributes, 'rect', 4);
    if (!rects) return (ink) => ink && this.annotate(ink, ...target);
    for (let i = 0; i < rects.length; i += 4) {
      const [x, y, width, height] = rects.slice(i, i + 4);
      this.annotate(boxOf(x, y, x + width, y + height), ...target);
    }
    return undefined;
  }

  #destination(attributes: Attributes): OpenTag['place'] {
    const name = textOf(attributes, 'name');
    if (name === undefined) throw malformed('a destination needs a name');
    const [givenX, givenY] = ['x', 'y'].map((key) => numbersOf(attributes, key, 1)?.[0]);
    return (ink) => {
      const [x, y] = [givenX ?? ink?.[0] ?? 0, givenY ?? ink?.[1] ?? 0];
      this.annotate([x, y, x, y], ANNOTATION.destination, name);
    };
  }

  end(name: string): void {
    const tag = this.#open.at(-1);
    if (tag?.name !== name) {
      const open = tag ? `the innermost open tag is ${describe(tag.name)}` : 'no tag is open';
      throw new SkiaError('ERR_SKIA_INVALID_STATE', `Cannot end ${describe(name)}: ${open}`);
    }
    this.#open.pop();
    this.isMeasuring = this.#open.some(({ place }) => place);
    tag.place?.(tag.ink);
  }

  /** Takes note of a draw's place on the page. */
  cover(box: Box): void {
    for (const tag of this.#open) {
      const ink = tag.ink ?? box;
      const [left, top] = [Math.min(ink[0], box[0]), Math.min(ink[1], box[1])];
      tag.ink = boxOf(left, top, Math.max(ink[2], box[2]), Math.max(ink[3], box[3]));
    }
  }

  /** A link that goes on to the next page is a link on both. */
  endPage(): void {
    for (const tag of this.#open) {
      if (tag.ink) tag.place?.(tag.ink);
      tag.ink = undefined;
    }
  }
}
