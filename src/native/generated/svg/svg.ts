// Generated from the addon's "svg" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('svg') as {
  makeScene(): NonNullable<t.Handle<'SVGScene'> | null>;
  append(
    scene: t.Native<'SVGScene'>,
    words: t.BytesLike,
    blobs: readonly t.Native<'TextBlob'>[],
    paths: readonly t.Native<'Path'>[],
    images: readonly t.Native<'Image'>[],
  ): void;
  draw(
    scene: t.Native<'SVGScene'>,
    root: number,
    naturalWidth: number,
    naturalHeight: number,
    work: number,
    canvas: t.Native<'Canvas'>,
    dst: t.RectLike,
  ): void;
  rasterize(
    scene: t.Native<'SVGScene'>,
    root: number,
    naturalWidth: number,
    naturalHeight: number,
    width: number,
    height: number,
  ): NonNullable<t.Handle<'Image'> | null>;
  rasterizeAsync(
    scene: t.Native<'SVGScene'>,
    root: number,
    naturalWidth: number,
    naturalHeight: number,
    width: number,
    height: number,
  ): t.Job<NonNullable<t.Handle<'Image'> | null>>;
};
