// One face that can be matched: registered, installed or built in.

import { native as lifetime } from '../../native/generated/support/lifetime';
import { native } from '../../native/generated/text/typeface';
import type { Handle } from '../../native/types';
import { isSymbolEncoded } from './cmap';
import { readFeatures } from './features';
import { FontSlant, FontStyle, FontWeight } from './font-style';
import { mapsOf } from './legacy-fonts';
import { RecentMap } from './recent-map';
import { toTag } from './tag';

export type Coordinate = readonly [axis: number, value: number];
type Range = readonly [min: number, max: number];

/** What a face looks like, and the ranges of its variation axes by tag. */
export interface Traits {
  style: FontStyle;
  axes: ReadonlyMap<number, Range>;
}

/** Where a face comes from. An installed one answers without loading its whole file. */
export interface FaceSource {
  /** The family's usual name, then any others. */
  readonly families: readonly string[];
  /** Whether its glyphs have colours of their own. */
  readonly isColor: boolean;
  /** Whether it draws pictures for letters, and so must not stand in for another font. */
  isSymbol(): boolean;
  traits(): Traits;
  has(character: number): boolean;
  open(): Handle<'Typeface'> | null;
}

export const WEIGHT_AXIS = toTag('wght', 'tag');
export const WIDTH_AXIS = toTag('wdth', 'tag');
export const ITALIC_AXIS = toTag('ital', 'tag');
export const SLANT_AXIS = toTag('slnt', 'tag');
export const COLOR_TAGS = ['CBDT', 'COLR', 'sbix'];
const COLOR_TABLES = COLOR_TAGS.map((tag) => toTag(tag, 'tag'));

/** The width axis's value for each FontWidth. */
const WIDTH_PERCENT = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];
/** The slant axis's value for oblique text. */
const OBLIQUE_DEGREES = -14;
const CACHED_INSTANCES = 16;
const ASCII = Array.from({ length: 95 }, (_, i) => 0x20 + i);

const nearest = (value: number, [min, max]: Range) => Math.min(Math.max(value, min), max);

export const percentOfWidth = (width: number): number => WIDTH_PERCENT[width - 1];

/** The FontWidth nearest to a value of the width axis. */
export function widthOfPercent(percent: number): number {
  const distances = WIDTH_PERCENT.map((each) => Math.abs(each - percent));
  return distances.indexOf(Math.min(...distances)) + 1;
}

/** How far `actual` is from `wanted`, where all on the less favoured side count as farther. */
function oneSided(wanted: number, actual: number, favoursLess: boolean): number {
  const wrongSide = actual !== wanted && actual < wanted !== favoursLess;
  return Math.abs(actual - wanted) + (wrongSide ? 2000 : 0);
}

function weightDistance(wanted: number, actual: number): number {
  // From 400 to 500, CSS looks up to 500 first, then down, then further up.
  if (wanted < 400 || wanted > 500) return oneSided(wanted, actual, wanted < 400);
  return actual >= wanted && actual <= 500 ? actual - wanted : 500 + oneSided(wanted, actual, true);
}

/** By wanted slant, then by actual slant. */
const SLANT_DISTANCE = [
  [0, 2, 1],
  [2, 0, 1],
  [2, 1, 0],
];

export class Face {
  #traits: Traits | undefined;
  #typeface: Handle<'Typeface'> | null | undefined;
  #instances: RecentMap<Handle<'Typeface'>> | undefined;
  #hasAscii: boolean | undefined;
  #featuresByScript: Map<string, Set<string>> | undefined;

  constructor(readonly source: FaceSource) {}

