import { types } from 'node:util';
import { checkFinite, checkInt, checkObject, checkString } from '../base/check';
import { SkiaError, rangeError, typeError } from '../base/errors';

/** What a PDF says about itself. */
export interface PDFMetadata {
  /** Readers show it in place of the file's name. */
  title?: string;
  /** Who wrote it. */
  author?: string;
  /** What it is about. */
  subject?: string;
  /** Usually separated by commas. */
  keywords?: string;
  /** The program that drew it. */
  creator?: string;
  /** The program that wrote the file; `'skia-direct'` by default. */
  producer?: string;
  /** None by default, so that the same drawing gives the same bytes. */
  creationDate?: Date;
  /** When it was last changed; none by default. */
  modDate?: Date;
}

/** How a PDF is written. */
export interface PDFOptions extends PDFMetadata {
  /** The pixels to an inch of what has to be stored as an image, from 1 to 2400. By default 216, and less for a blur. */
  rasterDPI?: number;
  /** From 0, for none, to 9. The default is 5, for which -1 also stands. */
  compressionLevel?: number;
  /** From @napi-rs/canvas; ignored. An image is embedded as its JPEG, or else without loss. */
  encodingQuality?: number;
  /** PDF/A is not written, so true throws `ERR_SKIA_UNSUPPORTED`. */
  pdfa?: boolean;
}

const POINTS_PER_INCH = 72;
const [USUAL_DPI, LEAST_DPI] = [216, 36];
const USUAL_LEVEL = 5;
const LONGEST_SIDE = 1_000_000;

const TEXTS = ['title', 'author', 'subject', 'keywords', 'creator', 'producer'] as const;
const DATES = ['creationDate', 'modDate'] as const;

/** The entries of a file's metadata, as it spells them. */
export type Info = Readonly<Record<string, string>>;

function toPdfDate(value: unknown, name: string): string {
  if (!types.isDate(value)) throw typeError(name, 'a Date', value);
  const year = value.getUTCFullYear();
  if (!(year >= 0 && year <= 9999)) throw rangeError(`the year of ${name}`, 'from 0 to 9999', year);
  return `D:${value.toISOString().slice(0, 19).replace(/\D/g, '')}Z`;
}

export function infoOf(metadata: PDFMetadata): Info {
  const info: Record<string, string> = {};
  for (const key of [...TEXTS, ...DATES]) {
    const value: unknown = checkObject(metadata, 'options')[key];
    const read = key.endsWith('Date') ? toPdfDate : checkString;
    if (value != null) info[key[0].toUpperCase() + key.slice(1)] = read(value, `options.${key}`);
  }
  return info;
}

export function settingsOf(
  options: PDFOptions,
): [density: number, leastDensity: number, level: number] {
  const { rasterDPI, compressionLevel, pdfa } = checkObject(options, 'options');
  if (pdfa) throw new SkiaError('ERR_SKIA_UNSUPPORTED', 'PDF/A cannot be written; leave out pdfa');
  const level = checkInt(compressionLevel ?? -1, 'options.compressionLevel', -1, 9);
  const density = (usual: number): number =>
    checkFinite(rasterDPI ?? usual, 'options.rasterDPI', 1, 2400) / POINTS_PER_INCH;
  return [density(USUAL_DPI), density(LEAST_DPI), level < 0 ? USUAL_LEVEL : level];
}

export function checkPageSide(value: unknown, name: string): number {
  const side = checkFinite(value, name);
  if (side >= 0.001 && side <= LONGEST_SIDE) return side;
  throw rangeError(name, `a number of points above 0, up to ${LONGEST_SIDE}`, side);
}
