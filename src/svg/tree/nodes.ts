// The records of a scene that draw something, and those that group and change them.

import { type Affine, IDENTITY } from '../../geometry/affine';
import { BlendMode } from '../../paint/blend-mode';
import { Bounds, NOWHERE } from './bounds';
import type { Ref, Scene } from './scene';

export enum Kind {
  List,
  Transform,
  Crop,
  Layer,
  Clip,
  Mask,
  Filter,
  Host,
  Shape,
  Glyphs,
  Image,
}

export enum MaskType {
  Alpha,
  Luminance,
  LinearLuminance,
}

/** Nothing in it overlaps, so it can take an opacity without a layer. */
export const IS_SINGLE = 1;
/** It blends with what lies beneath it. */
const BLENDS = 2;
/** It has `context-fill` or `context-stroke`. */
export const NEEDS_HOST = 4;

/** A record that has been written, with what its parent has to know. */
export class Node {
  constructor(
    /** 0 if it draws nothing, though it may have a `box`. */
    readonly ref: Ref,
    /** The bounding box of SVG: that of the geometry alone. */
    readonly box: Bounds,
    /** It paints nothing outside this. */
    readonly ink: Bounds,
    readonly flags: number,
  ) {}
}

export const invisible = (box: Bounds): Node => new Node(0, box, NOWHERE, 0);
export const NOTHING = invisible(NOWHERE);

/** Writes what every node starts with. */
export function startNode(scene: Scene, kind: Kind, box: Bounds, ink: Bounds, flags: number): Node {
  const ref = scene.start(kind);
  scene.float(ink.left);
  scene.float(ink.top);
  scene.float(ink.right);
  scene.float(ink.bottom);
  return new Node(ref, box, ink, flags);
}

/** Short lists let drawing skip what is out of sight. */
const LONGEST_LIST = 256;

/** Collects nodes that are drawn in order. */
export class List {
  readonly #box = new Bounds();
  #ink = new Bounds();
  #flags = 0;
  #refs: Ref[] = [];
  #last = NOTHING;
  /** Of the parts that have been written. */
  #earlier: List | undefined;

  constructor(private readonly scene: Scene) {}

  add(node: Node): void {
    this.#box.join(node.box);
    if (node.ref === 0) return;
    if (this.#refs.length === LONGEST_LIST)
      (this.#earlier ??= new List(this.scene)).add(this.#write());
    this.#refs.push(node.ref);
    this.#ink.join(node.ink);
    this.#flags |= node.flags;
    this.#last = node;
  }

  #write(): Node {
    const { scene } = this;
    const node = startNode(scene, Kind.List, this.#box, this.#ink, this.#flags & ~IS_SINGLE);
    scene.integer(this.#refs.length);
    for (const ref of this.#refs) scene.integer(ref);
    this.#refs = [];
    this.#ink = new Bounds();
    return node;
  }

  finish(): Node {
    if (!this.#earlier) {
      const { ref, ink, flags } = this.#last;
      return this.#refs.length > 1 ? this.#write() : new Node(ref, this.#box, ink, flags);
    }
    this.#earlier.add(this.#write());
    return this.#earlier.finish();
  }
}

export function listOf(scene: Scene, nodes: readonly Node[]): Node {
  const list = new List(scene);
  for (const node of nodes) list.add(node);
  return list.finish();
}

function wrap(
  scene: Scene,
  kind: Kind,
  child: Node,
  ink: Bounds,
  flags: number,
  box = child.box,
): Node {
  const node = startNode(scene, kind, box, ink, flags);
  scene.integer(child.ref);
  return node;
}

/** Whether a matrix has an inverse, and fits Skia's single precision. */
export function isUsable(matrix: Affine): boolean {
  let size = 0;
  for (let i = 0; i < 6; i++) size += Math.abs(matrix[i]);
  return size < 1e37 && matrix[0] * matrix[3] !== matrix[1] * matrix[2];
}

export function transformed(scene: Scene, matrix: Affine, child: Node): Node {
  if (matrix === IDENTITY) return child;
  if (!isUsable(matrix)) return NOTHING;
  const box = child.box.mapped(matrix);
  if (child.ref === 0) return invisible(box);
  const node = wrap(scene, Kind.Transform, child, child.ink.mapped(matrix), child.flags, box);
  scene.floats(matrix);
  return node;
}

export function cropped(scene: Scene, area: Bounds, child: Node): Node {
  const ink = child.ink.within(area);
  if (child.ref === 0 || ink.isNowhere) return invisible(child.box);
  if (ink.edges.every((edge, i) => edge === child.ink.edges[i])) return child;
  const node = wrap(scene, Kind.Crop, child, ink, child.flags);
  scene.floats(area.edges);
  return node;
}

/** Draws a node by itself, and then lays that over what is beneath. */
export function layer(scene: Scene, child: Node, opacity = 1, mode = BlendMode.SrcOver): Node {
  if (child.ref === 0 || opacity === 0) return invisible(child.box);
  const blends = mode !== BlendMode.SrcOver;
  if (opacity === 1 && !blends && !(child.flags & BLENDS)) return child;
  const flags = (child.flags & NEEDS_HOST) | (blends ? BLENDS : IS_SINGLE);
  const node = wrap(scene, Kind.Layer, child, child.ink, flags);
  scene.float(opacity);
  scene.integer(mode);
  scene.integer(Number(!blends && (child.flags & IS_SINGLE) !== 0));
  return node;
}

/** The shapes of `clip` are opaque fills. */
export function clipped(scene: Scene, clip: Node, content: Node): Node {
  const ink = content.ink.within(clip.ink);
  if (content.ref === 0 || clip.ref === 0 || ink.isNowhere) return invisible(content.box);
  const child = layer(scene, content);
  const node = wrap(scene, Kind.Clip, child, ink, child.flags);
  scene.integer(clip.ref);
  return node;
}

export function masked(scene: Scene, mask: Node, type: MaskType, child: Node): Node {
  const ink = child.ink.within(mask.ink);
  if (child.ref === 0 || mask.ref === 0 || ink.isNowhere) return invisible(child.box);
  const node = wrap(scene, Kind.Mask, child, ink, (child.flags & NEEDS_HOST) | IS_SINGLE);
  scene.integer(mask.ref);
  scene.integer(type);
  return node;
}

/** `step` is the filter's last, and `ink` bounds its result and, if it `isRegion`, its source. */
export function filtered(
  scene: Scene,
  step: Ref,
  ink: Bounds,
  isRegion: boolean,
  child: Node,
): Node {
  const node = wrap(scene, Kind.Filter, child, ink, (child.flags & NEEDS_HOST) | IS_SINGLE);
  scene.integer(step);
  scene.integer(Number(isRegion));
  return node;
}

/** Gives the paints that `context-fill` and `context-stroke` stand for inside a node. */
export function hosted(scene: Scene, fill: Ref, stroke: Ref, flags: number, child: Node): Node {
  const node = wrap(scene, Kind.Host, child, child.ink, (child.flags & ~NEEDS_HOST) | flags);
  scene.integer(fill);
  scene.integer(stroke);
  return node;
}
