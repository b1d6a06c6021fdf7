// Fills prebuilds/, where src/native/load.ts looks for the binary of an installed package.

import { cpSync } from 'node:fs';
import path from 'node:path';
import { binaryOf, buildAddon, buildFolder } from './addon';
import { ROOT, runPackage } from './shell';
import { isLinux, type LinuxTarget, type Target } from './targets';

/** Each folder holds one binary, so that `linux-x64/*.node` names it. */
const platformOf = (target: Target) =>
  isLinux(target) && !target.glibc ? target.os + target.libc : target.os;

/** Builds a target, links it again for the others, and puts a stripped copy of each in prebuilds/. */
export async function prebuild(target: Target, relink: LinuxTarget[] = []): Promise<void> {
  const { llvm } = await buildAddon({ target, relink });
  for (const each of [target, ...relink]) {
    // prebuildify strips and moves the binary, so it gets a copy, and a builder with nothing to do.
    const stage = path.join(buildFolder(each), 'prebuild');
    cpSync(binaryOf(each), path.join(stage, 'build/Release/skia_direct.node'));
    await runPackage('prebuildify/bin.js', [
      ...['--cwd', stage, '--out', ROOT, '--name', 'skia-direct', '--napi', '--strip'],
      ...['--platform', platformOf(each), '--arch', each.arch],
      ...['--node-gyp', 'echo', '--quiet', '--cache', stage],
      ...(llvm ? ['--strip-bin', llvm.tools['llvm-objcopy']] : []),
      ...(isLinux(each) ? ['--libc', each.libc, '--tag-libc'] : []),
    ]);
  }
}
