// Shapes single lines for Canvas 2D and SVG, with font fallback and bidirectional text.

import { rangeError } from '../../base/errors';
import { Rect } from '../../geometry';
import { native } from '../../native/generated/text/line-shaper';
import type { Handle } from '../../native/types';
import { Path } from '../../path/path';
import { TextBlob } from '../blob/text-blob';
import { Catalog } from '../fonts/catalog';
import type { Coordinate, Face } from '../fonts/face';
import { FontStyle } from '../fonts/font-style';
import { RecentMap } from '../fonts/recent-map';
import { toTag } from '../fonts/tag';
import { AS_WRITTEN, smallSize, splitByCase, type Treatment } from './capitals';
import { type Cluster, toClusters } from './clusters';
import { itemize } from './itemize';
import { type LineFontMetrics, lineFontMetrics, proportionsOf } from './line-font-metrics';
import type { LineStyle } from './line-style';

export type { LineFontMetrics, LineStyle };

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
/** What belongs to the letter before it, and so gets no spacing of its own. */
const ATTACHED = /[\p{M}\p{Emoji_Modifier}\p{Default_Ignorable_Code_Point}]/gu;
const NONE: never[] = [];
const OPTICAL_SIZE_AXIS = toTag('opsz', 'tag');
const LONGEST_LINE_BYTES = 1 << 22;
const LARGEST_ADJUSTED_SIZE = 10000;

/** Refuses a line that is past the limit, before any work is done on it. */
export function checkLineLength(text: string): void {
  // A UTF-16 unit makes from one to three bytes.
  if (3 * text.length <= LONGEST_LINE_BYTES) return;
  const bytes = text.length > LONGEST_LINE_BYTES ? text.length : Buffer.byteLength(text);
  if (bytes > LONGEST_LINE_BYTES)
    throw rangeError('the length of text', `at most ${LONGEST_LINE_BYTES}`, bytes);
}

/** What a shaper has worked out from the fonts; dropped when those change. */
interface Resolved {
  primary: Face;
  /** The primary font alone, if it draws all of ASCII as it is written. */
  asciiFonts?: Handle<'LineFont'>[];
  fonts: Map<Face, Map<Treatment, Handle<'LineFont'>>>;
  lines: RecentMap<ShapedLine>;
  clusters?: RecentMap<Cluster[]>;
  metrics?: LineFontMetrics;
}

let resolvedByShaper = new WeakMap<LineShaper, Resolved>();
Catalog.global.onChange = () => (resolvedByShaper = new WeakMap());

/** Shapes text in one style. Keep it while the style lasts: it follows font registrations. */
export class LineShaper {
  static readonly #shapers = new RecentMap<LineShaper>(CACHED_SHAPERS);

  readonly #style: LineStyle;
  readonly #fontStyle: FontStyle;
  readonly #variations: Coordinate[];
  readonly #settings: Handle<'LineSettings'>;

  readonly #catalog: Catalog;

  /** Prefer {@link for}. A catalog other than the global one must not change afterwards. */
  constructor(style: LineStyle, catalog = Catalog.global) {
    this.#catalog = catalog;
    const { letterSpacing = 0, wordSpacing = 0, language = '' } = style;
    this.#style = { ...style, families: [...style.families] };
    this.#fontStyle = new FontStyle(Math.round(style.weight ?? 400), style.width, style.slant);
    this.#variations = style.opticalSizing === false ? [] : [[OPTICAL_SIZE_AXIS, style.size]];
    for (const [tag, value] of Object.entries(style.variations ?? {}))
      this.#variations.push([toTag(tag, 'an axis'), value]);
    const features = {
      ...(letterSpacing === 0 ? {} : { liga: 0, clig: 0, calt: 0 }),
      ...(style.kerning === false ? { kern: 0 } : {}),
      ...style.features,
    };
    this.#settings = native.makeSettings(
      style.direction === 'rtl',
      style.isOverride ?? false,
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
    const { primary } = resolved;
    return (resolved.metrics ??= lineFontMetrics(
      this.#typefaceOf(primary),
      this.#sizeOf(primary, primary),
    ));
  }

