// Joins the modules that tsc wrote into a few CommonJS files, because Node spends more time finding
// and reading hundreds of small files than running them. The entry points share one copy of
// everything, and so one load of the addon.

import { existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { type GetModuleInfo, type Plugin, rollup } from 'rollup';
import manifest from '../package.json';
import { ROOT, ScriptError, main } from './setup/shell';

const LIB = path.join(ROOT, 'lib');
const MODULES = path.join(LIB, '.modules');

const PUBLIC = [...Object.values(manifest.exports), ...Object.values(manifest.bin)]
  .map((target) => (typeof target === 'string' ? target : target.default))
  .flatMap((file) => /lib\/(.*)\.js$/.exec(file)?.[1] ?? []);

/** The modules that tests and scripts reach for directly. */
const INNER = [
  'cli/program',
  'cli/report',
  'geometry/convert',
  'native/generated/geometry/geometry-reference',
  'native/load',
  'text/line/line-shaper',
];

/** A module goes into the first of these parts whose root imports it, directly or not. */
const PARTS = {
  addon: 'native/addon',
  drawing: 'canvas/surface',
  thumbnails: 'thumbnail/index',
  fonts: 'text/index',
  classes: 'canvas/index',
  extras: 'index',
};

const moduleFile = (name: string): string => path.join(MODULES, `${name}.js`);

function resolve(specifier: string, importer: string): string {
  const stem = path.resolve(path.dirname(importer), specifier);
  return existsSync(`${stem}.js`) ? `${stem}.js` : path.join(stem, 'index.js');
}

/** Resolves as tsc does, and gives a file of its own to what the source loads with `require`. */
const modules: Plugin = {
  name: 'modules',
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    return specifier.startsWith('.') ? resolve(specifier, importer) : false;
  },
  transform(code, id) {
    return code.replace(/require\('(\.[./\w-]*\/[\w-]+)'\)/g, (_, specifier: string) => {
      const file = this.emitFile({ type: 'chunk', id: resolve(specifier, id) });
      return `require(import.meta.ROLLUP_FILE_URL_${file})`;
    });
  },
  resolveFileUrl: ({ relativePath }) => `'${relativePath.replace(/^(?!\.)/, './')}'`,
};

/** Rewrites the main entry point so that it loads the addon at once, and each part on first use. */
const lazyIndex: Plugin = {
  name: 'lazy-index',
  renderChunk(code, { facadeModuleId, exports }) {
    if (facadeModuleId !== moduleFile('index')) return null;
    const lines = exports.map((name) => {
      const binding = new RegExp(`exports(?:\\.${name} = |, "${name}"[^]*?return )(\\w+)(\\..*?);`);
      const [, part, member] = binding.exec(code) ?? [];
      const load = new RegExp(`const ${part} = (require.*);`).exec(code)?.[1];
      if (!load) throw new ScriptError(`src/index.ts has to re-export ${name} from another file`);
      return `offer('${name}', () => ${load}${member});`;
    });
    return `'use strict';
require('./parts/addon.js');
Object.defineProperty(exports, '__esModule', { value: true });
function offer(name, load) {
  const get = () => {
    const value = load();
    Reflect.defineProperty(exports, name, { value });
    return value;
  };
  Object.defineProperty(exports, name, { get, enumerable: true, configurable: true });
}
${lines.join('\n')}
// Node reads the names that \`import\` offers from this line.
0 && (module.exports = { ${exports.join(', ')} });`;
  },
};

/** A module, and all that it imports, directly or not. */
function importedBy(entry: string, infoOf: GetModuleInfo): Set<string> {
  const found = new Set([entry]);
  for (const id of found) for (const next of infoOf(id)?.importedIds ?? []) found.add(next);
  return found;
}

/** Removes the last bundle, and the declarations of source files that are gone. */
function removeStaleFiles(): void {
  for (const name of readdirSync(LIB, { recursive: true, encoding: 'utf8' })) {
    if (name.startsWith(path.basename(MODULES))) continue;
    const source = path.join(ROOT, 'src', name.replace(/\.d\.ts$/, '.ts'));
    if (/\.(js|d\.ts)$/.test(name) && !existsSync(source)) rmSync(path.join(LIB, name));
  }
}

main(async () => {
  await using bundle = await rollup({
    input: Object.fromEntries([...PUBLIC, ...INNER].map((name) => [name, moduleFile(name)])),
    plugins: [modules, lazyIndex],
    treeshake: false,
    onwarn({ code, message }) {
      // Classes name one another in their methods, as Rect and Matrix do.
      if (code !== 'CIRCULAR_DEPENDENCY') throw new ScriptError(message);
    },
  });
  removeStaleFiles();
  let parts: [name: string, members: Set<string>][] | undefined;
  await bundle.write({
    dir: LIB,
    format: 'cjs',
    esModule: true,
    externalLiveBindings: false,
    hoistTransitiveImports: false,
    generatedCode: { constBindings: true },
    // Two folders below package.json, where the loader and the command expect their code to be.
    chunkFileNames({ name, moduleIds }) {
      const last = path.relative(MODULES, moduleIds.at(-1) ?? '').replaceAll(path.sep, '-');
      return `parts/${name in PARTS ? `${name}.js` : last}`;
    },
    manualChunks(id, { getModuleInfo }) {
      if (id === moduleFile('index')) return undefined;
      parts ??= Object.entries(PARTS).map(([name, root]) => [
        name,
        importedBy(moduleFile(root), getModuleInfo),
      ]);
      return parts.find(([, members]) => members.has(id))?.[0];
    },
  });
});
