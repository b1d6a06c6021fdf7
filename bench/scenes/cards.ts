// Pictures that are mostly text.

import { readFileSync } from 'node:fs';
import type { CanvasRenderingContext2D } from 'skia-direct/canvas';
import { sharedPath } from '../harness';
import { HEIGHT, WIDTH } from '../harness/canvases';
import { type Scene, blank, byHand } from './scene';

const TITLE = 'How a small team moved its reports from a browser farm to one server';
const SUMMARY =
  'Every morning the service draws forty thousand charts for email digests. This is what we ' +
  'measured, what turned out to matter, and why most of the time was never spent on drawing at ' +
  'all, but on compressing the pixels afterwards and on waiting for fonts to load.';

let cards = 0;

function rotate(text: string, by: number): string {
  const words = text.split(' ');
  return words.map((_, i) => words[(i + by) % words.length]).join(' ');
}

function write(ctx: CanvasRenderingContext2D): void {
  const paragraph = (text: string, font: string, color: string, top: number, leading: number) => {
    Object.assign(ctx, { font, fillStyle: color });
    const lines = [''];
    for (const word of text.split(' ')) {
      if (ctx.measureText(lines[lines.length - 1] + word).width > WIDTH - 160) lines.push('');
      lines[lines.length - 1] += `${word} `;
    }
    lines.forEach((line, i) => ctx.fillText(line, 80, top + i * leading));
  };
  // The number makes each card's text new, as on a server, so that no cache of lines can help.
  const issue = `No. ${1000 + (cards++ % 9000)}:`;
  paragraph(`${issue} ${TITLE}`, 'bold 56px BenchBold', '#fff', 130, 72);
  paragraph(rotate(SUMMARY, cards - 1), '30px Bench', '#cbd5e1', 350, 44);
  paragraph('Engineering notes, 9 minute read', 'bold 24px BenchBold', '#f97316', 570, 0);
}

export const socialCard: Scene = (library) => () => {
  const canvas = library.create(WIDTH, HEIGHT);
  const ctx = canvas.getContext('2d');
  ctx.fillStyle = '#0f172a';
  ctx.fillRect(0, 0, WIDTH, HEIGHT);
  ctx.fillStyle = '#f97316';
  ctx.fillRect(0, 0, 16, HEIGHT);
  write(ctx);
  return { canvas };
};

export const gradientCard = byHand((ctx) => {
  const sky = ctx.createLinearGradient(0, 0, WIDTH, HEIGHT);
  sky.addColorStop(0, '#1e1b4b');
  sky.addColorStop(1, '#7e22ce');
  ctx.fillStyle = sky;
  ctx.beginPath();
  ctx.roundRect(20, 20, WIDTH - 40, HEIGHT - 40, 32);
  ctx.fill();
  write(ctx);
}, 2);

export const table = byHand((ctx, random) => {
  Object.assign(ctx, { font: '13px Bench', textAlign: 'right', strokeStyle: '#cbd5e1' });
  for (let row = 0; row < 28; row++) {
    const y = 8 + row * 22;
    ctx.fillStyle = row % 2 ? '#f1f5f9' : '#fff';
    ctx.fillRect(0, y, WIDTH, 22);
    ctx.strokeRect(0.5, y + 0.5, WIDTH - 1, 22);
    for (let column = 1; column <= 12; column++) {
      const value = (random() - 0.2) * 10 ** (2 + (column % 4));
      ctx.fillStyle = value < 0 ? '#dc2626' : '#0f172a';
      ctx.fillText(value.toFixed(2), column * 99, y + 16);
    }
  }
});

/** Loads its photograph each time, as for an upload. */
export const photoCard: Scene = (library) => {
  const file = readFileSync(sharedPath('images/photos/schroeder-12mp.jpg'));
  return async () => {
    const photo = await library.load(file);
    const [canvas, ctx] = blank(library);
    const ratio = photo.width / photo.height;
    ctx.imageSmoothingQuality = 'high';
    ctx.drawImage(photo, 40, 120, 460 * ratio, 460);
    ctx.drawImage(photo, 900, 120, 180 * ratio, 180);
    Object.assign(ctx, { font: 'bold 48px BenchBold', fillStyle: '#0f172a' });
    ctx.fillText('A morning in the mountains', 40, 80);
    return { canvas };
  };
};
