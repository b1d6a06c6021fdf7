// `npm run test:arm64 [-- Jest's arguments]` builds for arm64 and runs Jest there, under qemu-user.
// With no arguments it runs BRIEF, and with `test/` everything, which takes hours.

import path from 'node:path';
import { buildAddon, buildFolder } from './setup/addon';
import {
  emulator,
  fetchNativePackages,
  fetchRuntimeRoot,
  writeLauncher,
} from './targets/emulation';
import { main, ROOT, run, ScriptError } from './setup/shell';
import { isHost, linuxTarget } from './setup/targets';
import { fetchRuntime } from './targets/runtimes';

/** The adapter, the binary, and as many of the kernels' tests as take a minute. */
const BRIEF = [
  'test/build/(adapter|binary)',
  'test/raster/pipeline',
  'test/codec/png-filter-choice',
  'test/thumbnail/(eighth|filtering)',
];

/** What the addon loads at run time, for HEIC and for GPU surfaces. */
const OPTIONAL_LIBRARIES = ['libheif1', 'libegl1', 'libegl-mesa0', 'libgl1-mesa-dri'];

main(async (args) => {
  const target = linuxTarget('arm64');
  if (isHost(target)) throw new ScriptError('This machine is an arm64 one: run `npm test`.');
  const qemu = emulator(target);
  const [{ binary }, root, node, packages] = await Promise.all([
    buildAddon({ target }),
    fetchRuntimeRoot(target, OPTIONAL_LIBRARIES),
    fetchRuntime('node', target),
    fetchNativePackages(target),
  ]);

  const bin = path.join(buildFolder(target), 'emulated');
  const launcher = writeLauncher(path.join(bin, 'emulate'), [...qemu, '-L', root]);
  const preload = path.join(ROOT, 'test/support/emulated-node.js');
  writeLauncher(path.join(bin, 'node'), [launcher, node, '--require', preload], {
    SKIA_DIRECT_EMULATOR: launcher,
    NODE_PATH: packages,
    // This one is a program, so it has to be this machine's.
    ESBUILD_BINARY_PATH: require.resolve(`@esbuild/linux-${process.arch}/bin/esbuild`),
  });
  const jest = path.join(ROOT, 'node_modules/jest/bin/jest.js');
  await run(path.join(bin, 'node'), [jest, ...(args.length > 0 ? args : BRIEF)], {
    env: {
      ...process.env,
      PATH: [bin, process.env.PATH].join(path.delimiter),
      SKIA_DIRECT_BINARY: binary,
    },
  });
});
