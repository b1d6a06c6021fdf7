// The entities that a document declares, and references to them and to characters.

import type { Steps } from '../../base/steps';
import { type Span, code, decode } from './bytes';
import { LIMITS, overLimit } from './limits';

/** A fault in the markup, and its position there. */
export class XmlError extends Error {
  constructor(
    message: string,
    readonly at: number,
  ) {
    super(message);
  }
}

const [AMPERSAND, SEMICOLON] = [code('&'), code(';')];
const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const DECLARATION = /^<!ENTITY\s+([^\s%"']+)\s+(["']|SYSTEM|PUBLIC)/;
const LONGEST_NAME = 256;
const BYTES_PER_PAUSE = 1 << 18;

function characterOf(name: string): string | undefined {
  if (!name.startsWith('#')) return PREDEFINED.get(name);
  const point = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
  return point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
}

export class Entities {
  /** The values with references that have been read, one after another. */
  replaced = Buffer.alloc(0);
  length = 0;

  /** Null for an external one, which is never fetched. */
  readonly #declared = new Map<string, Span | null>();
  #added = 0;

  constructor(private readonly markup: Buffer) {}

  /** Reads the declaration that starts here, if it is that of a general entity. */
  declare(at: number): void {
    const bytes = this.markup;
    const match = DECLARATION.exec(bytes.toString('latin1', at, at + 2 * LONGEST_NAME));
    if (!match) return;
    const [whole, name, quote] = [match[0], Buffer.from(match[1], 'latin1').toString(), match[2]];
    if (this.#declared.has(name)) return;
    if (this.#declared.size >= LIMITS.names) throw overLimit(`has over ${LIMITS.names} entities`);
    const start = at + whole.length;
    const value = quote.length > 1 ? null : { bytes, start, end: bytes.indexOf(quote, start) };
    this.#declared.set(name, value);
  }

  /** The position after the reference that starts here. */
  endOf(at: number): number {
    for (let end = at + 1; end < at + LONGEST_NAME; end++)
      if (this.markup[end] === SEMICOLON) return end + 1;
    throw new XmlError('an & that starts no reference; write &amp;', at);
  }

  /** The character or the markup that a reference stands for. */
  resolve(start: number, end: number, depth: number): string | Span {
    const name = decode(this.markup, start + 1, end - 1);
    const value = characterOf(name) ?? this.#declared.get(name);
    if (typeof value === 'string') return value;
    if (value === undefined) throw new XmlError(`undefined entity &${name};`, start);
    if (!value)
      throw new XmlError(`it uses the external entity &${name};, which is never read,`, start);
    this.#added += value.end - value.start + 8;
    if (this.#added > LIMITS.entityText || depth >= LIMITS.entityDepth) {
      throw overLimit(
        `has entities that expand past ${LIMITS.entityText} characters or ${LIMITS.entityDepth} levels`,
      );
    }
    return value;
  }

  #reserve(count: number): void {
    if (this.length + count <= this.replaced.length) return;
    const { replaced } = this;
    this.replaced = Buffer.allocUnsafe(2 * (this.length + count));
    replaced.copy(this.replaced, 0, 0, this.length);
  }

  /**
   * Adds a stretch of markup to `replaced`. With `stopsAtEntity` it returns the position of the
   * first declared entity, which in content may hold elements, and otherwise `end`.
   */
  *replace(start: number, end: number, depth: number, stopsAtEntity = false): Steps<number> {
    const { markup } = this;
    this.#reserve(end - start);
    for (let at = start, pause = at + BYTES_PER_PAUSE; at < end;) {
      if (at > pause) {
        pause = at + BYTES_PER_PAUSE;
        yield;
      }
      if (markup[at] !== AMPERSAND) {
        this.replaced[this.length++] = markup[at++];
        continue;
      }
      const next = this.endOf(at);
      if (stopsAtEntity && this.#declared.has(decode(markup, at + 1, next - 1))) return at;
      const value = this.resolve(at, next, depth);
      if (typeof value !== 'string') {
        yield;
        yield* this.replace(value.start, value.end, depth + 1);
        this.#reserve(end - next);
      } else if (code(value) < 128) this.replaced[this.length++] = code(value);
      else this.length += this.replaced.write(value, this.length);
      at = next;
    }
    return end;
  }
}
