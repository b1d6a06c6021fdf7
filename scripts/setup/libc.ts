// What cmake/Libc.cmake needs to link the addon for each C library.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Settings } from './cmake';
import { filesUnder } from './files';
import { glibcStubs } from './glibc-stubs';
import { fetchLlvmLibraries, fetchMusl } from './sysroot';
import type { LinuxTarget } from './targets';
import { findFile, type Llvm } from './toolchain';

async function forGlibc(llvm: Llvm, glibc: string): Promise<Settings> {
  return {
    LIBRARIES: [...(await glibcStubs(llvm, glibc)), '-l:libc_nonshared.a', '-lgcc_s', '-lgcc'],
  };
}

/** The start-up code, unwinder and helpers of LLVM, for musl: GCC's are built for glibc. */
export async function muslRuntime(llvm: Llvm, target: LinuxTarget): Promise<string[]> {
  const folder = await fetchLlvmLibraries(target, llvm.version);
  const [cpu] = target.triple.split('-');
  const part = (name: string) => filesUnder(folder, new RegExp(`clang_rt.${name}-${cpu}\\.`))[0];
  return [part('crtbegin'), path.join(folder, 'libunwind.a'), part('builtins')];
}

async function forMusl(llvm: Llvm, target: LinuxTarget): Promise<Settings> {
  const [{ includeDir, library }, runtime] = await Promise.all([
    fetchMusl(target),
    muslRuntime(llvm, target),
  ]);
  return { INCLUDE_DIR: includeDir, SHARED: library, LIBRARIES: [...runtime, library] };
}

/** Whether the headers, and so Debian's archives, call functions that came with glibc 2.38. */
export async function isGlibcTooNew(llvm: Llvm): Promise<boolean> {
  return readFileSync(await findFile(llvm, 'libc.so.6')).includes('__isoc23_strtol');
}

/** The CMake settings for these targets, which share an architecture. Each starts with its libc's name. */
export async function libcSettings(llvm: Llvm, targets: LinuxTarget[]): Promise<Settings> {
  const settings: Settings = { LIBCS: targets.map((target) => target.libc) };
  for (const target of targets) {
    const own = await (target.glibc ? forGlibc(llvm, target.glibc) : forMusl(llvm, target));
    own.NEEDS = target.needs;
    if (target.glibc && !(await isGlibcTooNew(llvm))) own.VERSION = target.glibc;
    for (const [name, value] of Object.entries(own)) settings[`${target.libc}_${name}`] = value;
  }
  return settings;
}
