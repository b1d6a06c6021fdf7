// The images and fonts that an animation names.

import { type BytesLike, toBytes } from '../base/bytes';
import { readDataUrl } from '../base/data-url';
import type { EmbeddedImages } from '../image/embedded';
import { EmbeddedFonts } from '../text/fonts/embedded-fonts';
import type { FontMgr } from '../text/fonts/font-mgr';
import type { Container } from './container';
import { type Json, objectOf, objectsIn } from './json';

export type Assets =
  Readonly<Record<string, BytesLike>> | ((path: string) => BytesLike | null | undefined);

const SOUND_LAYER = 6;

function supplied(assets: Assets, path: string, others: unknown[]): Uint8Array | undefined {
  const key = [path, ...others].find(
    (name) => typeof name === 'string' && Object.hasOwn(assets, name),
  ) as string | undefined;
  const bytes =
    typeof assets === 'function' ? assets(path) : key === undefined ? undefined : assets[key];
  return bytes == null ? undefined : toBytes(bytes, `the asset ${path}`);
}

/** Decodes the image assets and renames each to its number. Adds a warning for each missing one. */
export function loadImages(
  root: Json,
  { find, warnings }: Container,
  assets: Assets,
  images: EmbeddedImages,
): void {
  const sounds = new Set(
    [root, ...objectsIn(root.assets)]
      .flatMap(({ layers }) => objectsIn(layers))
      .filter(({ ty }) => ty === SOUND_LAYER)
      .map(({ refId }) => refId),
  );
  for (const asset of objectsIn(root.assets)) {
    const { id, u: folder, p: name } = asset;
    if (typeof name !== 'string' || sounds.has(id)) continue;
    const path = (typeof folder === 'string' ? folder : '') + name;
    const file = readDataUrl(name) ?? supplied(assets, path, [name, id]) ?? find(path);
    Object.assign(asset, {
      u: '',
      p: String(file ? images.add(file, `The Lottie image ${JSON.stringify(id)}`) : -1),
    });
    if (!file) warnings.push(`The image ${JSON.stringify(path.slice(0, 200))} was not supplied`);
  }
}

/** The fonts that come with the file, in front of `others`. */
export function loadFonts(
  root: Json,
  { find, warnings }: Container,
  others: FontMgr | null | undefined,
): FontMgr | undefined {
  let fonts: EmbeddedFonts | undefined;
  for (const font of objectsIn(objectOf(root.fonts).list)) {
    const { fPath: path, fFamily: family } = font;
    const file = typeof path === 'string' && path && (readDataUrl(path) ?? find(path));
    if (!file || typeof family !== 'string') continue;
    font.fPath = '';
    if (!(fonts ??= new EmbeddedFonts(others ?? undefined)).add(file, { family }))
      warnings.push(`The font ${JSON.stringify(family.slice(0, 200))} was not loaded`);
  }
  return fonts ?? others ?? undefined;
}
