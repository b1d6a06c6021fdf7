// Finds an animation in a file: plain JSON, a compressed sticker, or a dotLottie archive.

import { posix } from 'node:path';
import { toBytes } from '../base/bytes';
import { SkiaError, rangeError } from '../base/errors';
import { isGzip } from '../codec/svg-file';
import { Zip, gunzip, isZip } from './archive';
import { type Json, checkSize, malformed, objectOf, objectsIn, parseJson } from './json';

export interface Container {
  json: string | Uint8Array;
  /** Of all the animations in an archive, and of the one in `json`. */
  ids: string[];
  id: string | null;
  /** An image or a font of the archive, by the path that the animation gives. */
  find: (path: string) => Uint8Array | undefined;
  warnings: string[];
}

/** Where versions 2 and 1 of dotLottie keep each kind of file. */
const ANIMATION_FOLDERS = ['a', 'animations'];
const ASSET_FOLDERS = ['i', 'images', 'f'];

/** What macOS adds to an archive. */
const isLitter = (name: string): boolean => /(^|\/)(__MACOSX\/|\._)/.test(name);

function fromArchive(zip: Zip, wanted: unknown): Container {
  const files = zip.names.filter((name) => name.endsWith('.json') && !isLitter(name));
  const manifestName = files.find((name) => posix.basename(name) === 'manifest.json');
  const manifest: Json = objectOf(manifestName && parseJson(zip.read(manifestName) ?? ''));
  // Without a manifest it is an export's folder, zipped as it stood.
  const byId = new Map(
    files
      .filter(
        (name) => !manifestName || ANIMATION_FOLDERS.includes(posix.basename(posix.dirname(name))),
      )
      .map((name) => [posix.basename(name, '.json'), name]),
  );
  const listed = objectsIn(manifest.animations);
  const ids = [...new Set([...listed.map(({ id }) => id), ...byId.keys()])].filter(
    (id): id is string => typeof id === 'string' && byId.has(id),
  );
  if (ids.length === 0) {
    throw new SkiaError(
      'ERR_SKIA_UNSUPPORTED_FORMAT',
      'The file is a ZIP archive with no Lottie animation in it',
    );
  }
  const initial = objectOf(manifest.initial).animation ?? manifest.activeAnimationId;
  const id = ids.find((each) => each === (wanted ?? initial)) ?? ids[0];
  if (wanted != null && id !== wanted)
    throw rangeError('options.animation', `one of ${JSON.stringify(ids.slice(0, 20))}`, wanted);

  const name = byId.get(id) ?? '';
  const json = zip.read(name);
  if (!json) throw malformed(`it lacks ${name}`);
  const root = posix.dirname(manifestName ?? name);
  const { initialTheme, defaultTheme } = objectOf(listed.find((each) => each.id === id));
  const theme = initialTheme ?? defaultTheme;
  return {
    json,
    ids,
    id,
    find(path) {
      const usual = ASSET_FOLDERS.map((folder) => `${folder}/${posix.basename(path)}`);
      for (const place of [path, ...usual]) {
        const file = zip.read(posix.join(root, place));
        if (file) return file;
      }
      return undefined;
    },
    warnings:
      typeof theme === 'string' && theme
        ? [`The theme ${JSON.stringify(theme.slice(0, 200))} was not applied`]
        : [],
  };
}

/** @param wanted The id of one of an archive's animations; other files have no use for it. */
export function openContainer(source: unknown, wanted: unknown): Container {
  let json = typeof source === 'string' ? source : toBytes(source, 'source');
  checkSize(json.length);
  if (typeof json !== 'string') {
    if (isZip(json)) return fromArchive(new Zip(json), wanted);
    if (isGzip(json)) json = gunzip(json);
  }
  return { json, ids: [], id: null, find: () => undefined, warnings: [] };
}
