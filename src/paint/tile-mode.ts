/** What a shader or filter sees beyond the edges of its source. */
export enum TileMode {
  /** The nearest edge pixel. */
  Clamp,
  Repeat,
  Mirror,
  /** Nothing: transparent black. */
  Decal,
}
