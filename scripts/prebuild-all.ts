// `npm run prebuild:all [-- ARCH...]` fills prebuilds/ with the binary of each Linux target.

import { isGlibcTooNew } from './setup/libc';
import { prebuild } from './setup/prebuild';
import { main, say, ScriptError } from './setup/shell';
import { linuxTarget, LINUX_TARGETS, nameOf } from './setup/targets';
import { findLlvm } from './setup/toolchain';

main(async (args) => {
  if (process.platform !== 'linux' || process.env.SKIA_DIR) {
    throw new ScriptError('This needs Debian 12, and the Skia from npm: SKIA_DIR must be unset.');
  }
  const architectures = new Set(args.length > 0 ? args : LINUX_TARGETS.map(({ arch }) => arch));
  for (const target of [...architectures].map((arch) => linuxTarget(arch))) {
    if (await isGlibcTooNew(await findLlvm(target))) {
      throw new ScriptError(
        `This system's libraries are too new for a binary that loads on glibc ${target.glibc}. Use Debian 12.`,
      );
    }
    const others = LINUX_TARGETS.filter((row) => row.arch === target.arch && row !== target);
    await prebuild(target, others);
    say(`Built ${[target, ...others].map(nameOf).join(' and ')}`);
  }
});
