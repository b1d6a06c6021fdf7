// The command line's grammar, help and exit codes. A command's code loads when it runs, so help
// works even where the addon does not load.

import { Command, CommanderError, Option } from 'commander';
import { OUTPUT_FORMATS } from '../codec/encode';
import type { ThumbnailOptions } from '../thumbnail';
import type * as Info from './info';
import { restoreNames } from './names';
import {
  PIXEL_FORMATS,
  YUV_COLOR_SPACES,
  addEncoding,
  addFormats,
  addReading,
  choice,
  wholeNumber,
} from './options';
import type * as Pdf from './pdf';
import type * as Pixels from './pixels';
import { Report, UsageError, printable } from './report';
import type * as Thumb from './thumb';

const EXIT = { success: 0, failure: 1, usage: 2 };
const side = wholeNumber(1);

const EXAMPLES = {
  thumb: [
    'thumb photo.jpg',
    'thumb photos/ -o thumbs/ -w 200 -H 200 --fit cover -f webp',
    'thumb -w 64 < photo.jpg > small.jpg',
    'thumb clip.gif -o clip.webp -w 200 --animated',
  ],
  info: ['info photo.jpg', 'info --json photos/'],
  convert: [
    'convert scan.png scan.jpg -q 90',
    'convert logo.svg logo.png -w 1024',
    'convert drawing.svg drawing.pdf',
  ],
  pixels: [
    'pixels frame.raw frame.png -w 640 -H 480',
    'pixels - frame-%04d.jpg -w 640 -H 480 -p rgb888 < video.raw',
  ],
};

