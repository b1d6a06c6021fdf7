// Generated from the addon's "encodeFrames" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('encodeFrames') as {
  make(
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
    repetitions: number,
  ): t.Handle<'AnimationEncoder'>;
  keep(frame: t.Native<'Image'>): NonNullable<t.Handle<'Image'> | null>;
  add(self: t.Native<'AnimationEncoder'>, frame: t.Native<'Image'>, duration: number): void;
  addAsync(
    self: t.Native<'AnimationEncoder'>,
    frame: t.Native<'Image'>,
    duration: number,
  ): t.Job<boolean>;
  finish(self: t.Native<'AnimationEncoder'>): NonNullable<Buffer | null>;
  finishAsync(self: t.Native<'AnimationEncoder'>): t.Job<NonNullable<Buffer | null>>;
};
