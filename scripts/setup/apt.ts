// Downloads and unpacks Debian packages as an ordinary user. apt reads the system's sources and
// keys, but keeps its lists in a scratch folder, so the system's may be empty and never change.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { scratch } from './cache';
import { capture, say, ScriptError, which } from './shell';
import { type LinuxTarget, linuxTarget } from './targets';

/** Whether this is Debian or a relative. */
export const hasApt = (): boolean => Boolean(which('apt-get') && which('dpkg-deb'));

/** Names the distribution and architecture, for the recipe of anything made from packages. */
export function distribution(target = linuxTarget()): string {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return [...(release.match(/^(ID|VERSION_ID)=.*/gm) ?? []), target.arch].join(' ');
}

const ENV = { ...process.env, LC_ALL: 'C' };

async function update({ debian }: LinuxTarget): Promise<string[]> {
  const state = scratch();
  mkdirSync(path.join(state, 'lists/partial'), { recursive: true });
  // With nothing on record as installed, a download does not depend on what this system has.
  writeFileSync(path.join(state, 'status'), '');
  // The system's update hooks are cleared, since they would touch the system.
  const config = path.join(state, 'apt.conf');
  writeFileSync(
    config,
    `Dir::State::Lists "${state}/lists";
     Dir::State::status "${state}/status";
     Dir::Cache "${state}";
     Dir::Cache::pkgcache "pkgcache.bin";
     Dir::Cache::srcpkgcache "srcpkgcache.bin";
     APT::Architecture "${debian}";
     #clear APT::Architectures;
     APT::Architectures { "${debian}"; };
     Debug::NoLocking "true";
     Acquire::Languages "none";
     Acquire::Retries "3";
     #clear APT::Update::Pre-Invoke;
     #clear APT::Update::Post-Invoke;
     #clear APT::Update::Post-Invoke-Success;\n`,
  );
  say(`Reading the package lists for ${debian}`);
  const options = ['-c', config];
  // One unreachable source fails the update, yet the others may have all that is needed.
  await capture('apt-get', [...options, 'update'], { env: ENV }).catch((error: unknown) => {
    say((error as Error).message);
  });
  return options;
}

/** apt's options for each architecture whose lists have been read. */
const updated = new Map<string, Promise<string[]>>();

async function apt(target: LinuxTarget, program: string, args: string[], cwd?: string) {
  const options = updated.get(target.debian) ?? update(target);
  updated.set(target.debian, options);
  return capture(program, [...(await options), ...args], { env: ENV, cwd });
}

/** Picks the first of these packages that the system's sources offer. */
export async function firstAvailable(names: string[], target = linuxTarget()): Promise<string> {
  const policy = await apt(target, 'apt-cache', ['policy', ...names]);
  const offered = [...policy.matchAll(/^(\S+):\n.*\n\s+Candidate: \d/gm)].map((match) => match[1]);
  const name = names.find((candidate) => offered.includes(candidate));
  if (name) return name;
  throw new ScriptError(
    `apt offers none of ${names.join(', ')} for ${target.debian}. Check the network and apt's sources, ` +
      'or install the tools that docs/building.md lists.',
  );
}

/** Node needs these itself, and they have to match the system's dynamic loader. */
const ALWAYS_INSTALLED = ['libc6', 'libgcc-s1', 'libstdc++6'];

/** Lists the shared libraries that these packages need, directly or not. */
export async function sharedLibraries(names: string[], target = linuxTarget()): Promise<string[]> {
  const plan = await apt(target, 'apt-get', [
    'install',
    '--simulate',
    '--no-install-recommends',
    ...names,
  ]);
  return [...plan.matchAll(/^Inst (z?lib\S+) /gm)]
    .map((match) => match[1])
    .filter((name) => !/-(dev|dev-bin|perl)$/.test(name) && !ALWAYS_INSTALLED.includes(name));
}

/** Unpacks exactly these packages into `folder`. apt checks their signatures. */
export async function unpack(
  names: string[],
  folder: string,
  target = linuxTarget(),
): Promise<void> {
  const downloads = scratch();
  const unique = [...new Set(names)];
  const others = unique.length > 3 ? ` and ${unique.length - 3} more packages` : '';
  say(`Downloading ${unique.slice(0, 3).join(', ')}${others}`);
  await apt(target, 'apt-get', ['download', ...unique], downloads);
  mkdirSync(folder, { recursive: true });
  await Promise.all(
    readdirSync(downloads).map((file) =>
      capture('dpkg-deb', ['--extract', path.join(downloads, file), folder]),
    ),
  );
}
