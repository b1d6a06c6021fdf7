// The flags that several commands share, and the parsers of their values.

import { type Command, InvalidArgumentError, Option } from 'commander';
import { INT32_MAX } from '../base/check';
import { READ_FORMATS } from '../codec/options';

const FORMAT_ALIASES = { jpg: 'jpeg', tif: 'tiff', heif: 'heic' };

export const PIXEL_FORMATS = [
  'rgba8888',
  'bgra8888',
  'rgb888',
  'gray8',
  'rgb565',
  'rgbaF16',
  'i420',
  'nv12',
] as const;

export type PixelFormatName = (typeof PIXEL_FORMATS)[number];

export const YUV_COLOR_SPACES = [
  'Rec601_Limited',
  'JPEG_Full',
  'Rec709_Limited',
  'Rec709_Full',
  'BT2020_8bit_Limited',
  'BT2020_8bit_Full',
] as const;

export const wholeNumber =
  (min: number, max = INT32_MAX) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };

function fraction(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('Expected a number from 0 to 1.');
}

/** Reads one of some names, in any case, or one of their aliases. */
const oneOf =
  (names: readonly string[], aliases: Record<string, string>) =>
  (text: string): string => {
    const typed = text.trim().toLowerCase();
    const meant = Object.hasOwn(aliases, typed) ? aliases[typed].toLowerCase() : typed;
    const name = names.find((each) => each.toLowerCase() === meant);
    if (name === undefined)
      throw new InvalidArgumentError(`Allowed choices are ${names.join(', ')}.`);
    return name;
  };

export const choice = (
  flags: string,
  description: string,
  names: readonly string[],
  aliases: Record<string, string> = {},
): Option => new Option(flags, description).choices(names).argParser(oneOf(names, aliases));

export function addEncoding(command: Command, formats: readonly string[]): Command {
  const percent = wholeNumber(0, 100);
  return command
    .addOption(
      choice(
        '-f, --format <name>',
        'format to write; by default from the file name',
        formats,
        FORMAT_ALIASES,
      ),
    )
    .option('-q, --quality <0-100>', 'for JPEG and WebP (default: 80), and AVIF (50)', percent)
    .option('--lossless', 'write lossless WebP or AVIF')
    .option('-b, --background <colour>', 'CSS colour behind transparent pixels (JPEG: white)')
    .option('--progressive', 'write progressive JPEG')
    .option('--palette', 'write PNG of at most 256 colours')
    .addOption(
      new Option('--colors <2-256>', 'most colours in a GIF or PNG; implies --palette')
        .argParser(wholeNumber(2, 256))
        .implies({ palette: true }),
    )
    .option('--dither <0-1>', "how strongly to hide a palette's bands (default: 1)", fraction)
    .option('--effort <0-9>', 'for AVIF, from quickest to smallest (default: 3)', wholeNumber(0, 9))
    .option('--alpha-quality <0-100>', "for AVIF's alpha (default: --quality)", percent)
    .addOption(
      choice('--chroma-subsampling <ratio>', 'for JPEG (default: 4:2:0) and AVIF (4:4:4)', [
        '4:2:0',
        '4:2:2',
        '4:4:4',
      ]),
    );
}

export function addFormats(command: Command): Command {
  return command.option(
    '--formats <names>',
    'read only these formats, such as jpeg,png',
    (text, earlier?: string[]) => [
      ...(earlier ?? []),
      ...text.split(',').map(oneOf(READ_FORMATS, FORMAT_ALIASES)),
    ],
  );
}

export function addReading(command: Command): Command {
  return addFormats(command)
    .option('--animated', "keep an animation's frames, in WebP or GIF")
    .option('--allow-partial', 'use what can be read of a cut-off or damaged file')
    .option(
      '--max-pixels <count>',
      'refuse larger inputs (default: 500 million)',
      wholeNumber(1, Number.MAX_SAFE_INTEGER),
    );
}
