// From CSS text to a tree of its parts. Every other reader of CSS starts here.

import type * as Tokenizer from '@csstools/css-tokenizer' with { 'resolution-mode': 'import' };
import { SkiaError } from '../base/errors';
import { memoize } from '../base/memo';
import { withoutPayloads } from './payloads';

/** A `div` is one character of punctuation, and an `at` is a keyword such as `@media`. */
type NodeType =
  'word' | 'string' | 'number' | 'url' | 'function' | 'block' | 'at' | 'div' | 'other';

const NO_NODES: readonly CssNode[] = [];

/** A token, or a function or bracket with its content. Spaces and comments have no nodes. */
export class CssNode {
  number = NaN;
  nodes = NO_NODES;

  constructor(
    readonly type: NodeType,
    /** Without quotes and escapes. For a number its unit, and for a block its opening bracket. */
    readonly value: string,
    /** The whole text, with spaces in place of comments. */
    readonly source: { text: string },
    readonly start: number,
    public end: number,
  ) {}

  /** As it was written. */
  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }
}

/** Of one rule or value, which is read without a pause. */
const MOST_TOKENS = 50_000;
const TYPES = new Map<string, NodeType>([
  ['ident-token', 'word'],
  ['string-token', 'string'],
  ['url-token', 'url'],
  ['function-token', 'function'],
  ['at-keyword-token', 'at'],
  ...['number', 'percentage', 'dimension'].map((name) => [`${name}-token`, 'number'] as const),
  ...['(', '[', '{'].map((name) => [`${name}-token`, 'block'] as const),
  ...['comma', 'colon', 'semicolon', 'delim'].map((name) => [`${name}-token`, 'div'] as const),
]);
const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

let library: typeof Tokenizer | undefined;

/** The tokenizer, which loads on first use. */
export const tokenizer = (): typeof Tokenizer =>
  (library ??= require('@csstools/css-tokenizer') as typeof Tokenizer);

function nodeOf(token: Tokenizer.CSSToken, source: CssNode['source']): CssNode {
  const type = TYPES.get(token[0]) ?? 'other';
  const data = token[4] as { value: string | number; unit?: string } | undefined;
  if (typeof data?.value !== 'number')
    return new CssNode(type, data?.value ?? token[1], source, token[2], token[3] + 1);
  const unit = data.unit?.toLowerCase() ?? (token[1].endsWith('%') ? '%' : '');
  const node = new CssNode(type, unit, source, token[2], token[3] + 1);
  node.number = data.value;
  return node;
}

function buildTree(css: string): CssNode[] {
  const tokensOf = (text: string) => tokenizer().tokenizer({ css: text });
  const [shortened, restore] = withoutPayloads(css, (text) => tokensOf(text).nextToken());
  const stream = tokensOf(shortened);
  const source = { text: css };
  const open: { node: CssNode; closer: string; siblings: CssNode[] }[] = [];
  const top: CssNode[] = [];
  let [nodes, uncommented, copied] = [top, '', 0];
  for (let count = 0; !stream.endOfFile(); count++) {
    const token = restore(stream.nextToken());
    const kind: string = token[0];
    if (count > MOST_TOKENS)
      throw new SkiaError('ERR_SKIA_LIMIT', `The CSS has more than ${MOST_TOKENS} tokens`);
    if (kind === 'whitespace-token') continue;
    const inner = open.at(-1);
    if (kind === 'comment') {
      uncommented += css.slice(copied, token[2]) + ' '.repeat(token[1].length);
      copied = token[3] + 1;
    } else if (token[1] === inner?.closer) {
      inner.node.end = token[3] + 1;
      nodes = inner.siblings;
      open.pop();
    } else {
      const node = nodeOf(token, source);
      nodes.push(node);
      if (node.type !== 'function' && node.type !== 'block') continue;
      open.push({ node, closer: CLOSERS[token[1]] ?? ')', siblings: nodes });
      node.nodes = nodes = [];
      node.end = css.length;
    }
  }
  if (copied > 0) source.text = uncommented + css.slice(copied);
  return top;
}

function parseAny(css: string): readonly CssNode[] {
  try {
    return buildTree(css);
  } catch (error) {
    // The tokenizer overflows the stack on a name of some 100,000 letters.
    if (error instanceof RangeError)
      throw new SkiaError('ERR_SKIA_LIMIT', 'The CSS has a name that is too long to read');
    throw error;
  }
}

