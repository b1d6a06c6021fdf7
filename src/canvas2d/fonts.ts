// Font registration as node-canvas and @napi-rs/canvas spell it, over the default FontMgr.

import { checkInstance, checkString } from '../base/check';
import { typeError } from '../base/errors';
import { Catalog } from '../text/fonts/catalog';
import { FontMgr } from '../text/fonts/font-mgr';
import { FontRegistration, type FontSource } from '../text/fonts/registration';
import type { VariationAxis } from '../text/fonts/typeface';
import { FONT_SLANTS, FONT_STRETCHES } from '../css/font';
import {
  type FontFaceDescriptors,
  type FontFaceOptions,
  readDescriptors,
  readFaceOptions,
} from './font-descriptors';

/** An axis of a variable font, and its value in the style that was asked about. */
export interface FontVariationAxis extends VariationAxis {
  value: number;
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

const withdraw = (keys: Iterable<FontRegistration>): number =>
  [...keys].filter((key) => GlobalFonts.remove(key)).length;

/**
 * Adds a TTF, OTF, TTC, WOFF or WOFF2 font from a path or bytes. It takes effect at once, also on
 * canvases that exist. Throws if the font cannot be read; disposing the result withdraws it.
 */
export function registerFont(source: FontSource, face: FontFaceOptions = {}): FontRegistration {
  return remember(FontMgr.RefDefault().register(source, readFaceOptions(face)));
}

/** Withdraws every font that {@link registerFont} or {@link GlobalFonts} has added. */
export function deregisterAllFonts(): void {
  GlobalFonts.removeAll();
}

/** The fonts that every canvas can use, as in @napi-rs/canvas. A font that cannot be read throws. */
export class GlobalFonts {
  /** Adds a font from its bytes, under another name and style if they are given. */
  static register(
    font: FontSource,
    nameAlias?: string,
    descriptors?: FontFaceDescriptors,
  ): FontRegistration {
    const options = { ...readDescriptors(descriptors), family: nameAlias || undefined };
    return remember(FontMgr.RefDefault().register(font, options));
  }

  /** Adds a font file, under another name and style if they are given. */
  static registerFromPath(
    path: string,
    nameAlias?: string,
    descriptors?: FontFaceDescriptors,
  ): FontRegistration {
    return GlobalFonts.register(path, nameAlias, descriptors);
  }

  /** Lists the installed fonts now, instead of at their first use; returns the number of families. */
  static loadSystemFonts(): number {
    return FontMgr.RefDefault().countFamilies();
  }

  /** Gives a family a second name, for as long as it is there; false if there is no such family. */
  static setAlias(fontName: string, alias: string): boolean {
    return Catalog.global.alias(checkString(fontName, 'fontName'), checkString(alias, 'alias'));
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

  /** Withdraws fonts; returns how many had not been withdrawn already. */
  static removeBatch(fontKeys: readonly FontRegistration[]): number {
    const keys: unknown = fontKeys;
    if (!Array.isArray(keys)) throw typeError('fontKeys', 'an array', keys);
    return withdraw(
      Array.from(keys, (key) => checkInstance(key, 'each of fontKeys', FontRegistration)),
    );
  }

  /** Withdraws all that was registered here, and every alias; returns the number of registrations. */
  static removeAll(): number {
    const count = withdraw(registrations);
    registrations.clear();
    Catalog.global.clearAliases();
    return count;
  }

  /**
   * The axes of a family's nearest face to a style; none if it is static or there is no such family.
   *
   * @param width From 1 to 9, where 5 is normal.
   * @param slant 0 for upright, 1 for italic and 2 for oblique.
   */
  static getVariationAxes(
    familyName: string,
    weight = 400,
    width = 5,
    slant = 0,
  ): FontVariationAxis[] {
    const typeface = FontMgr.RefDefault().matchFamilyStyle(familyName, { weight, width, slant });
    if (!typeface) return [];
    const position = typeface.getVariationDesignPosition();
    const axes = typeface.getVariationDesignParameters();
    typeface.dispose();
    return axes.map((axis, i) => ({ ...axis, value: position.at(i)?.value ?? axis.def }));
  }

  /** Whether {@link getVariationAxes} finds any. */
  static hasVariations(familyName: string, weight = 400, width = 5, slant = 0): boolean {
    return GlobalFonts.getVariationAxes(familyName, weight, width, slant).length > 0;
  }

  /** {@link families} as the bytes of JSON. */
  static getFamilies(): Buffer {
    return Buffer.from(JSON.stringify(GlobalFonts.families));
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
