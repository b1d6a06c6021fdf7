// Builds the addon, first fetching whatever that needs.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import pin from '../../third_party/libraries/pin.json';
import { icuSettings } from './icu';
import { findLibraries, hasJpeg62 } from './libraries';
import { ROOT, runPackage, ScriptError } from './shell';
import { skiaFromDir } from './skia-dir';
import { fetchPinned, skiaFromNpm } from './skia-npm';
import { findCmake, findLlvm, findPlainClang, type Llvm } from './toolchain';

type Settings = Record<string, string | string[] | boolean | undefined>;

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

function requireNpmPlatform(): void {
  const glibc = process.platform === 'linux' && existsSync('/lib64/ld-linux-x86-64.so.2');
  if (process.arch === 'x64' && glibc) return;
  throw new ScriptError(
    'The prebuilt Skia is for Linux x64 with glibc. Here, set SKIA_DIR to an empty folder and ' +
      'run `npm run build:skia` first. docs/building.md has the details.',
  );
}

/** Builds into build/, or build-sanitize/, and returns the binary's path and Linux's toolchain. */
export async function buildAddon(
  sanitize = false,
  target = 'all',
): Promise<{ binary: string; llvm?: Llvm }> {
  const { SKIA_DIR, JOBS = String(availableParallelism()) } = process.env;
  if (!SKIA_DIR) requireNpmPlatform();
  const ownSkia = SKIA_DIR ? await skiaFromDir(SKIA_DIR) : undefined;
  const [llvm, { cmake, ninja }] = await Promise.all([
    process.platform === 'linux' ? findLlvm() : undefined,
    findCmake(),
  ]);
  const compilers = llvm?.tools ?? findPlainClang();
  const libraries = await findLibraries(llvm);
  const skia = ownSkia ?? (await skiaFromNpm(llvm as Llvm, hasJpeg62(libraries)));

  const folder = path.join(ROOT, sanitize ? 'build-sanitize' : 'build');
  const settings: Settings = {
    // CMake does not read these two; they are here so that a change is noticed.
    CHECKOUT: ROOT,
    NINJA: ninja,
    SANITIZE: sanitize,
    LINUX_TOOLCHAIN: llvm !== undefined,
    CMAKE_CXX_COMPILER: compilers['clang++'],
    CMAKE_SYSROOT: llvm?.sysroot,
    CMAKE_AR: llvm?.tools['llvm-ar'],
    CMAKE_RANLIB: llvm && 'true',
    // CMake's trial of the compiler would link against libstdc++, which may be missing.
    CMAKE_TRY_COMPILE_TARGET_TYPE: 'STATIC_LIBRARY',
    LLVM_NM: llvm?.tools['llvm-nm'],
    LIBCXX_ARCHIVES: llvm?.libcxx,
    LIBRARY_INCLUDE_DIRS: libraries.map((library) => library.includeDir),
    LIBRARY_ARCHIVES: libraries.flatMap((library) => library.archives),
    SKIA_INCLUDE_DIR: skia.includeDir,
    SKIA_ARCHIVES: skia.archives,
    SKIA_DEFINES: skia.defines,
    SKIA_SYSTEM_LIBRARIES: skia.systemLibraries,
    SKIA_NEEDS_ADAPTER: skia.needsAdapter,
    ...(skia.needsAdapter ? await icuSettings(llvm) : {}),
    WOFF2_DIR: await fetchPinned('woff2', pin.woff2),
    BUILT_IN_FONT_DIR: await fetchPinned('font', pin.font),
  };
  writeSetup(folder, toCmake(settings));
  await runPackage(
    'cmake-js/bin/cmake-js',
    [
      ...['build', '--out', folder, '--log-level', 'warn', '--parallel', JOBS, '--target', target],
      ...['--generator', 'Ninja', '--cmake-path', cmake, `--CDCMAKE_MAKE_PROGRAM=${ninja}`],
      ...['--cc', compilers.clang, '--cxx', compilers['clang++']],
    ],
    // Progress goes to stderr, so that `npm pack` prints only its result.
    { stdio: ['ignore', 2, 2] },
  );
  return { binary: path.join(folder, 'Release/skia_direct.node'), llvm };
}
