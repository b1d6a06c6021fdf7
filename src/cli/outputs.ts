// Names and writes the command's results.

import fs from 'node:fs';
import path from 'node:path';
import type { OutputFormat } from '../codec/encode';
import { identityOf, plainReason, statOf } from './inputs';
import { nameFrom, pathOf } from './names';
import { STANDARD_STREAM, UsageError, nameOf } from './report';

const FORMATS = new Map<string, OutputFormat>([
  ['.png', 'png'],
  ['.jpg', 'jpeg'],
  ['.jpeg', 'jpeg'],
  ['.jpe', 'jpeg'],
  ['.jfif', 'jpeg'],
  ['.webp', 'webp'],
  ['.gif', 'gif'],
  ['.avif', 'avif'],
]);

export const formatOfName = (file: string): OutputFormat | undefined =>
  FORMATS.get(path.extname(file).toLowerCase());

/** The format for one named output. Undefined is for standard output without `--format`. */
export function formatFor<Format extends string>(
  output: string,
  asked: Format | undefined,
): Format | OutputFormat | undefined {
  if (output === STANDARD_STREAM) {
    if (process.stdout.isTTY)
      throw new UsageError('will not write an image to a terminal; name an output file');
    return asked;
  }
  const named = formatOfName(output);
  // Scripts have been free to give any format these two names.
  if (named && asked && named !== asked && named !== 'gif' && named !== 'avif')
    throw new UsageError(`--format ${asked} contradicts the name ${output}`);
  if (!named && !asked)
    throw new UsageError(
      `cannot tell a format from the name ${output}; end it in .png, .jpg, .webp, .gif or .avif, or pass --format`,
    );
  return asked ?? named;
}

/** The file that a write to this name reaches, through links in its existing part. */
function resolved(file: string): string {
  try {
    return nameFrom(fs.realpathSync.native(pathOf(file), 'buffer'));
  } catch {
    const folder = path.dirname(file);
    return folder === file ? path.resolve(file) : path.join(resolved(folder), path.basename(file));
  }
}

const FOLDS_NAMES = process.platform === 'darwin' || process.platform === 'win32';

function writeAtomically(file: string, data: Uint8Array): void {
  const existing = statOf(file);
  // A device or pipe cannot be replaced.
  if (existing && !existing.isFile()) {
    fs.writeFileSync(pathOf(file), data);
    return;
  }
  const target = resolved(file);
  fs.mkdirSync(pathOf(path.dirname(target)), { recursive: true });
  const temporary = pathOf(
    path.join(path.dirname(target), `.skia-direct-${Math.random().toString(36).slice(2)}.tmp`),
  );
  try {
    fs.writeFileSync(temporary, data, {
      flag: 'wx',
      mode: existing && Number(existing.mode) & 0o777,
    });
    fs.renameSync(temporary, pathOf(target));
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Keeps one run from writing over any of its inputs, or twice to one file. */
export class Outputs {
  readonly #inputs = new Set<string | undefined>();
  readonly #claims = new Map<string, string>();

  constructor(inputs: string[]) {
    for (const input of inputs) this.#inputs.add(identityOf(input));
    this.#inputs.delete(undefined);
  }

  /** Reserves `output` for the result of `input`, or throws. */
  claim(output: string, input: string): void {
    if (output === STANDARD_STREAM) return;
    if (statOf(output)?.isFile() && this.#inputs.has(identityOf(output)))
      throw new Error(`Will not write over the input ${output}`);
    const key = FOLDS_NAMES ? resolved(output).normalize().toLowerCase() : resolved(output);
    const rival = this.#claims.get(key);
    if (rival !== undefined)
      throw new Error(`${output} is already the output for ${nameOf(rival)}`);
    this.#claims.set(key, input);
  }

  /** Synchronous, so that a signal handler never finds a temporary file. */
  write(output: string, data: Uint8Array): void {
    if (output === STANDARD_STREAM) return void process.stdout.write(data);
    try {
      writeAtomically(output, data);
    } catch (cause) {
      throw new Error(`Cannot write ${output}: ${plainReason(cause)}`, { cause });
    }
  }
}
