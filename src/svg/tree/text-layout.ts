// What laying out a `text` or `foreignObject` element gives, in that element's user space.

import type { Color4f } from '../../css/color-like';
import type { Affine } from '../../geometry/affine';
import type { Path } from '../../path/path';
import type { TextBlob } from '../../text/blob/text-blob';
import type { Box } from '../parse/values';
import type { Element } from '../parse/xml';
import type { Context } from './context';

interface Painted {
  /** Whose `fill`, `stroke`, `paint-order` and `visibility` apply. */
  context: Context;
  /** A plain fill in place of the context's fill and stroke, as HTML has. */
  color?: Color4f;
  /** Moves the geometry, but not a gradient or pattern that paints it. */
  matrix?: Affine;
}

/** Glyphs, with the blob's origin at `x` and `y`. */
export interface Glyphs extends Painted {
  kind: 'glyphs';
  blob: TextBlob;
  x: number;
  y: number;
  /** The same glyphs from the blob's origin; asked for only in a clip path. */
  outline: () => Path;
}

/** A decoration, a background or a border. */
export interface Figure extends Painted {
  kind: 'figure';
  path: Path;
}

/** The pieces of an inner element that has its own opacity, clip path, mask or filter. */
export interface Effects extends TextLayout {
  kind: 'effects';
  element: Element;
  context: Context;
}

export type Piece = Glyphs | Figure | Effects;

export interface TextLayout {
  /** What `objectBoundingBox` units refer to. */
  bounds: Box;
  /** In the order of painting. */
  pieces: Piece[];
  /** Nothing is drawn outside it. */
  crop?: Box;
}
