// The `thumb` and `convert` commands.

import { availableParallelism } from 'node:os';
import path from 'node:path';
import { probe } from '../image/probe';
import { type ThumbnailFormat, type ThumbnailOptions, thumbnailAsync } from '../thumbnail';
import { thumbnailSettings } from '../thumbnail/options';
import { type Input, identityOf, isFolder, listInputs, sourceOf, statOf } from './inputs';
import { Outputs, formatFor, formatOfName } from './outputs';
import { type Report, STANDARD_STREAM, UsageError, messageOf } from './report';

export interface ThumbFlags extends ThumbnailOptions {
  output?: string;
  jobs?: number;
  quiet?: boolean;
}

interface Task {
  input: string;
  output: string;
  format: ThumbnailFormat | undefined;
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

/** The task for an input whose output is named after it: in `folder`, or else beside it. */
function namedAfter(
  { file, relative }: Input,
  folder: string | undefined,
  asked?: ThumbnailFormat,
): Task {
  if (file === STANDARD_STREAM)
    throw new UsageError(
      'standard input has no name; use it alone, with --output FILE or standard output',
    );
  const format = asked ?? formatOfName(file) ?? 'png';
  const { dir, name, ext } = path.parse(folder === undefined ? file : path.join(folder, relative));
  const extension = formatOfName(file) === format ? ext : format === 'jpeg' ? '.jpg' : `.${format}`;
  return {
    input: file,
    format,
    output: path.join(dir, name + (folder === undefined ? SUFFIX : '') + extension),
  };
}

/** Whether `--output` is one file. A name with an extension is, unless it is a folder already. */
function namesFile(output: string): boolean {
  if (output === STANDARD_STREAM) return true;
  const existing = statOf(output);
  return existing ? !existing.isDirectory() : /\.[a-z][a-z\d]{1,3}$/i.test(output);
}

function plan(names: string[], { output, format }: ThumbFlags, report: Report): Task[] {
  const readsStream = names.length === 0 || (names.length === 1 && names[0] === STANDARD_STREAM);
  const target = output ?? (readsStream ? STANDARD_STREAM : undefined);
  if (target !== undefined && namesFile(target)) {
    if (names.length > 1 || names.some(isFolder))
      throw new UsageError('with several inputs --output must be a folder; end its name with /');
    return listInputs(names, report).map(({ file }) => ({
      input: file,
      output: target,
      format: formatFor(target, format),
    }));
  }
  // The results of an earlier run are not inputs.
  const folder = target === undefined ? undefined : identityOf(target);
  const isResult = (file: string): boolean =>
    target === undefined
      ? path.parse(file).name.endsWith(SUFFIX)
      : folder !== undefined && identityOf(file) === folder;
  return listInputs(names, report, isResult).map((input) => namedAfter(input, target, format));
}

async function perform(
  task: Task,
  source: string | Buffer,
  options: ThumbnailOptions,
  outputs: Outputs,
  report: Report,
): Promise<void> {
  const {
    data,
    partial,
    warnings = [],
  } = await thumbnailAsync(source, { ...options, format: task.format });
  outputs.write(task.output, data);
  if (partial) report.warn(task.input, 'The file is cut off or damaged, so the picture is partial');
  for (const warning of warnings) report.warn(task.input, warning);
}

export async function thumb(names: string[], flags: ThumbFlags, report: Report): Promise<void> {
  const isSized = flags.width !== undefined || flags.height !== undefined;
  const options = isSized ? flags : { ...flags, width: DEFAULT_SIDE, height: DEFAULT_SIDE };
  checkOptions(options);
  const tasks = plan(names, flags, report);
  const outputs = new Outputs(tasks.map(({ input }) => input));
  if (!flags.quiet && tasks.every(({ output }) => output !== STANDARD_STREAM))
    report.startProgress(tasks.length);

  // Workers take tasks from one iterator, so names are claimed in order and a run is repeatable.
  const queue = tasks.values();
  let written = 0;
  const work = async (): Promise<void> => {
    for (const task of queue) {
      try {
        outputs.claim(task.output, task.input);
        await perform(task, await sourceOf(task.input), options, outputs, report);
        written++;
      } catch (error) {
        report.fail(task.input, error);
      }
      report.advance();
    }
  };
  // Twice the cores keeps them busy while files are read and written.
  const workers = Math.min(tasks.length, flags.jobs ?? 2 * availableParallelism());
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
  const task = { input, output, format: formatFor(output, flags.format) };
  checkOptions({ ...flags, format: task.format });
  try {
    const outputs = new Outputs([input]);
    outputs.claim(output, input);
    const source = await sourceOf(input);
    await perform(task, source, { ...flags, enlarge: true }, outputs, report);
    // A pipe cannot be read twice.
    const frames =
      typeof source !== 'string' || statOf(source)?.isFile() ? probe(source).frames : 1;
    if (frames > 1) report.warn(input, `Only the first of ${frames} frames was written`);
  } catch (error) {
    report.fail(input, error);
  }
}
