import { checkChoice, checkObject } from '../base/check';
import { native } from '../native/generated/encode';
import { type AbortOptions, runJob } from '../native/job';
import type { Native } from '../native/types';

const FORMATS = ['png', 'jpeg', 'webp'] as const;

/** How to write an image file. */
export interface EncodeOptions {
  /** PNG by default. */
  format?: (typeof FORMATS)[number];
  /** From 0 to 100, for JPEG and WebP; 80 by default. */
  quality?: number;
}

function settings(options: EncodeOptions = {}): [format: number, quality: number] {
  const { format = 'png', quality = 80 } = checkObject(options, 'options');
  return [FORMATS.indexOf(checkChoice(format, 'options.format', FORMATS)), quality];
}

export const encodeImage = (image: Native<'Image'>, options?: EncodeOptions): Buffer =>
  native.encodeImage(image, ...settings(options));

export const encodeSurface = (surface: Native<'Canvas'>, options?: EncodeOptions): Buffer =>
  native.encodeSurface(surface, ...settings(options));

export const encodeImageAsync = (
  image: Native<'Image'>,
  options?: EncodeOptions & AbortOptions,
): Promise<Buffer> => runJob(() => native.encodeImageAsync(image, ...settings(options)), options);
