// Pictures of unlike kinds. Peers make them, so that every contender gets the same pixels.

import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Sharp } from 'sharp';
import { type Pixels, sharedPath } from './harness';

/** sharp with its cache off, and one thread for each picture. */
export async function loadSharp() {
  const { default: sharp } = await import('sharp');
  sharp.cache(false);
  sharp.concurrency(1);
  return sharp;
}

export async function pixelsOf(image: Sharp): Promise<Pixels> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

/** A JPEG of the shared images, named without its extension. */
export async function photograph(name: string, width: number, height?: number): Promise<Pixels> {
  const sharp = await loadSharp();
  // Raw pixels in between keep sharp from reducing while it decodes.
  const whole = await pixelsOf(sharp(sharedPath('images', `${name}.jpg`)).ensureAlpha());
  return pixelsOf(sharp(whole.data, { raw: { ...whole, channels: 4 } }).resize(width, height));
}

/** A photograph that fades to nothing outside a circle. */
export async function cutout(): Promise<Pixels> {
  const side = 500;
  const picture = await photograph('photos/dsilva-6mp-progressive', side, side);
  for (let i = 0; i < side * side; i++) {
    const radius = Math.hypot((i % side) - side / 2, Math.floor(i / side) - side / 2);
    picture.data[4 * i + 3] = Math.min(Math.max(4 * (side / 2 - radius), 0), 255);
  }
  return picture;
}

const drawing =
  (width: number, height: number, draw: (context: SKRSContext2D) => void) =>
  async (): Promise<Pixels> => {
    const { createCanvas } = await import('@napi-rs/canvas');
    const context = createCanvas(width, height).getContext('2d');
    draw(context);
    return { data: context.getImageData(0, 0, width, height).data, width, height };
  };

/** Bars, a line, a grid and labels. */
export const chart = drawing(1200, 630, (context) => {
  context.fillStyle = 'white';
  context.fillRect(0, 0, 1200, 630);
  context.font = '12px sans-serif';
  context.strokeStyle = '#ff6384';
  context.lineWidth = 3;
  for (let i = 0; i < 24; i++) {
    const [x, y] = [50 + i * 47, 590 - i * 54];
    context.fillStyle = '#0002';
    context.fillRect(x, 50, 1, 540);
    context.fillRect(50, y, 1140, 1);
    context.fillStyle = '#666';
    context.fillText(`Week ${i + 1}`, x, 610);
    context.fillText(String(i * 100), 15, y + 4);
    context.fillStyle = '#36a2eb80';
    context.fillRect(x + 6.3, 590, 33.4, -260 - 200 * Math.sin(i * 1.3));
    context.lineTo(x + 23, 280 + 150 * Math.cos(i * 0.7));
  }
  context.stroke();
});

/** A heading with a shadow, on a gradient. */
export const card = drawing(800, 420, (context) => {
  const gradient = context.createLinearGradient(0, 0, 800, 420);
  ['#1e3c72', '#c33764', '#fdbb2d'].forEach((color, i) => gradient.addColorStop(i / 2, color));
  context.fillStyle = gradient;
  context.fillRect(0, 0, 800, 420);
  Object.assign(context, { fillStyle: 'white', shadowColor: 'black', shadowBlur: 12 });
  context.font = 'bold 56px sans-serif';
  context.fillText('Hello, thumbnails', 60, 200);
});

/** Discs, every other one translucent, with soft shadows on nothing. */
export const shadows = drawing(500, 500, (context) => {
  Object.assign(context, { shadowColor: '#0008', shadowBlur: 40 });
  for (let i = 0; i < 6; i++) {
    context.fillStyle = `hsla(${i * 60}, 80%, 50%, ${i % 2 ? 1 : 0.7})`;
    context.beginPath();
    context.arc(250 + 120 * Math.cos(i * 1.05), 250 + 120 * Math.sin(i * 1.05), 85, 0, 7);
    context.fill();
  }
});
