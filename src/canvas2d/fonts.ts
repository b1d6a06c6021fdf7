// Font registration as node-canvas and @napi-rs/canvas spell it, over the default FontMgr.

import { checkInstance, checkObject } from '../base/check';
import { rangeError } from '../base/errors';
import { FontMgr } from '../text/fonts/font-mgr';
import { FontRegistration, type FontSource } from '../text/fonts/registration';
import { FONT_SLANTS, FONT_STRETCHES, parseWeight } from '../css/font';

/** What a font is to be found by. Whatever is left out comes from the font itself. */
export interface FontFaceOptions {
  family?: string;
  /** `'normal'`, `'bold'`, or from 1 to 1000. */
  weight?: string | number;
  /** `'normal'`, `'italic'` or `'oblique'`. */
  style?: string;
}

/** A family, as `GlobalFonts.families` lists it. */
export interface FontFamilyInfo {
  family: string;
  styles: { weight: number; width: string; style: string }[];
}

const registrations = new Set<FontRegistration>();

function remember(registration: FontRegistration): FontRegistration {
  for (const earlier of registrations) if (earlier.isDisposed()) registrations.delete(earlier);
  registrations.add(registration);
  return registration;
}

function toWeight(value: string | number): number {
  const word = String(value).toLowerCase();
  const weight = word === 'normal' || word === 'regular' ? 400 : parseWeight(word);
  if (!weight) throw rangeError('face.weight', "'normal', 'bold' or from 1 to 1000", value);
  return Math.round(weight);
}

function toSlant(value: string): number {
  const slant = FONT_SLANTS.findIndex((name) => new RegExp(`^${name}$`, 'i').test(value));
  if (slant < 0) throw rangeError('face.style', "'normal', 'italic' or 'oblique'", value);
  return slant;
}

/**
 * Adds a TTF, OTF, TTC, WOFF or WOFF2 font from a path or bytes. It takes effect at once, also on
 * canvases that exist. Throws if the font cannot be read; disposing the result withdraws it.
 */
export function registerFont(source: FontSource, face: FontFaceOptions = {}): FontRegistration {
  const { family, weight, style } = checkObject(face, 'face');
  return remember(
    FontMgr.RefDefault().register(source, {
      family,
      weight: weight === undefined ? weight : toWeight(weight),
      slant: style === undefined ? style : toSlant(style),
    }),
  );
}

/** Withdraws every font that {@link registerFont} or {@link GlobalFonts} has added. */
export function deregisterAllFonts(): void {
  for (const registration of registrations) registration.dispose();
  registrations.clear();
}

/** The fonts that every canvas can use, as in @napi-rs/canvas. A font that cannot be read throws. */
export class GlobalFonts {
  /** Adds a font from its bytes, under another name if one is given. */
  static register(font: FontSource, nameAlias?: string): FontRegistration {
    return registerFont(font, { family: nameAlias });
  }

  /** Adds a font file, under another name if one is given. */
  static registerFromPath(path: string, nameAlias?: string): FontRegistration {
    return registerFont(path, { family: nameAlias });
  }

  /** Adds the fonts in a folder and below it; returns the number of their families. */
  static loadFontsFromDir(path: string): number {
    return remember(FontMgr.RefDefault().registerDirectory(path)).families.length;
  }

  /** Withdraws a font; false if that had been done already. */
  static remove(key: FontRegistration): boolean {
    const wasRegistered = !checkInstance(key, 'key', FontRegistration).isDisposed();
    key.dispose();
    return wasRegistered;
  }

  /** Whether there is a family of this name. */
  static has(name: string): boolean {
    return FontMgr.RefDefault().matchFamily(name).count() > 0;
  }

  /** Every family, installed or registered. */
  static get families(): FontFamilyInfo[] {
    const fonts = FontMgr.RefDefault();
    return fonts.getFamilyNames().map((family) => ({
      family,
      styles: Array.from(fonts.matchFamily(family), ({ style }) => ({
        weight: style.weight(),
        width: FONT_STRETCHES[style.width() - 1],
        style: FONT_SLANTS[style.slant()],
      })),
    }));
  }
}
