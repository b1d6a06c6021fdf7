import { readdirSync } from 'node:fs';
import path from 'node:path';

/** The full paths of the files, at any depth, whose names match. */
export function filesUnder(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => path.join(folder, name));
}
