// The static libraries that are linked in beside Skia: third_party/libraries/libraries.json.

import { cpSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import list from '../../third_party/libraries/libraries.json';
import { distribution, firstAvailable, hasApt, unpack } from './apt';
import { cached, scratch } from './cache';
import { ScriptError } from './shell';
import { renameSymbols } from './symbols';
import { isHost } from './targets';
import type { Llvm } from './toolchain';

/** An entry of libraries.json. */
interface Entry {
  name: string;
  /** The Debian package with the headers and archives, then its names on Debian's relatives. */
  packages: string[];
  /** In link order. */
  archives: string[];
}

/** A library that is ready to link. */
export interface Library {
  name: string;
  includeDir: string;
  archives: string[];
}

const PERMISSIVE = [
  'BSD-2-Clause',
  'BSD-3-Clause',
  'IJG',
  'libtiff',
  'MIT',
  'public domain',
  'Zlib',
];

/** libc's variables that the archives use; third_party/libc/data.cpp has the copies. */
const LIBC_DATA = ['stderr', 'tzname', '__timezone'];

/** Copies archives into `folder`, made fit for a shared object. */
async function copyArchives(llvm: Llvm, archives: string[], folder: string): Promise<void> {
  const copies = archives.map((file) => path.join(folder, path.basename(file)));
  archives.forEach((file, i) => cpSync(file, copies[i], { dereference: true }));
  const renames = LIBC_DATA.map((name): [string, string] => [name, `libc_data_${name}`]);
  await renameSymbols(llvm, copies, renames);
}

async function fetchLibrary(entry: Entry, llvm: Llvm): Promise<Library> {
  const archivesIn = (folder: string) => entry.archives.map((name) => path.join(folder, name));
  const { name, packages, archives } = entry;
  const { target } = llvm;
  const recipe = [distribution(target), { name, packages, archives }, LIBC_DATA];
  const folder = await cached(name, recipe, async (partial) => {
    const root = scratch();
    await unpack([await firstAvailable(entry.packages, target)], root, target);
    const include = path.join(partial, 'include');
    mkdirSync(include);
    for (const headers of ['usr/include', `usr/include/${target.triple}`]) {
      const source = path.join(root, headers);
      if (existsSync(source)) cpSync(source, include, { recursive: true });
    }
    await copyArchives(llvm, archivesIn(path.join(root, 'usr/lib', target.triple)), partial);
  });
  const includeDir = path.join(folder, 'include');
  return { name: entry.name, includeDir, archives: archivesIn(folder) };
}

/** Where the system's own package manager, or LIBRARY_PREFIX, has put a library. */
async function installedLibrary(entry: Entry, llvm?: Llvm): Promise<Library> {
  const given = process.env.LIBRARY_PREFIX?.split(path.delimiter) ?? [];
  const prefixes = [...given, '/opt/homebrew', '/usr/local', '/usr'];
  const spellings = (name: string) => {
    const base = name.slice('lib'.length, -'.a'.length);
    return [name, `${base}.lib`, `${base}static.lib`, `${base}-static.lib`];
  };
  for (const prefix of prefixes) {
    const folders = ['lib', 'lib64', ...(llvm ? [`lib/${llvm.target.triple}`] : [])].map((name) =>
      path.resolve(prefix, name),
    );
    const found = entry.archives
      .map((name) => folders.flatMap((f) => spellings(name).map((file) => path.join(f, file))))
      .flatMap((candidates) => candidates.find((file) => existsSync(file)) ?? []);
    if (found.length < entry.archives.length) continue;
    const library = { name: entry.name, includeDir: path.resolve(prefix, 'include') };
    if (!llvm) return { ...library, archives: found };
    const recipe = [found, found.map((file) => statSync(file).mtimeMs), LIBC_DATA];
    const folder = await cached(entry.name, recipe, (partial) =>
      copyArchives(llvm, found, partial),
    );
    return { ...library, archives: entry.archives.map((name) => path.join(folder, name)) };
  }
  throw new ScriptError(
    `${entry.archives.join(', ')} was not found. Install the static ${entry.name} library ` +
      `(Debian's ${entry.packages[0]}), and set LIBRARY_PREFIX if it is not under ${prefixes.join(', ')}.`,
  );
}

/** Returns one library. `llvm` is given on Linux. */
export function findLibrary(entry: Entry, llvm?: Llvm): Promise<Library> {
  const fetchable = llvm && hasApt() && !(process.env.LIBRARY_PREFIX && isHost(llvm.target));
  return fetchable ? fetchLibrary(entry, llvm) : installedLibrary(entry, llvm);
}

/** Throws unless a library may be linked into a binary that is shipped under the MIT licence. */
export function checkLicense({ name, license }: { name: string; license: string }): void {
  if (license.split(' AND ').every((part) => PERMISSIVE.includes(part))) return;
  throw new ScriptError(
    `${name} cannot be linked: its licence, ${license}, is not among ${PERMISSIVE.join(', ')}.`,
  );
}

/** Returns every listed library. */
export function findLibraries(llvm?: Llvm): Promise<Library[]> {
  list.forEach(checkLicense);
  return Promise.all(list.map((entry) => findLibrary(entry, llvm)));
}

/** Whether the libjpeg among these has the structures that Skia's archives were compiled for. */
export function hasJpeg62(libraries: Library[]): boolean {
  return libraries.some(({ includeDir }) => {
    const config = path.join(includeDir, 'jconfig.h');
    return existsSync(config) && /define JPEG_LIB_VERSION\s+62/.test(readFileSync(config, 'utf8'));
  });
}
