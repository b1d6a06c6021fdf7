// The static libraries that are linked in beside Skia: third_party/libraries/libraries.json.

import { cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import list from '../../third_party/libraries/libraries.json';
import { distribution, firstAvailable, TRIPLET, unpack } from './apt';
import { cached, scratch } from './cache';
import { renameSymbols } from './symbols';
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

/** libc's variables that the archives use; third_party/libraries/libc_data.cpp has the copies. */
const LIBC_DATA = ['stderr'];

async function fetchLibrary(entry: Entry, llvm: Llvm): Promise<Library> {
  const archivesIn = (folder: string) => entry.archives.map((name) => path.join(folder, name));
  const folder = await cached(entry.name, [distribution(), entry, LIBC_DATA], async (partial) => {
    const root = scratch();
    await unpack([await firstAvailable(entry.packages)], root);
    const include = path.join(partial, 'include');
    mkdirSync(include);
    for (const headers of ['usr/include', `usr/include/${TRIPLET}`]) {
      const source = path.join(root, headers);
      if (existsSync(source)) cpSync(source, include, { recursive: true });
    }
    for (const name of entry.archives) {
      cpSync(path.join(root, 'usr/lib', TRIPLET, name), path.join(partial, name));
    }
    await renameSymbols(
      llvm,
      archivesIn(partial),
      LIBC_DATA.map((name) => [name, `libc_data_${name}`]),
    );
  });
  const includeDir = path.join(folder, 'include');
  return { name: entry.name, includeDir, archives: archivesIn(folder) };
}

/** Returns every listed library. */
export function findLibraries(llvm: Llvm): Promise<Library[]> {
  return Promise.all(list.map((entry) => fetchLibrary(entry, llvm)));
}

/** Whether the libjpeg among these has the structures that Skia's archives were compiled for. */
export function hasJpeg62(libraries: Library[]): boolean {
  return libraries.some(({ includeDir }) => {
    const config = path.join(includeDir, 'jconfig.h');
    return existsSync(config) && /define JPEG_LIB_VERSION\s+62/.test(readFileSync(config, 'utf8'));
  });
}
