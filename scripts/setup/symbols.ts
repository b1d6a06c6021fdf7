import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { scratch } from './cache';
import { capture } from './shell';
import type { Llvm } from './toolchain';

/** The global symbols that some archives define, and those that they take from elsewhere. */
export async function readSymbols(
  llvm: Llvm,
  archives: string[],
): Promise<{ defined: Set<string>; imported: string[] }> {
  const list = async (kind: string) => {
    const flags = ['--extern-only', '--format=just-symbols', '--quiet', kind];
    const lines = (await capture(llvm.tools['llvm-nm'], [...flags, ...archives])).split('\n');
    // Each member's symbols follow a line with its name and a colon.
    return new Set(lines.filter((line) => line && !line.endsWith(':')));
  };
  const [defined, used] = await Promise.all([list('--defined-only'), list('--undefined-only')]);
  return { defined, imported: [...used].filter((name) => !defined.has(name)).sort() };
}

/** Renames symbols in archives, in place. */
export async function renameSymbols(
  llvm: Llvm,
  archives: string[],
  renames: [from: string, to: string][],
): Promise<void> {
  const table = path.join(scratch(), 'renames.txt');
  writeFileSync(table, renames.map((pair) => `${pair.join(' ')}\n`).join(''));
  await Promise.all(
    archives.map((file) => capture(llvm.tools['llvm-objcopy'], [`--redefine-syms=${table}`, file])),
  );
}
