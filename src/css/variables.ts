// `var()`.

import { type CssNode, functionOf, isDivider, parseCss, rewrite } from './tokens';

const MOST_SUBSTITUTIONS = 128;
/** Characters read for one value, those of its variables included. */
const MOST_TEXT = 8192;
/** Substituting recurses through brackets, in the value and in its variables. */
const MOST_BRACKETS = 512;

/** Whether a value may need {@link substitute}. */
export const hasVariables = (text: string): boolean => text.includes('var(');

/** Fills in a value's variables; undefined if one is missing or refers to itself. */
export function substitute(
  text: string,
  variables: ReadonlyMap<string, string>,
): string | undefined {
  const left = { substitutions: MOST_SUBSTITUTIONS, text: MOST_TEXT, brackets: MOST_BRACKETS };

  function fill(nodes: readonly CssNode[], within: readonly string[]): string | undefined {
    const missing: CssNode[] = [];
    const result = rewrite(nodes, (node) => {
      const isVariable = functionOf(node) === 'var';
      if (!isVariable && (node.nodes.length === 0 || left.brackets-- > 0)) return undefined;
      const value = isVariable ? valueOf(node.nodes, within) : undefined;
      if (value === undefined) missing.push(node);
      return value ?? '';
    });
    return missing.length > 0 ? undefined : result;
  }

  function read(value: string | undefined, within: readonly string[]): string | undefined {
    if (value === undefined || (left.text -= value.length) < 0) return undefined;
    return hasVariables(value) ? fill(parseCss(value), within) : value;
  }

  function valueOf(args: readonly CssNode[], within: readonly string[]): string | undefined {
    const name = args.at(0)?.value ?? '';
    if (left.substitutions-- <= 0 || within.includes(name)) return undefined;
    const value = read(variables.get(name), [...within, name]);
    return value ?? (isDivider(args.at(1), ',') ? fill(args.slice(2), within) : undefined);
  }

  return read(text, [])?.trim();
}
