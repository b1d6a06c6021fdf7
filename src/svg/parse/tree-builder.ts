// Fills a tree with what the scanner finds, and resolves namespaces.

import { LIMITS, overLimit } from './limits';
import * as columns from './tree';
import { Tree } from './tree';

const { NAME, PARENT, NEXT, PREVIOUS_ELEMENT, FIRST_VALUE, NODE_SIZE } = columns;
const { START, END, VALUE_SIZE, TEXT } = columns;

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
export const XHTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

interface Name {
  readonly index: number;
  readonly text: string;
  /** Whether an attribute of this name declares a namespace, or may be XLink's `href`. */
  readonly isSpecial: boolean;
  /** The last node with such an attribute. */
  node: number;
  /** What a tag of this name last stood for, and where. */
  scope: Namespaces | undefined;
  resolved: number;
}

type Namespaces = Partial<Record<string, string>>;

/** Markup cut from a web page has no namespace declarations, so these two are assumed. */
const ASSUMED: Namespaces = Object.assign(Object.create(null) as Namespaces, {
  '': SVG_NAMESPACE,
  xlink: XLINK_NAMESPACE,
});

interface Open {
  readonly node: number;
  readonly tag: string;
  readonly scope: Namespaces;
  /** Whether text of nothing but spaces matters here. */
  readonly keepsSpaces: boolean;
  lastChild: number;
  lastElement: number;
}

export class TreeBuilder {
  readonly tree: Tree;
  /** The elements that have not ended, outermost first. */
  readonly open: Open[] = [];

  readonly #names = new Map<string, Name>();
  #node = 0;
  #hasSpecial = false;

  constructor(markup: Buffer) {
    this.tree = new Tree(markup);
    this.tree.nodes.extend(NODE_SIZE);
  }

  #name(text: string): Name {
    const known = this.#names.get(text);
    if (known) return known;
    if (this.#names.size >= LIMITS.names) throw overLimit(`has more than ${LIMITS.names} names`);
    // V8 interns a key, which makes comparing it with a literal as quick as comparing numbers.
    const index = this.tree.names.push(Object.keys({ [text]: 0 })[0]) - 1;
    const isSpecial = text === 'xmlns' || text.startsWith('xmlns:') || text.endsWith(':href');
    const name = { index, text, isSpecial, node: 0, scope: undefined, resolved: 0 };
    this.#names.set(text, name);
    this.tree.hasConditions ||= text === 'requiredExtensions' || text === 'systemLanguage';
    return name;
  }

  /** Starts an element or a piece of text. */
  startNode(): void {
    const { nodes, values } = this.tree;
    const row = nodes.extend(NODE_SIZE);
    const parent = this.open.at(-1);
    this.#node = row / NODE_SIZE;
    nodes.values[row + FIRST_VALUE] = values.length;
    if (!parent) return;
    nodes.values[row + PARENT] = parent.node;
    if (parent.lastChild) nodes.values[parent.lastChild * NODE_SIZE + NEXT] = this.#node;
    parent.lastChild = this.#node;
  }

  #addValue(name: number, start: number, end: number): number {
    const { values, markup } = this.tree;
    const most = LIMITS.values * VALUE_SIZE;
    if (values.length >= most) throw overLimit(`has more than ${LIMITS.values} attributes`);
    const row = values.extend(VALUE_SIZE, Math.min(most, markup.length >> 1));
    values.values[row] = name;
    values.values[row + START] = start;
    values.values[row + END] = end;
    return row;
  }

  addText(start: number, end: number): void {
    this.startNode();
    this.#addValue(TEXT, start, end);
  }

  /** False if the element has that attribute already. */
  addAttribute(text: string, start: number, end: number): boolean {
    const name = this.#name(text);
    if (name.node === this.#node) return false;
    name.node = this.#node;
    const value = this.#addValue(name.index, start, end);
    this.#hasSpecial ||= name.isSpecial;
    if (text === 'id') {
      this.tree.ids.push(this.#node);
      this.tree.ids.push(value);
    }
    return true;
  }

  #readNamespaces(outer: Namespaces): Namespaces {
    const { tree } = this;
    const { values, length } = tree.values;
    let scope = outer;
    const links: number[] = [];
    for (let value = tree.cell(this.#node, FIRST_VALUE); value < length; value += VALUE_SIZE) {
      const name = tree.names[values[value]];
      if (name === 'xmlns' || name.startsWith('xmlns:')) {
        if (scope === outer) scope = Object.create(outer) as Namespaces;
        scope[name.slice(6)] = tree.shortText(value).replace('https:', 'http:') || SVG_NAMESPACE;
      } else if (name.endsWith(':href')) links.push(value);
    }
    const href = this.#name('href');
    for (const value of href.node === this.#node ? [] : links) {
      if (scope[tree.names[values[value]].slice(0, -5)] === XLINK_NAMESPACE)
        values[value] = href.index;
    }
    return scope;
  }

  #resolve(tag: string, scope: Namespaces): number {
    const name = this.#name(tag);
    if (name.scope !== scope) {
      const colon = tag.indexOf(':');
      const [namespace, local] = [scope[tag.slice(0, Math.max(0, colon))], tag.slice(colon + 1)];
      const other = namespace === XHTML_NAMESPACE ? `html:${local}` : `foreign:${tag}`;
      name.resolved = this.#name(namespace === SVG_NAMESPACE ? local : other).index;
      name.scope = scope;
      this.tree.tags.add(this.tree.names[name.resolved]);
    }
    return name.resolved;
  }

  /** Ends the start tag of the element that has just had its attributes. */
  endTag(tag: string, isEmpty: boolean): void {
    const { tree, open } = this;
    const node = this.#node;
    if (open.length >= LIMITS.depth) throw overLimit(`nests more than ${LIMITS.depth} levels deep`);
    if (++tree.elementCount > LIMITS.elements)
      throw overLimit(`has more than ${LIMITS.elements} elements`);
    const parent = open.at(-1);
    let scope = parent?.scope ?? ASSUMED;
    if (this.#hasSpecial) scope = this.#readNamespaces(scope);
    this.#hasSpecial = false;

    const index = this.#resolve(tag, scope);
    const name = tree.names[index];
    tree.nodes.values[node * NODE_SIZE + NAME] = index;
    if (parent) {
      tree.nodes.values[node * NODE_SIZE + PREVIOUS_ELEMENT] = parent.lastElement;
      parent.lastElement = node;
    }
    if (isEmpty) return;
    if (name === 'style' || name === 'html:style') tree.styleElements.push(node);
    const keepsSpaces = parent?.keepsSpaces === true || name === 'text' || name === 'foreignObject';
    open.push({ node, tag, scope, keepsSpaces, lastChild: 0, lastElement: 0 });
  }
}
