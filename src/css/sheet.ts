// The structure of a style sheet: declarations and media queries.

import { type CssNode, isDivider, keywordOf, splitAtCommas } from './tokens';

/** A property, in lower case unless it is a custom one, and its value. */
export interface CssDeclaration {
  readonly property: string;
  readonly value: readonly CssNode[];
  readonly important: boolean;
}

const isBraces = ({ type, value }: CssNode): boolean => type === 'block' && value === '{';

const NEEDS_TOKENS = /["'\\{}[\]!@/]|--|\([^)]*(?:[(;]|$)/;
const LONGEST_PLAIN = 4096;
const NAME = /^-?[a-z][a-z-]*$/;

/**
 * The declarations of the kind of block that drawing programs write, found without the tokenizer;
 * undefined for any other.
 */
export function plainDeclarations(css: string): [property: string, value: string][] | undefined {
  if (css.length > LONGEST_PLAIN || NEEDS_TOKENS.test(css)) return undefined;
  const declarations: [string, string][] = [];
  for (const text of css.split(';')) {
    const colon = text.indexOf(':');
    const property = text.slice(0, Math.max(0, colon)).trim().toLowerCase();
    if (NAME.test(property)) declarations.push([property, text.slice(colon + 1).trim()]);
  }
  return declarations;
}

/** The declarations of a block or a `style` attribute. Anything else there is dropped. */
export function declarationsOf(nodes: readonly CssNode[]): CssDeclaration[] {
  const declarations: CssDeclaration[] = [];
  for (let start = 0, end = 0; start < nodes.length; start = ++end) {
    const { type, value: name } = nodes[start];
    const isCustom = name.startsWith('--');
    while (end < nodes.length && !isDivider(nodes[end], ';') && (isCustom || !isBraces(nodes[end])))
      end++;
    const isNestedRule = end < nodes.length && isBraces(nodes[end]);
    if (type !== 'word' || !isDivider(nodes.at(start + 1), ':') || isNestedRule) continue;
    const important = isDivider(nodes[end - 2], '!') && keywordOf(nodes[end - 1]) === 'important';
    const value = nodes.slice(start + 2, important ? end - 2 : end);
    declarations.push({ property: isCustom ? name : name.toLowerCase(), value, important });
  }
  return declarations;
}

const TRUE_OF_SCREEN = new Set([
  ...['', 'all', 'screen', 'only all', 'only screen', 'not print'],
  '(prefers-color-scheme : light)',
]);

const spelled = (node: CssNode): string =>
  node.type === 'block' ? `(${node.nodes.map(({ value }) => value).join(' ')})` : node.text;

/** Whether media queries hold for a screen with a light theme; any other condition is false. */
export const mediaApplies = (queries: readonly CssNode[]): boolean =>
  splitAtCommas(queries).some((query) =>
    query
      .map(spelled)
      .join(' ')
      .toLowerCase()
      .split(' and ')
      .every((condition) => TRUE_OF_SCREEN.has(condition)),
  );
