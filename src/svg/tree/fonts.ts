import { readDataUrl } from '../../base/data-url';
import { SkiaError } from '../../base/errors';
import { familyNames, parseWeight } from '../../css/font';
import { splitAtCommas, textOf, urlOf } from '../../css/tokens';
import { FACES } from '../../text/fonts/catalog';
import { FontMgr } from '../../text/fonts/font-mgr';
import { LineShaper, type LineStyle } from '../../text/line/line-shaper';
import type { FontFace } from '../parse/cascade';
import type { Conversion } from './context';

type Shapers = (style: LineStyle) => LineShaper;

const shapersByDocument = new WeakMap<Conversion, Shapers>();

/** Registers the first source of a `@font-face` that is embedded and readable. */
function register(fonts: FontMgr, face: FontFace, family: string): boolean {
  const stated = textOf(face.get('font-weight') ?? []);
  // `normal` is the descriptor's default, so it leaves the file's own weight.
  const weight = stated === 'normal' ? undefined : parseWeight(stated);
  return splitAtCommas(face.get('src') ?? []).some((source) => {
    const file = readDataUrl(urlOf(source.at(0)) ?? '');
    try {
      return file && fonts.register(file, { family, weight: weight && Math.round(weight) });
    } catch (error) {
      if (error instanceof SkiaError) return false;
      throw error;
    }
  });
}

function makeShapers({ fontFaces, scene }: Conversion): Shapers {
  if (fontFaces.length === 0) return (style) => LineShaper.for(style);
  const fonts = new FontMgr();
  scene.temporaries.push(fonts);
  for (const face of fontFaces) {
    const family = familyNames(face.get('font-family') ?? []).at(0);
    if (family && !register(fonts, face, family))
      scene.warn(`The font ${JSON.stringify(family.slice(0, 200))} was not loaded`);
  }
  const shapers = new Map<string, LineShaper>();
  return (style) => {
    const key = JSON.stringify(style);
    const shaper = shapers.get(key) ?? new LineShaper(style, fonts[FACES]);
    shapers.set(key, shaper);
    return shaper;
  };
}

/** The shaper for a style, which finds the document's embedded fonts before any others. */
export function shaperFor(document: Conversion, style: LineStyle): LineShaper {
  const shapers = shapersByDocument.get(document) ?? makeShapers(document);
  shapersByDocument.set(document, shapers);
  return shapers(style);
}
