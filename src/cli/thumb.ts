// The `thumb` and `convert` commands.

import path from 'node:path';
import { SkiaError } from '../base/errors';
import type { ProbeResult } from '../codec/formats';
import { probe } from '../image/probe';
import { poolSize } from '../native/pool';
import { type ThumbnailFormat, type ThumbnailOptions, thumbnailAsync } from '../thumbnail';
import { thumbnailSettings } from '../thumbnail/options';
import {
  type Input,
  identityOf,
  isFolder,
  isRereadable,
  listInputs,
  sourceOf,
  statOf,
} from './inputs';
import { Outputs, formatFor, formatOfName } from './outputs';
import { type Report, STANDARD_STREAM, UsageError, messageOf } from './report';

export interface ThumbFlags extends ThumbnailOptions {
  output?: string;
  jobs?: number;
  quiet?: boolean;
}

interface Target {
  output: string;
  format: ThumbnailFormat | undefined;
}

interface Task {
  input: string;
  /** Given what the input's header says, where that can be read beforehand. */
  target: (facts?: ProbeResult) => Target;
}

const DEFAULT_SIDE = 320;
const SUFFIX = '.thumb';

/** Refuses options that no file could be written with. */
export function checkOptions(options: ThumbnailOptions): void {
  try {
    thumbnailSettings(options);
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

/** The format that an input's name gives, unless that would lose what the file holds. */
function formatAfter(file: string, flags: ThumbFlags, facts?: ProbeResult): ThumbnailFormat {
  if (flags.animated && facts && facts.frames > 1 && facts.format !== 'tiff')
    return facts.format === 'gif' && !flags.lossless ? 'gif' : 'webp';
  const isPhotograph = facts?.format === 'heic' || /\.mpo$/i.test(file);
  const named = formatOfName(file) ?? (isPhotograph && !flags.lossless ? 'jpeg' : 'png');
  const losesAlpha = named === 'jpeg' && facts?.hasAlpha && flags.background === undefined;
  return named === 'gif' || losesAlpha ? 'png' : named;
}

/** The task for an input whose output is named after it: in `folder`, or else beside it. */
function namedAfter(
  { file, relative }: Input,
  folder: string | undefined,
  flags: ThumbFlags,
): Task {
  if (file === STANDARD_STREAM)
    throw new UsageError(
      'standard input has no name; use it alone, with --output FILE or standard output',
    );
  const { dir, name, ext } = path.parse(folder === undefined ? file : path.join(folder, relative));
  const target = (facts?: ProbeResult): Target => {
    const format = flags.format ?? formatAfter(file, flags, facts);
    const extension =
      formatOfName(file) === format ? ext : format === 'jpeg' ? '.jpg' : `.${format}`;
    return {
      format,
      output: path.join(dir, name + (folder === undefined ? SUFFIX : '') + extension),
    };
  };
  return { input: file, target };
}

/** Whether `--output` is one file. A name with an extension is, unless it is a folder already. */
function namesFile(output: string): boolean {
  if (output === STANDARD_STREAM) return true;
  const existing = statOf(output);
  return existing ? !existing.isDirectory() : /\.[a-z][a-z\d]{1,3}$/i.test(output);
}

function plan(names: string[], flags: ThumbFlags, report: Report): Task[] {
  const readsStream = names.length === 0 || (names.length === 1 && names[0] === STANDARD_STREAM);
  const target = flags.output ?? (readsStream ? STANDARD_STREAM : undefined);
  if (target !== undefined && namesFile(target)) {
    if (names.length > 1 || names.some(isFolder))
      throw new UsageError('with several inputs --output must be a folder; end its name with /');
    return listInputs(names, report).map(({ file }) => {
      const fixed = { output: target, format: formatFor(target, flags.format) };
      return { input: file, target: () => fixed };
    });
  }
  // The results of an earlier run are not inputs.
  const folder = target === undefined ? undefined : identityOf(target);
  const isResult = (file: string): boolean =>
    target === undefined
      ? path.parse(file).name.endsWith(SUFFIX)
      : folder !== undefined && identityOf(file) === folder;
  return listInputs(names, report, isResult).map((input) => namedAfter(input, target, flags));
}

const isDamage = (error: unknown): error is SkiaError =>
  error instanceof SkiaError && /_(TRUNCATED|CORRUPT)_IMAGE$/.test(error.code);

/** Returns what the input's header says, if that was read. */
async function perform(
  { input, target }: Task,
  options: ThumbnailOptions,
  outputs: Outputs,
  report: Report,
): Promise<ProbeResult | undefined> {
  // Only standard input is waited for, so names are claimed in the tasks' order.
  const opened = sourceOf(input);
  const source = opened instanceof Promise ? await opened : opened;
  // A file that cannot be read fails here, before it takes a name from one that can. An SVG has no
  // header short of parsing it.
  const looks = isRereadable(source) && !/\.svgz?$/i.test(input);
  const facts = looks ? probe(source, { formats: options.formats }) : undefined;
  const { output, format } = target(facts);
  outputs.claim(output, input);
  const made = await thumbnailAsync(source, { ...options, format }).catch((cause: unknown) => {
    if (!isDamage(cause) || options.allowPartial) throw cause;
    throw new Error(`${cause.message}; --allow-partial uses what can be read`, { cause });
  });
  outputs.write(output, made.data);
  if (made.partial) report.warn(input, 'The file is cut off or damaged, so the picture is partial');
  for (const warning of made.warnings ?? []) report.warn(input, warning);
  return facts;
}

export async function thumb(names: string[], flags: ThumbFlags, report: Report): Promise<void> {
  const isSized = flags.width !== undefined || flags.height !== undefined;
  const options = isSized ? flags : { ...flags, width: DEFAULT_SIDE, height: DEFAULT_SIDE };
  checkOptions(options);
  const tasks = plan(names, flags, report);
  const outputs = new Outputs(tasks.map(({ input }) => input));
  if (!flags.quiet && tasks.every(({ target }) => target().output !== STANDARD_STREAM))
    report.startProgress(tasks.length);

  // Workers take tasks from one iterator, so names are claimed in order and a run is repeatable.
  const queue = tasks.values();
  let written = 0;
  const work = async (): Promise<void> => {
    for (const task of queue) {
      try {
        await perform(task, options, outputs, report);
        written++;
      } catch (error) {
        report.fail(task.input, error);
      }
      report.advance();
    }
  };
  // Twice the threads keeps them busy while files are read and written.
  const enough = 2 * poolSize();
  const workers = Math.min(tasks.length, flags.jobs ?? enough);
  await Promise.all(Array.from({ length: workers }, work));
  report.endProgress();
  if (flags.quiet || tasks.length < 2 || !(process.stderr.isTTY || written < tasks.length)) return;
  process.stderr.write(`Wrote ${written} of ${tasks.length} thumbnails\n`);
}

export async function convert(
  input: string,
  output: string,
  flags: ThumbnailOptions,
  report: Report,
): Promise<void> {
  const format = formatFor(output, flags.format);
  checkOptions({ ...flags, format });
  try {
    const task = { input, target: () => ({ output, format }) };
    const facts = await perform(task, { ...flags, enlarge: true }, new Outputs([input]), report);
    // With --animated the library says what it left out, but pages are no animation to it.
    if (facts && facts.frames > 1 && (!flags.animated || facts.format === 'tiff'))
      report.warn(input, `Only the first of ${facts.frames} frames was written`);
  } catch (error) {
    report.fail(input, error);
  }
}
