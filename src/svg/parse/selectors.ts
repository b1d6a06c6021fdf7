// Matching selectors against a tree, within a limit on the steps that takes.

import type * as Select from 'css-select';
import type * as What from 'css-what';
import { SkiaError } from '../../base/errors';
import { LIMITS, overLimit } from './limits';
import { PARENT, PREVIOUS_ELEMENT, type Tree } from './tree';

export interface Selector {
  /** An id, class or tag that every match has, so that an element is tried against few rules. */
  readonly key: string;
  readonly specificity: number;
  /** None if the key is all there is to it. */
  readonly matches: ((node: number) => boolean) | undefined;
}

const [TAG, CLASS, ID] = [1, 1e4, 1e8];
const SIMPLE = /^(?:[.#]?[a-zA-Z_][\w-]*|\*)$/;
/** Of its text, and of its parsed form as JSON: several hundred parts. Matching recurses through them. */
const LARGEST_SELECTOR = 16_384;
const TOO_LARGE = 'has a selector with too many parts';

const what = (): typeof What => require('css-what') as typeof What;

/** `#a` and `.a` are parsed to tests of attributes. */
const shortFormOf = (part: What.Selector): string | undefined =>
  'ignoreCase' in part && part.ignoreCase === 'quirks'
    ? (part.name === 'id' ? '#' : '.') + part.value
    : undefined;

function specificityOf(selector: What.Selector[]): number {
  const { SelectorType } = what();
  let sum = 0;
  for (const part of selector) {
    if (part.type === SelectorType.Tag) sum += TAG;
    else if (part.type === SelectorType.Attribute)
      sum += shortFormOf(part)?.startsWith('#') ? ID : CLASS;
    else if (part.type !== SelectorType.Pseudo || part.name === 'where') continue;
    else sum += Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : CLASS;
  }
  return sum;
}

function keyOf(selector: What.Selector[]): string {
  const last = selector.slice(selector.findLastIndex(what().isTraversal) + 1);
  const tag = last.find((part) => part.type === what().SelectorType.Tag);
  return last.map(shortFormOf).find(Boolean) ?? tag?.name ?? '*';
}

/** CSS drops what it cannot read. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SkiaError) throw error;
    return undefined;
  }
}

/** The name by which selectors know an element. */
export const tagOf = (name: string): string => (name.startsWith('html:') ? name.slice(5) : name);

function adapterFor(
  tree: Tree,
  step: (count: number) => void,
): Select.Options<number, number>['adapter'] {
  let listed = { parent: 0, children: [] as number[] };
  const getChildren = (parent: number): number[] => {
    if (listed.parent !== parent) listed = { parent, children: tree.childrenOf(parent) };
    step(1 + (listed.children.length >> 3));
    return listed.children;
  };
  const related = (node: number, column: number): number | null => {
    step(1);
    return tree.cell(node, column) || null;
  };
  const getAttributeValue = (node: number, name: string): string | undefined => {
    const value = tree.find(node, name);
    const text = value < 0 ? undefined : tree.shortText(value);
    step(1 + ((text?.length ?? 0) >> 5));
    return text;
  };
  const findAll = (test: (node: number) => boolean, nodes: number[]): number[] =>
    nodes.flatMap((node) => {
      step(4);
      return [...(test(node) ? [node] : []), ...findAll(test, getChildren(node))];
    });
  return {
    isTag: (_node): _node is number => true,
    getName: (node) => tagOf(tree.nameOf(node)),
    getParent: (node) => related(node, PARENT),
    prevElementSibling: (node) => related(node, PREVIOUS_ELEMENT),
    getAttributeValue,
    hasAttrib: (node, name) => tree.find(node, name) >= 0,
    getChildren,
    getSiblings: (node) =>
      tree.cell(node, PARENT) ? getChildren(tree.cell(node, PARENT)) : [node],
    // Only whether there is any matters, to `:empty`.
    getText: (node) => (tree.firstChild(node) ? ' ' : ''),
    removeSubsets: (nodes) => nodes,
    findAll,
    findOne: (test, nodes) => findAll(test, nodes).at(0) ?? null,
    existsOne: (test, nodes) => findAll(test, nodes).length > 0,
  };
}

export class Selectors {
  /** Those taken so far. */
  steps = 0;
  #mostSteps = 0;
  #options: Select.Options<number, number> | undefined;

  constructor(private readonly tree: Tree) {}

  startElement(): void {
    this.#mostSteps = Math.min(LIMITS.selectorSteps, this.steps + LIMITS.selectorStepsOfOne);
  }

  readonly step = (count: number): void => {
    if ((this.steps += count) > this.#mostSteps)
      throw overLimit('has selectors that take too many steps to match');
  };

  /** Reads one selector of a list; nothing if it is not valid. */
  compile(text: string): Selector | undefined {
    if (SIMPLE.test(text)) {
      const specificity = { '#': ID, '.': CLASS, '*': 0 }[text[0]] ?? TAG;
      return { key: text, specificity, matches: undefined };
    }
    if (text.length > LARGEST_SELECTOR) throw overLimit(TOO_LARGE);
    const parts = attempt(() => what().parse(text))?.at(0);
    if (!parts?.length) return undefined;
    if ((attempt(() => JSON.stringify(parts).length) ?? Infinity) > LARGEST_SELECTOR)
      throw overLimit(TOO_LARGE);

    // Most rules of a sheet from a diagram tool are never tried.
    let test: ((node: number) => boolean) | undefined;
    const matches = (node: number): boolean => (test ??= this.#testOf(parts))(node);
    return { key: keyOf(parts), specificity: specificityOf(parts), matches };
  }

  #testOf(parts: What.Selector[]): (node: number) => boolean {
    const { compile } = require('css-select') as typeof Select;
    const adapter = this.#options?.adapter ?? adapterFor(this.tree, this.step);
    // The library's cache would need nodes to be objects.
    const options = (this.#options ??= { xmlMode: true, cacheResults: false, adapter });
    this.step(200 * parts.length);
    return attempt(() => compile<number, number>([parts], options)) ?? (() => false);
  }
}
