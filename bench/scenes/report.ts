// A report that is all text.

import type { CanvasRenderingContext2D } from 'skia-direct/canvas';
import { randomFrom } from './scene';

export const A4 = [595, 842] as const;

const WORDS = `the of and in to for with by revenue costs orders region quarter growth margin
  customers first office figures rose fell steadily against forecast because demand supply
  efficient shipping warehouse average total share market review budget year while after`.split(
  /\s+/,
);

function reportLines(pageCount: number): string[][] {
  const random = randomFrom(7);
  const line = (): string => {
    let text = '';
    while (text.length < 76) text += ` ${WORDS[Math.floor(random() * WORDS.length)]}`;
    return text;
  };
  return Array.from({ length: pageCount }, () => Array.from({ length: 48 }, line));
}

function drawTextPage(ctx: CanvasRenderingContext2D, lines: string[], index: number): void {
  ctx.fillStyle = '#1e3a8a';
  ctx.font = '18px BenchBold';
  ctx.fillText(`Section ${index + 1}`, 56, 70);
  ctx.fillRect(56, 80, A4[0] - 112, 1);
  ctx.fillStyle = '#111';
  ctx.font = '10px Bench';
  lines.forEach((line, i) => ctx.fillText(line, 56, 104 + 14 * i));
  ctx.fillText(`Page ${index + 1}`, 56, 810);
}

/** Each report numbers its lines on from the last, so that no library finds them in a cache. */
export function reportOf(pageCount: number): (nextPage: () => CanvasRenderingContext2D) => void {
  const pages = reportLines(pageCount);
  let count = 0;
  const numbered = (line: string): string => `${count++ % 100_000}.${line}`;
  return (nextPage) =>
    pages.forEach((lines, index) => drawTextPage(nextPage(), lines.map(numbered), index));
}
