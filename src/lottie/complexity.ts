// Bounds what a frame can cost before Skottie builds it. A few lines of Lottie can ask for
// billions of shapes, since compositions, repeaters and motion blur multiply.

import { type Json, isObject, malformed, objectOf, objectsIn, overLimit } from './json';

/** In shapes drawn. */
const MAX_WORK = 500_000;
/** Each level can be an off-screen layer, and is a recursion in Skottie. */
const MAX_DEPTH = 128;
const MAX_PARENT_CHAIN = 1000;
const POINTS_PER_SHAPE = 16;
const WORK_PER_LAYER = 5;
const WORK_PER_EFFECT = 100;
/** Skottie's own limits. */
const MAX_COPIES = 1024;
const MAX_BLUR_SAMPLES = 64;

/** How many times a modifier can multiply the points of a path. */
const GROWTH = new Map<unknown, number>([
  ['rd', 2],
  ['op', 4],
  ['tm', 1],
  ['pb', 1],
  ['mm', 1],
]);
const GEOMETRIES = new Set<unknown>(['sh', 'rc', 'el', 'sr']);
const PAINTS = new Set<unknown>(['fl', 'st', 'gf', 'gs']);

/** Skottie reads an array as its first item, wherever it wants a number. */
const scalar = (value: unknown): unknown =>
  Array.isArray(value) ? scalar(value[0]) : typeof value === 'number' ? Math.trunc(value) : value;

/** The largest of what `measure` gives for anything inside a value. */
function largest(
  value: unknown,
  measure: (item: unknown, key: string) => number,
  key = '',
): number {
  let most = measure(value, key);
  if (typeof value !== 'object' || value === null) return most;
  for (const [name, item] of Object.entries(value))
    most = Math.max(most, largest(item, measure, Array.isArray(value) ? key : name));
  return most;
}

const numbersAt =
  (keys: RegExp) =>
  (item: unknown, key: string): number =>
    typeof item === 'number' && keys.test(key) ? Math.abs(item) : 0;

function checked(work: number): number {
  if (!(work <= MAX_WORK)) throw overLimit(`could draw more than ${MAX_WORK} shapes in one frame`);
  return work;
}

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH)
    throw overLimit(
      `nests compositions, groups, mattes and effects more than ${MAX_DEPTH} levels deep`,
    );
}

/** The layers that following `next` from one leads through. */
function chainFrom(layer: Json, next: (layer: Json) => Json | undefined, what: string): Set<Json> {
  const chain = new Set<Json>();
  for (let link: Json | undefined = layer; link; link = next(link)) {
    if (chain.has(link)) throw malformed(`a layer is its own ${what}`);
    if (chain.add(link).size > MAX_PARENT_CHAIN)
      throw overLimit(`chains more than ${MAX_PARENT_CHAIN} layers together`);
  }
  return chain;
}

/** Groups by a key that must be unique to be of use; Skottie takes the last of each. */
const indexBy = (items: Json[], key: string): Map<unknown, Json> =>
  new Map(items.filter((item) => item[key] != null).map((item) => [scalar(item[key]), item]));

/** What makes each of a file's animated dashes more work, at worst. The addon counts them as it plays. */
export interface DashWeight {
  /** From repeaters; 0 if no dash is animated. */
  copies: number;
  /** The widest stroke whose dashes have caps, which overlap when they are close. */
  capWidth: number;
}

class Estimate {
  readonly dashes: DashWeight = { copies: 0, capWidth: 0 };
  readonly #assets: Map<unknown, Json>;
  readonly #open = new Set<Json>();
  #visits = 0;

  constructor(private readonly root: Json) {
    this.#assets = indexBy(objectsIn(root.assets), 'id');
  }

