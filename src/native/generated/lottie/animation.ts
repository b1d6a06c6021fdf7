// Generated from the addon's "animation" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('animation') as {
  load(
    json: string,
    images: readonly t.Native<'Image'>[],
    dashes: t.Plain<{ copies: number; capWidth: number }> | null | undefined,
  ): [NonNullable<t.Handle<'Animation'> | null>, string[]];
  version(self: t.Native<'Animation'>): string;
  timing(self: t.Native<'Animation'>): [number, number, number, number];
  size(self: t.Native<'Animation'>): [number, number];
  seekFrame(
    self: t.Native<'Animation'>,
    frame: number,
    dashes: t.Plain<{ copies: number; capWidth: number }> | null | undefined,
  ): void;
  render(
    self: t.Native<'Animation'>,
    canvas: t.Native<'Canvas'>,
    dst: t.RectLike | null | undefined,
    dashes: t.Plain<{ copies: number; capWidth: number }> | null | undefined,
  ): void;
};
