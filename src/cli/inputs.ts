// From the command's arguments to the files that it reads.

import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { readableExtensions } from '../codec/formats';
import { onFile, reasonOf } from '../io/files';
import { namesIn, pathOf } from './names';
import { type Report, STANDARD_STREAM, UsageError } from './report';

/** Formats that cannot be read, so that such a file is reported and not passed over. */
const CAMERA_RAW =
  '3fr arw cr2 cr3 crw dcr dng erf iiq kdc mef mos mrw nef nrw orf pef raf rw2 rwl sr2 srf srw x3f';
const UNREADABLE = ['jxl', ...CAMERA_RAW.split(' ')];

let extensions: Set<string> | undefined;

function hasImageName(name: string): boolean {
  extensions ??= new Set([...readableExtensions(), ...UNREADABLE]);
  return extensions.has(path.extname(name).slice(1).toLowerCase());
}

export interface Input {
  file: string;
  /** The path below the folder that was named, or just the name. */
  relative: string;
}

/** Node's message without its code, call and path. */
export const plainReason = (error: unknown): string => reasonOf(error).replace(/^[A-Z]+: /, '');

export function statOf(file: string): fs.BigIntStats | undefined {
  try {
    return file === STANDARD_STREAM
      ? fs.fstatSync(0, { bigint: true })
      : fs.statSync(pathOf(file), { bigint: true });
  } catch {
    return undefined;
  }
}

/** The same for every name of one file, links included; undefined if there is none. */
export function identityOf(file: string): string | undefined {
  const stats = statOf(file);
  return stats && (stats.ino ? `${stats.dev}:${stats.ino}` : path.resolve(file));
}

export const isFolder = (file: string): boolean => statOf(file)?.isDirectory() ?? false;

/** Hidden entries, links to folders, and whatever `skips` says, are left out. */
function* walk(
  root: string,
  below: string,
  report: Report,
  skips: (file: string) => boolean,
): Generator<Input> {
  let names: string[] = [];
  try {
    names = namesIn(path.join(root, below));
  } catch (error) {
    report.fail(path.join(root, below), plainReason(error));
  }
  for (const name of names) {
    const relative = path.join(below, name);
    const file = path.join(root, relative);
    if (name.startsWith('.') || skips(file)) continue;
    const stats = statOf(file);
    if (stats?.isDirectory()) {
      if (!fs.lstatSync(pathOf(file)).isSymbolicLink()) yield* walk(root, relative, report, skips);
    } else if (hasImageName(name) && (stats?.isFile() ?? true)) yield { file, relative };
  }
}

/** The files that the arguments name, each once. No argument means standard input. */
export function listInputs(
  names: string[],
  report: Report,
  skips = (_file: string) => false,
): Input[] {
  if (names.length === 0 && process.stdin.isTTY)
    throw new UsageError('name a file or folder, or pipe an image in');
  const inputs = new Map<string, Input>();
  for (const name of names.length > 0 ? names : [STANDARD_STREAM]) {
    const found = isFolder(name)
      ? [...walk(name, '', report, skips)]
      : [{ file: name, relative: path.basename(name) }];
    if (found.length === 0) report.fail(name, 'There are no images in this folder');
    for (const input of found) {
      const key = input.file === STANDARD_STREAM ? input.file : path.resolve(input.file);
      if (!inputs.has(key)) inputs.set(key, input);
    }
  }
  return [...inputs.values()];
}

/** What to give the library: the path, or the bytes where it could not open that. */
export function sourceOf(file: string): string | Buffer | Promise<Buffer> {
  if (file === STANDARD_STREAM) return buffer(process.stdin);
  const exact = pathOf(file);
  return typeof exact === 'string' ? exact : onFile('read', file, () => fs.readFileSync(exact));
}

/** Whether a source can be read twice, as a pipe cannot. */
export const isRereadable = (source: string | Buffer): boolean =>
  typeof source !== 'string' || (statOf(source)?.isFile() ?? false);
