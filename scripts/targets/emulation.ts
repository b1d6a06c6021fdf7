// Runs programs for another architecture under qemu-user, which needs no root and no binfmt_misc.

import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { sharedLibraries } from '../setup/apt';
import { cached } from '../setup/cache';
import { ROOT, ScriptError, which } from '../setup/shell';
import { fetchPinned } from '../setup/skia-npm';
import { fetchRoot } from '../setup/sysroot';
import { isHost, type LinuxTarget } from '../setup/targets';

/**
 * The words that go before a target's program to run it here: none on its own architecture.
 *
 * @param cpu QEMU's default has pointer authentication, which is very slow to emulate.
 */
export function emulator(target: LinuxTarget, cpu = 'neoverse-n1'): string[] {
  if (isHost(target)) return [];
  const name = `qemu-${target.triple.split('-')[0]}`;
  const qemu = which(name, `${name}-static`);
  if (!qemu) throw new ScriptError(`Install ${name}, which Debian has in qemu-user.`);
  return target.arch === 'arm64' ? [qemu, '-cpu', cpu] : [qemu];
}

/** A root with what Node needs, and these packages with their libraries. */
export function fetchRuntimeRoot(target: LinuxTarget, packages: string[]): Promise<string> {
  const all = ['libc6', 'libgcc-s1', 'libstdc++6', ...packages];
  return fetchRoot('runtime', target, all, () => sharedLibraries(all, target));
}

interface Locked {
  version: string;
  integrity: string;
  os?: string[];
  cpu?: string[];
}

/** A folder for `NODE_PATH` with the target's builds of the lockfile's top-level native packages. */
export function fetchNativePackages({ os, arch }: LinuxTarget): Promise<string> {
  const lock = readFileSync(path.join(ROOT, 'package-lock.json'), 'utf8');
  const wanted = Object.entries((JSON.parse(lock) as { packages: Record<string, Locked> }).packages)
    .filter(
      ([key, entry]) =>
        entry.os?.includes(os) && entry.cpu?.includes(arch) && !/musl|.node_modules/.test(key),
    )
    .map(([key, { version, integrity }]) => {
      const name = key.replace('node_modules/', '');
      return { name, source: { package: `${name}@${version}`, integrity, folder: '' } };
    });
  return cached('native-packages', wanted, async (folder) => {
    await Promise.all(
      wanted.map(async ({ name, source }) => {
        cpSync(await fetchPinned('package', source), path.join(folder, name), { recursive: true });
      }),
    );
  });
}

const quote = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;

/** Writes a script that runs `command` with its own arguments and these variables. Returns `file`. */
export function writeLauncher(
  file: string,
  command: string[],
  env: Record<string, string> = {},
): string {
  const exports = Object.entries(env).map(([name, value]) => `export ${name}=${quote(value)}\n`);
  const text = `#!/bin/sh\n${exports.join('')}exec ${command.map(quote).join(' ')} "$@"\n`;
  // Another run may be using it.
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return file;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: 0o755 });
  return file;
}
