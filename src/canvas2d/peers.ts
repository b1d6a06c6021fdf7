// The names of node-canvas and @napi-rs/canvas that the web does not have.

import type { Readable } from 'node:stream';
import { Graphics } from '../canvas/graphics';

/** The version of skia-direct. */
export const version: string = (require('../../package.json') as { version: string }).version;

// Programs print these, or test them to learn whether a format can be read.
const LIBRARY = `skia-direct ${version}`;

/** Names this package, which does Cairo's work. */
export const cairoVersion: string = LIBRARY;
/** Names this package, which does Pango's work. */
export const pangoVersion: string = LIBRARY;
/** Names this package, which draws glyphs. */
export const freetypeVersion: string = LIBRARY;
/** Names this package, which reads and writes JPEG. */
export const jpegVersion: string = LIBRARY;
/** Names this package, which reads GIF. */
export const gifVersion: string = LIBRARY;
/** Names this package, which reads SVG. */
export const rsvgVersion: string = LIBRARY;

/** What `createPNGStream` gives. */
export type PNGStream = Readable;
/** What `createJPEGStream` gives. */
export type JPEGStream = Readable;
/** What `createPDFStream` gives. */
export type PDFStream = Readable;

/** Empties Skia's caches of glyphs, decoded images and filter results. */
export function clearAllCache(): void {
  Graphics.PurgeAllCaches();
}
