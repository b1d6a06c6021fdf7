// Gathers what a Mac builds with: Skia's archives from npm, and Homebrew's libraries.

import { existsSync } from 'node:fs';
import path from 'node:path';
import list from '../../third_party/libraries/libraries.json';
import pin from '../../third_party/skia/pin.json';
import type { Ingredients } from './cmake';
import { findLibraries, type Library } from './libraries';
import { ScriptError } from './shell';
import { fetchPinned, type Skia } from './skia-npm';
import type { Target } from './targets';

/** The first whose libc++ has `std::to_chars` for floats. */
export const OLDEST_MACOS = '13.4';

export const FRAMEWORKS = ['CoreFoundation', 'CoreGraphics', 'CoreText'];

const ARCHIVES = [
  ...['skia', 'skshaper', 'skparagraph', 'skunicode_core', 'skunicode_libgrapheme'],
  ...['skottie', 'sksg'],
].map((name) => `lib${name}`);

/** The formulas that are not named as in libraries.json. */
const FORMULAS: Partial<Record<string, string>> = {
  jpeg: 'jpeg-turbo',
  deflate: 'libdeflate',
  gif: 'giflib',
  tiff: 'libtiff',
  lzma: 'xz',
};

/**
 * Homebrew lacks a static brotli, and its static libaom calls further libraries, so the shared ones
 * are linked. libtiff is the exception: only when it is linked in can a failed assertion be survived.
 */
const homebrewFile = (archive: string) =>
  archive === 'libtiff.a' ? archive : archive.replace(/\.a$/, '.dylib');

/** The static libraries under LIBRARY_PREFIX if that is set, and otherwise Homebrew's. */
export async function macLibraries(): Promise<Library[]> {
  if (process.env.LIBRARY_PREFIX) return findLibraries();
  const { HOMEBREW_PREFIX = process.arch === 'arm64' ? '/opt/homebrew' : '/usr/local' } =
    process.env;
  const missing: string[] = [];
  const libraries = list.map(({ name, archives }) => {
    const formula = FORMULAS[name] ?? name;
    const folder = path.join(HOMEBREW_PREFIX, 'opt', formula);
    const files = archives.map((archive) => path.join(folder, 'lib', homebrewFile(archive)));
    if (!files.every((file) => existsSync(file))) missing.push(formula);
    return { name, includeDir: path.join(folder, 'include'), archives: files };
  });
  if (missing.length === 0) return libraries;
  throw new ScriptError(
    `Libraries are missing from ${HOMEBREW_PREFIX}. Run \`brew install ${missing.join(' ')}\`, ` +
      'or set LIBRARY_PREFIX. docs/macos-and-windows.md has the details.',
  );
}

/** Each archive holds both architectures, and the linker takes its own. */
async function skiaForMac({ skia = '' }: Target): Promise<Skia> {
  const [includeDir, folder] = await Promise.all([
    fetchPinned('skia-headers', pin.headers),
    fetchPinned('skia-macos', pin.macosArchives),
  ]);
  return {
    includeDir,
    archives: ARCHIVES.map((name) => path.join(folder, `${name}.xcframework`, skia, `${name}.a`)),
    defines: ['SK_GANESH', 'SK_METAL'],
    systemLibraries: FRAMEWORKS.map((name) => `-framework ${name}`),
    needsAdapter: false,
  };
}

export async function appleIngredients(
  target: Target,
  compilers: Ingredients['compilers'],
  libraries: Library[],
  ownSkia?: Skia,
): Promise<Ingredients> {
  const settings = { CMAKE_OSX_DEPLOYMENT_TARGET: OLDEST_MACOS };
  if (ownSkia) return { compilers, libraries, skia: ownSkia, settings };
  return {
    compilers,
    // These archives have their own libjpeg-turbo, so only the headers are needed.
    libraries: libraries.map((each) => (each.name === 'jpeg' ? { ...each, archives: [] } : each)),
    skia: await skiaForMac(target),
    settings: { ...settings, SKIA_NEEDS_DARWIN_ADAPTER: true },
  };
}
