// ICU for the npm archives of Skia, which have none: its code, and the data that breaks text.

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cached } from './cache';
import { findLibrary } from './libraries';
import { ScriptError } from './shell';
import type { Llvm } from './toolchain';

const ICU = { name: 'icu', packages: ['libicu-dev'], archives: ['libicuuc.a', 'libicudata.a'] };

/**
 * Break rules, emoji properties, and the dictionaries of scripts that wrap at unmarked word ends.
 * Chinese and Japanese wrap between characters, so their large dictionary is left out.
 */
const KEPT = /^[^/]+\/(uemoji\.icu|brkitr\/(?!cjdict|title|.*phrase).*)$/;

const ALIGNMENT = 16;
const aligned = (size: number) => Math.ceil(size / ALIGNMENT) * ALIGNMENT;

/** Finds ICU's data package within a file and writes it again with only the kept items. */
function trimPackage(file: Buffer): Buffer {
  // The format's name is 12 bytes into a header that starts with its own size.
  const start = file.indexOf('CmnD') - 12;
  if (start < 0) throw new ScriptError('libicudata.a does not hold an ICU data package');
  const header = file.subarray(start, start + file.readUInt16LE(start));
  const contents = file.subarray(start + header.length);
  const offsetOf = (item: number, field: number) => contents.readUInt32LE(4 + 8 * item + field);
  // An item ends where the next begins. The last one, which has no known end, is never needed.
  const items = Array.from({ length: contents.readUInt32LE(0) - 1 }, (_, i) => ({
    name: contents.toString('latin1', offsetOf(i, 0), contents.indexOf(0, offsetOf(i, 0))),
    data: contents.subarray(offsetOf(i, 4), offsetOf(i + 1, 4)),
  })).filter(({ name }) => KEPT.test(name));

  let nameAt = 4 + 8 * items.length;
  let dataAt = aligned(items.reduce((sum, { name }) => sum + name.length + 1, nameAt));
  const trimmed = Buffer.alloc(items.reduce((sum, { data }) => sum + aligned(data.length), dataAt));
  trimmed.writeUInt32LE(items.length);
  items.forEach(({ name, data }, i) => {
    trimmed.writeUInt32LE(nameAt, 4 + 8 * i);
    trimmed.writeUInt32LE(dataAt, 8 + 8 * i);
    nameAt += trimmed.write(name, nameAt, 'latin1') + 1;
    dataAt += aligned(data.copy(trimmed, dataAt));
  });
  return Buffer.concat([header, trimmed]);
}

/** The CMake settings for ICU. */
export async function icuSettings(llvm?: Llvm): Promise<Record<string, string>> {
  const { includeDir, archives } = await findLibrary(ICU, llvm);
  const [code, data] = archives;
  const folder = await cached('icu-data', [data, KEPT.source], (partial) => {
    writeFileSync(path.join(partial, 'icu.dat'), trimPackage(readFileSync(data)));
    return Promise.resolve();
  });
  return { ICU_INCLUDE_DIR: includeDir, ICU_ARCHIVE: code, ICU_DATA: path.join(folder, 'icu.dat') };
}
