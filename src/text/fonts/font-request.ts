import { checkFinite, checkInt, checkObject } from '../../base/check';
import { typeError } from '../../base/errors';
import { ITALIC_AXIS, SLANT_AXIS, WEIGHT_AXIS, WIDTH_AXIS, widthOfPercent } from './face';
import { type FontArguments, toCoordinates } from './font-arguments';
import { FontSlant, FontStyle } from './font-style';
import type { Typeface } from './typeface';

/** What `FontMgr.match` and `FontMgr.fallback` look for. */
export interface FontRequest {
  /** `sans-serif` by default. */
  familyName?: string | null;
  /** Code points that the face must have. A `variation` of U+FE0F asks for a colour emoji. */
  cmapEntries?: readonly { character: number; variation?: number }[];
  /** Languages, of which the last matters most. */
  bcp47?: readonly string[];
  /** Axis values. `wght`, `wdth`, `ital` and `slnt` also choose among static faces. */
  model?: FontArguments['variationDesignPosition'];
}

const EMOJI_SELECTOR = 0xfe0f;

/** A request in the terms of the older matching methods. */
export function readRequest(request: FontRequest) {
  const { familyName, cmapEntries = [], bcp47 = [], model } = checkObject(request, 'request');
  for (const [name, list] of Object.entries({ cmapEntries, bcp47 })) {
    if (!Array.isArray(list)) throw typeError(`request.${name}`, 'an array', list);
  }
  const coordinates = toCoordinates(model, 'request.model');
  const valueOf = (tag: number, normal: number) =>
    checkFinite(coordinates.findLast(({ axis }) => axis === tag)?.value ?? normal, 'value');
  const lean = valueOf(SLANT_AXIS, 0) === 0 ? FontSlant.Upright : FontSlant.Oblique;
  const characters = cmapEntries.map((entry) =>
    checkInt(checkObject(entry, 'each of cmapEntries').character, 'character', 0, 0x10ffff),
  );
  const asksForEmoji = cmapEntries.some(({ variation }) => variation === EMOJI_SELECTOR);
  return {
    familyName,
    characters,
    bcp47: asksForEmoji ? ['und-Zsye', ...bcp47] : bcp47,
    style: new FontStyle(
      Math.round(valueOf(WEIGHT_AXIS, 400)),
      widthOfPercent(valueOf(WIDTH_AXIS, 100)),
      valueOf(ITALIC_AXIS, 0) > 0 ? FontSlant.Italic : lean,
    ),
  };
}

/** The typeface at the request's axis values; null unless it has all the characters. */
export function finishRequest(
  typeface: Typeface,
  { model }: FontRequest,
  characters: number[],
): Typeface | null {
  if (typeface.unicharsToGlyphs(characters).includes(0)) return null;
  const isVariable = typeface.getVariationDesignPosition().length > 0;
  return model && isVariable ? typeface.makeClone({ variationDesignPosition: model }) : typeface;
}
