// A JavaScript runtime on each Linux target's own C library, made to run on this machine.

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { firstAvailable } from '../setup/apt';
import { scratch } from '../setup/cache';
import { fetchConda } from '../setup/conda';
import { emulator } from './emulation';
import { filesUnder } from '../setup/files';
import { muslRuntime } from '../setup/libc';
import { capture, ROOT } from '../setup/shell';
import { readSymbols } from '../setup/symbols';
import { fetchMusl, fetchRoot } from '../setup/sysroot';
import { linuxTarget, type LinuxTarget } from '../setup/targets';
import { findLlvm } from '../setup/toolchain';
import { fetchRuntime } from './runtimes';

/** The first processor of arm64, so that a newer instruction that is used without asking fails. */
const OLDEST_ARM = 'cortex-a53';

/** The command for Node on the target's oldest glibc, which is conda-forge's build of it. */
export async function oldGlibcHost(target: LinuxTarget, glibc: string): Promise<string[]> {
  const [cpu] = target.triple.split('-');
  const platform = target.arch === 'x64' ? 'linux-64' : `linux-${cpu}`;
  const specs = [`sysroot_${platform}=${glibc}`, 'libstdcxx', 'libgcc'];
  const [prefix, node] = await Promise.all([
    fetchConda('old-glibc', specs, platform),
    fetchRuntime('node', target),
  ]);
  const system = path.join(prefix, `${cpu}-conda-linux-gnu/sysroot/lib64`);
  const loader = path.join(system, target.needs.filter((name) => name.startsWith('ld-'))[0]);
  const libraries = ['--inhibit-cache', '--library-path', `${system}:${prefix}/lib`];
  return [...emulator(target, OLDEST_ARM), loader, ...libraries, node];
}

/** Links a shared library for musl. */
async function linkForMusl(target: LinuxTarget, file: string, inputs: string[]): Promise<void> {
  const llvm = await findLlvm(linuxTarget(target.arch));
  const { library } = await fetchMusl(target);
  await capture(llvm.tools['clang++'], [
    ...[`--target=${llvm.target.triple}`, ...(llvm.sysroot ? [`--sysroot=${llvm.sysroot}`] : [])],
    ...['-stdlib=libc++', '-O1', '-fPIC', '-shared', '-nostdlib', '-fuse-ld=lld', '-o', file],
    ...['-Wl,--gc-sections,--no-dependent-libraries,--no-undefined', ...inputs],
    ...[...(await muslRuntime(llvm, target)), `-L${path.dirname(library)}`, '-lc'],
  ]);
}

/** Bun needs a libstdc++ for musl, which Debian lacks. The little that it calls is made into one. */
async function linkLibstdcxx(target: LinuxTarget, bun: string, folder: string): Promise<void> {
  const llvm = await findLlvm(linuxTarget(target.arch));
  const names = [12, 13, 14].map((n) => `libstdc++-${n}-dev`);
  const root = await fetchRoot('libstdc++', target, [], async () => [
    await firstAvailable(names, target),
  ]);
  const archives = filesUnder(root, /^usr\/.*libstdc\+\+\.a$/);
  const { defined } = await readSymbols(llvm, archives);
  const flags = ['--dynamic', '--undefined-only', '--format=just-symbols', bun];
  const imports = (await capture(llvm.tools['llvm-nm'], flags)).split('\n');
  const wanted = imports.filter((name) => defined.has(name));
  const exports = path.join(scratch(), 'exports.map');
  writeFileSync(exports, `{ global: ${wanted.join('; ')}; local: *; };`);
  const shims = ['fortify', 'thread_exit'].map((name) => `third_party/libc/musl/${name}.cpp`);
  await linkForMusl(target, path.join(folder, 'libstdc++.so.6'), [
    ...[...shims, 'test/targets/libstdcxx_imports.cpp'].map((file) => path.join(ROOT, file)),
    ...[`-Wl,--version-script=${exports}`, ...wanted.map((name) => `-Wl,-u,${name}`), ...archives],
  ]);
}

/**
 * The command for Bun on musl, since Node's makers publish no build for it. The libraries that it
 * needs are put in `folder`.
 */
export async function muslHost(target: LinuxTarget, folder: string): Promise<string[]> {
  const [{ library }, bun] = await Promise.all([fetchMusl(target), fetchRuntime('bun', target)]);
  const stacks = path.join(folder, 'small_stacks.so');
  await Promise.all([
    linkLibstdcxx(target, bun, folder),
    linkForMusl(target, stacks, [path.join(ROOT, 'test/targets/small_stacks.cpp')]),
  ]);
  return [
    ...emulator(target, OLDEST_ARM),
    library,
    '--library-path',
    folder,
    '--preload',
    stacks,
    bun,
  ];
}
