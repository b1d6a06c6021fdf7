// Finds Clang, libc++, CMake and Ninja, and on Debian fetches whichever are missing.

import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { distribution, firstAvailable, hasApt, sharedLibraries, unpack } from './apt';
import { cached } from './cache';
import { capture, ScriptError, which } from './shell';
import { fetchLlvmLibraries, fetchSysroot } from './sysroot';
import { isHost, type LinuxTarget, linuxTarget } from './targets';

/** In order of preference. Skia's archives need the libc++ of version 18 or later. */
const LLVM_VERSIONS = [19, 20, 21, 18];
const LLVM_TOOLS = [
  'clang',
  'clang++',
  'ld.lld',
  'llvm-ar',
  'llvm-nm',
  'llvm-objcopy',
  'llvm-readelf',
] as const;
const OLDEST_CMAKE = [3, 22];

/** A Clang for Linux, with everything that a link needs. */
export interface Llvm {
  /** What it builds for. */
  target: LinuxTarget;
  /** The major version. */
  version: number;
  /** The path of each program. LLVM's others are in the same folder. */
  tools: Record<(typeof LLVM_TOOLS)[number], string>;
  /** The static libc++ and libc++abi. */
  libcxx: string[];
  /** Where the C library's headers are, if not on the system. */
  sysroot?: string;
}

function notFound(what: string): ScriptError {
  return new ScriptError(
    `${what} was not found. Install Clang ${Math.min(...LLVM_VERSIONS)} or later with lld, ` +
      `LLVM's tools and a static libc++, CMake ${OLDEST_CMAKE.join('.')} or later, and Ninja. ` +
      'docs/building.md has the details.',
  );
}

/** Returns the Clang of macOS or Windows, which comes with that system's C++ library. */
export function findPlainClang(): { clang: string; 'clang++': string } {
  const [clang, cxx] = [which('clang'), which('clang++')];
  if (!clang || !cxx) throw notFound('Clang');
  return { clang, 'clang++': cxx };
}

/** Writes bin/NAME for each program under root/, to start it with the libraries there. */
function writeLaunchers(folder: string, programs: string[]): void {
  mkdirSync(path.join(folder, 'bin'));
  const { triple } = linuxTarget();
  for (const program of programs) {
    const script = `#!/bin/sh
root="\${0%/*}/../root"
export LD_LIBRARY_PATH="$root/usr/lib/${triple}:$root/lib/${triple}\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
exec "$root/${program}" "$@"
`;
    writeFileSync(path.join(folder, 'bin', path.basename(program)), script, { mode: 0o755 });
  }
}

async function llvmVersion(): Promise<string> {
  const name = await firstAvailable(LLVM_VERSIONS.map((version) => `libc++-${version}-dev`));
  return name.split('-')[1];
}

function fetchLlvm(): Promise<string> {
  const programs = ['clang', 'clang-format', 'lld', 'llvm'];
  const parts = ['libc++', 'libc++abi', 'libclang-common', 'libclang-rt'];
  return cached('clang', [distribution(), LLVM_VERSIONS, programs, parts], async (folder) => {
    const n = await llvmVersion();
    const packages = [
      ...programs.map((name) => `${name}-${n}`),
      ...parts.map((name) => `${name}-${n}-dev`),
      // The programs need no library that these two lack; their own packages ask for far more.
      ...(await sharedLibraries([`libclang-cpp${n}`, `lld-${n}`])),
    ];
    await unpack(packages, path.join(folder, 'root'));
    const bin = `usr/lib/llvm-${n}/bin`;
    const names = readdirSync(path.join(folder, 'root', bin));
    writeLaunchers(
      folder,
      names.map((name) => `${bin}/${name}`),
    );
    symlinkSync(`root/usr/lib/llvm-${n}/lib`, path.join(folder, 'lib'));
  });
}

const toolsIn = (bin: string) =>
  Object.fromEntries(LLVM_TOOLS.map((name) => [name, path.join(bin, name)])) as Llvm['tools'];

const LIBCXX = ['libc++.a', 'libc++abi.a'];

const versionOf = async (clang: string) =>
  parseInt(await capture(clang, ['-stdlib=libc++', '-dumpversion']));

