/** Editions of Skia's shading language. */
export enum SkSLVersion {
  /** The features of GLSL ES 1.00. */
  V100,
  /** The features of GLSL ES 3.00. */
  V300,
}

/** What the backend of a surface can do. */
export interface Capabilities {
  /** The newest SkSL that it runs. */
  skslVersion(): SkSLVersion;
}
