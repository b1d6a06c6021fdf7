import { type ImageFile, withSource } from '../codec/source';
import { svgBytes } from '../codec/svg-file';
import { native } from '../native/generated/codec/decode';
import type * as SvgFile from '../svg/render/image-file';

/** The file formats that can be read. */
export type ImageFormat = 'png' | 'jpeg' | 'webp' | 'gif' | 'bmp' | 'ico' | 'wbmp' | 'svg';

/** In the order of the addon's `Format`. */
export const IMAGE_FORMATS: readonly ImageFormat[] = [
  'png',
  'jpeg',
  'webp',
  'gif',
  'bmp',
  'ico',
  'wbmp',
];

/** What an image file's header says. */
export interface ProbeResult {
  /** Told from the content, not the name. */
  format: ImageFormat;
  /** Pixels across, once upright. */
  width: number;
  /** Pixels down, once upright. */
  height: number;
  /** The EXIF orientation, from 1 (stored upright) to 8. */
  orientation: number;
  /** 1 for a still picture. */
  frames: number;
  /** Whether the first frame can have transparent pixels. */
  hasAlpha: boolean;
  /** The name of the embedded ICC profile, or null if there is none. */
  profile: string | null;
}

/** Describes an image file without decoding its pixels. Throws a `SkiaError` if it is not one. */
export function probe(input: ImageFile): ProbeResult {
  return withSource(input, (source) => {
    const svg = svgBytes(source);
    if (svg) {
      const [width, height] = (require('../svg/render/image-file') as typeof SvgFile).svgSize(svg);
      return {
        format: 'svg',
        width,
        height,
        orientation: 1,
        frames: 1,
        hasAlpha: true,
        profile: null,
      };
    }
    const { format, width, height, orientation, durations, hasAlpha, profile } =
      native.probe(source);
    return {
      format: IMAGE_FORMATS[format],
      width,
      height,
      orientation,
      frames: durations.length,
      hasAlpha,
      profile: profile === '' ? 'unnamed' : profile,
    };
  });
}
