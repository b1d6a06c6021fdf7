import { type BytesLike, allocateBytes, toBytes } from '../base/bytes';
import { SkiaError } from '../base/errors';
import { type DecodeOptions, decodeSettings } from '../codec/options';
import { isSvg } from '../codec/svg-file';
import type { RectLike } from '../geometry';
import { native } from '../native/generated/codec/decode';
import { type AbortOptions, runJob } from '../native/job';
import { adopt } from '../native/object';
import type { Handle } from '../native/types';
import { AlphaType } from '../pixels/color-type';
import type * as SvgFile from '../svg/render/image-file';
import { Image } from './image';

const svg = (): typeof SvgFile => require('../svg/render/image-file') as typeof SvgFile;

/** Wraps what the addon has decoded. */
export const toImage = ([handle, partial]: [Handle<'Image'>, boolean]): Image =>
  new Image(handle, undefined, partial);

/** An SVG is rendered premultiplied and in sRGB; this converts it if the options ask for more. */
function conform(
  image: Image,
  { premultiplied, colorSpace }: ReturnType<typeof decodeSettings>,
): Image {
  if (premultiplied && !colorSpace) return image;
  let info = image.imageInfo().makeAlphaType(premultiplied ? AlphaType.Premul : AlphaType.Unpremul);
  if (colorSpace) info = info.makeColorSpace(colorSpace);
  const pixels = allocateBytes(info.computeMinByteSize());
  image.readPixels(info, pixels);
  image.dispose();
  return Image.MakeRasterData(info, pixels, info.minRowBytes()) as Image;
}

export function decode(bytes: BytesLike, options?: DecodeOptions): Image {
  const settings = decodeSettings(options);
  const file = toBytes(bytes, 'bytes');
  if (isSvg(file)) return conform(svg().renderSvg(file, settings.tolerance).image, settings);
  return toImage(native.decode(file, settings));
}

export async function decodeAsync(
  bytes: BytesLike,
  options?: DecodeOptions & AbortOptions,
): Promise<Image> {
  const settings = decodeSettings(options);
  const file = toBytes(bytes, 'bytes');
  if (!isSvg(file)) return toImage(await runJob(() => native.decodeAsync(file, settings), options));
  const { image } = await svg().renderSvgAsync(file, {
    ...settings.tolerance,
    signal: options?.signal,
  });
  return conform(image, settings);
}

/** For the members that give null, and no reason, for a file that cannot be read. */
export function unlessUnreadable<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof SkiaError && /_(IMAGE|FORMAT|LIMIT)$/.test(error.code)) return null;
    throw error;
  }
}

export function decodeLazily(encoded: BytesLike, subset?: RectLike | null): Image | null {
  return unlessUnreadable(() =>
    adopt(Image, native.decodeLazily(encoded, subset, decodeSettings())),
  );
}
