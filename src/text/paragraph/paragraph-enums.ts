/** Where lines sit within the width. */
export enum TextAlign {
  Left,
  Right,
  Center,
  Justify,
  /** The side that the text's direction starts from. */
  Start,
  End,
}

/** The direction of writing. */
export enum TextDirection {
  Rtl,
  Ltr,
}

/** The baseline that a placeholder lines up with. */
export enum TextBaseline {
  Alphabetic,
  Ideographic,
}

/** Whether a style's `height` also adds space above the first line and below the last. */
export enum TextHeightBehavior {
  All,
  DisableFirstAscent,
  DisableLastDescent,
  DisableAll,
}

/** Lines drawn with text. Combine them with `|`. */
export enum TextDecoration {
  NoDecoration = 0,
  Underline = 1,
  Overline = 2,
  LineThrough = 4,
}

/** The pattern of a decoration. */
export enum TextDecorationStyle {
  Solid,
  Double,
  Dotted,
  Dashed,
  Wavy,
}

/** Whether an underline leaves gaps around descenders. */
export enum TextDecorationMode {
  Gaps,
  Through,
}

/** Where a placeholder sits in its line. */
export enum PlaceholderAlignment {
  /** With the baseline `baselineOffset` below its top. */
  Baseline,
  AboveBaseline,
  BelowBaseline,
  Top,
  Bottom,
  Middle,
}

/** How tall the boxes of a range are. */
export enum RectHeightStyle {
  /** As each run's font. */
  Tight,
  /** As the line. */
  Max,
  IncludeLineSpacingMiddle,
  IncludeLineSpacingTop,
  IncludeLineSpacingBottom,
  Strut,
}

/** How wide the boxes of a range are. */
export enum RectWidthStyle {
  Tight,
  /** Out to the widest line. */
  Max,
}

/** Which side of a position a caret belongs to, where a line wraps there. */
export enum Affinity {
  /** The text before it. */
  Upstream,
  Downstream,
}
