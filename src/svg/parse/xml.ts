// From markup to a tree of elements. It pauses as it goes, and does not read through long values.

import type { Steps } from '../../base/steps';
import { MOST_SPACES, code, decode, isSpace, tooManySpaces } from './bytes';
import { Entities, XmlError } from './entities';
import { LIMITS, malformed, overLimit } from './limits';
import { PIECE } from './source';
import type { Tree } from './tree';
import { TreeBuilder } from './tree-builder';

export type { Element } from './tree';

export type Declaration = readonly [property: string, value: string];

const [LESS, GREATER, SLASH, EQUALS, QUOTE, APOSTROPHE] = Array.from('<>/="\'', code);
const [AMPERSAND, EXCLAMATION, QUESTION, OPEN, CLOSE, NEWLINE] = Array.from('&!?[]\n', code);

/** Letters, digits, `_`, `-`, `.`, `:` and all that is not ASCII. */
const isNameByte = (byte: number): boolean =>
  ((byte | 32) - 97) >>> 0 < 26 ||
  (byte >= 45 && byte <= 58 && byte !== SLASH) ||
  byte === 95 ||
  byte > 127;

/** Up to this distance a loop finds a byte sooner than a call into Node does. */
const NEAR = 48;
const BYTES_PER_PAUSE = 1 << 16;

class Scanner {
  readonly builder: TreeBuilder;
  readonly #entities: Entities;
  #at = 0;
  /** There is no `&` from the first of these positions up to the second. */
  #plainFrom = 0;
  #plainTo = 0;
  /** The start tag being read. */
  #tag = '';
  #attributes = 0;
  #spaces = 0;

  constructor(private readonly bytes: Buffer) {
    this.builder = new TreeBuilder(bytes);
    this.#entities = new Entities(bytes);
  }

  #fault(message: string): XmlError {
    if (this.#at < this.bytes.length) return new XmlError(message, this.#at);
    const tag = this.#tag || this.builder.open.at(-1)?.tag;
    return new XmlError(tag ? `unclosed tag: ${tag}` : 'unexpected end', this.bytes.length);
  }

