/** Whether a shape's inside or its outline is drawn. Also `Paint.Style`. */
export enum PaintStyle {
  Fill,
  Stroke,
  StrokeAndFill,
}

/** The end of an open stroke. Also `Paint.Cap`. */
export enum StrokeCap {
  Butt,
  Round,
  Square,
}

/** The corner of a stroke. Also `Paint.Join`. */
export enum StrokeJoin {
  Miter,
  Round,
  Bevel,
}
