// File names that are not UTF-8. Each byte of one that is over 127 is kept in a string as a lone
// surrogate, U+DC80 to U+DCFF, which no valid name holds.

import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';

const ESCAPE = 0xdc00;
const ESCAPED = /([\udc80-\udcff])/u;
/** What Node puts in an argument for the bytes that it cannot read. */
const REPLACEMENT = '\ufffd';

export const nameFrom = (bytes: Buffer): string =>
  isUtf8(bytes)
    ? bytes.toString()
    : Array.from(bytes, (byte) => String.fromCharCode(byte < 0x80 ? byte : ESCAPE + byte)).join('');

/** A name as `fs` takes it. */
export function pathOf(name: string): string | Buffer {
  if (process.platform === 'win32' || !ESCAPED.test(name)) return name;
  const parts = name.split(ESCAPED);
  return Buffer.concat(
    parts.map((part, i) => (i % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE) : Buffer.from(part))),
  );
}

/** A folder's entries, in order. */
export const namesIn = (folder: string): string[] =>
  fs.readdirSync(pathOf(folder), 'buffer').map(nameFrom).sort();

const asNodeReads = (name: string): string => pathOf(name).toString();

/** The existing files whose names Node would read as this. */
function filesReadAs(text: string): string[] {
  if (!text.includes(REPLACEMENT)) return [text];
  const name = path.basename(text);
  const [before, after] = [text.slice(0, text.lastIndexOf(name)), text.endsWith('/') ? '/' : ''];
  return filesReadAs(before).flatMap((folder) => {
    if (!name.includes(REPLACEMENT)) return folder + name + after;
    try {
      const found = namesIn(folder || '.').filter((each) => asNodeReads(each) === name);
      return found.map((each) => folder + each + after);
    } catch {
      return [];
    }
  });
}

/** The last arguments of this process, where the system keeps their bytes. */
function ownArguments(count: number): string[] {
  try {
    const all = fs.readFileSync('/proc/self/cmdline', 'latin1').split('\0');
    return all.slice(-count - 1, -1).map((each) => nameFrom(Buffer.from(each, 'latin1')));
  } catch {
    return [];
  }
}

/**
 * Gives arguments back the bytes that Node dropped. Where npx has dropped them before, they are
 * looked for among the files: as many equal arguments as there are such files stand for those.
 */
export function restoreNames(args: string[]): string[] {
  if (!args.some((each) => each.includes(REPLACEMENT))) return args;
  const own = ownArguments(args.length);
  const restored = args.map((each, i) => (own[i] && asNodeReads(own[i]) === each ? own[i] : each));
  for (const text of new Set(restored.filter((each) => each.includes(REPLACEMENT)))) {
    const places = restored.flatMap((each, i) => (each === text ? i : []));
    const files = filesReadAs(text);
    if (files.length === places.length) places.forEach((at, i) => (restored[at] = files[i]));
  }
  return restored;
}