  /** Shapes text as one line; replace line breaks and tabs first. */
  shape(text: string): ShapedLine {
    const resolved = this.#resolve();
    if (text.length > LONGEST_CACHED_LINE) return this.#shape(text, resolved);
    return resolved.lines.get(text) ?? resolved.lines.set(text, this.#shape(text, resolved));
  }

  /** Looks for the fonts that some text needs, so that shaping it later is quick. */
  findFonts(text: string): void {
    this.#split(text, this.#resolve());
  }

  /** The characters of the line that {@link shape} gives, from left to right. */
  clustersOf(text: string): readonly Cluster[] {
    const resolved = this.#resolve();
    const known = (resolved.clusters ??= new RecentMap(CACHED_LINES / 8)).get(text);
    if (known) return known;
    const input = this.#inputFor(text, resolved);
    const clusters = toClusters(native.measureGlyphs(...input), input[1], text);
    return text.length > LONGEST_CACHED_LINE ? clusters : resolved.clusters.set(text, clusters);
  }

  #shape(text: string, resolved: Resolved): ShapedLine {
    const [blob, advance] = native.shape(...this.#inputFor(text, resolved));
    return new ShapedLine(blob && new TextBlob(blob), advance);
  }

  #inputFor(text: string, resolved: Resolved): Parameters<typeof native.shape> {
    checkLineLength(text);
    const isAscii = PRINTABLE_ASCII.test(text);
    const [drawn, fonts, ends] =
      isAscii && resolved.asciiFonts
        ? [text, resolved.asciiFonts, NONE]
        : this.#split(text, resolved);
    const attached =
      isAscii || !this.#style.letterSpacing ? NONE : [...new Set(drawn.match(ATTACHED))];
    return [this.#settings, drawn, fonts, ends, attached];
  }

  /** The text as it is drawn, its fonts, and the offsets at which each gives way to the next. */
  #split(text: string, resolved: Resolved): [string, Handle<'LineFont'>[], number[]] {
    const { families, language = '', capitals = 'normal' } = this.#style;
    const query = { families, style: this.#fontStyle, language };
    const fonts: Handle<'LineFont'>[] = [];
    const ends: number[] = [];
    let drawn = '';
    const add = (piece: string, primary: Face, treatment: Treatment) => {
      for (const { face, end } of itemize(piece, primary, query, this.#catalog)) {
        fonts.push(this.#fontFor(face, treatment, resolved));
        ends.push(drawn.length + end);
      }
      drawn += piece;
    };
    if (capitals === 'normal') {
      add(text, resolved.primary, AS_WRITTEN);
    } else {
      itemize(text, resolved.primary, query, this.#catalog).forEach(({ face, end }, i, runs) => {
        const run = text.slice(i === 0 ? 0 : runs[i - 1].end, end);
        // A face may have a letter and lack its other case, so each piece is looked up again.
        for (const piece of splitByCase(run, face, capitals, language))
          add(piece.text, face, piece.treatment);
      });
    }
    return [drawn, fonts, ends.slice(0, -1)];
  }

  #typefaceOf(face: Face): Handle<'Typeface'> {
    return face.use(this.#fontStyle, this.#variations);
  }

  #sizeOf(face: Face, primary: Face): number {
    const { size, sizeAdjust } = this.#style;
    if (!sizeAdjust) return size;
    const shareOf = (each: Face) => proportionsOf(this.#typefaceOf(each))[sizeAdjust.metric];
    const [own, wanted] = [shareOf(face), sizeAdjust.share ?? shareOf(primary)];
    return own > 0 && wanted >= 0 ? Math.min((size * wanted) / own, LARGEST_ADJUSTED_SIZE) : size;
  }

  #fontFor(face: Face, treatment: Treatment, { fonts, primary }: Resolved): Handle<'LineFont'> {
    let byTreatment = fonts.get(face);
    if (!byTreatment) fonts.set(face, (byTreatment = new Map<Treatment, Handle<'LineFont'>>()));
    let font = byTreatment.get(treatment);
    if (!font) {
      const size = this.#sizeOf(face, primary);
      font = native.makeFont(
        this.#typefaceOf(face),
        treatment.isSmall ? smallSize(size) : size,
        ...face.lacks(this.#fontStyle),
        this.#style.isAliased ?? false,
        treatment.features.map((tag) => toTag(tag, 'a feature')),
      );
      byTreatment.set(treatment, font);
    }
    return font;
  }

  #resolve(): Resolved {
    const known = resolvedByShaper.get(this);
    if (known) return known;
    const { families, capitals = 'normal' } = this.#style;
    const primary = this.#catalog.firstOf(families, this.#fontStyle);
    const resolved: Resolved = { primary, fonts: new Map(), lines: new RecentMap(CACHED_LINES) };
    if (capitals === 'normal' && primary.hasAscii())
      resolved.asciiFonts = [this.#fontFor(primary, AS_WRITTEN, resolved)];
    resolvedByShaper.set(this, resolved);
    return resolved;
  }
}
