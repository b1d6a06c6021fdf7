// Which modules go into which file of the bundle. V8 reads about 60 KB of source in a millisecond,
// so a job starts sooner if what it does not use is in another part.

import { reachedFrom } from './graph';

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`);

/** These parts have only the modules that match: what every program needs, and a first chart. */
const LISTED = {
  addon: anyOf('base/.*', 'geometry/(affine|scalar)', 'native/(generated/support/)?\\w+'),
  basics: anyOf(
    'codec/(encode|options)',
    'css/color-like',
    'io/files',
    'paint/(paint|blend-mode|css-blend-modes|tile-mode)',
    'path/(path|stroke)-enums',
    'pdf/paged-document',
    'pixels/(color-space|color-type|image-info)',
    'native/generated/(codec/encode|paint/paint|pixels/(color-space|pixmap))',
  ),
  lines: anyOf(
    'text/blob/text-blob',
    'text/fonts/(catalog|cmap|face|families|font-files|font-style|legacy-fonts|recent-map)',
    'text/fonts/(registration|sfnt|system-fonts|tag)',
    'text/line/(capitals|line-font-metrics|line-shaper)',
    'native/generated/text/(fonts|line-shaper|typeface)',
  ),
};

/** Any other module goes into the first of these parts whose roots import it, directly or not. */
const ROOTS = {
  geometry: ['geometry/index'],
  css: ['css/color', 'css/filter', 'css/font', 'css/font-settings', 'css/transform'],
  drawing: ['canvas/surface', 'codec/source'],
  fonts: ['text/fonts/font-mgr', 'text/line/line-shaper'],
  classes: [
    ...['io', 'pixels', 'path', 'paint', 'image', 'canvas'].map((name) => `${name}/index`),
    'base/data-url',
    'geometry/affine',
  ],
  paragraphs: ['text/index'],
  svg: ['svg/index', 'svg/render/image-file'],
  pdf: ['pdf/index'],
  thumbnails: ['thumbnail/index'],
  lottie: ['lottie/index'],
  blit: ['blit/blit-pass'],
  atlas: ['atlas/path-atlas'],
};

const reached = Object.entries(ROOTS).map(([part, roots]) => [part, reachedFrom(roots)] as const);

export const PARTS = [...Object.keys(LISTED), ...Object.keys(ROOTS)];

/** Undefined for a module that Rollup is left to place. */
export const partOf = (module: string): string | undefined =>
  (Object.entries(LISTED).find(([, pattern]) => pattern.test(module)) ??
    reached.find(([, modules]) => modules.has(module)))?.[0];