const LONGEST_REMEMBERED = 32;
const parseShort = memoize(parseAny);

const LONGEST_PLAIN = 256;
/** A number with its unit, a word, a string or a divider, in the simplest spelling of each. */
const PLAIN_TOKEN =
  / *((-?\d{1,15}(?:\.\d{1,15})?)(px|pt|em|%|)(?=[ ,/]|$)|-?[a-z][\w-]*(?=[ ,/]|$)|"[\w -]*"|'[\w -]*'|[,/])/iy;

/** Most fonts and lengths are of plain tokens alone, and need neither the tokenizer nor its loading. */
function parsePlain(css: string): CssNode[] | undefined {
  const [nodes, source]: [CssNode[], CssNode['source']] = [[], { text: css }];
  for (let end = (PLAIN_TOKEN.lastIndex = 0); end < css.length;) {
    const found = PLAIN_TOKEN.exec(css);
    if (!found) return undefined;
    const text = found[1];
    const start = (end = PLAIN_TOKEN.lastIndex) - text.length;
    if (found[2]) {
      nodes.push(new CssNode('number', found[3].toLowerCase(), source, start, end));
      nodes[nodes.length - 1].number = Number(found[2]);
    } else if (text[0] === '"' || text[0] === "'") {
      nodes.push(new CssNode('string', text.slice(1, -1), source, start, end));
    } else {
      nodes.push(
        new CssNode(text === ',' || text === '/' ? 'div' : 'word', text, source, start, end),
      );
    }
  }
  return nodes;
}

/** The parts of some CSS. */
export function parseCss(css: string): readonly CssNode[] {
  const plain = css.length <= LONGEST_PLAIN ? parsePlain(css) : undefined;
  return plain ?? (css.length > LONGEST_REMEMBERED ? parseAny(css) : parseShort(css));
}

/** The text from the first of some siblings to the last. */
export const textOf = (nodes: readonly CssNode[]): string =>
  nodes.at(0)?.source.text.slice(nodes[0].start, nodes[nodes.length - 1].end) ?? '';

/** A word in lower case; empty for anything else. */
export const keywordOf = (node: CssNode | undefined): string =>
  node?.type === 'word' ? node.value.toLowerCase() : '';

/** A function's name in lower case; empty for anything else. */
export const functionOf = (node: CssNode | undefined): string =>
  node?.type === 'function' ? node.value.toLowerCase() : '';

/** Whether a node is this punctuation. */
export const isDivider = (node: CssNode | undefined, divider: string): boolean =>
  node?.type === 'div' && node.value === divider;

/** The address in a `url()`, quoted or not. */
export function urlOf(node: CssNode | undefined): string | undefined {
  if (node?.type === 'url') return node.value;
  if (functionOf(node) === 'url') return node?.nodes.at(0)?.value;
  // Drawing programs write ids with spaces in them, which CSS would have quoted.
  const isLoose = node?.type === 'other' && node.value.slice(0, 4).toLowerCase() === 'url(';
  return isLoose ? node.value.slice(4, -1).trim() : undefined;
}

/** The groups between commas, empty ones included. */
export function splitAtCommas(nodes: readonly CssNode[]): CssNode[][] {
  const groups: CssNode[][] = [[]];
  for (const node of nodes) {
    if (isDivider(node, ',')) groups.push([]);
    else groups[groups.length - 1].push(node);
  }
  return groups;
}

const DEEPEST_REWRITE = 256;

/** The text of some nodes, with whatever `replace` gives in place of a node at any depth. */
export function rewrite(
  nodes: readonly CssNode[],
  replace: (node: CssNode) => string | undefined,
  depth = 0,
): string {
  let result = '';
  for (const [i, node] of nodes.entries()) {
    const { text } = node.source;
    if (i > 0) result += text.slice(nodes[i - 1].end, node.start);
    const replacement = replace(node);
    if (replacement !== undefined) result += replacement;
    else if (node.nodes.length === 0 || depth >= DEEPEST_REWRITE) result += node.text;
    else {
      result += text.slice(node.start, node.nodes[0].start);
      result += rewrite(node.nodes, replace, depth + 1);
      result += text.slice(node.nodes[node.nodes.length - 1].end, node.end);
    }
  }
  return result;
}
