// The flags that several commands share, and the parsers of their values.

import { type Command, InvalidArgumentError, Option } from 'commander';
import { INT32_MAX } from '../base/check';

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

/** An option that takes one of some names, in any case, or one of their aliases. */
export function choice(
  flags: string,
  description: string,
  names: readonly string[],
  aliases: Record<string, string> = {},
): Option {
  return new Option(flags, description).choices(names).argParser((text) => {
    const typed = text.toLowerCase();
    const name = Object.hasOwn(aliases, typed)
      ? aliases[typed]
      : names.find((each) => each.toLowerCase() === typed);
    if (name === undefined)
      throw new InvalidArgumentError(`Allowed choices are ${names.join(', ')}.`);
    return name;
  });
}

export function addEncoding(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(
      choice('-f, --format <name>', 'format to write; by default from the file name', formats, {
        jpg: 'jpeg',
      }),
    )
    .option('-q, --quality <0-100>', 'for JPEG and WebP (default: 80)', wholeNumber(0, 100))
    .option('--lossless', 'write lossless WebP')
    .option('-b, --background <colour>', 'CSS colour behind transparent pixels (JPEG: white)');
}

export function addReading(command: Command): Command {
  return command
    .option('--allow-partial', 'use what can be read of a cut-off or damaged file')
    .option(
      '--max-pixels <count>',
      'refuse larger inputs (default: 500 million)',
      wholeNumber(1, Number.MAX_SAFE_INTEGER),
    );
}
