// Writes src/native/generated from the built addon, so that types are stated once, in C++.

import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { addon } from '../src/native/addon';
import { main } from './setup/shell';

const FOLDER = join(__dirname, '../src/native/generated');

function moduleFor(group: string, members: string): string {
  return `// Generated from the addon's "${group}" group by \`npm run build\`.

    import { loadGroup } from '../addon';
    ${/\bt\./.test(members) ? "import type * as t from '../types';" : ''}

    export const native = loadGroup('${group}') as {\n${members}};`;
}

main(async () => {
  mkdirSync(FOLDER, { recursive: true });
  const stale = new Set(readdirSync(FOLDER));
  const style = await resolveConfig(FOLDER);
  const tidy = (text: string): Promise<string> => format(text, { ...style, parser: 'typescript' });
  for (const [group, members] of Object.entries(addon.declarations())) {
    const name = `${group.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.ts`;
    const file = join(FOLDER, name);
    // Prettier keeps an object type on many lines once it is, so a second pass can differ.
    const text = await tidy(await tidy(moduleFor(group, members)));
    if (!stale.delete(name) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
  }
  for (const name of stale) rmSync(join(FOLDER, name));
});
