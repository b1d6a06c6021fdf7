// Shapes single lines for Canvas 2D, with font fallback and bidirectional text.

import { Rect } from '../../geometry';
import { native } from '../../native/generated/text/line-shaper';
import type { Handle } from '../../native/types';
import { Path } from '../../path/path';
import { TextBlob } from '../blob/text-blob';
import { Catalog } from '../fonts/catalog';
import type { Face } from '../fonts/face';
import { FontStyle } from '../fonts/font-style';
import { RecentMap } from '../fonts/recent-map';
import { toTag } from '../fonts/tag';
import { itemize } from './itemize';
import { type LineFontMetrics, lineFontMetrics } from './line-font-metrics';

export type { LineFontMetrics };

/** A font and its settings, as CSS gives them. Lengths are finite, in pixels. */
export interface LineStyle {
  /** Unquoted names and generic families, best first. */
  families: readonly string[];
  size: number;
  /** From 1 to 1000; 400 by default. */
  weight?: number;
  /** A `FontWidth`, from 1 to 9; 5 by default. */
  width?: number;
  /** A `FontSlant`: 0 upright, 1 italic, 2 oblique. */
  slant?: number;
  direction?: 'ltr' | 'rtl';
  letterSpacing?: number;
  wordSpacing?: number;
  /** True by default. */
  kerning?: boolean;
  /** OpenType features, such as `{ smcp: 1 }`. */
  features?: Readonly<Record<string, number>>;
  /** A BCP 47 tag. */
  language?: string;
}

/** A shaped line. Its origin is the left end of the alphabetic baseline, in either direction. */
export class ShapedLine {
  #ink: Rect | undefined;

  constructor(
    /** Null if there are no glyphs. It is cached, so never dispose it. */
    readonly blob: TextBlob | null,
    readonly advance: number,
  ) {}

  /** The bounds of the glyphs' outlines; y is negative above the baseline. */
  get inkBounds(): Rect {
    return (this.#ink ??= this.blob
      ? Rect.MakeLTRB(...native.inkBounds(this.blob))
      : Rect.MakeLTRB(0, 0, 0, 0));
  }

  /** The glyphs as a new path. Bitmap glyphs have no outline. */
  outline(): Path {
    return this.blob ? new Path(native.outline(this.blob)) : new Path();
  }
}

const CACHED_SHAPERS = 32;
const CACHED_LINES = 512;
const LONGEST_CACHED_LINE = 256;
const PRINTABLE_ASCII = /^[ -~]*$/;
const NO_ENDS: number[] = [];

/** What a shaper has worked out from the fonts; dropped when those change. */
interface Resolved {
  primary: Face;
  /** The primary font alone, if it has all of ASCII. */
  asciiFonts: Handle<'Font'>[] | undefined;
  fonts: Map<Face, Handle<'Font'>>;
  lines: RecentMap<ShapedLine>;
  metrics?: LineFontMetrics;
}

let resolvedByShaper = new WeakMap<LineShaper, Resolved>();
Catalog.global.onChange = () => (resolvedByShaper = new WeakMap());

/** Shapes text in one style. Keep it while the style lasts: it follows font registrations. */
export class LineShaper {
  static readonly #shapers = new RecentMap<LineShaper>(CACHED_SHAPERS);

  readonly #style: LineStyle;
  readonly #fontStyle: FontStyle;
  readonly #settings: Handle<'LineSettings'>;

  readonly #catalog: Catalog;

  /** Prefer {@link for}. A catalog other than the global one must not change afterwards. */
  constructor(style: LineStyle, catalog = Catalog.global) {
    this.#catalog = catalog;
    const { letterSpacing = 0, wordSpacing = 0, language = '' } = style;
    this.#style = { ...style, families: [...style.families] };
    this.#fontStyle = new FontStyle(Math.round(style.weight ?? 400), style.width, style.slant);
    const features = {
      ...(letterSpacing === 0 ? {} : { liga: 0, clig: 0 }),
      ...(style.kerning === false ? { kern: 0 } : {}),
      ...style.features,
    };
    this.#settings = native.makeSettings(
      style.direction === 'rtl',
      letterSpacing,
      wordSpacing,
      language,
      Object.entries(features).flatMap(([tag, value]) => [toTag(tag, 'a feature'), value]),
    );
  }

  /** The shaper for a style; equal styles share one, and so its cache. */
  static for(style: LineStyle): LineShaper {
    const key = JSON.stringify(style);
    return this.#shapers.get(key) ?? this.#shapers.set(key, new LineShaper(style));
  }

  /** The first available font's ascent, descent and baselines. */
  get metrics(): LineFontMetrics {
    const resolved = this.#resolve();
    const typeface = resolved.primary.use(this.#fontStyle);
    return (resolved.metrics ??= lineFontMetrics(typeface, this.#style.size));
  }

  /** Shapes text as one line; replace line breaks and tabs first. */
  shape(text: string): ShapedLine {
    const resolved = this.#resolve();
    if (text.length > LONGEST_CACHED_LINE) return this.#shape(text, resolved);
    return resolved.lines.get(text) ?? resolved.lines.set(text, this.#shape(text, resolved));
  }

  #shape(text: string, resolved: Resolved): ShapedLine {
    let fonts = resolved.asciiFonts;
    let ends = NO_ENDS;
    if (!fonts || !PRINTABLE_ASCII.test(text)) {
      const { families, language = '' } = this.#style;
      const runs = itemize(
        text,
        resolved.primary,
        { families, style: this.#fontStyle, language },
        this.#catalog,
      );
      fonts = runs.map(({ face }) => this.#fontFor(face, resolved.fonts));
      ends = runs.slice(0, -1).map(({ end }) => end);
    }
    const [blob, advance] = native.shape(this.#settings, text, fonts, ends);
    return new ShapedLine(blob && new TextBlob(blob), advance);
  }

  #fontFor(face: Face, fonts: Resolved['fonts']): Handle<'Font'> {
    let font = fonts.get(face);
    if (!font) {
      const style = this.#fontStyle;
      font = native.makeFont(face.use(style), this.#style.size, ...face.lacks(style));
      fonts.set(face, font);
    }
    return font;
  }

  #resolve(): Resolved {
    const known = resolvedByShaper.get(this);
    if (known) return known;
    const primary = this.#catalog.firstOf(this.#style.families, this.#fontStyle);
    const fonts: Resolved['fonts'] = new Map();
    const resolved: Resolved = {
      primary,
      asciiFonts: primary.hasAscii() ? [this.#fontFor(primary, fonts)] : undefined,
      fonts,
      lines: new RecentMap(CACHED_LINES),
    };
    resolvedByShaper.set(this, resolved);
    return resolved;
  }
}
