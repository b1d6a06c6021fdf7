// Gives each element its declarations, from attributes, style sheets and inline styles.

import { type Options, compile } from 'css-select';
import {
  AttributeAction,
  type Selector,
  SelectorType,
  isTraversal,
  parse as parseSelectors,
} from 'css-what';
import { SkiaError } from '../../base/errors';
import { declarationsOf, mediaApplies, rulesOf } from '../../css/sheet';
import { type CssNode, keywordOf, parseCss, textOf as sourceOf } from '../../css/tokens';
import { LIMITS, overLimit } from './limits';
import { expandShorthand, isPresentationAttribute } from './style';
import type { Declaration, Element, Tree } from './xml';

interface Block {
  normal: Declaration[];
  important: Declaration[];
}

interface Rule extends Block {
  matches: (element: Element) => boolean;
  specificity: number;
  order: number;
}

/** The descriptors of a `@font-face` rule. */
export type FontFace = Map<string, readonly CssNode[]>;

/** Of its parsed form, as JSON: several hundred parts. Matching recurses through them. */
const LARGEST_SELECTOR = 16_384;

function readBlock(nodes: readonly CssNode[]): Block {
  const block: Block = { normal: [], important: [] };
  for (const { property, value, important } of declarationsOf(nodes))
    (important ? block.important : block.normal).push(
      ...expandShorthand(property, sourceOf(value)),
    );
  return block;
}

const isShortForm = (part: Selector, name: string): part is Selector & { value: string } =>
  part.type === SelectorType.Attribute && part.name === name && part.ignoreCase === 'quirks';

function specificityOf(selector: Selector[]): number {
  let sum = 0;
  for (const part of selector) {
    if (part.type === SelectorType.Tag) sum += 1;
    else if (part.type === SelectorType.Attribute) sum += isShortForm(part, 'id') ? 1e8 : 1e4;
    else if (part.type !== SelectorType.Pseudo || part.name === 'where') continue;
    else sum += Array.isArray(part.data) ? Math.max(...part.data.map(specificityOf)) : 1e4;
  }
  return sum;
}

/** An id, class or tag that every match has, so that an element is tried against few rules. */
function keyOf(selector: Selector[]): string {
  let key = '*';
  for (const part of selector.slice(selector.findLastIndex(isTraversal) + 1)) {
    if (part.type === SelectorType.Tag) key = part.name;
    if (part.type !== SelectorType.Attribute || part.ignoreCase !== 'quirks') continue;
    return (part.action === AttributeAction.Element ? '.' : '#') + part.value;
  }
  return key;
}

function adapterFor(step: (count?: number) => void): Options<Element, Element>['adapter'] {
  const counted =
    <Args extends unknown[], Result>(read: (...args: Args) => Result) =>
    (...args: Args): Result => {
      step();
      return read(...args);
    };
  const listed = (elements: Element[]): Element[] => {
    step(elements.length >> 3);
    return elements;
  };
  const findAll = (test: (element: Element) => boolean, elements: Element[]): Element[] =>
    elements.flatMap((element) => {
      step();
      return [...(test(element) ? [element] : []), ...findAll(test, element.children)];
    });
  return {
    isTag: (_node): _node is Element => true,
    getName: counted((element: Element) => element.name.replace('html:', '')),
    getParent: counted((element: Element) => element.parent),
    getAttributeValue: counted((element: Element, name: string) => element.attributes[name]),
    hasAttrib: counted((element: Element, name: string) => name in element.attributes),
    prevElementSibling: counted(
      (element: Element) => element.parent?.children[element.index - 1] ?? null,
    ),
    getChildren: (element) => listed(element.children),
    getSiblings: (element) => listed(element.parent?.children ?? [element]),
    getText: (element) => textOf(element),
    removeSubsets: (elements) => elements,
    findAll,
    findOne: (test, elements) => findAll(test, elements).at(0) ?? null,
    existsOne: (test, elements) => findAll(test, elements).length > 0,
  };
}

