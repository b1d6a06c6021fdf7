// Gives each element its style, from attributes, style sheets and its inline style.

import { areEqual, hashOf } from './bytes';
import { LIMITS, overLimit } from './limits';
import { type Rule, type StyleSheets, readBlock } from './sheets';
import {
  INITIAL_STYLE,
  type Style,
  computeStyle,
  isPresentationAttribute,
  plainChildOf,
} from './style';
import { defaultsOf } from './text-properties';
import { type Element, FIRST_VALUE, ROOT, type Tree, VALUE_SIZE } from './tree';
import type { Declaration } from './xml';

export type { FontFace } from './sheets';

const REMEMBERED = 2048;
const LONGEST_HASHED = 2048;
/** With a picture or a font in it. */
const LONGEST_INLINE_STYLE = 16 * LIMITS.valueLength;
/** These are read where they are used, so that shapes which differ only in them share a style. */
const OWN = /^(x|y|width|height|cx|cy|r|rx|ry|d|transform)$/;
const STRENGTHS = ['normal', 'important'] as const;
const BOX = ['x', 'y', 'width', 'height'];
/** What takes as long as a simple element does. */
const STEPS_PER_ELEMENT = 64;
const BYTES_PER_ELEMENT = 1024;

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
  /** For each of the tree's names, whether such an attribute holds declarations. */
  readonly #declares: boolean[];
  /** By a hash of all that a style depends on. Most elements are styled like one before them. */
  readonly #styles = new Map<
    number,
    { parent: Style; rules: readonly Rule[]; node: number; style: Style }
  >();
  #rootStyle: Style | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly sheets: StyleSheets,
    private readonly meter: Meter,
  ) {
    this.#declares = tree.names.map(
      (name) => name === 'style' || (isPresentationAttribute(name) && !OWN.test(name)),
    );
  }

  styleOf(element: Element, parent: Style): Style {
    if (element.node === ROOT && parent === INITIAL_STYLE)
      return (this.#rootStyle ??= this.#styleOf(element, parent));
    return this.#styleOf(element, parent);
  }

  #styleOf(element: Element, parent: Style): Style {
    const { tree, sheets } = this;
    const { steps } = sheets.selectors;
    const rules = sheets.matching(element);
    this.meter.tire((sheets.selectors.steps - steps) / STEPS_PER_ELEMENT);
    const { node, name } = element;
    if (node === ROOT || name === 'foreignObject' || name.startsWith('html:'))
      return this.#compute(element, rules, parent);

    let hash = 0;
    let isPlain = rules.length === 0;
    const end = tree.cell(node + 1, FIRST_VALUE);
    for (let value = tree.cell(node, FIRST_VALUE); value < end; value += VALUE_SIZE) {
      if (!this.#declares[tree.values.values[value]]) continue;
      const { bytes, start, end: stop } = tree.span(value);
      hash = Math.imul(hash, 31) ^ hashOf(bytes, start, Math.min(stop, start + LONGEST_HASHED));
      isPlain = false;
    }
    if (isPlain) return plainChildOf(parent);
    for (const { order } of rules) hash = Math.imul(hash, 31) ^ order;
    const slot = (hash ^ parent.key) & (REMEMBERED - 1);
    const known = this.#styles.get(slot);
    const isAlike =
      known?.parent === parent &&
      known.rules.length === rules.length &&
      known.rules.every((rule, i) => rule === rules[i]) &&
      this.#declareAlike(known.node, node);
    if (isAlike) return known.style;
    const style = this.#compute(element, rules, parent);
    this.#styles.set(slot, { parent, rules, node, style });
    return style;
  }

  /** Whether two elements have the same presentation attributes and inline style. */
  #declareAlike(one: number, other: number): boolean {
    const { tree } = this;
    const { values } = tree.values;
    const [endA, endB] = [tree.cell(one + 1, FIRST_VALUE), tree.cell(other + 1, FIRST_VALUE)];
    let [a, b] = [tree.cell(one, FIRST_VALUE), tree.cell(other, FIRST_VALUE)];
    for (; ; a += VALUE_SIZE, b += VALUE_SIZE) {
      while (a < endA && !this.#declares[values[a]]) a += VALUE_SIZE;
      while (b < endB && !this.#declares[values[b]]) b += VALUE_SIZE;
      if (a === endA || b === endB) return a === endA && b === endB;
      const span = tree.span(a);
      this.meter.tire((span.end - span.start) / BYTES_PER_ELEMENT);
      if (values[a] !== values[b] || !areEqual(span, tree.span(b))) return false;
    }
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
    for (const strength of blocks.length > 0 ? STRENGTHS : []) {
      for (const block of blocks) {
        this.sheets.selectors.step(rules.length > 0 ? 8 * block[strength].length : 0);
        for (const declaration of block[strength]) {
          declarations.push(declaration);
          if (LEFT_OUT.test(declaration[0]) && declaration[1] !== 'none')
            this.meter.warn(`The CSS property ${declaration[0]} is not supported`);
        }
      }
    }

    let size = 16 * parent.variables.size;
    for (const declaration of declarations) size += 64 + declaration[1].length;
    this.meter.tire(size / 64);
    return computeStyle(element, declarations, parent);
  }
}