  /** A property, with the slot that can replace it. */
  #variants(property: unknown): unknown[] {
    const { sid } = objectOf(property);
    return [
      property,
      typeof sid === 'string' ? objectOf(objectOf(this.root.slots)[sid]).p : undefined,
    ];
  }

  /** The most that an animated number can reach, allowing for easing that overshoots. */
  #peak(property: unknown): number {
    const variants = this.#variants(property);
    const overshoot = largest(variants, numbersAt(/^y$/));
    return largest(variants, numbersAt(/^[kse]?$/)) * (overshoot > 1 ? 1 + 2 * overshoot : 1);
  }

  #longest(property: unknown, field: string): number {
    return largest(this.#variants(property), (item, key) =>
      key === field && (Array.isArray(item) || typeof item === 'string') ? item.length : 0,
    );
  }

  /** Notes a stroke whose dashes can be finer than at their peak, and says whether this is one. */
  #noteAnimatedDashes(stroke: Json): boolean {
    const isFixed = (interval: unknown): boolean =>
      interval === undefined || typeof objectOf(interval).k === 'number';
    const intervals = objectsIn(stroke.d).slice(0, -1);
    if (intervals.every(({ v }) => this.#variants(v).every(isFixed))) return false;
    if (scalar(stroke.lc) !== 1)
      this.dashes.capWidth = Math.max(this.dashes.capWidth, this.#peak(stroke.w));
    return true;
  }

  /** Roughly the work that a stroke's dashes add for each shape, from the largest coordinate near it. */
  #dashes(stroke: Json, neighbours: unknown): number {
    const step = objectsIn(stroke.d)
      .slice(0, -1)
      .reduce((sum, { v }) => sum + this.#peak(v), 0);
    if (step === 0) return 0;
    checked((this.#visits += objectsIn(neighbours).length));
    const extent = largest(neighbours, numbersAt(/^[ksv]$/));
    const overlap = scalar(stroke.lc) === 1 ? 1 : Math.max(1, this.#peak(stroke.w) / step);
    return ((extent / step) * overlap) / POINTS_PER_SHAPE;
  }

  /** A paint draws all the geometry before it, that of inner groups included. */
  #shapes(list: unknown, depth: number): { geometry: number; work: number; dashCopies: number } {
    let [geometry, work, dashCopies, levels] = [0, 0, 0, depth];
    checkDepth(depth);
    for (const shape of objectsIn(list)) {
      checked(++this.#visits);
      const growth = GROWTH.get(shape.ty);
      if (shape.ty === 'gr') {
        const inner = this.#shapes(shape.it, depth + 1);
        [geometry, work] = [geometry + inner.geometry, work + inner.work];
        dashCopies = Math.max(dashCopies, inner.dashCopies);
      } else if (GEOMETRIES.has(shape.ty)) {
        geometry +=
          1 + (this.#longest(shape.ks, 'v') + 2 * this.#peak(shape.pt)) / POINTS_PER_SHAPE;
      } else if (PAINTS.has(shape.ty)) {
        work += geometry * (1 + this.#dashes(shape, list));
        if (this.#noteAnimatedDashes(shape)) dashCopies ||= 1;
      } else if (shape.ty === 'rp') {
        const copies = Math.min(MAX_COPIES, Math.max(1, Math.ceil(this.#peak(shape.c))));
        [work, dashCopies] = [work * copies, dashCopies * copies];
        checkDepth(++levels);
      } else if (growth) {
        [geometry, work] = [geometry * growth, work * growth + geometry / POINTS_PER_SHAPE];
        checkDepth(++levels);
      }
      checked(geometry + work);
    }
    this.dashes.copies = Math.max(this.dashes.copies, dashCopies);
    return { geometry, work, dashCopies };
  }

  #reference(id: unknown, depth: number): number {
    const asset = this.#assets.get(scalar(id));
    if (!asset) return 0;
    if (this.#open.has(asset))
      throw malformed(`the composition ${JSON.stringify(id)} contains itself`);
    this.#open.add(asset);
    const work = this.composition(asset, depth + 1);
    this.#open.delete(asset);
    return work;
  }

  #text({ d: document, a: animators }: Json, depth: number): number {
    let glyph = 1;
    for (const { data } of objectsIn(this.root.chars)) {
      if (isObject(data))
        glyph = Math.max(
          glyph,
          this.#shapes(data.shapes, depth).geometry / POINTS_PER_SHAPE +
            this.#reference(data.refId, depth),
        );
    }
    return this.#longest(document, 't') * (glyph + objectsIn(animators).length);
  }

  #layer(layer: Json, outer: number): number {
    const [effects, masks] = [
      objectsIn(layer.ef).length + objectsIn(layer.sy).length,
      objectsIn(layer.masksProperties),
    ];
    const depth = outer + effects + Number(masks.length > 0);
    checkDepth(depth);
    checked((this.#visits += WORK_PER_LAYER + masks.length));
    let work =
      WORK_PER_LAYER +
      effects * WORK_PER_EFFECT +
      masks.length +
      (this.#longest(masks, 'v') * masks.length) / POINTS_PER_SHAPE;
    work += this.#shapes(layer.shapes, depth).work + this.#reference(layer.refId, depth);
    return work + (isObject(layer.t) ? this.#text(layer.t, depth) : 0);
  }

  composition(composition: Json, depth: number): number {
    const layers = objectsIn(composition.layers);
    const byIndex = indexBy(layers, 'ind');
    const above = new Map(layers.map((layer, i) => [layer, layers[i - 1] as Json | undefined]));
    const matteOf = (layer: Json): Json | undefined =>
      scalar(layer.tt) ? (byIndex.get(scalar(layer.tp)) ?? above.get(layer)) : undefined;
    const samples = Math.min(
      MAX_BLUR_SAMPLES,
      Math.max(1, this.#peak(objectOf(composition.mb).spf)),
    );
    let work = 0;
    for (const layer of layers) {
      checked(
        (this.#visits +=
          chainFrom(layer, (child) => byIndex.get(scalar(child.parent)), 'parent').size /
          POINTS_PER_SHAPE),
      );
      const drawn = chainFrom(layer, matteOf, 'matte');
      let own = 0;
      for (const each of [...drawn].reverse())
        own = checked((own + this.#layer(each, depth + drawn.size)) * (each.mb ? samples : 1));
      work = checked(work + own);
    }
    return work;
  }
}

/** Throws if a frame could take too long, or if the file refers to itself. Gives what only playing can check. */
export function checkComplexity(root: Json): DashWeight | null {
  const estimate = new Estimate(root);
  estimate.composition(root, 0);
  return estimate.dashes.copies ? estimate.dashes : null;
}
