import { checkLineLength, type LineFontMetrics } from '../../text/line/line-shaper';
import { type Box, boxOf } from '../affine';
import { areFinite, requireArguments, toFloatRange, toNumber, toText } from '../idl';
import { TextMetrics } from '../text-metrics';
import type { Shape } from './shape';
import { hasSoftEdges } from './state';
import { ContextTextAttributes } from './text-attributes';
import { type CanvasTextBaseline, shaperFor } from './text-style';

function toLine(value: unknown): string {
  const text = toText(value);
  checkLineLength(text);
  return text.replace(/[\t-\r\0\u2028\u2029]/g, (space) => (space === '\0' ? '\u200b' : ' '));
}

/** How far above the alphabetic baseline another one is. */
function heightOf(baseline: CanvasTextBaseline, font: LineFontMetrics): number {
  switch (baseline) {
    case 'alphabetic':
      return 0;
    case 'top':
      return font.emAscent;
    case 'middle':
      return (font.emAscent - font.emDescent) / 2;
    case 'bottom':
      return -font.emDescent;
    default:
      return font[baseline];
  }
}

/** The part of a context that draws and measures text. */
export abstract class ContextText extends ContextTextAttributes {
  /** How much of a line lies to the left of its x coordinate, from 0 to 1. */
  #leftShare(): number {
    const { textAlign, text } = this.state;
    if (textAlign === 'center') return 0.5;
    return textAlign === 'right' || textAlign === (text.direction === 'rtl' ? 'start' : 'end')
      ? 1
      : 0;
  }

  #layOut(text: string, x: number, y: number, limit: unknown): Shape | null {
    const maxWidth = limit === undefined ? Number.MAX_VALUE : toNumber(limit);
    if (!areFinite(x, y, maxWidth) || maxWidth <= 0) return null;
    const shaper = shaperFor(this.state.text, !hasSoftEdges(this.state));
    const line = shaper.shape(text);
    const { blob, advance } = line;
    if (!blob) return null;

    // A line that is too wide is squeezed about its x coordinate.
    const isSqueezed = advance > maxWidth;
    const left = toFloatRange((isSqueezed ? 0 : x) - advance * this.#leftShare());
    const baseline = toFloatRange(y + heightOf(this.state.textBaseline, shaper.metrics));
    return {
      transform: isSqueezed ? [maxWidth / advance, 0, 0, 1, x, 0] : undefined,
      draw: (device, brush) => device.queue().drawText(blob, left, baseline, brush),
      bounds(): Box {
        const ink = line.inkBounds;
        return boxOf(left + ink.left, baseline + ink.top, left + ink.right, baseline + ink.bottom);
      },
    };
  }

  /** Fills one line of text, squeezed if it is wider than `maxWidth`. Line breaks become spaces. */
  fillText(text: string, x: number, y: number, maxWidth?: number): void {
    requireArguments(arguments.length, 3, 'fillText');
    const shape = this.#layOut(toLine(text), toNumber(x), toNumber(y), maxWidth);
    if (shape) this.painter.fill(this.state, shape);
  }

  /** Outlines one line of text, squeezed if it is wider than `maxWidth`. */
  strokeText(text: string, x: number, y: number, maxWidth?: number): void {
    requireArguments(arguments.length, 3, 'strokeText');
    const shape = this.#layOut(toLine(text), toNumber(x), toNumber(y), maxWidth);
    if (shape) this.painter.stroke(this.state, shape);
  }

  /** The size of a line of text, measured from where the alignment and baseline put its origin. */
  measureText(text: string): TextMetrics {
    requireArguments(arguments.length, 1, 'measureText');
    const content = toLine(text);
    const shaper = shaperFor(this.state.text, !hasSoftEdges(this.state));
    const line = shaper.shape(content);
    const font = shaper.metrics;
    return new TextMetrics(
      line,
      font,
      line.advance * this.#leftShare(),
      heightOf(this.state.textBaseline, font),
    );
  }
}
