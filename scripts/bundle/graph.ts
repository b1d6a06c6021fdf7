// What the modules that tsc wrote import and export. Types are gone from them, so this is what
// happens at run time. A module is named by its path from src/, without an extension.

import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parseAst } from 'rollup/parseAst';
import { ROOT } from '../setup/shell';

export const MODULES = path.join(ROOT, 'lib/.modules');

export const fileOf = (module: string): string => path.join(MODULES, `${module}.js`);

export const moduleOf = (file: string): string =>
  path.relative(MODULES, file).replaceAll(path.sep, '/').replace(/\.js$/, '');

/** Resolves a relative specifier as tsc does. */
export function resolve(specifier: string, importer: string): string {
  const stem = path.posix.join(path.posix.dirname(importer), specifier);
  return existsSync(fileOf(stem)) ? stem : path.posix.join(stem, 'index');
}

/** The module that defines an export, and its name there. */
export interface Origin {
  module: string;
  name: string;
}

const statements = new Map<string, ReturnType<typeof parseAst>['body']>();

function statementsOf(module: string): ReturnType<typeof parseAst>['body'] {
  const body = statements.get(module) ?? parseAst(readFileSync(fileOf(module), 'utf8')).body;
  statements.set(module, body);
  return body;
}

/** Our own modules that loading this one loads. */
export function importsOf(module: string): string[] {
  return statementsOf(module).flatMap((statement) => {
    const specifier = 'source' in statement ? String(statement.source?.value) : '';
    return specifier.startsWith('.') ? [resolve(specifier, module)] : [];
  });
}

/** The roots, and all that they import, directly or not. */
export function reachedFrom(roots: readonly string[], imports = importsOf): Set<string> {
  const found = new Set(roots);
  for (const module of found) for (const next of imports(module)) found.add(next);
  return found;
}

/** Each set of modules that all reach one another, sorted. */
export function circlesAmong(modules: readonly string[], imports = importsOf): string[][] {
  const reach = new Map(modules.map((module) => [module, reachedFrom(imports(module), imports)]));
  const circles = modules.map((module) =>
    [...(reach.get(module) ?? [])].filter((other) => reach.get(other)?.has(module)).sort(),
  );
  return circles.filter((circle, i) => circle[0] === modules[i]);
}

/** A module's exports, each followed to where it is defined. */
export function exportsOf(module: string): Map<string, Origin> {
  const found = new Map<string, Origin>();
  const nameOf = (node: { type: string }): string => ('name' in node ? String(node.name) : '');
  for (const statement of statementsOf(module)) {
    if (statement.type === 'ExportAllDeclaration') {
      const source = exportsOf(resolve(String(statement.source.value), module));
      for (const [name, origin] of source) found.set(name, origin);
    } else if (statement.type === 'ExportNamedDeclaration') {
      const { declaration, specifiers, source } = statement;
      const passedOn = source && exportsOf(resolve(String(source.value), module));
      for (const { local, exported } of specifiers) {
        const name = nameOf(exported);
        found.set(name, passedOn?.get(nameOf(local)) ?? { module, name });
      }
      const declared =
        declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      for (const name of declared.flatMap((item) => (item ? nameOf(item.id) : []))) {
        found.set(name, { module, name });
      }
    }
  }
  return found;
}
