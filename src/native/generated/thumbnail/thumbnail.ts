// Generated from the addon's "thumbnail" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('thumbnail') as {
  scaledSize(
    size: t.SizeLike,
    options: t.Plain<{
      width?: number | null | undefined | null;
      height?: number | null | undefined | null;
      fit: number;
      alignX: number;
      alignY: number;
      enlarge: boolean;
    }>,
  ): [number, number];
  fromFile(
    input: t.Plain<{
      bytes?: t.BytesLike | null | undefined | null;
      descriptor?: number | null;
      size?: number | null;
    }>,
    options: t.Plain<{
      sizing: t.Plain<{
        width?: number | null | undefined | null;
        height?: number | null | undefined | null;
        fit: number;
        alignX: number;
        alignY: number;
        enlarge: boolean;
      }>;
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      background: t.ColorLike;
      encoding:
        | t.Plain<{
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
          }>
        | null
        | undefined;
      keepsFormat: boolean;
      animated: boolean;
    }>,
  ): {
    data: NonNullable<Buffer | null>;
    width: number;
    height: number;
    format: number | null;
    partial: boolean;
    frames: number;
    inputFrames: number;
  };
  fromFileAsync(
    input: t.Plain<{
      bytes?: t.BytesLike | null | undefined | null;
      descriptor?: number | null;
      size?: number | null;
    }>,
    options: t.Plain<{
      sizing: t.Plain<{
        width?: number | null | undefined | null;
        height?: number | null | undefined | null;
        fit: number;
        alignX: number;
        alignY: number;
        enlarge: boolean;
      }>;
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      background: t.ColorLike;
      encoding:
        | t.Plain<{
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
          }>
        | null
        | undefined;
      keepsFormat: boolean;
      animated: boolean;
    }>,
  ): t.Job<{
    data: NonNullable<Buffer | null>;
    width: number;
    height: number;
    format: number | null;
    partial: boolean;
    frames: number;
    inputFrames: number;
  }>;
  fromImage(
    input: t.Native<'Image'>,
    options: t.Plain<{
      sizing: t.Plain<{
        width?: number | null | undefined | null;
        height?: number | null | undefined | null;
        fit: number;
        alignX: number;
        alignY: number;
        enlarge: boolean;
      }>;
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      background: t.ColorLike;
      encoding:
        | t.Plain<{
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
          }>
        | null
        | undefined;
      keepsFormat: boolean;
      animated: boolean;
    }>,
  ): {
    data: NonNullable<Buffer | null>;
    width: number;
    height: number;
    format: number | null;
    partial: boolean;
    frames: number;
    inputFrames: number;
  };
  fromImageAsync(
    input: t.Native<'Image'>,
    options: t.Plain<{
      sizing: t.Plain<{
        width?: number | null | undefined | null;
        height?: number | null | undefined | null;
        fit: number;
        alignX: number;
        alignY: number;
        enlarge: boolean;
      }>;
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      background: t.ColorLike;
      encoding:
        | t.Plain<{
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
          }>
        | null
        | undefined;
      keepsFormat: boolean;
      animated: boolean;
    }>,
  ): t.Job<{
    data: NonNullable<Buffer | null>;
    width: number;
    height: number;
    format: number | null;
    partial: boolean;
    frames: number;
    inputFrames: number;
  }>;
};