const examples = (lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  skia-direct ${line}`).join('\n')}`;

/** Commander quotes arguments as they are. Only these of its line breaks are its own. */
const printableError = (text: string): string =>
  text
    .split(/\n(?=(?:\(Did you mean [-\w, ]+\?\)\n)?$)/)
    .map(printable)
    .join('\n');

const writesPdf = (output: string, format: string | undefined): boolean =>
  format === undefined ? /\.pdf$/i.test(output) : format === 'pdf';

/** The commands, with their arguments and flags. */
export function defineProgram(report: Report): Command {
  const program = new Command('skia-direct')
    .description(
      'Makes thumbnails, and describes and converts images. A file named - is standard input or output.',
    )
    .version((require('../../package.json') as { version: string }).version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printableError(text)) })
    .showHelpAfterError('(--help lists the options)')
    .addHelpText('after', examples(Object.values(EXAMPLES).flatMap((lines) => lines.slice(0, 2))))
    .addHelpText('after', '\nExit codes: 0 success, 1 a file failed, 2 wrong usage.');
  const command = (name: keyof typeof EXAMPLES, description: string): Command =>
    program.command(name).description(description).addHelpText('after', examples(EXAMPLES[name]));
  const inputs = [
    '[inputs...]',
    'files, folders (searched to any depth), or - for standard input',
  ] as const;

  const thumb = command('thumb', 'make thumbnails, by default within 320x320')
    .argument(...inputs)
    .option(
      '-o, --output <path>',
      'a folder, or for one input a file; by default NAME.thumb.EXT beside each input',
    )
    .option('-w, --width <pixels>', 'width of the box', side)
    .option('-H, --height <pixels>', 'height of the box', side)
    .addOption(
      choice('--fit <how>', 'how to meet the box (default: inside)', [
        'inside',
        'outside',
        'cover',
        'contain',
        'fill',
      ]),
    )
    .option(
      '--position <where>',
      'what cover keeps, such as top or "left bottom" (default: center)',
    )
    .option('--enlarge', 'let a small picture grow');
  addReading(addEncoding(thumb, [...OUTPUT_FORMATS, 'raw']))
    .option('-j, --jobs <count>', 'files to work on at once (default: enough for every core)', side)
    .option('--quiet', 'show no progress or summary')
    .action((names: string[], flags: Thumb.ThumbFlags) =>
      (require('./thumb') as typeof Thumb).thumb(names, flags, report),
    );

  addFormats(command('info', 'describe images without decoding them'))
    .argument(...inputs)
    .option('--json', 'print an array with an object for each file')
    .action((names: string[], flags: Info.InfoFlags) =>
      (require('./info') as typeof Info).info(names, flags, report),
    );

  const convert = command('convert', 'write an image in another format')
    .argument('<input>', 'an image file, or -')
    .argument('<output>', 'the file to write, or -')
    .option('-w, --width <pixels>', 'scale to this width', side)
    .option(
      '-H, --height <pixels>',
      'scale to this height; with --width, to fit within both',
      side,
    );
  addReading(addEncoding(convert, [...OUTPUT_FORMATS, 'raw', 'pdf']))
    .option(
      '--raster-dpi <1-2400>',
      'for what a PDF has to hold as pixels (default: 216)',
      wholeNumber(1, 2400),
    )
    .action((input: string, output: string, flags: ThumbnailOptions & Pdf.PdfFlags) =>
      writesPdf(output, flags.format)
        ? (require('./pdf') as typeof Pdf).convertToPdf(input, output, flags, report)
        : (require('./thumb') as typeof Thumb).convert(input, output, flags, report),
    );

  const shortNames = {
    rgba: 'rgba8888',
    bgra: 'bgra8888',
    rgb: 'rgb888',
    rgb24: 'rgb888',
    gray: 'gray8',
    yuv420p: 'i420',
  };
  const shortSpaces = {
    bt601: 'Rec601_Limited',
    rec601: 'Rec601_Limited',
    rec601_full: 'JPEG_Full',
    jpeg: 'JPEG_Full',
    bt709: 'Rec709_Limited',
    rec709: 'Rec709_Limited',
    bt2020: 'BT2020_8bit_Limited',
  };
  const pixels = command('pixels', 'turn raw frames into images')
    .argument('<input>', 'a file of raw pixels, or -')
    .argument('<output>', 'the file to write, or -; %d or %04d in it numbers the frames')
    .requiredOption('-w, --width <pixels>', 'width of a frame', side)
    .requiredOption('-H, --height <pixels>', 'height of a frame', side)
    .addOption(
      choice('-p, --pixel-format <name>', 'layout of a pixel', PIXEL_FORMATS, shortNames).default(
        'rgba8888',
      ),
    )
    .option('--row-bytes <count>', 'distance between rows, if they are padded', side)
    .addOption(
      choice(
        '--yuv-color-space <name>',
        'how i420 and nv12 give colours (default: Rec709_Limited)',
        YUV_COLOR_SPACES,
        shortSpaces,
      ),
    )
    .option('--premultiplied', 'the colours are multiplied by alpha')
    .addOption(new Option('--opaque', 'ignore the alpha channel').conflicts('premultiplied'))
    .option('--frame <index>', 'write only this frame, counted from 0', wholeNumber(0));
  addEncoding(pixels, OUTPUT_FORMATS).action(
    (input: string, output: string, flags: Pixels.PixelsFlags) =>
      (require('./pixels') as typeof Pixels).pixels(input, output, flags, report),
  );
  return program;
}

/** Alone, -h asks for help; with a number it is the height, as -w is the width. */
function readHeights(program: Command, args: string[]): string[] {
  const command = program.commands.find((each) => each.name() === args[0]);
  if (!command?.options.some(({ short }) => short === '-H')) return args;
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, i) => {
    const value = arg.slice(2) || (args.at(i + 1) ?? '');
    const isHeight = i < end && arg.startsWith('-h') && /^[-+=]?[\d.]*\d(px|%)?$/.test(value);
    return isHeight ? `-H${arg.slice(2)}` : arg;
  });
}

function handleInterruptions(report: Report): void {
  // With a handler, a signal waits for the file that is being written. It then takes its usual course.
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      report.endProgress();
      process.kill(process.pid, signal);
    });
  }
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early.
    if (error.code !== 'EPIPE') report.fail('standard output', error);
    process.exit(report.failures > 0 ? EXIT.failure : EXIT.success);
  });
}

/** Runs a command line and returns its exit code. */
export async function main(argv: string[]): Promise<number> {
  const report = new Report();
  handleInterruptions(report);
  try {
    const program = defineProgram(report);
    await program.parseAsync(readHeights(program, restoreNames(argv.slice(2))), { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
    if (error instanceof UsageError) {
      process.stderr.write(`error: ${printable(error.message)}\n`);
      return EXIT.usage;
    }
    report.fail(undefined, error);
  }
  return report.failures > 0 ? EXIT.failure : EXIT.success;
}
