// Gathers what a Linux target is built with.

import type { Ingredients } from './cmake';
import { icuSettings } from './icu';
import { libcSettings } from './libc';
import { findLibraries, hasJpeg62 } from './libraries';
import { ScriptError } from './shell';
import { type Skia, skiaFromNpm } from './skia-npm';
import type { LinuxTarget } from './targets';
import { findCmake, findLlvm, type Llvm } from './toolchain';

/** The tools and the libraries are glibc's, whatever is built with them. */
function requireGlibc(): void {
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  if (header.glibcVersionRuntime) return;
  throw new ScriptError(
    'The addon cannot be built on a system with musl. Run `npm run prebuild:all` and `npm pack` ' +
      'on Debian, and install that tarball here.',
  );
}

/** @param targets Of one architecture. The first is glibc's, for which the code is compiled. */
export async function linuxIngredients(
  targets: LinuxTarget[],
  ownSkia?: Skia,
): Promise<Ingredients & { llvm: Llvm }> {
  requireGlibc();
  // CMake is asked for now so that both download at once.
  const [llvm] = await Promise.all([findLlvm(targets[0]), findCmake()]);
  const libraries = await findLibraries(llvm);
  const skia = ownSkia ?? (await skiaFromNpm(llvm, hasJpeg62(libraries)));
  const settings = {
    LINUX_TOOLCHAIN: true,
    CMAKE_SYSROOT: llvm.sysroot,
    CMAKE_AR: llvm.tools['llvm-ar'],
    CMAKE_RANLIB: 'true',
    LLVM_NM: llvm.tools['llvm-nm'],
    LLVM_READELF: llvm.tools['llvm-readelf'],
    LIBCXX_ARCHIVES: llvm.libcxx,
    ...(await libcSettings(llvm, targets)),
    ...(skia.needsAdapter ? await icuSettings(llvm) : {}),
  };
  return { llvm, compilers: llvm.tools, libraries, skia, settings };
}
