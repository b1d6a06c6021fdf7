// Which way imports point in src/. docs/architecture.md says what each folder holds.

/** Lowest first. A folder imports values from itself and from earlier rows. */
export const ROWS: readonly (readonly string[])[] = [
  ['base'],
  ['geometry', 'io', 'css'],
  ['native'],
  ['pixels'],
  ['path'],
  ['paint'],
  ['text/fonts'],
  ['text/blob'],
  ['text/line'],
  ['text/paragraph'],
  ['text', 'codec'],
  ['image'],
  ['canvas'],
  ['svg/parse'],
  ['svg/tree'],
  ['svg/render'],
  ['svg', 'pdf', 'gpu', 'lottie', 'atlas', 'blit'],
  ['thumbnail', 'canvas2d'],
  ['cli'],
];

/**
 * Skia's signatures name later classes, as in `Path.FillPathWithPaint(path, paint)`, so the folders
 * from `pixels` to `canvas` may import the types, and only the types, of one another and of `gpu`.
 */
export const SHARED_TYPES = { first: 'pixels', last: 'canvas', also: 'gpu' };

/** The modules that reach a later row, by a `require` inside the function that needs it. */
export const DOORS: Readonly<Record<string, readonly string[] | undefined>> = {
  'pixels/bitmap': ['image/bitmap-image'],
  'image/image-gpu': ['gpu/images'],
  'canvas/surface-gpu': ['gpu/surfaces'],
  'codec/formats': ['svg/render/image-file'],
};

/**
 * The sets of modules that may import one another in a circle, because the API has each class make
 * the other. They use each other only inside functions, so any of them can load first.
 */
export const CIRCLES: readonly (readonly string[])[] = [
  ['geometry/m44', 'geometry/matrix', 'geometry/matrix-mapping', 'geometry/rect'],
  ['image/image', 'image/image-generator'],
  ['canvas/canvas', 'canvas/surface'],
  ['pixels/bitmap', 'pixels/pixel-ref'],
];