  get traits(): Traits {
    return (this.#traits ??= this.source.traits());
  }

  /** Loads the face; false if its file is broken or gone. */
  load(): boolean {
    if (this.#typeface === undefined) this.#typeface = this.source.open();
    return this.#typeface !== null;
  }

  /** Whether loading has been tried and has failed, or the face has been released. */
  get isBroken(): boolean {
    return this.#typeface === null;
  }

  has(character: number): boolean {
    return !this.isBroken && this.source.has(character);
  }

  /** That of the typeface. The face must have loaded. */
  uniqueID(): number {
    return native.uniqueID(this.#typeface as Handle<'Typeface'>);
  }

  hasAscii(): boolean {
    return (this.#hasAscii ??= ASCII.every((character) => this.has(character)));
  }

  /** Whether the face substitutes glyphs for an OpenType feature in a script. It must have loaded. */
  hasFeature(tag: string, script: string): boolean {
    this.#featuresByScript ??= new Map();
    let features = this.#featuresByScript.get(script);
    if (!features) {
      const table = native.copyTableData(
        this.#typeface as Handle<'Typeface'>,
        toTag('GSUB', 'tag'),
      );
      features = table ? readFeatures(table, script) : new Set();
      this.#featuresByScript.set(script, features);
    }
    return features.has(tag);
  }

  /** How badly the face suits a style, by the rules of CSS: width first, then slant, then weight. */
  distance(style: FontStyle): number {
    const [wantedWeight, wantedWidth, wantedSlant] = style.fields;
    const [weight, width, slant] = this.#nearestTo(style);
    const widthDistance = oneSided(wantedWidth, width, wantedWidth <= 5);
    const slantDistance = SLANT_DISTANCE[wantedSlant][slant];
    return (widthDistance * 3 + slantDistance) * 4000 + weightDistance(wantedWeight, weight);
  }

  /** What has to be imitated for the face to pass for a style. */
  lacks(style: FontStyle): [bold: boolean, slant: boolean] {
    const [weight, , slant] = this.#nearestTo(style);
    const isBold = (value: number) => value >= FontWeight.SemiBold.valueOf();
    if (this.source.isColor) return [false, false];
    return [
      isBold(style.weight()) && !isBold(weight),
      style.slant() !== FontSlant.Upright && slant === FontSlant.Upright,
    ];
  }

  /**
   * The typeface, with any axes set for a style and then to `variations`. The face must have loaded,
   * and it owns the handle.
   */
  use(style: FontStyle, variations: readonly Coordinate[] = []): Handle<'Typeface'> {
    const typeface = this.#typeface as Handle<'Typeface'>;
    const { axes } = this.traits;
    if (axes.size === 0) return typeface;
    const leans = style.slant() !== FontSlant.Upright;
    const wanted = new Map([
      [WEIGHT_AXIS, style.weight()],
      [WIDTH_AXIS, percentOfWidth(style.width())],
      [ITALIC_AXIS, leans ? 1 : 0],
      [SLANT_AXIS, leans && !axes.has(ITALIC_AXIS) ? OBLIQUE_DEGREES : 0],
      ...variations,
    ]);
    const coordinates = [...wanted].flatMap(([axis, value]) => {
      const range = axes.get(axis);
      return range ? [{ axis, value: nearest(value, range) }] : [];
    });
    const key = coordinates.map(({ axis, value }) => `${axis} ${value}`).join();
    this.#instances ??= new RecentMap(CACHED_INSTANCES);
    return (
      this.#instances.get(key) ??
      this.#instances.set(key, native.makeClone(typeface, { coordinates }) ?? typeface)
    );
  }

  /** Lets go of the font's memory. */
  release(): void {
    for (const handle of [this.#typeface, ...(this.#instances?.values() ?? [])]) {
      if (handle) lifetime.dispose(handle);
    }
    this.#typeface = null;
  }

  #nearestTo(wanted: FontStyle): FontStyle['fields'] {
    const { style, axes } = this.traits;
    if (axes.size === 0) return style.fields;
    const [weights, widths] = [axes.get(WEIGHT_AXIS), axes.get(WIDTH_AXIS)];
    const canLean = axes.has(ITALIC_AXIS) || (axes.get(SLANT_AXIS)?.[0] ?? 0) < 0;
    return [
      weights ? nearest(wanted.weight(), weights) : style.weight(),
      widths ? widthOfPercent(nearest(percentOfWidth(wanted.width()), widths)) : style.width(),
      canLean ? wanted.slant() : style.slant(),
    ];
  }
}

/** The faces that suit a style best, the first one loaded. Subsets of one font tie. */
export function bestFaces(faces: readonly Face[], style: FontStyle): Face[] {
  const usable = faces.filter((face) => !face.isBroken);
  const distances = usable.map((face) => face.distance(style));
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  const best = usable.filter((_, i) => distances[i] === least);
  return best.length === 0 || best[0].load() ? best : bestFaces(usable, style);
}

/** Describes a typeface that is in memory. */
export function sourceOf(typeface: Handle<'Typeface'>): FaceSource {
  const names = native.getFamilyNames(typeface).map(([name]) => name);
  const axes = native.getVariationDesignParameters(typeface);
  const traits: Traits = {
    style: new FontStyle(...native.fontStyle(typeface)),
    axes: new Map(axes.map(([tag, min, , max]) => [tag, [min, max]])),
  };
  let isSymbol: boolean | undefined;
  return {
    families: [native.getFamilyName(typeface), ...names],
    isColor: native.getTableTags(typeface).some((tag) => COLOR_TABLES.includes(tag)),
    isSymbol: () => (isSymbol ??= isSymbolEncoded(mapsOf(typeface))),
    traits: () => traits,
    has: (character) => native.unicharToGlyph(typeface, character) !== 0,
    open: () => typeface,
  };
}
