import type { BytesLike } from '../base/bytes';
import { checkEnum, checkNoSurplus, checkString } from '../base/check';
import type { SamplingLike } from '../base/sampling';
import type { ColorLike } from '../css/color-like';
import type { MatrixLike, PointLike, RectLike } from '../geometry';
import { toPoint } from '../geometry/convert';
import type { Image } from '../image/image';
import { native } from '../native/generated/canvas/canvas-meshes';
import { native as shadows } from '../native/generated/canvas/shadow-utils';
import type { ColorList, NumberList } from '../native/types';
import { BlendMode } from '../paint/blend-mode';
import { Paint } from '../paint/paint';
import { ANNOTATION, annotationText } from './annotations';
import { CanvasShapes } from './canvas-shapes';
import { type FilterArgs, SrcRectConstraint, filterArgs, upTo } from './overloads';
import type { ShadowArgs } from './shadow-utils';
import type { Vertices } from './vertices';

/** What fills one cell of a lattice. Also `Canvas.LatticeRectType`. */
export enum LatticeRectType {
  /** The image. */
  Default,
  Transparent,
  /** The cell's entry in `colors`. */
  FixedColor,
}

/** Cuts an image into a grid whose columns and rows are fixed and stretchy by turns, starting fixed. */
export interface Lattice {
  /** Where columns start, in rising order. */
  xDivs: NumberList;
  /** Where rows start, in rising order. */
  yDivs: NumberList;
  /** One for each cell, row by row. */
  rectTypes?: readonly LatticeRectType[] | null;
  /** One for each cell; needed if any has a fixed colour. */
  colors?: ColorList | null;
  /** The part of the image to use; all of it by default. */
  bounds?: RectLike | null;
}

/** Also reads the fields under Skia's names, with their counts. */
function toLattice(lattice: Lattice): Lattice {
  const { fXDivs, fYDivs, fXCount, fYCount, fRectTypes, fColors, fBounds } = Object(
    lattice,
  ) as Record<string, unknown>;
  if (fXDivs === undefined && fYDivs === undefined) return lattice;
  const [xDivs, yDivs] = [
    upTo(fXCount, fXDivs ?? [], 'fXDivs'),
    upTo(fYCount, fYDivs ?? [], 'fYDivs'),
  ];
  return { xDivs, yDivs, rectTypes: fRectTypes, colors: fColors, bounds: fBounds } as Lattice;
}

/** Older Skia may leave out the blend mode, which then modulates. */
const withMode = (args: unknown[]): [BlendMode, Paint] =>
  (args[0] instanceof Paint ? [BlendMode.Modulate, ...args] : args) as [BlendMode, Paint];

/** Bits for the edges of a quad that are antialiased. Also `Canvas.QuadAAFlags`. */
export enum QuadAAFlags {
  None = 0,
  Left = 1,
  Top = 2,
  Right = 4,
  Bottom = 8,
  All = 15,
}

/** One tile of `experimental_DrawEdgeAAImageSet`. */
export interface ImageSetEntry {
  image: Image;
  /** The whole image by default. */
  src?: RectLike | null;
  dst: RectLike;
  /** From 0 to 1. */
  alpha?: number;
  /** Any of {@link QuadAAFlags}; none by default. */
  aaFlags?: number;
  /** Four points within `dst`, clockwise from the top left, that cut the tile to a convex quad. */
  clip?: readonly PointLike[] | NumberList | null;
  /** Applies to this tile, ahead of the canvas's matrix. */
  matrix?: MatrixLike | null;
}

/** The part of a `Canvas` that draws in pieces: meshes, stretched images, tiles and shadows. */
export abstract class CanvasMeshes extends CanvasShapes {
  /** {@link LatticeRectType} under the class's name. */
  static readonly LatticeRectType = LatticeRectType;
  /** {@link QuadAAFlags} under Skia's name. */
  static readonly QuadAAFlags = QuadAAFlags;

  /**
   * Draws triangles, without antialiasing. If they have colours, `mode` blends the paint's shader
   * or colour (the source) onto these; `BlendMode.Dst` shows just the colours.
   */
  drawVertices(vertices: Vertices, mode: BlendMode, paint: Paint): void;
  /** The same, with `BlendMode.Modulate`. */
  drawVertices(vertices: Vertices, paint: Paint): void;
  drawVertices(vertices: Vertices, ...style: unknown[]): void {
    native.drawVertices(this, vertices, ...withMode(style));
  }

