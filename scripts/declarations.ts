// Writes src/native/generated from the built addon, so that types are stated once, in C++.

import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { format, resolveConfig } from 'prettier';
import { addon } from '../src/native/addon';
import { filesUnder } from './setup/files';
import { ROOT, ScriptError, main } from './setup/shell';

const BINDING = path.join(ROOT, 'binding');
const GENERATED = path.join(ROOT, 'src/native/generated');

/** For each group, the folder directly under binding/ that defines it. */
function foldersOfGroups(): Map<string, string> {
  const found = filesUnder(BINDING, /\.cpp$/).flatMap((file) => {
    const definitions = readFileSync(file, 'utf8').matchAll(/const Group \w+\(\s*"(\w+)"/g);
    const [folder] = path.relative(BINDING, file).split(path.sep);
    return [...definitions].map(([, group]) => [group, folder] as const);
  });
  return new Map(found);
}

function moduleFor(group: string, members: string): string {
  return `// Generated from the addon's "${group}" group by \`npm run build\`.

    import { loadGroup } from '../../addon';
    ${/\bt\./.test(members) ? "import type * as t from '../../types';" : ''}

    export const native = loadGroup('${group}') as {\n${members}};`;
}

main(async () => {
  const stale = new Set(filesUnder(GENERATED, /\.ts$/));
  const folders = foldersOfGroups();
  const style = await resolveConfig(GENERATED);
  const tidy = (text: string): Promise<string> => format(text, { ...style, parser: 'typescript' });
  for (const [group, members] of Object.entries(addon.declarations())) {
    const folder = folders.get(group);
    if (!folder) throw new ScriptError(`No file under binding/ defines the group "${group}"`);
    const name = `${group.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.ts`;
    const file = path.join(GENERATED, folder, name);
    // Prettier keeps an object type on many lines once it is, so a second pass can differ.
    const text = await tidy(await tidy(moduleFor(group, members)));
    stale.delete(file);
    mkdirSync(path.dirname(file), { recursive: true });
    if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
  }
  for (const file of stale) rmSync(file);
});
