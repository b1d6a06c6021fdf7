// The ESLint rule that holds src/ to its rows.

import path from 'node:path';
import type { Rule } from 'eslint';
import { DOORS, ROWS, SHARED_TYPES } from './rules';

const SRC = path.resolve(__dirname, '../../src');

type Kind = 'value' | 'type' | 'lazy';

/** The deepest listed folder that has the module, and its row; none for the main entry point. */
function placeOf(module: string): { folder: string; row: number } | undefined {
  for (let folder = module; folder !== '.'; folder = path.posix.dirname(folder)) {
    const row = ROWS.findIndex((folders) => folders.includes(folder));
    if (row >= 0) return { folder, row };
  }
  return undefined;
}

function sharesTypes(row: number): boolean {
  const rowOf = (folder: string): number => placeOf(folder)?.row ?? NaN;
  return row >= rowOf(SHARED_TYPES.first) && row <= rowOf(SHARED_TYPES.last);
}

/** Both modules are named from src/, without an extension. */
export function mayImport(importer: string, imported: string, kind: Kind): boolean {
  const [from, to] = [placeOf(importer), placeOf(imported)];
  if (importer === 'index' || imported === '../package.json') return true;
  if (!from || !to) return false;
  if (from.folder === to.folder || to.row < from.row) return true;
  if (kind === 'lazy') return DOORS[importer]?.includes(imported) ?? false;
  const isShared = sharesTypes(to.row) || to.folder === SHARED_TYPES.also;
  const isBehindDoor = DOORS[importer]?.includes(imported) ?? false;
  return kind === 'type' && (isBehindDoor || (sharesTypes(from.row) && isShared));
}

const nameOf = (file: string): string =>
  path.relative(SRC, file).replaceAll(path.sep, '/').replace(/\.ts$/, '') || 'index';

export const importRule: Rule.RuleModule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = (kind: Kind) => (node: Rule.Node) => {
      if (node.type !== 'Literal' || !String(node.value).startsWith('.')) return;
      const importer = nameOf(context.filename);
      const imported = nameOf(path.resolve(path.dirname(context.filename), String(node.value)));
      if (mayImport(importer, imported, kind)) return;
      const message = `${importer} may not import ${imported}; see scripts/layout/rules.ts.`;
      context.report({ node, message });
    };
    const typesOnly = ':matches([importKind="type"], [exportKind="type"], TSImportType)';
    const requiring = 'CallExpression[callee.name="require"]';
    return {
      [`${typesOnly} > Literal.source`]: check('type'),
      [`:not(${typesOnly}) > Literal.source`]: check('value'),
      [`:function ${requiring} > Literal`]: check('lazy'),
      [`${requiring}:not(:function *) > Literal`]: check('value'),
    };
  },
};