  /** The next position of a byte, or else `end`. */
  #find(byte: number, from: number, end = this.bytes.length): number {
    const { bytes } = this;
    const near = Math.min(from + NEAR, end);
    for (let at = from; at < near; at++) if (bytes[at] === byte) return at;
    const at = (end < bytes.length ? bytes.subarray(0, end) : bytes).indexOf(byte, near);
    return at < 0 ? end : at;
  }

  #hasReference(start: number, end: number): boolean {
    if (start < this.#plainFrom) return this.bytes.subarray(start, end).includes(AMPERSAND);
    if (start >= this.#plainTo) {
      this.#plainFrom = start;
      this.#plainTo = this.#find(AMPERSAND, start);
    }
    return this.#plainTo < end;
  }

  /** Gives the byte after any spaces. */
  #skipSpaces(): number {
    const { bytes } = this;
    let at = this.#at;
    for (; at < bytes.length && isSpace(bytes[at]); at++)
      if (++this.#spaces > MOST_SPACES) throw tooManySpaces();
    this.#at = at;
    return at < bytes.length ? bytes[at] : -1;
  }

  #name(): string {
    const { bytes } = this;
    const start = this.#at;
    const end = Math.min(bytes.length, start + 1024);
    let at = start;
    while (at < end && isNameByte(bytes[at])) at++;
    if (at === start || bytes[start] < 58) throw this.#fault('a character that cannot be here');
    this.#at = at;
    return decode(bytes, start, at);
  }

  #addAttribute(name: string, start: number, end: number): void {
    if (!this.builder.addAttribute(name, start, end))
      throw this.#fault(`duplicate attribute: ${name}`);
    if (++this.#attributes > LIMITS.attributesOfOne)
      throw overLimit(`has an element with more than ${LIMITS.attributesOfOne} attributes`);
  }

  /** Reads on to the end of a start tag, or to an attribute with references, which it gives. */
  #readAttributes(): { name: string; start: number; end: number } | undefined {
    const { bytes } = this;
    for (let byte = this.#skipSpaces(); byte !== GREATER; byte = this.#skipSpaces()) {
      if (byte === SLASH) {
        if (bytes[++this.#at] === GREATER) break;
        throw this.#fault('a / inside a tag');
      }
      const name = this.#name();
      if (this.#skipSpaces() !== EQUALS) throw this.#fault(`attribute without value: ${name}`);
      this.#at++;
      const quote = this.#skipSpaces();
      if (quote !== QUOTE && quote !== APOSTROPHE) throw this.#fault('unquoted attribute value');
      const start = this.#at + 1;
      const end = this.#find(quote, start);
      this.#at = end + 1;
      if (this.#hasReference(start, end)) return { name, start, end };
      this.#addAttribute(name, start, end);
    }
    this.builder.endTag(this.#tag, bytes[this.#at++ - 1] === SLASH);
    this.#tag = '';
    return undefined;
  }

  /** Replaces references, and gives the place of the result and where in the markup it stopped. */
  *#replace(start: number, end: number, depth: number, isText = false): Steps<number[]> {
    const entities = this.#entities;
    const [first, shift] = [entities.length, this.bytes.length + 1];
    const stop = yield* entities.replace(start, end, depth, isText);
    this.builder.tree.replaced = entities.replaced;
    return [shift + first, shift + entities.length, stop];
  }

  #endTag(floor: number): void {
    this.#at += 2;
    const { open } = this.builder;
    const tag = this.#name();
    if (this.#skipSpaces() !== GREATER) throw this.#fault('a character that cannot be here');
    if (open.length <= floor || open[open.length - 1].tag !== tag)
      throw this.#fault(`unexpected close tag: ${tag}`);
    open.pop();
    this.#at++;
  }

  #startsWith(text: string): boolean {
    return (
      decode(this.bytes, this.#at, Math.min(this.bytes.length, this.#at + text.length)) === text
    );
  }

  *#skipPast(ending: string): Steps {
    for (const { bytes } = this; this.#at < bytes.length; this.#at += PIECE) {
      const found = bytes.subarray(this.#at, this.#at + PIECE + ending.length).indexOf(ending);
      if (found >= 0) {
        this.#at += found + ending.length;
        return;
      }
      yield;
    }
    throw this.#fault('');
  }

  *#doctype(): Steps {
    for (let isInside = false, count = 1; ; count++) {
      const byte = this.#skipSpaces();
      if (count % 1024 === 0) yield;
      if (byte < 0) throw this.#fault('');
      if (byte === LESS && this.#startsWith('<!--')) {
        yield* this.#skipPast('-->');
        continue;
      }
      if (byte === LESS) this.#entities.declare(this.#at);
      if (byte === QUOTE || byte === APOSTROPHE) this.#at = this.#find(byte, this.#at + 1);
      if (byte === OPEN || byte === CLOSE) isInside = byte === OPEN;
      this.#at++;
      if (byte === GREATER && !isInside) return;
    }
  }

  /** What starts with `<!` or `<?`. */
  *#declaration(): Steps {
    const { builder } = this;
    if (this.bytes[this.#at + 1] === QUESTION) {
      builder.tree.linksSheet ||= this.#startsWith('<?xml-stylesheet');
      return yield* this.#skipPast('?>');
    }
    if (this.#startsWith('<!--')) {
      this.#at += 4;
      return yield* this.#skipPast('-->');
    }
    if (builder.tree.elementCount === 0 && this.#startsWith('<!DOCTYPE'))
      return yield* this.#doctype();
    if (builder.open.length === 0 || !this.#startsWith('<![CDATA['))
      throw this.#fault('incorrect syntax');
    const start = this.#at + 9;
    yield* this.#skipPast(']]>');
    builder.addText(start, this.#at - 3);
  }

  *#textWithReferences(start: number, end: number, depth: number): Steps {
    for (let at = start; at < end;) {
      const [first, last, stop] = yield* this.#replace(at, end, depth, true);
      if (last > first) this.builder.addText(first, last);
      if (stop === end) break;
      at = this.#entities.endOf(stop);
      const value = this.#entities.resolve(stop, at, depth);
      if (typeof value !== 'string') yield* this.read(value.start, value.end, depth + 1);
      yield;
    }
    this.#at = end;
  }

  /** Reads the document, or the markup of an entity in it. */
  *read(from: number, end: number, depth = 0): Steps {
    const { bytes, builder } = this;
    const { open } = builder;
    const floor = open.length;
    let pause = from + BYTES_PER_PAUSE;
    for (this.#at = from; this.#at < end;) {
      const start = this.#at;
      if (start > pause) {
        pause = start + BYTES_PER_PAUSE;
        yield;
      }
      if (bytes[start] !== LESS) {
        const stop = this.#find(LESS, start, end);
        while (this.#at < stop && isSpace(bytes[this.#at])) if (++this.#at % PIECE === 0) yield;
        if (this.#at === stop && !open.at(-1)?.keepsSpaces) continue;
        if (open.length === 0) throw this.#fault('text data outside of root node');
        this.#at = stop;
        if (this.#hasReference(start, stop)) yield* this.#textWithReferences(start, stop, depth);
        else builder.addText(start, stop);
        continue;
      }
      const second = bytes[start + 1];
      this.#spaces = 0;
      if (second === SLASH) this.#endTag(floor);
      else if (second === EXCLAMATION || second === QUESTION) yield* this.#declaration();
      else {
        if (open.length === 0 && builder.tree.elementCount > 0)
          throw this.#fault('documents may contain only one root');
        this.#at++;
        this.#tag = this.#name();
        this.#attributes = 0;
        builder.startNode();
        for (let next = this.#readAttributes(); next; next = this.#readAttributes()) {
          const [first, last] = yield* this.#replace(next.start, next.end, depth);
          this.#addAttribute(next.name, first, last);
        }
      }
    }
    if (open.length > floor) throw this.#fault('an entity that leaves an element open');
    if (builder.tree.elementCount === 0) throw new XmlError('it has no root element', end);
  }
}

function* placeOf(markup: Buffer, position: number): Steps<string> {
  let [line, column] = [1, 1];
  for (let at = 0; at < position; at++) {
    if (at % PIECE === 0) yield;
    if (markup[at] === NEWLINE) [line, column] = [line + 1, 1];
    else if (markup[at] >> 6 !== 2) column++;
  }
  return `line ${line}, column ${column}`;
}

export function* parseXml(markup: Buffer): Steps<Tree> {
  const head = markup.toString('utf8', 0, 256);
  if (head === '') throw malformed('it is empty');
  if (/^\s*[^\s<]/.test(head))
    throw malformed('it does not start with a tag. Pass markup or bytes, not a path');
  const scanner = new Scanner(markup);
  try {
    yield* scanner.read(head.startsWith('\ufeff') ? 3 : 0, markup.length);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw malformed(`${error.message} at ${yield* placeOf(markup, error.at)}`);
  }
  const { tree } = scanner.builder;
  scanner.builder.startNode();
  const { name } = tree.root;
  if (name !== 'svg')
    throw malformed(`its root is <${name.replace(/^(foreign|html):/, '')}>, not SVG's <svg>`);
  yield* tree.indexIds();
  return tree;
}
