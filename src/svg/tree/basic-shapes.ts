// CSS's shapes, as values of `clip-path`.

import type { Steps } from '../../base/steps';
import {
  type CssNode,
  functionOf,
  isDivider,
  keywordOf,
  parseCss,
  splitAtCommas,
} from '../../css/tokens';
import type { Basis } from '../../css/units';
import { lengthOf } from '../../css/values';
import { spanOf } from '../parse/bytes';
import { PathData, type PathSource } from '../parse/path-data';
import { translation } from '../parse/transforms';
import type { Box } from '../parse/values';
import { Bounds } from './bounds';
import type { Context } from './context';
import { NOTHING, type Node, transformed } from './nodes';
import { Rounded, roundedRect } from './outlines';
import { plainPaints } from './paint';
import { EVEN_ODD, painted, writeOutline } from './shapes';
import { positionIn, referenceBox } from './transform';

/** The box is at the origin. */
type Reader = (args: readonly CssNode[], box: Box, basis: Basis) => PathSource;

const share = (node: CssNode | undefined, whole: number, basis: Basis): number | undefined =>
  lengthOf(node, { ...basis, whole });

function split(
  args: readonly CssNode[],
  isMark: (node: CssNode) => boolean,
): (readonly CssNode[])[] {
  const at = args.findIndex(isMark);
  return at < 0 ? [args, []] : [args.slice(0, at), args.slice(at + 1)];
}

const ellipse =
  (isCircle: boolean): Reader =>
  (args, box, basis) => {
    const { width, height } = box;
    const [radii, position] = split(args, (node) => keywordOf(node) === 'at');
    const [x, y] = positionIn(
      box,
      position.map(({ text }) => text),
      basis,
    );
    const radius = (node: CssNode | undefined, whole: number, sides: number[]): number =>
      share(node, whole, basis) ??
      (keywordOf(node) === 'farthest-side' ? Math.max : Math.min)(...sides.map(Math.abs));
    const [across, down] = [
      [x, width - x],
      [y, height - y],
    ];
    const rx = isCircle
      ? radius(radii.at(0), Math.hypot(width, height) / Math.SQRT2, [...across, ...down])
      : radius(radii.at(0), width, across);
    const ry = isCircle ? rx : radius(radii.at(1), height, down);
    return new Rounded(new Bounds(x - rx, y - ry, x + rx, y + ry), rx, ry, true);
  };

/** `edgesOf` gets a reader of the lengths before `round`, given 100% and what `auto` is. */
const rectangle =
  (
    edgesOf: (length: (index: number, whole: number, auto?: number) => number, box: Box) => Bounds,
  ): Reader =>
  (args, box, basis) => {
    const [sides, corners] = split(args, (node) => keywordOf(node) === 'round');
    const length = (index: number, whole: number, auto = 0): number =>
      share(sides.at(index) ?? sides.at(index === 3 ? 1 : 0) ?? sides.at(0), whole, basis) ?? auto;
    const [across, down] = split(corners, (node) => isDivider(node, '/'));
    const rx = share(across.at(0), box.width, basis) ?? 0;
    const ry = share(down.at(0) ?? across.at(0), box.height, basis) ?? 0;
    return roundedRect(edgesOf(length, box), rx, ry);
  };

const polygon: Reader = (args, { width, height }, basis) => ({
  readSome(sink) {
    const points = splitAtCommas(args).filter((point) => point.length === 2);
    for (const [i, [x, y]] of points.entries())
      sink[i === 0 ? 'moveTo' : 'lineTo'](
        share(x, width, basis) ?? 0,
        share(y, height, basis) ?? 0,
      );
    return false;
  },
});

const READERS = new Map<string, Reader>(
  Object.entries({
    circle: ellipse(true),
    ellipse: ellipse(false),
    polygon,
    path: (args) => new PathData(spanOf(args.at(-1)?.value ?? '')),
    inset: rectangle(
      (at, { width: w, height: h }) => new Bounds(at(3, w), at(0, h), w - at(1, w), h - at(2, h)),
    ),
    rect: rectangle(
      (at, { width: w, height: h }) => new Bounds(at(3, w), at(0, h), at(1, w, w), at(2, h, h)),
    ),
    xywh: rectangle((at, { width: w, height: h }) =>
      Bounds.of({ x: at(0, w), y: at(1, h), width: at(2, w), height: at(3, h) }),
    ),
  } satisfies Record<string, Reader>),
);

/** The shape that clips an element with these bounds; nothing if the value is not one. */
export function* basicShape(
  value: string,
  context: Context,
  bounds: Bounds,
): Steps<Node | undefined> {
  const { scene, style } = context;
  const parts = parseCss(value);
  const call = parts.find((part) => part.type === 'function');
  const keyword = parts.map(keywordOf).find((word) => word.endsWith('-box'));
  const read = READERS.get(call ? functionOf(call) : 'inset');
  if (!read) scene.warn(`The clip-path ${functionOf(call).slice(0, 40)}() is not supported`);
  if (!read || (!call && !keyword)) return undefined;

  const args = call?.nodes ?? [];
  const corners = split(split(args, (node) => keywordOf(node) === 'round')[1], (node) =>
    isDivider(node, '/'),
  );
  if (corners.some((radii) => radii.some(({ text }) => text !== radii[0].text)))
    scene.warn('A clip-path with unequal corners has the first radius at each');
  const box = referenceBox(keyword ?? 'stroke-box', context, bounds);
  const source = read(args, { ...box, x: 0, y: 0 }, style.basis);
  if (source instanceof Rounded && !source.bounds.hasArea) return NOTHING;
  const outline =
    source instanceof Rounded ? source.write(scene) : yield* writeOutline(scene, source);
  const options = keywordOf(args.at(0)) === 'evenodd' ? EVEN_ODD : 0;
  return transformed(
    scene,
    translation(box.x, box.y),
    painted(scene, outline, plainPaints(scene), options),
  );
}
