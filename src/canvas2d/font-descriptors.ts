// The descriptors of `@font-face`, as node-canvas and @napi-rs/canvas take them.

import { checkObject } from '../base/check';
import { rangeError } from '../base/errors';
import { widthOfPercent } from '../text/fonts/face';
import type { RegisterFontOptions } from '../text/fonts/registration';
import { FONT_SLANTS, FONT_STRETCHES, parseWeight } from '../css/font';
import { isObject, toText } from './idl';

/** What a font is to be found by. Whatever is left out comes from the font itself. */
export interface FontFaceOptions {
  family?: string;
  /** `'normal'`, `'bold'`, or from 1 to 1000. */
  weight?: string | number;
  /** `'normal'`, `'italic'` or `'oblique'`. */
  style?: string;
}

/** The style to find a font by. What is left out, `'auto'` or not valid comes from the font itself. */
export interface FontFaceDescriptors {
  /** `'normal'`, `'bold'`, from 1 to 1000, or a range such as `'300 700'`. */
  weight?: string | number;
  /** `'normal'`, `'italic'` or `'oblique'`. Angles after the last are ignored. */
  style?: string;
  /** A keyword such as `'condensed'`, or a percentage. */
  stretch?: string;
}

const wordsOf = (value: unknown): string[] => toText(value).trim().toLowerCase().split(/\s+/, 3);

function weightOf(word: string): number | undefined {
  const weight = word === 'normal' || word === 'regular' ? 400 : parseWeight(word);
  return weight && Math.round(weight);
}

function slantOf(word: string): number | undefined {
  const slant = FONT_SLANTS.findIndex((name) => name === (word === 'regular' ? 'normal' : word));
  return slant < 0 ? undefined : slant;
}

function widthOf(word: string): number | undefined {
  if (/^\d+(\.\d+)?%$/.test(word)) return widthOfPercent(Math.min(parseFloat(word), 200));
  return FONT_STRETCHES.findIndex((name) => name === word) + 1 || undefined;
}

export function readFaceOptions(face: FontFaceOptions): RegisterFontOptions {
  const { family, weight, style } = checkObject(face, 'face');
  const read = (name: string, value: unknown, parse: typeof weightOf, expected: string) => {
    const result = value === undefined ? undefined : parse(toText(value).toLowerCase());
    if (value !== undefined && result === undefined) throw rangeError(name, expected, value);
    return result;
  };
  return {
    family,
    weight: read('face.weight', weight, weightOf, "'normal', 'bold' or from 1 to 1000"),
    slant: read('face.style', style, slantOf, "'normal', 'italic' or 'oblique'"),
  };
}

export function readDescriptors(descriptors: FontFaceDescriptors | undefined): RegisterFontOptions {
  if (!isObject(descriptors)) return {};
  const [first, second, surplus] = wordsOf(descriptors.weight).map(weightOf);
  const stretch = wordsOf(descriptors.stretch);
  return {
    ...(first && second && !surplus
      ? { weightRange: [Math.min(first, second), Math.max(first, second)] }
      : { weight: first }),
    slant: slantOf(wordsOf(descriptors.style)[0]),
    width: stretch.length === 1 ? widthOf(stretch[0]) : undefined,
  };
}
