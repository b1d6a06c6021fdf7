// Readies a built checkout for `npm pack` and for an install from git: puts a stripped binary
// for this platform in prebuilds/, where node-gyp-build finds it, and tidies lib/.

import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { buildAddon } from './setup/addon';
import { main, ROOT, runPackage } from './setup/shell';

/** tsc leaves the output of a source file that has been removed. */
function removeOrphans(): void {
  const lib = path.join(ROOT, 'lib');
  for (const name of readdirSync(lib, { recursive: true, encoding: 'utf8' })) {
    const stem = /^(.*)\.(js|d\.ts)$/.exec(name)?.[1];
    if (stem && !existsSync(path.join(ROOT, 'src', `${stem}.ts`))) rmSync(path.join(lib, name));
  }
}

main(async () => {
  removeOrphans();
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
