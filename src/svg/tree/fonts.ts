import { readDataUrl } from '../../base/data-url';
import { SkiaError } from '../../base/errors';
import { FACES } from '../../text/fonts/catalog';
import { FontMgr } from '../../text/fonts/font-mgr';
import { LineShaper, type LineStyle } from '../../text/line/line-shaper';
import { parseUrl, splitOutside, unquote } from '../parse/values';
import type { Conversion } from './context';

type Shapers = (style: LineStyle) => LineShaper;

const shapersByDocument = new WeakMap<Conversion, Shapers>();

/** Registers the first source of a `@font-face` that is embedded and readable. */
function register(fonts: FontMgr, face: Map<string, string>, family: string): boolean {
  const stated = face.get('font-weight');
  const weight =
    stated === 'bold' ? 700 : /^[1-9]00$/.test(stated ?? '') ? Number(stated) : undefined;
  return splitOutside(face.get('src') ?? '', /,/).some((source) => {
    const file = readDataUrl(parseUrl(source)?.url ?? '');
    try {
      return file && fonts.register(file, { family, weight });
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
    const family = unquote(face.get('font-family') ?? '');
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
