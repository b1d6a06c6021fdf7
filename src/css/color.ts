import type * as ColorParser from '@csstools/css-color-parser' with { 'resolution-mode': 'import' };
import type * as Parser from '@csstools/css-parser-algorithms' with { 'resolution-mode': 'import' };
import { memoize } from '../base/memo';
import type { Color4f } from './color-like';
import { functionOf, parseCss, splitAtCommas, textOf, tokenizer } from './tokens';

/** A parsed CSS colour. */
export interface CssColor {
  /** In sRGB, whose range a wide-gamut colour exceeds. */
  readonly rgba: Color4f;
  readonly clipped: Color4f;
  /** How CSS writes the colour, unless it is one of the older kinds, which have 8-bit channels. */
  readonly modern?: string;
}

const LONGEST_COLOR = 2048;
const HEX = /^#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i;
const PLAIN_RGB = /^rgba?\((\d+), ?(\d+), ?(\d+)(?:, ?(\d*\.?\d+))?\)$/;

const unit = (value: number): number => Math.min(1, Math.max(0, value));

function fromBytes(red: number, green: number, blue: number, alpha: number): CssColor {
  const rgba = [unit(red / 255), unit(green / 255), unit(blue / 255), unit(alpha)] as const;
  return { rgba, clipped: rgba };
}

function fromHex(text: string): CssColor {
  const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, '$&$&');
  const bits = parseInt(digits.padEnd(8, 'f'), 16);
  return fromBytes(bits >>> 24, (bits >>> 16) & 255, (bits >>> 8) & 255, (bits & 255) / 255);
}

function runParser(css: string): ColorParser.ColorData | false {
  const { tokenize } = tokenizer();
  const parser = require('@csstools/css-parser-algorithms') as typeof Parser;
  const { color } = require('@csstools/css-color-parser') as typeof ColorParser;
  try {
    const values = parser
      .parseListOfComponentValues(tokenize({ css }))
      .filter((value) => !parser.isWhiteSpaceOrCommentNode(value));
    return values.length === 1 && color(values[0]);
  } catch {
    // The parser throws on some malformed text and returns false for the rest.
    return false;
  }
}

function serialize(space: string, channels: readonly number[], alpha: number): string {
  const write = (value: number): string =>
    Number.isNaN(value) ? 'none' : String(Number(value.toFixed(6)));
  const values = channels.map(write).join(' ') + (alpha === 1 ? '' : ` / ${write(alpha)}`);
  return /^(ok)?l(ab|ch)$/.test(space) ? `${space}(${values})` : `color(${space} ${values})`;
}

function parseWithLibrary(text: string): CssColor | undefined {
  const color = runParser(text);
  if (!color || typeof color.alpha !== 'number') return undefined;
  const flags: ReadonlySet<string> = color.syntaxFlags;
  if (flags.has('experimental')) return undefined;

  const notation: string = color.colorNotation;
  const unclosed = text.split('(').length - text.split(')').length;
  const inSrgb = /^(hex|s?rgb)$/.test(notation)
    ? color
    : runParser(`color(from ${text}${')'.repeat(Math.max(0, unclosed))} srgb r g b)`);
  if (!inSrgb) return undefined;
  const [red, green, blue] = inSrgb.channels.map((value) =>
    Math.max(-1e4, Math.min(1e4, value || 0)),
  );
  const alpha = unit(color.alpha || 0);

  const isOldNotation = /^(hex|rgb|hsl|hwb)$/.test(notation);
  if (isOldNotation && !flags.has('color-mix') && !flags.has('relative-color-syntax')) {
    // The nudge keeps a half that conversion has left just short from rounding down.
    const byte = (value: number): number => Math.round(value * 255 + 1e-6);
    return fromBytes(byte(red), byte(green), byte(blue), alpha);
  }
  return {
    rgba: [red, green, blue, alpha],
    clipped: [unit(red), unit(green), unit(blue), alpha],
    modern: isOldNotation
      ? serialize('srgb', [red, green, blue], alpha)
      : serialize(notation, color.channels, color.alpha),
  };
}

/** Reads any colour of CSS Color 4 and 5; undefined if the text is not one. */
export const readCssColor = memoize((text): CssColor | undefined => {
  if (text.length > LONGEST_COLOR) return undefined;
  // The commonest forms are read here, many times faster and without loading the library.
  if (HEX.test(text)) return fromHex(text);
  const rgb = PLAIN_RGB.exec(text);
  if (rgb) return fromBytes(Number(rgb[1]), Number(rgb[2]), Number(rgb[3]), Number(rgb.at(4) ?? 1));
  return parseWithLibrary(text);
});

/** Reads a colour in a document with a light theme, where `currentcolor` stands for `current`. */
export function readColorIn(text: string, current: string): CssColor | undefined {
  let color = text;
  if (text.includes('-') && text.length <= LONGEST_COLOR) {
    // SVG 1.1 lets a colour of an ICC profile follow the sRGB one.
    const nodes = parseCss(text).filter((node) => functionOf(node) !== 'icc-color');
    const isPair = nodes.length === 1 && functionOf(nodes[0]) === 'light-dark';
    color = textOf(isPair ? splitAtCommas(nodes[0].nodes)[0] : nodes);
  }
  return readCssColor(color.toLowerCase() === 'currentcolor' ? current : color);
}
