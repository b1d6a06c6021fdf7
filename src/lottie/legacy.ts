// Brings the exports of early versions of Bodymovin up to the format that Skottie reads.

import { type Json, isObject, objectOf, objectsIn } from './json';

function isBefore(version: unknown, change: number[]): boolean {
  const parts = String(version).split('.').map(Number);
  const differing = change.findIndex((part, i) => part !== parts[i]);
  return parts[differing] < change[differing];
}

/** A property's fixed value, or those of its keyframes. */
function valuesOf(property: unknown): unknown[] {
  const { k } = objectOf(property);
  const keyframes = objectsIn(k);
  return keyframes.length > 0 ? keyframes.flatMap(({ s, e }) => [s, e]) : [k];
}

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'number');

/** The alpha goes, as in lottie-web, since exports disagree on its range. */
function scaleColors(values: unknown[]): void {
  for (const color of values.filter(isNumbers))
    color.splice(0, 4, ...color.slice(0, 3).map((channel) => channel / 255), 1);
}

/** For the places where exports of the same version use either range. */
function scaleIfBytes(values: unknown[]): void {
  if (values.filter(isNumbers).some((color) => color.some((channel) => channel > 1)))
    scaleColors(values);
}

/** Each stop is an offset and three channels. Opacities follow them all. */
function scaleGradient({ p: count, k: stops }: Json): void {
  const lists = valuesOf(stops).filter(isNumbers);
  const isChannel = (i: number): boolean => i % 4 > 0 && i < 4 * Number(count);
  if (!lists.some((list) => list.some((value, i) => isChannel(i) && value > 1))) return;
  for (const list of lists) list.forEach((value, i) => isChannel(i) && (list[i] = value / 255));
}

const flatten = (list: unknown, key: string): Json[] =>
  objectsIn(list).flatMap((item) => [item, ...flatten(item[key], key)]);

const COLOR_CONTROL = 2;

function upgradeColors(layer: Json): void {
  for (const { ty, c, g } of flatten(layer.shapes, 'it')) {
    if (ty === 'fl' || ty === 'st') scaleColors(valuesOf(c));
    else if (ty === 'gf' || ty === 'gs') scaleGradient(objectOf(g));
  }
  for (const { ty, v } of flatten(layer.ef, 'ef'))
    if (ty === COLOR_CONTROL) scaleIfBytes(valuesOf(v));
  for (const { c } of objectsIn(layer.sy)) scaleIfBytes(valuesOf(c));
  const { d: document, a: animators } = objectOf(layer.t);
  for (const key of ['fc', 'sc']) {
    scaleIfBytes(valuesOf(document).map((text) => objectOf(text)[key]));
    for (const { a } of objectsIn(animators)) scaleIfBytes(valuesOf(objectOf(a)[key]));
  }
}

/** Whether a path is closed was said beside it, and not in it. */
function upgradePaths(layer: Json): void {
  const close = (property: unknown, isClosed: unknown): void => {
    for (const path of objectsIn(valuesOf(property).flat())) path.c = isClosed ?? path.c;
  };
  for (const { ty, ks, closed } of flatten(layer.shapes, 'it')) if (ty === 'sh') close(ks, closed);
  for (const { pt, cl } of objectsIn(layer.masksProperties)) close(pt, cl);
}

/** Text had no keyframes. */
function upgradeText({ t: text }: Json): void {
  if (isObject(text) && isObject(text.d) && !('k' in text.d)) text.d = { k: [{ t: 0, s: text.d }] };
}

/** The first version that needs each no longer. */
const UPGRADES: [version: number[], upgrade: (layer: Json) => void][] = [
  [[4, 4, 18], upgradePaths],
  [[4, 4, 14], upgradeText],
  [[4, 1, 9], upgradeColors],
];

export function upgrade(root: Json): void {
  for (const [version, change] of UPGRADES) {
    if (!isBefore(root.v, version)) return;
    for (const { layers } of [root, ...objectsIn(root.assets)]) objectsIn(layers).forEach(change);
    for (const { data } of objectsIn(root.chars)) change(objectOf(data));
  }
}
