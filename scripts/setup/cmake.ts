// Runs CMake, through cmake-js, on the settings of one target.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import pin from '../../third_party/libraries/pin.json';
import type { Library } from './libraries';
import { ROOT, runPackage } from './shell';
import { fetchPinned, type Skia } from './skia-npm';
import { isHost, type Target } from './targets';
import { findCmake } from './toolchain';

/** CMake's variables. */
export type Settings = Record<string, string | string[] | boolean | undefined>;

/** What a target is built with. */
export interface Ingredients {
  compilers: { clang: string; 'clang++': string };
  libraries: Library[];
  skia: Skia;
  /** Those that only this system has. */
  settings: Settings;
}

function toCmake(settings: Settings): string {
  return Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `set(${name} [[${[value].flat().join(';').replaceAll('\\', '/')}]])\n`)
    .join('');
}

/** Has the folder configured afresh if the settings changed, since CMake remembers old tools. */
function writeSetup(folder: string, text: string): void {
  const file = path.join(folder, 'setup.cmake');
  const configured = existsSync(path.join(folder, 'build.ninja'));
  if (configured && existsSync(file) && readFileSync(file, 'utf8') === text) return;
  for (const stale of ['CMakeCache.txt', 'build.ninja']) {
    rmSync(path.join(folder, stale), { force: true });
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, text);
}

/** Configures `folder` and makes `goal` there. */
export async function runCmake(
  folder: string,
  target: Target,
  { compilers, libraries, skia, settings }: Ingredients,
  goal = 'all',
): Promise<void> {
  const { JOBS = String(availableParallelism()) } = process.env;
  const { cmake, ninja } = await findCmake();
  const all: Settings = {
    // CMake does not read these two; they are here so that a change is noticed.
    CHECKOUT: ROOT,
    NINJA: ninja,
    TARGET_ARCH: target.arch,
    CMAKE_CXX_COMPILER: compilers['clang++'],
    CMAKE_CXX_COMPILER_TARGET: isHost(target) ? undefined : target.triple,
    // CMake's trial of the compiler would link against libstdc++, which may be missing.
    CMAKE_TRY_COMPILE_TARGET_TYPE: 'STATIC_LIBRARY',
    LIBRARY_INCLUDE_DIRS: libraries.map((library) => library.includeDir),
    LIBRARY_ARCHIVES: libraries.flatMap((library) => library.archives),
    SKIA_INCLUDE_DIR: skia.includeDir,
    SKIA_ARCHIVES: skia.archives,
    SKIA_DEFINES: skia.defines,
    SKIA_SYSTEM_LIBRARIES: skia.systemLibraries,
    SKIA_NEEDS_ADAPTER: skia.needsAdapter,
    WOFF2_DIR: await fetchPinned('woff2', pin.woff2),
    BUILT_IN_FONT_DIR: await fetchPinned('font', pin.font),
    ...settings,
  };
  writeSetup(folder, toCmake(all));
  await runPackage(
    'cmake-js/bin/cmake-js',
    [
      ...['build', '--out', folder, '--log-level', 'warn', '--parallel', JOBS, '--target', goal],
      ...['--generator', 'Ninja', '--cmake-path', cmake, `--CDCMAKE_MAKE_PROGRAM=${ninja}`],
      ...['--cc', compilers.clang, '--cxx', compilers['clang++']],
    ],
    // Progress goes to stderr, so that `npm pack` prints only its result.
    { stdio: ['ignore', 2, 2] },
  );
}
