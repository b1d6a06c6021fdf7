// Gives each element its style, from attributes, style sheets and its inline style.

import { LIMITS, overLimit } from './limits';
import { type Rule, type StyleSheets, readBlock } from './sheets';
import { type Style, computeStyle, isPresentationAttribute, plainChildOf } from './style';
import { defaultsOf } from './text-properties';
import { type Element, FIRST_VALUE, ROOT, type Tree, VALUE_SIZE } from './tree';
import type { Declaration } from './xml';

export type { FontFace } from './sheets';

const MOST_REMEMBERED = 2048;
const LONGEST_REMEMBERED = 2048;
/** With a picture or a font in it. */
const LONGEST_INLINE_STYLE = 16 * LIMITS.valueLength;
/** These are read where they are used, so that shapes which differ only in them share a style. */
const OWN = /^(x|y|width|height|cx|cy|r|rx|ry|d|transform)$/;
const BOX = ['x', 'y', 'width', 'height'];
const STEPS_PER_ELEMENT = 64;

/** Properties that change a browser's picture, and that are not read. */
const LEFT_OUT =
  /^(animation|animation-name|backdrop-filter|translate|rotate|scale|offset-path|mask-border|perspective)$/;

/** What the cascade reports to. */
export interface Meter {
  warn(message: string): void;
  /** Counts time that was taken, in simple elements. */
  tire(work: number): void;
}

export class Cascade {
  /** For each of the tree's names, whether such an attribute is a declaration. */
  readonly #declares: boolean[];
  /** By everything that a style depends on. Most elements are styled like one before them. */
  readonly #styles = new Map<string, Style>();

  constructor(
    private readonly tree: Tree,
    private readonly sheets: StyleSheets,
    private readonly meter: Meter,
  ) {
    this.#declares = tree.names.map((name) => isPresentationAttribute(name) && !OWN.test(name));
  }

  styleOf(element: Element, parent: Style): Style {
    const { tree, sheets } = this;
    const { steps } = sheets.selectors;
    const rules = sheets.matching(element);
    this.meter.tire((sheets.selectors.steps - steps) / STEPS_PER_ELEMENT);
    const { node, name } = element;
    if (node === ROOT || name === 'foreignObject' || name.startsWith('html:'))
      return this.#compute(element, rules, parent);

    const { values } = tree.values;
    const end = tree.cell(node + 1, FIRST_VALUE);
    let key = '';
    for (let value = tree.cell(node, FIRST_VALUE); value < end; value += VALUE_SIZE) {
      const index = values[value];
      if (this.#declares[index]) key += `\0${index}\0${tree.shortText(value)}`;
      else if (tree.names[index] === 'style') key += `\0\0${this.#inlineStyle(value)}`;
    }
    if (key === '' && rules.length === 0) return plainChildOf(parent);
    for (const { order } of rules) key = `,${order}${key}`;
    key = String(parent.key) + key;

    let style = this.#styles.get(key);
    if (style) return style;
    style = this.#compute(element, rules, parent);
    if (this.#styles.size >= MOST_REMEMBERED) this.#styles.clear();
    if (key.length <= LONGEST_REMEMBERED) this.#styles.set(key, style);
    return style;
  }

  #inlineStyle(value: number): string {
    const { start, end } = this.tree.span(value);
    if (end - start <= LONGEST_INLINE_STYLE) return this.tree.text(value);
    throw overLimit(`has a style attribute of more than ${LONGEST_INLINE_STYLE} bytes`);
  }

  #compute(element: Element, rules: readonly Rule[], parent: Style): Style {
    const { tree } = this;
    const { node, name } = element;
    const isHtml = name.startsWith('html:');
    const declarations: Declaration[] = isHtml ? [...defaultsOf(element)] : [];
    const blocks = rules.map(({ block }) => block());
    const { values } = tree.values;
    const end = tree.cell(node + 1, FIRST_VALUE);
    for (let value = tree.cell(node, FIRST_VALUE); value < end; value += VALUE_SIZE) {
      const property = tree.names[values[value]];
      const isBox = (node === ROOT || name === 'foreignObject') && BOX.includes(property);
      if (property === 'style') blocks.push(readBlock(this.#inlineStyle(value)));
      else if (isHtml ? property.endsWith('lang') : isBox || this.#declares[values[value]])
        declarations.push([property, tree.shortText(value).trim()]);
    }
    for (const strength of ['normal', 'important'] as const) {
      for (const block of blocks) {
        this.sheets.selectors.step(rules.length > 0 ? 8 * block[strength].length : 0);
        for (const declaration of block[strength]) declarations.push(declaration);
      }
    }

    let size = 16 * parent.variables.size;
    for (const [property, value] of declarations) {
      size += 64 + value.length;
      if (LEFT_OUT.test(property) && value !== 'none')
        this.meter.warn(`The CSS property ${property} is not supported`);
    }
    this.meter.tire(size / 64);
    return computeStyle(element, declarations, parent);
  }
}
