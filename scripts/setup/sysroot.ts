// Debian's files for a Linux target, unpacked into the cache.

import { existsSync, readdirSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { distribution, firstAvailable, unpack } from './apt';
import { cached } from './cache';
import type { LinuxTarget } from './targets';

/** Keeps symbolic links under `folder` from leading out of `root` into the system. */
function makeLinksRelative(root: string, folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) makeLinksRelative(root, file);
    const target = entry.isSymbolicLink() ? readlinkSync(file) : '';
    if (!path.isAbsolute(target)) continue;
    rmSync(file);
    symlinkSync(path.relative(folder, path.join(root, target)), file);
  }
}

/**
 * Returns a folder that is laid out as a system with these packages.
 *
 * @param more Lists further packages, which take apt to work out.
 */
export function fetchRoot(
  name: string,
  target: LinuxTarget,
  packages: string[],
  more?: () => Promise<string[]>,
): Promise<string> {
  return cached(name, [distribution(target), packages], async (folder) => {
    await unpack([...packages, ...((await more?.()) ?? [])], folder, target);
    for (const top of ['lib', 'lib64']) {
      const link = path.join(folder, top);
      if (!existsSync(link)) symlinkSync(`usr/${top}`, link);
    }
    makeLinksRelative(folder, folder);
  });
}

/** glibc's headers and start-up files, which a system without a compiler lacks. */
export function fetchSysroot(target: LinuxTarget): Promise<string> {
  const libgcc = [14, 13, 12, 11].map((n) => `libgcc-${n}-dev`);
  const packages = ['libc6', 'libc6-dev', 'linux-libc-dev', 'libgcc-s1'];
  return fetchRoot('libc', target, packages, async () => [await firstAvailable(libgcc, target)]);
}

/** The folder with LLVM's static libraries for a target: libc++, libunwind and compiler-rt. */
export async function fetchLlvmLibraries(target: LinuxTarget, version: number): Promise<string> {
  const parts = ['libc++', 'libc++abi', 'libunwind', 'libclang-rt'];
  const packages = parts.map((name) => `${name}-${version}-dev`);
  const root = await fetchRoot('llvm-libraries', target, packages);
  return path.join(root, `usr/lib/llvm-${version}/lib`);
}

/** musl's headers, and the one file that is both its library and its loader. */
export async function fetchMusl(
  target: LinuxTarget,
): Promise<{ includeDir: string; library: string }> {
  const root = await fetchRoot('musl', target, ['musl', 'musl-dev']);
  return {
    includeDir: path.join(root, 'usr/include', target.triple),
    library: path.join(root, 'lib', target.triple, 'libc.so'),
  };
}
