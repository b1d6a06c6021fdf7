// Stand-ins for the libraries of an older glibc, to link against.
//
// A symbol of glibc keeps each of its past versions, and a link takes the newest. These libraries
// have no code, and offer each symbol only in the version that the older glibc had as its newest.

import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cached, scratch } from './cache';
import { capture } from './shell';
import { findFile, type Llvm } from './toolchain';

/** The libraries that were merged into libc.so.6 between 2.32 and 2.34, and what they held. */
const MERGED = { 'libpthread.so.0': /^(_*pthread_|sem_)/, 'libdl.so.2': /^dl/ };
const FIRST_MERGE = '2.32';

interface Export {
  name: string;
  isData: boolean;
  /** Oldest first. */
  versions: string[];
}

/** Orders versions such as 2.3.4 and 2.28. */
export const compareVersions = (a: string, b: string): number =>
  a.localeCompare(b, 'en', { numeric: true });

async function readExports(llvm: Llvm, library: string): Promise<Export[]> {
  const listing = await capture(llvm.tools['llvm-nm'], ['--dynamic', '--defined-only', library]);
  const found = new Map<string, Export>();
  for (const [, kind, name, version] of listing.matchAll(/ ([^A]) (\w+)@@?GLIBC_([\d.]+)$/gm)) {
    const versions = [...(found.get(name)?.versions ?? []), version].sort(compareVersions);
    found.set(name, { name, isData: 'BDRV'.includes(kind), versions });
  }
  return [...found.values()];
}

async function writeStub(llvm: Llvm, file: string, symbols: Export[], glibc: string) {
  const byVersion = new Map<string, string>();
  let assembly = '';
  for (const { name, isData, versions } of symbols) {
    // One that is too new is offered as it is: the archives of a newer distribution may need it.
    const version = versions.filter((v) => compareVersions(v, glibc) <= 0).pop() ?? versions[0];
    byVersion.set(version, `${byVersion.get(version) ?? ''} ${name};`);
    assembly += `.globl ${name}\n.type ${name}, %${isData ? 'object' : 'function'}\n${name}: .long 0\n`;
  }
  const [source, script] = ['stub.s', 'stub.map'].map((name) => path.join(scratch(), name));
  writeFileSync(source, assembly);
  writeFileSync(script, [...byVersion].map(([v, names]) => `GLIBC_${v} {${names} };\n`).join(''));
  await capture(llvm.tools.clang, [
    ...[`--target=${llvm.target.triple}`, '-shared', '-nostdlib', '-fuse-ld=lld', source],
    ...[`-Wl,--version-script=${script}`, `-Wl,-soname,${path.basename(file)}`, '-o', file],
  ]);
}

/** Returns a stand-in for each of glibc's libraries that the target may need. */
export async function glibcStubs(llvm: Llvm, glibc: string): Promise<string[]> {
  const names = llvm.target.needs.filter((name) => !name.startsWith('libgcc'));
  const kept = names.filter((name) => !(name in MERGED));
  const originals = await Promise.all(kept.map((name) => findFile(llvm, name)));
  const recipe = [glibc, names, originals.map((file) => [file, statSync(file).mtimeMs])];
  const folder = await cached('glibc-stubs', recipe, async (partial) => {
    const libraries = new Map(names.map((name) => [name, [] as Export[]]));
    for (const [i, original] of originals.entries()) {
      for (const symbol of await readExports(llvm, original)) {
        // A symbol that moved got a new version as it did.
        const moved = symbol.versions.some((v) => compareVersions(v, FIRST_MERGE) >= 0);
        const home = Object.entries(MERGED).find(([, held]) => moved && held.test(symbol.name));
        libraries.get(home?.[0] ?? kept[i])?.push(symbol);
      }
    }
    for (const [name, symbols] of libraries) {
      await writeStub(llvm, path.join(partial, name), symbols, glibc);
    }
  });
  return names.map((name) => path.join(folder, name));
}
