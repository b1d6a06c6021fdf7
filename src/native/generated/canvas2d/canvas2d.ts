// Generated from the addon's "canvas2d" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('canvas2d') as {
  makeQueue(limit: number): t.Handle<'Queue'>;
  keepPaint(queue: t.Native<'Queue'>, paint: t.Native<'Paint'>): boolean;
  keepPath(queue: t.Native<'Queue'>, path: t.Native<'Path'>): boolean;
  keepText(queue: t.Native<'Queue'>, blob: t.Native<'TextBlob'>): boolean;
  keepImage(
    queue: t.Native<'Queue'>,
    image: t.Native<'Image'>,
    sampling: t.SamplingLike | null | undefined,
  ): boolean | null;
  seal(queue: t.Native<'Queue'>, words: t.BytesLike, count: number): boolean;
  play(queue: t.Native<'Queue'>, canvas: t.Native<'Canvas'>, isShared: boolean): void;
  encode(
    queue: t.Native<'Queue'>,
    info: t.InfoLike,
    background: number,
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
  encodeAsync(
    queue: t.Native<'Queue'>,
    info: t.InfoLike,
    background: number,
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
  drawImage(
    canvas: t.Native<'Canvas'>,
    image: t.Native<'Image'>,
    src: t.RectLike,
    dst: t.RectLike,
    sampling: t.SamplingLike | null | undefined,
    paint: t.Native<'Paint'>,
  ): void;
};
