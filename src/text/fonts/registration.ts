import { readFileSync } from 'node:fs';
import { type BytesLike, toBytes } from '../../base/bytes';
import { checkInt, checkObject, checkString } from '../../base/check';
import { rangeError, SkiaError, typeError } from '../../base/errors';
import { Resource } from '../../base/resource';
import { isPath, onFile } from '../../io/files';
import { native } from '../../native/generated/text/typeface';
import type { Handle } from '../../native/types';
import { Face, percentOfWidth, sourceOf, WEIGHT_AXIS, WIDTH_AXIS } from './face';
import { openFaces } from './font-files';
import { FontStyle, type FontStyleFields } from './font-style';
import { countFaces } from './sfnt';
import { Typeface } from './typeface';

/** A font file's path, file URL or bytes, or a typeface. */
export type FontSource = string | URL | BytesLike | Typeface;

/** What to register a font as. Whatever is left out comes from the font. */
export interface RegisterFontOptions extends FontStyleFields {
  /** The name to find it by, in place of its own. It may be a generic family. */
  family?: string;
  /** The least and the greatest weight that the font serves, in place of one `weight`. */
  weightRange?: readonly [min: number, max: number];
  /** One face of a collection; all of them by default. */
  index?: number;
}

/** Fonts that have been registered. They stay so until this, or their manager, is disposed. */
export class FontRegistration extends Resource {
  #withdraw: (() => void) | undefined;

  /** @internal */
  constructor(
    /** The names of the families that were added to. */
    readonly families: readonly string[],
    /** The `uniqueID` of the first typeface, or 0 if there was none. */
    readonly typefaceId: number,
    withdraw: () => void,
  ) {
    super();
    this.#withdraw = withdraw;
  }

  /** Withdraws the fonts. Typefaces, blobs and paragraphs that have them keep working. */
  dispose(): void {
    this.#withdraw?.();
    this.#withdraw = undefined;
  }

  isDisposed(): boolean {
    return this.#withdraw === undefined;
  }

  protected override summary(): object {
    return { families: this.families };
  }
}

function openAll(source: FontSource, index: number | undefined): Handle<'Typeface'>[] {
  if (source instanceof Typeface) return [native.share(source)];
  const bytes = isPath(source)
    ? onFile('read the font', source, () => readFileSync(source))
    : toBytes(source, 'source');
  const indices = index === undefined ? [...Array(countFaces(bytes)).keys()] : [index];
  const typefaces = openFaces(bytes, indices).filter((typeface) => typeface !== null);
  if (typefaces.length > 0) return typefaces;
  const face = index ? ` with a face at index ${index}` : '';
  throw new SkiaError(
    'ERR_SKIA_FONT',
    `${isPath(source) ? String(source) : 'The data'} is not a whole TTF, OTF, TTC, WOFF or WOFF2 font${face}`,
  );
}

function checkWeights(range: unknown): [number, number] {
  if (!Array.isArray(range)) throw typeError('options.weightRange', 'two weights', range);
  const min = checkInt(range[0], 'options.weightRange[0]', 1, 1000);
  return [min, checkInt(range[1], 'options.weightRange[1]', min, 1000)];
}

/** The faces of a font, described as the options say. */
export function facesOf(source: FontSource, options: RegisterFontOptions): Face[] {
  const { family, index, weight, weightRange, width, slant } = checkObject(options, 'options');
  if (family !== undefined && checkString(family, 'options.family').trim() === '') {
    throw rangeError('options.family', 'a name', family);
  }
  if (index !== undefined) checkInt(index, 'options.index', 0);
  const weights = weightRange && checkWeights(weightRange);
  const stated = new FontStyle(weight, width, slant);

  return openAll(source, index).map((typeface) => {
    const own = sourceOf(typeface);
    const { style, axes } = own.traits();
    const traits = {
      style: new FontStyle(
        (weight === undefined ? style : stated).weight(),
        (width === undefined ? style : stated).width(),
        (slant === undefined ? style : stated).slant(),
      ),
      axes: new Map(axes),
    };
    // A stated weight or width also fixes that axis of a variable font.
    const fix = (axis: number, value: number) =>
      axes.has(axis) && traits.axes.set(axis, [value, value]);
    if (weight !== undefined) fix(WEIGHT_AXIS, stated.weight());
    if (weights) traits.axes.set(WEIGHT_AXIS, weights);
    if (width !== undefined) fix(WIDTH_AXIS, percentOfWidth(stated.width()));
    return new Face({ ...own, families: family ? [family] : own.families, traits: () => traits });
  });
}
