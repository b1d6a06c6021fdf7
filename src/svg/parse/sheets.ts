// A document's style sheets, read a rule at a time.

import type { Steps } from '../../base/steps';
import { declarationsOf, mediaApplies, plainDeclarations } from '../../css/sheet';
import { SheetReader } from '../../css/sheet-reader';
import { type CssNode, keywordOf, parseCss, textOf } from '../../css/tokens';
import { LIMITS, checkHeap, overLimit } from './limits';
import { type Selector, Selectors, tagOf } from './selectors';
import { expandShorthand } from './style';
import { Element, type Tree } from './tree';
import type { Declaration } from './xml';

export interface Block {
  readonly normal: Declaration[];
  readonly important: Declaration[];
}

export interface Rule extends Selector {
  readonly order: number;
  /** Read when a rule first matches. */
  readonly block: () => Block;
}

/** The descriptors of a `@font-face` rule. */
export type FontFace = Map<string, readonly CssNode[]>;

const NO_RULES: readonly Rule[] = [];
const SIZE_QUERY = /width|height|aspect-ratio|orientation/i;
const NESTED_RULE = /^[^"'{]{0,4096}\{/;
const PARTS_PER_PAUSE = 64;
const PARTS_PER_HEAP_CHECK = 64 * PARTS_PER_PAUSE;

export function readBlock(css: string): Block {
  const block: Block = { normal: [], important: [] };
  const plain = plainDeclarations(css);
  for (const [property, value] of plain ?? [])
    block.normal.push(...expandShorthand(property, value));
  for (const { property, value, important } of plain ? [] : declarationsOf(parseCss(css)))
    block[important ? 'important' : 'normal'].push(...expandShorthand(property, textOf(value)));
  return block;
}

function conditionHolds(name: string, condition: string): boolean {
  if (name === 'media') return mediaApplies(parseCss(condition));
  return (
    name === 'layer' || (name === 'supports' && keywordOf(parseCss(condition).at(0)) !== 'not')
  );
}

export class StyleSheets {
  readonly fontFaces: FontFace[] = [];
  readonly selectors: Selectors;
  /** By the first character of the key, if that marks a class or an id, and then by its name. */
  readonly #rules = {
    tag: new Map<string, Rule[]>(),
    '.': new Map<string, Rule[]>(),
    '#': new Map<string, Rule[]>(),
  };
  #count = 0;
  #parts = 0;

  constructor(
    private readonly tree: Tree,
    private readonly warn: (message: string) => void,
  ) {
    this.selectors = new Selectors(tree);
  }

  *read(): Steps {
    const { tree } = this;
    if (tree.linksSheet) this.warn('A linked style sheet was not loaded');
    for (const node of tree.styleElements.values.subarray(0, tree.styleElements.length)) {
      const element = new Element(tree, node);
      const [type, media] = [element.get('type'), element.get('media')];
      if ((type && !/^text\/css/i.test(type)) || (media && !mediaApplies(parseCss(media))))
        continue;
      let css = '';
      for (const item of element.eachContent()) {
        if (typeof item === 'string') css += item;
        if (this.#countPart()) yield;
      }
      yield* this.#readRules(new SheetReader(css), 0);
    }
  }

  /** True when it is time for a pause. */
  #countPart(): boolean {
    if (++this.#parts > LIMITS.sheetParts)
      throw overLimit(`has style sheets of more than ${LIMITS.sheetParts} selectors`);
    if (this.#parts % PARTS_PER_HEAP_CHECK === 0) checkHeap();
    return this.#parts % PARTS_PER_PAUSE === 0;
  }

  *#readRules(reader: SheetReader, depth: number): Steps {
    if (depth > LIMITS.depth) throw overLimit(`nests CSS more than ${LIMITS.depth} levels deep`);
    const enders = depth > 0 ? '{}' : '{';
    while (yield* reader.skipSpaces()) {
      if (this.#countPart()) yield;
      const name = reader.atKeyword();
      if (name === undefined) {
        if (!(yield* this.#readStyleRule(reader, enders))) return;
        continue;
      }
      const condition = yield* reader.upTo(`;${enders}`);
      if (name === 'import') this.warn('A linked style sheet was not loaded');
      if (reader.ender === '}') return;
      if (reader.ender !== '{') continue;
      if (/^(container|scope)$/.test(name) || (name === 'media' && SIZE_QUERY.test(condition)))
        this.warn(`The rules of @${name} ${condition.trim().slice(0, 100)} were not applied`);
      if (conditionHolds(name, condition)) yield* this.#readRules(reader, depth + 1);
      else {
        const block = yield* reader.upTo('}');
        if (name !== 'font-face') continue;
        const descriptors = declarationsOf(parseCss(block));
        this.fontFaces.push(new Map(descriptors.map((one) => [one.property, one.value])));
        yield;
      }
    }
  }

  /** False if the sheet or the enclosing block ended first. */
  *#readStyleRule(reader: SheetReader, enders: string): Steps<boolean> {
    let css = '';
    let parsed: Block | undefined;
    const block = (): Block => (parsed ??= readBlock(css));
    do {
      const text = yield* reader.upTo(`,${enders}`);
      const selector = this.selectors.compile(text.trim());
      if (selector) this.#add({ ...selector, block, order: this.#count++ });
      if (this.#countPart() || text.length > 256) yield;
    } while (reader.ender === ',');
    if (reader.ender !== '{') return false;
    css = yield* reader.upTo('}');
    if (NESTED_RULE.test(css)) this.warn('Nested CSS rules were not applied');
    return true;
  }

  #add(rule: Rule): void {
    const [kind] = rule.key;
    const isTag = kind !== '.' && kind !== '#';
    const [table, name] = isTag
      ? [this.#rules.tag, rule.key]
      : [this.#rules[kind], rule.key.slice(1)];
    const rules = table.get(name);
    if (rules) rules.push(rule);
    else table.set(name, [rule]);
  }

  /** Weakest first. */
  matching(element: Element): readonly Rule[] {
    if (this.#count === 0) return NO_RULES;
    const { tag: byTag, '.': byClass, '#': byId } = this.#rules;
    const found: Rule[] = [];
    const tryAll = (rules = NO_RULES): void => {
      this.selectors.step(4 * rules.length);
      for (const rule of rules) if (rule.matches?.(element.node) ?? true) found.push(rule);
    };
    this.selectors.startElement();
    tryAll(byTag.get('*'));
    tryAll(byTag.get(tagOf(element.name)));
    if (byId.size > 0) tryAll(byId.get(element.get('id') ?? ''));
    const classes = byClass.size > 0 ? element.get('class') : undefined;
    for (const name of classes?.split(/\s+/) ?? []) tryAll(byClass.get(name));
    return found.sort((a, b) => a.specificity - b.specificity || a.order - b.order);
  }
}