async function inspectClang(clang: string): Promise<Llvm | undefined> {
  const tools = toolsIn(path.dirname(realpathSync(clang)));
  if (!Object.values(tools).every((tool) => existsSync(tool))) return undefined;
  const ask = async (flag: string) => (await capture(clang, ['-stdlib=libc++', flag])).trim();
  const version = await versionOf(clang);
  if (version < Math.min(...LLVM_VERSIONS)) return undefined;
  // For a file that it cannot find, Clang prints the bare name.
  const files = [...LIBCXX, 'crti.o'].map((name) => ask(`-print-file-name=${name}`));
  const found = await Promise.all(files);
  if (!found.every((file) => path.isAbsolute(file))) return undefined;
  return { target: linuxTarget(), version, tools, libcxx: found.slice(0, LIBCXX.length) };
}

/** Returns the system's Clang if it has all that is needed, otherwise one from the cache. */
async function findHostLlvm(): Promise<Llvm> {
  for (const name of [...LLVM_VERSIONS.map((version) => `clang++-${version}`), 'clang++']) {
    const clang = which(name);
    const llvm = clang && (await inspectClang(clang));
    if (llvm) return llvm;
  }
  if (!hasApt()) throw notFound('A suitable Clang');
  const [folder, sysroot] = await Promise.all([fetchLlvm(), fetchSysroot(linuxTarget())]);
  const libcxx = LIBCXX.map((name) => path.join(folder, 'lib', name));
  const tools = toolsIn(path.join(folder, 'bin'));
  return { target: linuxTarget(), version: await versionOf(tools.clang), tools, libcxx, sysroot };
}

/** Returns a Clang for this machine, or with Debian's libraries for another architecture. */
export async function findLlvm(target = linuxTarget()): Promise<Llvm> {
  const host = await findHostLlvm();
  if (isHost(target)) return host;
  if (!hasApt()) throw new ScriptError(`Building for ${target.arch} takes Debian's apt.`);
  const [folder, sysroot] = await Promise.all([
    fetchLlvmLibraries(target, host.version),
    fetchSysroot(target),
  ]);
  return { ...host, target, libcxx: LIBCXX.map((name) => path.join(folder, name)), sysroot };
}

/** The path of one of the target's system libraries. */
export async function findFile({ tools, target, sysroot }: Llvm, name: string): Promise<string> {
  const flags = sysroot ? [`--target=${target.triple}`, `--sysroot=${sysroot}`] : [];
  const file = (await capture(tools.clang, [...flags, `-print-file-name=${name}`])).trim();
  if (!path.isAbsolute(file)) throw notFound(name);
  return realpathSync(file);
}

/** Returns clang-format, of the preferred version if possible: versions format differently. */
export async function findClangFormat(): Promise<string> {
  const installed = which(`clang-format-${LLVM_VERSIONS[0]}`);
  if (installed) return installed;
  if (hasApt()) return path.join(await fetchLlvm(), 'bin/clang-format');
  const any = which('clang-format');
  if (!any) throw new ScriptError(`Install clang-format ${LLVM_VERSIONS[0]}.`);
  return any;
}

async function isRecentCmake(cmake: string): Promise<boolean> {
  const [major, minor] = ((await capture(cmake, ['--version'])).match(/\d+/g) ?? []).map(Number);
  return major > OLDEST_CMAKE[0] || (major === OLDEST_CMAKE[0] && minor >= OLDEST_CMAKE[1]);
}

/** Returns the system's CMake and Ninja if it has both, otherwise those from the cache. */
export async function findCmake(): Promise<{ cmake: string; ninja: string }> {
  const [cmake, ninja] = [which('cmake'), which('ninja', 'ninja-build')];
  if (cmake && ninja && (await isRecentCmake(cmake))) return { cmake, ninja };
  if (!hasApt()) throw notFound('CMake or Ninja');
  const packages = ['cmake', 'cmake-data', 'ninja-build'];
  const folder = await cached('cmake', [distribution(), packages], async (partial) => {
    await unpack([...packages, ...(await sharedLibraries(packages))], path.join(partial, 'root'));
    writeLaunchers(partial, ['usr/bin/cmake', 'usr/bin/ninja']);
  });
  return { cmake: path.join(folder, 'bin/cmake'), ninja: path.join(folder, 'bin/ninja') };
}
