// Compiles our own code for Windows, against the headers of Debian's mingw-w64. Nothing is linked,
// since Skia for Windows has to be built from source.

import { readdirSync } from 'node:fs';
import path from 'node:path';
import pin from '../../third_party/skia/pin.json';
import { buildFolder } from '../setup/addon';
import { distribution, unpack } from '../setup/apt';
import { cached } from '../setup/cache';
import { type Ingredients, runCmake } from '../setup/cmake';
import { findLibraries } from '../setup/libraries';
import { fetchPinned } from '../setup/skia-npm';
import { findTarget } from '../setup/targets';
import type { Llvm } from '../setup/toolchain';

const TRIPLE = 'x86_64-w64-mingw32';
const PACKAGES = ['mingw-w64-common', 'mingw-w64-x86-64-dev', 'g++-mingw-w64-x86-64-posix'];

export async function compileForWindows(llvm: Llvm): Promise<void> {
  const [mingw, includeDir, libraries] = await Promise.all([
    cached('mingw', [distribution(), PACKAGES], (folder) => unpack(PACKAGES, folder)),
    fetchPinned('skia-headers', pin.headers),
    findLibraries(llvm),
  ]);
  const gcc = path.join(mingw, 'usr/lib/gcc', TRIPLE);
  const libstdcxx = path.join(gcc, readdirSync(gcc)[0], 'include/c++');
  const ingredients: Ingredients = {
    compilers: llvm.tools,
    libraries,
    skia: {
      includeDir,
      archives: [],
      defines: ['SK_GANESH', 'SK_GL'],
      systemLibraries: [],
      needsAdapter: false,
    },
    settings: {
      CMAKE_SYSTEM_NAME: 'Windows',
      CMAKE_CXX_COMPILER_TARGET: TRIPLE,
      CMAKE_SYSROOT: path.join(mingw, 'usr'),
      CMAKE_CXX_FLAGS: `-nostdinc++ -isystem "${libstdcxx}" -isystem "${libstdcxx}/${TRIPLE}"`,
      CMAKE_AR: llvm.tools['llvm-ar'],
      CMAKE_RANLIB: 'true',
      CMAKE_RC_COMPILER: 'true',
      CCACHE: false,
    },
  };
  const target = findTarget('win32', 'x64');
  await runCmake(buildFolder(target), target, ingredients, 'objects');
}