  /**
   * Draws a Coons patch: four cubics joined end to end, as twelve points clockwise from the top
   * left. Its four corners may have colours and places in the shader, as in {@link drawVertices}.
   */
  drawPatch(
    cubics: readonly PointLike[] | NumberList,
    colors: ColorList | null,
    texCoords: readonly PointLike[] | NumberList | null,
    mode: BlendMode,
    paint: Paint,
  ): void;
  /** The same, with `BlendMode.Modulate`. */
  drawPatch(
    cubics: readonly PointLike[] | NumberList,
    colors: ColorList | null,
    texCoords: readonly PointLike[] | NumberList | null,
    paint: Paint,
  ): void;
  drawPatch(
    cubics: readonly PointLike[] | NumberList,
    colors: ColorList | null,
    texCoords: readonly PointLike[] | NumberList | null,
    ...style: unknown[]
  ): void {
    native.drawPatch(this, cubics, colors, texCoords, ...withMode(style));
  }

  /** Fills `dst` by stretching `center` and the sides around it, while the corners keep their size. */
  drawImageNine(image: Image, center: RectLike, dst: RectLike, ...style: FilterArgs): void {
    native.drawImageNine(this, image, center, dst, ...filterArgs(style));
  }

  /** Like {@link drawImageNine}, with any number of columns and rows. */
  drawImageLattice(image: Image, lattice: Lattice, dst: RectLike, ...style: FilterArgs): void {
    native.drawImageLattice(this, image, toLattice(lattice), dst, ...filterArgs(style));
  }

  /**
   * Fills a rectangle, or the convex quad `clip` within it, antialiasing only some edges so that
   * tiles join without seams. A raster canvas antialiases only if all four are asked for.
   */
  experimental_DrawEdgeAAQuad(
    rect: RectLike,
    clip: readonly PointLike[] | NumberList | null,
    aaFlags: number,
    color: ColorLike,
    mode = BlendMode.SrcOver,
  ): void {
    native.drawEdgeAAQuad(this, rect, clip, aaFlags, color, mode);
  }

  /** Draws tiles of images, with edges as in {@link experimental_DrawEdgeAAQuad}. */
  experimental_DrawEdgeAAImageSet(
    entries: readonly ImageSetEntry[],
    sampling?: SamplingLike | null,
    paint?: Paint | null,
    constraint?: SrcRectConstraint,
  ): void;
  experimental_DrawEdgeAAImageSet(
    entries: readonly ImageSetEntry[],
    sampling?: SamplingLike | null,
    paint?: Paint | null,
    constraint = SrcRectConstraint.Strict,
    ...surplus: unknown[]
  ): void {
    checkNoSurplus(
      surplus,
      'canvas.experimental_DrawEdgeAAImageSet([{ image, src, dst, clip, matrix }], sampling, paint)',
    );
    checkEnum(constraint, 'constraint', SrcRectConstraint, 'Canvas.SrcRectConstraint');
    native.drawEdgeAAImageSet(
      this,
      entries,
      sampling,
      paint,
      constraint === SrcRectConstraint.Strict,
    );
  }

  /** Draws a raised shape's two shadows, but not the shape. */
  drawShadow(...[path, plane, light, radius, ambient, spot, flags = 0]: ShadowArgs): void {
    shadows.draw(this, path, plane, light, radius, ambient, spot, flags);
  }

  /** Attaches data to a rectangle. Pictures keep it, and it changes no pixel. */
  drawAnnotation(rect: RectLike, key: string, value?: BytesLike | string | null): void {
    native.drawAnnotation(this, rect, key, typeof value === 'string' ? Buffer.from(value) : value);
  }

  /** Makes a rectangle a link to a URL, in a PDF. */
  annotateRectWithURL(rect: RectLike, url: string): void {
    this.drawAnnotation(rect, ANNOTATION.url, annotationText(checkString(url, 'url')));
  }

  /** Gives a point a name for links to lead to, in a PDF. The first point to have a name keeps it. */
  annotateNamedDestination(point: PointLike, name: string): void {
    const { fX: x, fY: y } = toPoint(point, 'point');
    const text = annotationText(checkString(name, 'name'));
    this.drawAnnotation([x, y, x, y], ANNOTATION.destination, text);
  }

  /** Makes a rectangle a link to a named point on any page, in a PDF. */
  annotateLinkToDestination(rect: RectLike, name: string): void {
    const text = annotationText(checkString(name, 'name'));
    this.drawAnnotation(rect, ANNOTATION.linkToDestination, text);
  }

  /** Hints that the present pixels are no longer needed. Draw over all of them afterwards. */
  discard(): void {
    native.discard(this);
  }
}
