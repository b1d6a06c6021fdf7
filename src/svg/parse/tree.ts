// The elements of a document. They are rows of integers that point into the markup, so an element
// takes some 70 bytes, and none of the JavaScript heap.

import type { Steps } from '../../base/steps';
import { Integers, type Span, areEqual, decode, hashOf, spanOf } from './bytes';
import { LIMITS, checkHeap, overLimit } from './limits';
import { NumberReader } from './numbers';

/** The columns of a node: an element, or a piece of text, whose one value is that text. */
export const [NAME, PARENT, NEXT, PREVIOUS_ELEMENT, FIRST_VALUE, NODE_SIZE] = [0, 1, 2, 3, 4, 5];
/** The columns of a value, after its name. */
export const [START, END, VALUE_SIZE] = [1, 2, 3];
/** The name of text. */
export const TEXT = 0;
export const ROOT = 1;

const LARGE_STRING = 1 << 20;

/** Nodes are numbered in document order. 0 is none, and a last row ends the values of the others. */
export class Tree {
  readonly nodes = new Integers();
  readonly values = new Integers();
  readonly names = [''];
  /** Values whose references have been replaced. Their positions follow those of the markup. */
  replaced = Buffer.alloc(0);
  elementCount = 0;
  /** The name of each kind of element. */
  readonly tags = new Set<string>();
  /** Whether any element may have an attribute that `switch` tests. */
  hasConditions = false;
  /** Whether a processing instruction names a style sheet. */
  linksSheet = false;
  readonly styleElements = new Integers();
  /** The node and the value of each `id`. */
  readonly ids = new Integers();

  #idTable = new Int32Array(1);
  readonly #numbers: NumberReader;

  constructor(readonly markup: Buffer) {
    this.#numbers = new NumberReader({ bytes: markup, start: 0, end: 0 });
  }

  get root(): Element {
    return new Element(this, ROOT);
  }

  cell(node: number, column: number): number {
    return this.nodes.values[node * NODE_SIZE + column];
  }

  nameOf(node: number): string {
    return this.names[this.cell(node, NAME)];
  }

  firstChild(node: number): number {
    return this.cell(node + 1, PARENT) === node ? node + 1 : 0;
  }

  /** A node, or the first of its later siblings that is an element. */
  elementFrom(node: number): number {
    let found = node;
    while (found && this.cell(found, NAME) === TEXT) found = this.cell(found, NEXT);
    return found;
  }

  childrenOf(node: number): number[] {
    const children: number[] = [];
    for (let child = this.firstChild(node); child; child = this.cell(child, NEXT))
      if (this.cell(child, NAME) !== TEXT) children.push(child);
    return children;
  }

  /** It stops counting after `most`. */
  childCount(node: number, most: number): number {
    let count = 0;
    for (let child = this.firstChild(node); child && count <= most; child = this.cell(child, NEXT))
      count++;
    return count;
  }

  /** Where an attribute is among the values; -1 if the node has none of that name. */
  find(node: number, name: string): number {
    const { names } = this;
    const { values } = this.values;
    const end = this.cell(node + 1, FIRST_VALUE);
    for (let value = this.cell(node, FIRST_VALUE); value < end; value += VALUE_SIZE)
      if (names[values[value]] === name) return value;
    return -1;
  }

  span(value: number): Span {
    const { values } = this.values;
    const shift = values[value + START] > this.markup.length ? this.markup.length + 1 : 0;
    const bytes = shift ? this.replaced : this.markup;
    return { bytes, start: values[value + START] - shift, end: values[value + END] - shift };
  }

  /** A value of any length. */
  text(value: number): string {
    const { bytes, start, end } = this.span(value);
    if (end - start > LARGE_STRING) checkHeap(2 * (end - start));
    return decode(bytes, start, end);
  }

  /** A value that is about to be parsed without a pause. */
  shortText(value: number): string {
    const { values } = this.values;
    if (values[value + END] - values[value + START] <= LIMITS.valueLength) return this.text(value);
    const name = this.names[values[value]];
    throw overLimit(`has a ${name} attribute of more than ${LIMITS.valueLength} bytes`);
  }

