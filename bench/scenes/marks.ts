// Many marks of one kind, drawn with no chart library.

import { HEIGHT, WIDTH } from '../harness/canvases';
import { COLORS, type Scene, blank, byHand, randomFrom } from './scene';

export const circles = byHand((ctx, random) => {
  ctx.strokeStyle = '#0f172a';
  for (let i = 0; i < 20_000; i++) {
    ctx.beginPath();
    ctx.arc(random() * WIDTH, random() * HEIGHT, 3, 0, 2 * Math.PI);
    ctx.fillStyle = COLORS[i % COLORS.length];
    ctx.fill();
    ctx.stroke();
  }
});

export const stars = byHand((ctx, random) => {
  Object.assign(ctx, { strokeStyle: '#0f172a', lineWidth: 1.5, lineJoin: 'round' });
  for (let i = 0; i < 1500; i++) {
    const [x, y, radius, turn] = [random() * WIDTH, random() * HEIGHT, 6 + random() * 24, random()];
    ctx.beginPath();
    for (let point = 0; point < 10; point++) {
      const [reach, angle] = [radius * (point % 2 ? 0.45 : 1), turn + (point * Math.PI) / 5];
      ctx.lineTo(x + reach * Math.cos(angle), y + reach * Math.sin(angle));
    }
    ctx.closePath();
    ctx.fillStyle = COLORS[i % COLORS.length];
    ctx.fill();
    ctx.stroke();
  }
});

export const noisySeries = byHand((ctx, random) => {
  Object.assign(ctx, { strokeStyle: COLORS[0], lineWidth: 2 });
  for (let i = 0; i < 3000; i++)
    ctx.lineTo((i * WIDTH) / 3000, HEIGHT / 2 + 150 * Math.sin(i / 300) + 120 * (random() - 0.5));
  ctx.stroke();
});

export const beziers = byHand((ctx, random) => {
  const point = (): [number, number] => [random() * WIDTH, random() * HEIGHT];
  Object.assign(ctx, { globalAlpha: 0.4, lineWidth: 3 });
  for (let i = 0; i < 150; i++) {
    ctx.beginPath();
    ctx.moveTo(0, random() * HEIGHT);
    ctx.bezierCurveTo(...point(), ...point(), WIDTH, random() * HEIGHT);
    ctx.strokeStyle = COLORS[i % COLORS.length];
    ctx.stroke();
  }
});

export const gradientDiscs = byHand((ctx, random) => {
  for (let i = 0; i < 120; i++) {
    const [x, y, radius] = [random() * WIDTH, random() * HEIGHT, 20 + random() * 60];
    const gradient =
      i % 2
        ? ctx.createLinearGradient(x - radius, y, x + radius, y)
        : ctx.createRadialGradient(x - radius / 3, y - radius / 3, 2, x, y, radius);
    gradient.addColorStop(0, '#fff');
    gradient.addColorStop(1, COLORS[i % COLORS.length]);
    ctx.fillStyle = gradient;
    ctx.beginPath();
    ctx.arc(x, y, radius, 0, 2 * Math.PI);
    ctx.fill();
  }
});

/** Reads the pixels, changes a band of them and puts them back, several times. */
export const imageData = byHand((ctx, random) => {
  for (let i = 0; i < 60; i++) {
    ctx.fillStyle = COLORS[i % COLORS.length];
    ctx.fillRect(i * 20, HEIGHT, 16, -Math.round(random() * HEIGHT));
  }
  for (let pass = 0; pass < 4; pass++) {
    const pixels = ctx.getImageData(0, 0, WIDTH, HEIGHT);
    pixels.data.fill(40 * pass + 100, pass * 80 * WIDTH, (pass + 1) * 80 * WIDTH);
    ctx.putImageData(pixels, 0, 0);
  }
});

export const turnedImages: Scene = async (library) => {
  const badge = library.create(96, 96);
  const pen = badge.getContext('2d');
  COLORS.forEach((color, i) => {
    pen.fillStyle = color;
    pen.beginPath();
    pen.roundRect(i * 8, i * 8, 96 - i * 16, 96 - i * 16, 12);
    pen.fill();
  });
  const image = await library.load(library.toPng(badge));
  return () => {
    const [canvas, ctx] = blank(library);
    const random = randomFrom(1);
    for (let i = 0; i < 300; i++) {
      const size = 50 + random() * 70;
      ctx.save();
      ctx.translate(random() * WIDTH, random() * HEIGHT);
      ctx.rotate(random() * 7);
      ctx.drawImage(image, -size / 2, -size / 2, size, size);
      ctx.restore();
    }
    return { canvas };
  };
};
