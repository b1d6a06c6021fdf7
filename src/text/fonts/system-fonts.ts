// The installed fonts. Listing them reads only each file's directory and names; styles and
// character maps are read when they are asked about, and a whole file when it is drawn with.

import { closeSync, constants, openSync, readFileSync, readSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { native } from '../../native/generated/text/typeface';
import type { Handle } from '../../native/types';
import { isSymbolEncoded, readCoverage, subtablesOf } from './cmap';
import { COLOR_TAGS, Face, type FaceSource, type Traits } from './face';
import { Families } from './families';
import { findFiles } from './font-files';
import { FontStyle } from './font-style';
import { openFace } from './legacy-fonts';
import { type Directory, type ReadAt, readDirectories, readFamilies, readTraits } from './sfnt';

const MAX_TABLE_BYTES = 4 << 20;

function fontFolders(): string[] {
  const { env, platform } = process;
  const given = env.SKIA_DIRECT_FONT_DIRS;
  if (given !== undefined) return given.split(delimiter).filter(Boolean);
  const under = (base: string | undefined, rest: string) => (base ? [join(base, rest)] : []);
  if (platform === 'win32') {
    return [...under(env.LOCALAPPDATA, 'Microsoft/Windows/Fonts'), ...under(env.WINDIR, 'Fonts')];
  }
  if (platform === 'darwin') {
    return [...under(env.HOME, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  }
  return [
    ...under(env.XDG_DATA_HOME, 'fonts'),
    ...under(env.HOME, '.local/share/fonts'),
    ...under(env.HOME, '.fonts'),
    ...(env.XDG_DATA_DIRS ?? '').split(':').flatMap((base) => under(base, 'fonts')),
    '/usr/local/share/fonts',
    '/usr/share/fonts',
  ];
}

/** Gives undefined if the file cannot be read or is damaged: one bad font must not stop the rest. */
function reading<T>(path: string, use: (read: ReadAt) => T): T | undefined {
  let file: number | undefined;
  try {
    // Without the flag, a link to a pipe would hang.
    const opened = (file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    return use((position, length) => {
      const bytes = Buffer.allocUnsafe(Math.min(length, MAX_TABLE_BYTES));
      const count = readSync(opened, bytes, 0, bytes.length, position);
      return count === bytes.length ? bytes : bytes.subarray(0, count);
    });
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** A file, loaded once for all of its faces. */
interface InstalledFile {
  path: string;
  content?: Handle<'FontFile'>;
}

interface Characters {
  isSymbol: boolean;
  has(character: number): boolean;
}

function readCharacters(table: (tag: string) => Buffer): Characters {
  const maps = subtablesOf(table('cmap'));
  return { isSymbol: isSymbolEncoded(maps), has: readCoverage(maps) };
}

const NO_CHARACTERS: Characters = { isSymbol: false, has: () => false };

class InstalledFace implements FaceSource {
  readonly families: string[];
  readonly isColor: boolean;
  #characters: Characters | undefined;

  constructor(
    private readonly file: InstalledFile,
    private readonly index: number,
    directory: Directory,
    read: ReadAt,
  ) {
    this.families = readFamilies(directory.read(read, 'name'));
    this.isColor = COLOR_TAGS.some((tag) => directory.has(tag));
  }

  traits(): Traits {
    return this.#withTables(readTraits) ?? { style: new FontStyle(), axes: new Map() };
  }

  isSymbol(): boolean {
    return this.#read().isSymbol;
  }

  has(character: number): boolean {
    try {
      return this.#read().has(character);
    } catch {
      return false;
    }
  }

  open(): Handle<'Typeface'> | null {
    try {
      this.file.content ??= native.makeFile(readFileSync(this.file.path));
    } catch {
      return null;
    }
    return openFace(this.file.content, this.index);
  }

  #read(): Characters {
    return (this.#characters ??= this.#withTables(readCharacters) ?? NO_CHARACTERS);
  }

  #withTables<T>(use: (table: (tag: string) => Buffer) => T): T | undefined {
    return reading(this.file.path, (read) => {
      const directory = readDirectories(read)[this.index];
      return use((tag) => directory.read(read, tag));
    });
  }
}

function scan(): Families {
  const families = new Families();
  // Those added last take precedence, and the user's own folders come first.
  for (const path of findFiles(fontFolders(), /\.(ttf|otf|ttc|otc)$/i).reverse()) {
    const file = { path };
    reading(path, (read) => {
      readDirectories(read).forEach((directory, index) => {
        families.add(new Face(new InstalledFace(file, index, directory, read)));
      });
    });
  }
  return families;
}

let installed: Families | undefined;

/** The installed families, found by the first call. */
export const systemFamilies = (): Families => (installed ??= scan());