  /** A value that is just a number; NaN for any other. */
  number(value: number): number {
    const reader = this.#numbers;
    reader.at = this.values.values[value + START];
    reader.end = this.values.values[value + END];
    if (reader.at > this.markup.length) return NaN;
    const number = reader.next();
    return reader.at === reader.end ? number : NaN;
  }

  /** Where an id is in the hash table, or would be. */
  #slotOf(id: Span): number {
    const table = this.#idTable;
    for (let slot = hashOf(id.bytes, id.start, id.end); ; slot++) {
      slot &= table.length - 1;
      if (table[slot] === 0 || areEqual(id, this.span(this.ids.values[table[slot]]))) return slot;
    }
  }

  *indexIds(): Steps {
    const { values, length } = this.ids;
    this.#idTable = new Int32Array(2 ** Math.ceil(Math.log2(length + 1)));
    for (let i = 1, read = 0; i < length; i += 2) {
      const id = this.span(values[i]);
      if (id.end - id.start > LIMITS.valueLength) continue;
      this.#idTable[this.#slotOf(id)] ||= i;
      if ((read += 32 + id.end - id.start) < LIMITS.valueLength) continue;
      read = 0;
      yield;
    }
  }

  /** The first element with an id. */
  byId(id: string | Span): Element | undefined {
    const entry = this.#idTable[this.#slotOf(typeof id === 'string' ? spanOf(id) : id)];
    return entry ? new Element(this, this.ids.values[entry - 1]) : undefined;
  }
}

/** A view of one element. There can be many of the same one, so compare `node`. */
export class Element {
  /** The local name; `html:` starts one of XHTML, and `foreign:` one of any other namespace. */
  readonly name: string;
  #attributes: Partial<Record<string, string>> | undefined;

  constructor(
    readonly tree: Tree,
    readonly node: number,
  ) {
    this.name = tree.nameOf(node);
  }

  #other(node: number): Element | null {
    return node ? new Element(this.tree, node) : null;
  }

  get parent(): Element | null {
    return this.#other(this.tree.cell(this.node, PARENT));
  }

  get firstChild(): Element | null {
    return this.#other(this.tree.elementFrom(this.tree.firstChild(this.node)));
  }

  get nextSibling(): Element | null {
    return this.#other(this.tree.elementFrom(this.tree.cell(this.node, NEXT)));
  }

  get children(): Element[] {
    return this.tree.childrenOf(this.node).map((child) => new Element(this.tree, child));
  }

  /** The children with the text between them. */
  get content(): (Element | string)[] {
    return [...this.eachContent()];
  }

  *eachContent(): Generator<Element | string> {
    const { tree } = this;
    for (let child = tree.firstChild(this.node); child; child = tree.cell(child, NEXT)) {
      if (tree.cell(child, NAME) !== TEXT) yield new Element(tree, child);
      else yield tree.text(tree.cell(child, FIRST_VALUE)).replace(/\r\n?/g, '\n');
    }
  }

  /** Every attribute, but for data that is too long to be read as a whole. */
  get attributes(): Partial<Record<string, string>> {
    if (this.#attributes) return this.#attributes;
    const { tree, node } = this;
    const { values } = tree.values;
    const all: Partial<Record<string, string>> = {};
    const end = tree.cell(node + 1, FIRST_VALUE);
    for (let value = tree.cell(node, FIRST_VALUE); value < end; value += VALUE_SIZE) {
      const name = tree.names[values[value]];
      const isLong = values[value + END] - values[value + START] > LIMITS.valueLength;
      if (!isLong || !/^(d|points|href|src|style)$|^data-/.test(name))
        all[name] = tree.shortText(value);
    }
    return (this.#attributes = all);
  }

  has(name: string): boolean {
    return this.tree.find(this.node, name) >= 0;
  }

  /** An attribute, without spaces around it. */
  get(name: string): string | undefined {
    const value = this.tree.find(this.node, name);
    return value < 0 ? undefined : this.tree.shortText(value).trim();
  }

  /** An attribute of any length. */
  span(name: string): Span | undefined {
    const value = this.tree.find(this.node, name);
    return value < 0 ? undefined : this.tree.span(value);
  }
}
