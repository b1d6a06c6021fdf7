// Joins the modules that tsc wrote into a few CommonJS files, because Node spends more time finding
// and reading hundreds of small files than running them. The entry points share one copy of
// everything, and so one load of the addon.

import { existsSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Plugin, rollup } from 'rollup';
import manifest from '../package.json';
import { MODULES, circlesAmong, exportsOf, fileOf, moduleOf, resolve } from './bundle/graph';
import { lazyIndex } from './bundle/lazy-index';
import { lazyParts } from './bundle/lazy-parts';
import { PARTS, partOf } from './bundle/parts';
import { CIRCLES, DOORS } from './layout/rules';
import { filesUnder } from './setup/files';
import { ROOT, ScriptError, main } from './setup/shell';

const LIB = path.join(ROOT, 'lib');
const SRC = path.join(ROOT, 'src');

/** The package's entry points but the main one, which is written here. */
const PUBLIC = [...Object.values(manifest.exports), ...Object.values(manifest.bin)]
  .map((target) => (typeof target === 'string' ? target : target.default))
  .flatMap((file) => /lib\/(.*\/.*)\.js$/.exec(file)?.[1] ?? []);

/** The modules that tests and scripts reach for directly. */
const INNER = [
  'cli/program',
  'cli/report',
  'geometry/convert',
  'native/generated/raster/routes',
  'native/generated/support/lifetime',
  'native/load',
  'text/line/line-shaper',
];

/** Each name of the main entry point, with the part that has to export it. */
const offered = [...exportsOf('index')].map(([name, origin]) => {
  const part = partOf(origin.module);
  if (!part) throw new ScriptError(`No part of scripts/bundle.ts has ${origin.module}`);
  return { name, origin, part };
});

/** Starts the id of a part's root module, which exists only here and re-exports its public names. */
const ROOT_OF = '\0root:';

/** The modules behind doors, whose names a part's root exports too. */
const behindDoors = Object.values(DOORS).flatMap((targets) => targets ?? []);

/** Rollup's reference to the file of each part. */
const partFiles = new Map<string | undefined, string>();

const parts: Plugin = {
  name: 'parts',
  buildStart() {
    for (const part of PARTS) {
      const [id, fileName] = [ROOT_OF + part, `parts/${part}.js`];
      partFiles.set(
        part,
        this.emitFile({ type: 'chunk', id, fileName, preserveSignature: 'allow-extension' }),
      );
    }
  },
  load(id) {
    if (!id.startsWith(ROOT_OF)) return null;
    const own = offered.filter(({ part }) => ROOT_OF + part === id);
    const lines = own.map(({ name, origin }) => {
      return `export { ${origin.name} as ${name} } from ${JSON.stringify(fileOf(origin.module))};`;
    });
    const doors = behindDoors.filter((module) => `${ROOT_OF}${partOf(module) ?? ''}` === id);
    return [
      ...lines,
      ...doors.map((module) => `export * from ${JSON.stringify(fileOf(module))};`),
    ].join('\n');
  },
};

/** Resolves as tsc does, and gives a file of its own to what the source loads with `require`. */
const modules: Plugin = {
  name: 'modules',
  resolveId(specifier, importer) {
    if (!importer || path.isAbsolute(specifier)) return specifier;
    return specifier.startsWith('.') && fileOf(resolve(specifier, moduleOf(importer)));
  },
  transform(code, importer) {
    return code.replace(/require\('(\.[./\w-]*\/[\w-]+)'\)/g, (_, specifier: string) => {
      const module = resolve(specifier, moduleOf(importer));
      const file =
        (behindDoors.includes(module) ? partFiles.get(partOf(module)) : undefined) ??
        this.emitFile({ type: 'chunk', id: fileOf(module), preserveSignature: 'allow-extension' });
      return `require(import.meta.ROLLUP_FILE_URL_${file})`;
    });
  },
  resolveFileUrl: ({ relativePath }) => `'${relativePath.replace(/^(?!\.)/, './')}'`,
};

function checkCircles(): void {
  const sources = filesUnder(SRC, /(?<!\.d)\.ts$/).map((file) => path.relative(SRC, file));
  const all = sources.map((file) => file.replaceAll(path.sep, '/').replace(/\.ts$/, ''));
  const words = (circle: readonly string[]): string => circle.toSorted().join(', ');
  const [found, listed] = [circlesAmong(all).map(words), CIRCLES.map(words)];
  const faults = [
    ...found.filter((one) => !listed.includes(one)).map((one) => `A circle of imports: ${one}`),
    ...listed.filter((one) => !found.includes(one)).map((one) => `No longer a circle: ${one}`),
  ];
  if (faults.length > 0)
    throw new ScriptError(`${faults.join('\n')}\nSee scripts/layout/rules.ts.`);
}

/** Removes the last bundle, and the declarations of source files that are gone. */
function removeStaleFiles(): void {
  for (const file of filesUnder(LIB, /\.(js|d\.ts)$/)) {
    const source = path.join(SRC, path.relative(LIB, file).replace(/\.d\.ts$/, '.ts'));
    if (!file.startsWith(MODULES) && !existsSync(source)) rmSync(file);
  }
}

main(async () => {
  checkCircles();
  await using bundle = await rollup({
    input: Object.fromEntries([...PUBLIC, ...INNER].map((name) => [name, fileOf(name)])),
    plugins: [parts, modules, lazyParts],
    treeshake: false,
    onwarn({ code, message }) {
      // checkCircles has found each circle of modules on the list, and parts load one another late.
      if (code !== 'CIRCULAR_DEPENDENCY' && code !== 'CIRCULAR_CHUNK')
        throw new ScriptError(message);
    },
  });
  removeStaleFiles();
  await bundle.write({
    dir: LIB,
    format: 'cjs',
    esModule: true,
    externalLiveBindings: false,
    hoistTransitiveImports: false,
    generatedCode: { constBindings: true },
    // Two folders below package.json, where the loader and the command expect their code to be.
    chunkFileNames({ facadeModuleId, moduleIds }) {
      const module = moduleOf(facadeModuleId ?? moduleIds[moduleIds.length - 1]);
      return `parts/${module.replaceAll('/', '-')}.js`;
    },
    manualChunks: (id) =>
      id.startsWith(ROOT_OF) ? id.slice(ROOT_OF.length) : partOf(moduleOf(id)),
  });
  const files = new Map(offered.map(({ name, part }) => [name, `parts/${part}.js`]));
  writeFileSync(path.join(LIB, 'index.js'), lazyIndex(files));
});
