import type { SizeTarget } from '../../css/font-settings';
import { native } from '../../native/generated/text/line-shaper';
import { native as typefaces } from '../../native/generated/text/typeface';
import type { Native } from '../../native/types';
import { toTag } from '../fonts/tag';

/** Distances from the alphabetic baseline, in pixels. */
export interface LineFontMetrics {
  /** Upwards, to the top of the font's line box. */
  ascent: number;
  /** Downwards, to the bottom of the font's line box. */
  descent: number;
  /** Upwards, to the top of the em square. */
  emAscent: number;
  /** Downwards, to the bottom of the em square. */
  emDescent: number;
  /** Upwards, to the hanging baseline. */
  hanging: number;
  /** Upwards, to the ideographic baseline, and so usually negative. */
  ideographic: number;
  /** What the font leaves between lines. */
  gap: number;
  xHeight: number;
  /** Downwards, to an underline. */
  underline: number;
  /** Upwards, to a line through the text. */
  strikeout: number;
  /** Of such lines. */
  thickness: number;
  /** Downwards, to the baseline of subscripts. */
  subscript: number;
  /** Upwards, to the baseline of superscripts. */
  superscript: number;
}

/** Where browsers put the hanging baseline of a font that gives none, as a part of the ascent. */
const HANGING_SHARE = 0.8;

/** The horizontal baselines of a BASE table's first script, by tag, in font units. */
function readBaselines(table: Buffer | null): Partial<Record<string, number>> {
  if (!table) return {};
  const follow = (from: number, field: number): number => {
    const offset = table.readUInt16BE(from + field);
    if (offset === 0) throw new RangeError('No such subtable');
    return from + offset;
  };
  try {
    const axis = follow(0, 4);
    const tags = follow(axis, 0);
    const values = follow(follow(follow(axis, 2), 6), 0);
    const entries = Array.from({ length: table.readUInt16BE(tags) }, (_, i): [string, number] => [
      table.toString('latin1', tags + 2 + 4 * i, tags + 6 + 4 * i),
      table.readInt16BE(follow(values, 4 + 2 * i) + 2),
    ]);
    return Object.fromEntries(entries);
  } catch {
    return {};
  }
}

/** The metrics of a typeface at a size. */
export function lineFontMetrics(typeface: Native<'Typeface'>, size: number): LineFontMetrics {
  const table = (tag: string) => typefaces.copyTableData(typeface, toTag(tag, 'tag'));
  const [ascent, descent, gap, xHeight, underline, thickness] = native.extent(typeface, size);
  const os2 = table('OS/2');
  const typographic = os2 && os2.length >= 72 && os2.readInt16BE(68) > 0;
  const [above, below] = typographic
    ? [os2.readInt16BE(68), Math.abs(os2.readInt16BE(70))]
    : [ascent, descent];
  const emAscent = above + below > 0 ? (size * above) / (above + below) : size;
  const { hang, ideo } = readBaselines(table('BASE'));
  const unit = size / (typefaces.getUnitsPerEm(typeface) || 1);
  const stated = (offset: number, usualShare: number): number =>
    (os2 && os2.length >= 30 && Math.abs(os2.readInt16BE(offset)) * unit) || size * usualShare;
  return {
    ascent,
    descent,
    emAscent,
    emDescent: size - emAscent,
    hanging: hang === undefined ? ascent * HANGING_SHARE : hang * unit,
    ideographic: ideo === undefined ? -descent : ideo * unit,
    gap,
    xHeight: xHeight || size / 2,
    underline: underline || size / 9,
    strikeout: stated(28, 0.25),
    thickness: thickness || size / 12,
    subscript: stated(16, 0.2),
    superscript: stated(24, 0.4),
  };
}

/** A typeface's measures as shares of its size; negative where it does not tell. */
export function proportionsOf(typeface: Native<'Typeface'>): Record<SizeTarget['metric'], number> {
  const [x, capital, zero, ideograph] = native.proportions(typeface);
  return {
    'ex-height': x,
    'cap-height': capital,
    'ch-width': zero,
    'ic-width': ideograph,
    'ic-height': 1,
  };
}
