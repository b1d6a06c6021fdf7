/** How the edges of glyphs are drawn. Also `Font.Edging`. */
export enum FontEdging {
  Alias,
  AntiAlias,
  /** For each colour of an LCD, on a surface that has a pixel geometry. */
  SubpixelAntiAlias,
}

/** How far outlines are fitted to the pixels. */
export enum FontHinting {
  None,
  Slight,
  Normal,
  Full,
}

/** The bits of `FontMetrics.fFlags`. */
export enum FontMetricsFlags {
  UnderlineThicknessIsValid = 1,
  UnderlinePositionIsValid = 2,
  StrikeoutThicknessIsValid = 4,
  StrikeoutPositionIsValid = 8,
  /** `fTop`, `fBottom`, `fXMin` and `fXMax` are not to be trusted. */
  BoundsInvalid = 16,
}

/** A font's measures. Positions are from the baseline, and negative above it. */
export interface FontMetrics {
  /** {@link FontMetricsFlags}. */
  fFlags: number;
  /** The highest that any glyph reaches. */
  fTop: number;
  /** The top of a line. */
  fAscent: number;
  /** The bottom of a line. */
  fDescent: number;
  /** The lowest that any glyph reaches. */
  fBottom: number;
  /** The gap to leave between lines. */
  fLeading: number;
  fAvgCharWidth: number;
  fMaxCharWidth: number;
  /** The farthest left that any glyph reaches. */
  fXMin: number;
  /** The farthest right that any glyph reaches. */
  fXMax: number;
  /** The height of a lower-case x. */
  fXHeight: number;
  /** The height of a capital. */
  fCapHeight: number;
  fUnderlineThickness: number;
  /** The top of an underline. */
  fUnderlinePosition: number;
  fStrikeoutThickness: number;
  /** The bottom of a line through the text. */
  fStrikeoutPosition: number;
}
