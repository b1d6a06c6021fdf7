// Builds the addon, first fetching whatever that needs.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { findLibraries, hasJpeg62 } from './setup/libraries';
import { main, ROOT, runPackage } from './setup/shell';
import { skiaFromNpm } from './setup/skia-npm';
import { findCmake, findLlvm } from './setup/toolchain';

type Settings = Record<string, string | string[] | boolean | undefined>;

function toCmake(settings: Settings): string {
  return Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `set(${name} [[${[value].flat().join(';')}]])\n`)
    .join('');
}

/** Starts the folder afresh if the settings changed, since CMake remembers the old tools. */
function writeSetup(folder: string, text: string): void {
  const file = path.join(folder, 'setup.cmake');
  const configured = existsSync(path.join(folder, 'build.ninja'));
  if (configured && existsSync(file) && readFileSync(file, 'utf8') === text) return;
  rmSync(path.join(folder, 'CMakeCache.txt'), { force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, text);
}

main(async () => {
  const [llvm, { cmake, ninja }] = await Promise.all([findLlvm(), findCmake()]);
  const libraries = await findLibraries(llvm);
  const skia = await skiaFromNpm(llvm, hasJpeg62(libraries));

  const folder = path.join(ROOT, 'build');
  const settings: Settings = {
    LINUX_TOOLCHAIN: true,
    CMAKE_SYSROOT: llvm.sysroot,
    LLVM_NM: llvm.tools['llvm-nm'],
    LIBCXX_ARCHIVES: llvm.libcxx,
    LIBRARY_INCLUDE_DIRS: libraries.map((library) => library.includeDir),
    LIBRARY_ARCHIVES: libraries.flatMap((library) => library.archives),
    SKIA_INCLUDE_DIR: skia.includeDir,
    SKIA_ARCHIVES: skia.archives,
    SKIA_DEFINES: skia.defines,
    SKIA_SYSTEM_LIBRARIES: skia.systemLibraries,
    SKIA_NEEDS_ADAPTER: skia.needsAdapter,
  };
  writeSetup(folder, toCmake(settings));
  await runPackage('cmake-js/bin/cmake-js', [
    'build',
    ...['--out', folder, '--log-level', 'warn', '--generator', 'Ninja', '--cmake-path', cmake],
    ...['--cc', llvm.tools.clang, '--cxx', llvm.tools['clang++']],
    ...['--parallel', process.env.JOBS ?? String(availableParallelism())],
    `--CDCMAKE_MAKE_PROGRAM=${ninja}`,
    // CMake's test of the compiler would link against libstdc++, which may be missing.
    '--CDCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY',
    `--CDCMAKE_AR=${llvm.tools['llvm-ar']}`,
    '--CDCMAKE_RANLIB=true',
  ]);
});
