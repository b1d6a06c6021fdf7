import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync } from 'node:fs';
import { chmodSync, rmSync } from 'node:fs';
import { constants, homedir } from 'node:os';
import path from 'node:path';
import { say } from './shell';

const PARTIAL = '.partial-';
const ABANDONED_AFTER_MS = 6 * 60 * 60 * 1000;

/** Holds downloads for every checkout of this user. Deleting it is always safe. */
export const CACHE = path.resolve(
  process.env.SKIA_DIRECT_CACHE ??
    path.join(process.env.XDG_CACHE_HOME ?? path.join(homedir(), '.cache'), 'skia-direct'),
);

const remove = (folder: string): void => {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
};

const scratchFolders: string[] = [];
process.once('exit', () => {
  scratchFolders.forEach(remove);
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

/** The age is in the name, because unpacking a package backdates the folder. */
function removeAbandoned(): void {
  for (const name of readdirSync(CACHE).filter((entry) => entry.startsWith(PARTIAL))) {
    const made = Number(/^(\d+)-/.exec(name.slice(PARTIAL.length))?.[1]);
    if (Date.now() - made > ABANDONED_AFTER_MS) remove(path.join(CACHE, name));
  }
}

/** Makes a folder in the cache that lasts until this process ends. */
export function scratch(): string {
  mkdirSync(CACHE, { recursive: true });
  removeAbandoned();
  const folder = mkdtempSync(path.join(CACHE, `${PARTIAL}${Date.now()}-`));
  chmodSync(folder, 0o755);
  scratchFolders.push(folder);
  return folder;
}

/**
 * Returns the cache's folder for `name` and `recipe`, calling `fill` first if there is none.
 *
 * A folder is filled under a private name and then renamed, so it is either whole or absent:
 * an interrupted run leaves nothing that counts, and of two concurrent runs the first one wins.
 * What `fill` writes must therefore not depend on the folder's path.
 *
 * @param recipe Everything that decides the content.
 */
export async function cached(
  name: string,
  recipe: unknown,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 12);
  const folder = path.join(CACHE, `${name}-${hash}`);
  if (existsSync(folder)) return folder;

  say(`Preparing ${name} in ${folder}`);
  const start = Date.now();
  const partial = scratch();
  await fill(partial);
  try {
    renameSync(partial, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
  say(`Prepared ${name} in ${Math.round((Date.now() - start) / 1000)} s`);
  return folder;
}
