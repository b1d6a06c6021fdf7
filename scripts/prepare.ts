// Readies a built checkout for `npm pack` and for an install from git: puts a stripped binary
// for this platform in prebuilds/, where node-gyp-build finds it.

import { cpSync } from 'node:fs';
import path from 'node:path';
import { buildAddon } from './setup/addon';
import { main, ROOT, runPackage } from './setup/shell';

main(async () => {
  const { binary, llvm } = await buildAddon();
  // prebuildify strips and moves the binary, so it gets a copy, and a builder with nothing to do.
  const stage = path.join(ROOT, 'build/prebuild');
  cpSync(binary, path.join(stage, 'build/Release', path.basename(binary)));
  await runPackage('prebuildify/bin.js', [
    ...['--cwd', stage, '--out', ROOT, '--name', 'skia-direct', '--napi', '--strip'],
    ...['--node-gyp', 'echo', '--quiet', '--cache', stage],
    ...(llvm ? ['--strip-bin', llvm.tools['llvm-objcopy'], '--tag-libc'] : []),
  ]);
});
