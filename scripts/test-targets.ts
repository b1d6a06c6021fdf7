// `npm run test:targets [-- Jest's arguments]` packs what `npm run prebuild:all` built, and runs
// test/targets on it with each Linux target's own C library. It builds nothing of the package.

import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { scratch } from './setup/cache';
import { hasMicromamba } from './setup/conda';
import { capture, main, ROOT, runPackage } from './setup/shell';
import { LINUX_TARGETS, nameOf } from './setup/targets';
import { writeLauncher } from './targets/emulation';
import { muslHost, oldGlibcHost } from './targets/hosts';

/** Unpacks the tarball as `folder`/package, beside its dependencies. */
async function install(folder: string): Promise<void> {
  const into = scratch();
  await capture('npm', ['pack', '--ignore-scripts', `--pack-destination=${into}`]);
  await capture('tar', ['-xzf', path.join(into, readdirSync(into)[0]), '-C', folder]);
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
}

main(async (args) => {
  const folder = scratch();
  const hosts = LINUX_TARGETS.map(async (target) => {
    if (target.glibc && !hasMicromamba()) return;
    const own = path.join(folder, nameOf(target));
    mkdirSync(own);
    const command = await (target.glibc
      ? oldGlibcHost(target, target.glibc)
      : muslHost(target, own));
    writeLauncher(path.join(own, 'host'), command);
  });
  await Promise.all([install(folder), ...hosts]);
  await runPackage('jest/bin/jest.js', args, {
    env: { ...process.env, SKIA_DIRECT_TARGETS: folder },
  });
});