const textOf = (element: Element): string =>
  element.content.filter((item) => typeof item === 'string').join('');

class StyleSheets {
  readonly fontFaces: FontFace[] = [];
  readonly #rules = new Map<string, Rule[]>();
  #count = 0;
  #steps = 0;

  readonly #step = (count = 1): void => {
    this.#steps += count;
    if (this.#steps > LIMITS.selectorSteps)
      throw overLimit(`has selectors that take more than ${LIMITS.selectorSteps} steps to match`);
  };

  readonly #options = { xmlMode: true, adapter: adapterFor(this.#step) };

  constructor(private readonly warn: (message: string) => void) {}

  add(nodes: readonly CssNode[], depth = 0): void {
    if (depth > LIMITS.depth) throw overLimit(`nests CSS more than ${LIMITS.depth} levels deep`);
    for (const { name, prelude, block } of rulesOf(nodes)) {
      if (name === 'import') this.warn('A linked style sheet was not loaded');
      if (!block) continue;
      if (name === '') this.#addRule(sourceOf(prelude), readBlock(block));
      if (name === 'font-face')
        this.fontFaces.push(new Map(declarationsOf(block).map((one) => [one.property, one.value])));
      const applies =
        name === 'media'
          ? mediaApplies(prelude)
          : name === 'layer' || (name === 'supports' && keywordOf(prelude.at(0)) !== 'not');
      if (applies) this.add(block, depth + 1);
    }
  }

  #addRule(selectors: string, block: Block): void {
    for (const selector of attempt(() => parseSelectors(selectors)) ?? []) {
      if (selector.length === 0) continue;
      if ((attempt(() => JSON.stringify(selector).length) ?? Infinity) > LARGEST_SELECTOR) {
        throw overLimit('has a selector with too many parts');
      }
      const [key, specificity] = [keyOf(selector), specificityOf(selector)];
      const matches = attempt(() => compile<Element, Element>([selector], this.#options));
      if (!matches) continue;
      const rules = this.#rules.get(key) ?? [];
      this.#rules.set(key, rules);
      rules.push({ ...block, matches, specificity, order: this.#count++ });
    }
  }

  /** Weakest first. */
  matching(element: Element): Block[] {
    if (this.#count === 0) return [];
    const { id, class: classes } = element.attributes;
    const keys = new Set([
      '*',
      element.name.replace('html:', ''),
      `#${id ?? ''}`,
      ...(classes?.split(/\s+/).map((name) => `.${name}`) ?? []),
    ]);
    const candidates = [...keys].flatMap((key) => this.#rules.get(key) ?? []);
    for (const rule of candidates) this.#step(1 + rule.normal.length + rule.important.length);
    return candidates
      .filter((rule) => rule.matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order);
  }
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

/** Fills in `declarations` throughout the tree, and returns the descriptors of each `@font-face`. */
export function cascade({ elements }: Tree, warn: (message: string) => void): FontFace[] {
  const sheets = new StyleSheets(warn);
  for (const element of elements) {
    const { type, media = '' } = element.attributes;
    if (element.name !== 'style' || (type && !/^\s*text\/css/i.test(type))) continue;
    if (mediaApplies(parseCss(media))) sheets.add(parseCss(textOf(element)));
  }

  const inlineStyles = new Map<string, Block>();
  for (const element of elements) {
    const { attributes, declarations } = element;
    for (const name in attributes) {
      if (isPresentationAttribute(name)) declarations.push([name, (attributes[name] ?? '').trim()]);
    }
    const blocks = sheets.matching(element);
    if (attributes.style) {
      const block = inlineStyles.get(attributes.style) ?? readBlock(parseCss(attributes.style));
      inlineStyles.set(attributes.style, block);
      blocks.push(block);
    }
    if (blocks.length === 0) continue;
    element.declarations = [
      declarations,
      ...blocks.map((block) => block.normal),
      ...blocks.map((block) => block.important),
    ].flat();
  }
  return sheets.fontFaces;
}
