// Generated from the addon's "encode" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('encode') as {
  encodeImage(
    self: t.Native<'Image'>,
    options: t.Plain<{
      format: number;
      quality: number | null | undefined;
      alphaQuality: number | null | undefined;
      effort: number | null | undefined;
      progressive: boolean;
      palette: boolean;
      backgroundIndex: number | null | undefined;
      colors: number | null | undefined;
      dither: number | null | undefined;
      givenPalette?: t.BytesLike | null;
      lossless: boolean;
      compressionLevel: number | null | undefined;
      chromaSubsampling: number | null | undefined;
      density: number | null | undefined;
      background?: t.ColorLike | null;
    }>,
  ): NonNullable<Buffer | null>;
  encodeSurface(
    self: t.Native<'Canvas'>,
    options: t.Plain<{
      format: number;
      quality: number | null | undefined;
      alphaQuality: number | null | undefined;
      effort: number | null | undefined;
      progressive: boolean;
      palette: boolean;
      backgroundIndex: number | null | undefined;
      colors: number | null | undefined;
      dither: number | null | undefined;
      givenPalette?: t.BytesLike | null;
      lossless: boolean;
      compressionLevel: number | null | undefined;
      chromaSubsampling: number | null | undefined;
      density: number | null | undefined;
      background?: t.ColorLike | null;
    }>,
  ): NonNullable<Buffer | null>;
  encodeImageAsync(
    self: t.Native<'Image'>,
    options: t.Plain<{
      format: number;
      quality: number | null | undefined;
      alphaQuality: number | null | undefined;
      effort: number | null | undefined;
      progressive: boolean;
      palette: boolean;
      backgroundIndex: number | null | undefined;
      colors: number | null | undefined;
      dither: number | null | undefined;
      givenPalette?: t.BytesLike | null;
      lossless: boolean;
      compressionLevel: number | null | undefined;
      chromaSubsampling: number | null | undefined;
      density: number | null | undefined;
      background?: t.ColorLike | null;
    }>,
  ): t.Job<NonNullable<Buffer | null>>;
};
