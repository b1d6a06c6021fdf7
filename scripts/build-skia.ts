// Clones the pinned Skia into SKIA_DIR and builds it with depot_tools. Running it again resumes.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import pin from '../third_party/skia/pin.json';
import { macLibraries, OLDEST_MACOS } from './setup/apple';
import { findLibraries } from './setup/libraries';
import { capture, main, ROOT, run, say, ScriptError } from './setup/shell';
import { gnIn, SKIA_OUT } from './setup/skia-dir';
import { findCmake, findLlvm, findPlainClang } from './setup/toolchain';

const MODULES = ['skparagraph', 'skshaper', 'skunicode', 'skottie'];

async function checkOut(checkout: string): Promise<void> {
  const git = (...args: string[]) => run('git', args, { cwd: checkout });
  mkdirSync(checkout, { recursive: true });
  if (!existsSync(path.join(checkout, '.git'))) await git('init', '--quiet');
  const { repository, commit } = pin.source;
  const head = await capture('git', ['rev-parse', 'HEAD'], { cwd: checkout }).catch(() => '');
  if (head.trim() === commit) return;
  await git('fetch', '--depth=1', repository, commit);
  await git('checkout', '--detach', commit);
}

/** The GN arguments that make Skia use the addon's own compiler and libraries. */
async function machineArguments(): Promise<Record<string, string | string[]>> {
  const llvm = process.platform === 'linux' ? await findLlvm() : undefined;
  const compilers = llvm?.tools ?? findPlainClang();
  const isMac = process.platform === 'darwin';
  const libraries = await (isMac ? macLibraries() : findLibraries(llvm));
  const jpeg = libraries.filter((library) => library.name === 'jpeg');
  const common = {
    target_cpu: process.arch,
    extra_cflags: [
      ...jpeg.map((library) => `-I${library.includeDir}`),
      ...(llvm?.sysroot ? [`--sysroot=${llvm.sysroot}`] : []),
      ...(isMac ? [`-mmacosx-version-min=${OLDEST_MACOS}`] : []),
    ],
  };
  if (process.platform === 'win32') {
    return { ...common, clang_win: path.resolve(compilers.clang, '../..') };
  }
  return {
    ...common,
    cc: compilers.clang,
    cxx: compilers['clang++'],
    ...(llvm && { ar: llvm.tools['llvm-ar'], extra_cflags_cc: ['-stdlib=libc++'] }),
    // The binding's subclasses need the type information of Skia's (cmake/Apple.cmake).
    ...(isMac && { extra_cflags_cc: ['-frtti'] }),
  };
}

main(async () => {
  if (!process.env.SKIA_DIR) {
    throw new ScriptError('Set SKIA_DIR to the folder that Skia is to be cloned into.');
  }
  const checkout = path.resolve(process.env.SKIA_DIR);
  const machine = await machineArguments();
  const { ninja } = await findCmake();
  await checkOut(checkout);
  const depotTools = path.join(checkout, 'out/depot_tools');
  if (!existsSync(depotTools)) {
    await run('git', ['clone', '--depth=1', pin.source.depotTools, depotTools]);
  }

  const PATH = [process.env.PATH, depotTools].join(path.delimiter);
  const env = { ...process.env, PATH, GIT_SYNC_DEPS_SKIP_EMSDK: '1' };
  const options = { cwd: checkout, env };
  await run(process.platform === 'win32' ? 'python' : 'python3', ['tools/git-sync-deps'], options);

  const out = path.resolve(checkout, SKIA_OUT);
  mkdirSync(out, { recursive: true });
  const lines = Object.entries(machine).map(
    ([name, value]) => `${name} = ${JSON.stringify(value)}`,
  );
  const fixed = readFileSync(path.join(ROOT, 'third_party/skia/args.gn'), 'utf8');
  writeFileSync(path.join(out, 'args.gn'), `${fixed}\n${lines.join('\n')}\n`);
  await run(gnIn(checkout), ['gen', SKIA_OUT, '--fail-on-unused-args'], options);
  await run(ninja, ['-C', out, 'skia', ...MODULES.map((name) => `modules/${name}`)], options);
  say(`Built Skia in ${out}. Now run \`npm run build\` with the same SKIA_DIR.`);
});
