// Generated from the addon's "decode" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('decode') as {
  extensions(): string[];
  sniff(start: t.BytesLike, fileSize: number): string;
  checkAllowed(
    source: t.Plain<{
      bytes?: t.BytesLike | null | undefined | null;
      descriptor?: number | null;
      size?: number | null;
    }>,
    formats: readonly string[],
  ): void;
  probe(
    source: t.Plain<{
      bytes?: t.BytesLike | null | undefined | null;
      descriptor?: number | null;
      size?: number | null;
    }>,
  ): {
    format: string;
    width: number;
    height: number;
    orientation: number;
    hasAlpha: boolean;
    profile: string | null;
    durations: number[];
    repetitions: number;
  };
  decode(
    bytes: t.BytesLike,
    options: t.Plain<{
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      premultiplied: boolean;
      keepsColorSpace: boolean;
      colorSpace?: t.Native<'ColorSpace'> | null;
    }>,
  ): [NonNullable<t.Handle<'Image'> | null>, boolean, Buffer | null];
  decodeAsync(
    bytes: t.BytesLike,
    options: t.Plain<{
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      premultiplied: boolean;
      keepsColorSpace: boolean;
      colorSpace?: t.Native<'ColorSpace'> | null;
    }>,
  ): t.Job<[NonNullable<t.Handle<'Image'> | null>, boolean, Buffer | null]>;
  decodeLazily(
    encoded: t.BytesLike,
    subset: t.RectLike | null | undefined,
    options: t.Plain<{
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      premultiplied: boolean;
      keepsColorSpace: boolean;
      colorSpace?: t.Native<'ColorSpace'> | null;
    }>,
  ): t.Handle<'Image'> | null;
  makeFrames(
    bytes: t.BytesLike,
    options: t.Plain<{
      tolerance: t.Plain<{ maxPixels: number; allowPartial: boolean }>;
      premultiplied: boolean;
      keepsColorSpace: boolean;
      colorSpace?: t.Native<'ColorSpace'> | null;
    }>,
  ): t.Handle<'ImageFrames'>;
  framesFacts(self: t.Native<'ImageFrames'>): {
    format: string;
    width: number;
    height: number;
    orientation: number;
    hasAlpha: boolean;
    profile: string | null;
    durations: number[];
    repetitions: number;
  };
  frame(
    self: t.Native<'ImageFrames'>,
    index: number,
  ): [NonNullable<t.Handle<'Image'> | null>, boolean];
};
