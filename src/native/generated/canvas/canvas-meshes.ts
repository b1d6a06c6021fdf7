// Generated from the addon's "canvasMeshes" group by `npm run build`.

import { loadGroup } from '../../addon';
import type * as t from '../../types';

export const native = loadGroup('canvasMeshes') as {
  drawVertices(
    self: t.Native<'Canvas'>,
    vertices: t.Native<'Vertices'>,
    mode: number,
    paint: t.Native<'Paint'>,
  ): void;
  drawPatch(
    self: t.Native<'Canvas'>,
    cubics: readonly t.PointLike[] | t.NumberList,
    colors: t.ColorList | null | undefined,
    texCoords: readonly t.PointLike[] | t.NumberList | null | undefined,
    mode: number,
    paint: t.Native<'Paint'>,
  ): void;
  drawImageNine(
    self: t.Native<'Canvas'>,
    image: t.Native<'Image'>,
    center: t.RectLike,
    dst: t.RectLike,
    filter: number,
    paint: t.Native<'Paint'> | null | undefined,
  ): void;
  drawImageLattice(
    self: t.Native<'Canvas'>,
    image: t.Native<'Image'>,
    lattice: t.Plain<{
      xDivs: readonly number[] | t.NumberList;
      yDivs: readonly number[] | t.NumberList;
      rectTypes?: readonly number[] | null | undefined | null;
      colors?: t.ColorList | null | undefined | null;
      bounds?: t.RectLike | null | undefined | null;
    }>,
    dst: t.RectLike,
    filter: number,
    paint: t.Native<'Paint'> | null | undefined,
  ): void;
  drawEdgeAAQuad(
    self: t.Native<'Canvas'>,
    rect: t.RectLike,
    clip: readonly t.PointLike[] | t.NumberList | null | undefined,
    aaFlags: number,
    color: t.ColorLike,
    mode: number,
  ): void;
  drawEdgeAAImageSet(
    self: t.Native<'Canvas'>,
    entries: readonly t.Plain<{
      image: t.Native<'Image'>;
      src?: t.RectLike | null | undefined | null;
      dst: t.RectLike;
      alpha?: number | null;
      aaFlags?: number | null;
      clip?: readonly t.PointLike[] | t.NumberList | null | undefined | null;
      matrix?: t.MatrixLike | null | undefined | null;
    }>[],
    sampling: t.SamplingLike | null | undefined,
    paint: t.Native<'Paint'> | null | undefined,
    isStrict: boolean,
  ): void;
  drawAnnotation(
    self: t.Native<'Canvas'>,
    rect: t.RectLike,
    key: string,
    value: t.BytesLike | null | undefined,
  ): void;
  discard(self: t.Native<'Canvas'>): void;
};
