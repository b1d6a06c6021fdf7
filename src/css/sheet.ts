// The structure of a style sheet: rules, declarations and media queries.

import { type CssNode, isDivider, keywordOf, splitAtCommas } from './tokens';

/** A style rule, or an at-rule. */
export interface CssRule {
  /** In lower case and without the `@`; empty for a style rule. */
  readonly name: string;
  readonly prelude: readonly CssNode[];
  readonly block?: readonly CssNode[];
}

/** A property, in lower case unless it is a custom one, and its value. */
export interface CssDeclaration {
  readonly property: string;
  readonly value: readonly CssNode[];
  readonly important: boolean;
}

const isBraces = ({ type, value }: CssNode): boolean => type === 'block' && value === '{';

/** The rules of a sheet, or of a block such as that of `@media`. */
export function rulesOf(nodes: readonly CssNode[]): CssRule[] {
  const rules: CssRule[] = [];
  let prelude: CssNode[] = [];
  let name = '';
  for (const node of nodes) {
    const isFirst = !name && prelude.length === 0;
    if (isBraces(node) || (name && isDivider(node, ';'))) {
      rules.push({ name, prelude, block: isBraces(node) ? node.nodes : undefined });
      [name, prelude] = ['', []];
    } else if (isFirst && node.type === 'at') name = node.value.toLowerCase();
    else if (!isFirst || (node.value !== '<!--' && node.value !== '-->')) prelude.push(node);
  }
  return name ? [...rules, { name, prelude }] : rules;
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
