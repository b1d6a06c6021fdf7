/** Where a texture's first row is drawn. */
export enum SurfaceOrigin {
  TopLeft,
  BottomLeft,
}

/** What the caller will do with a surface's texture. Also `Surface.BackendHandleAccess`. */
export enum BackendHandleAccess {
  FlushRead,
  /** Earlier snapshots get a copy first. */
  FlushWrite,
  /** The same as `FlushWrite`: the content is kept. */
  DiscardWrite,
}
