/** @jest-environment jsdom */
/* global document */
// Under Jest's jsdom, URL, Uint8Array, ArrayBuffer and Blob are not the ones that Node's modules make.

const fs = require('node:fs');
const url = require('node:url');
const { Image, ImageData, Path2D, createCanvas, loadImage, registerFont } = require('canvas');
const direct = require('skia-direct/canvas');

const bytes = fs.readFileSync('logo.png');
const dataUrl = `data:image/png;base64,${bytes.toString('base64')}`;
const fileUrl = url.pathToFileURL('logo.png');

function topLeftOf(source, canvas = document.createElement('canvas')) {
  const ctx = canvas.getContext('2d');
  ctx.drawImage(source, 0, 0);
  return [...ctx.getImageData(0, 0, 1, 1).data];
}

test.each([
  ['a data URL', dataUrl],
  ["jsdom's URL of data", new URL(dataUrl)],
  ["jsdom's URL of a file", new URL(fileUrl.href)],
  ["Node's URL", fileUrl],
  ['a Buffer', bytes],
  ['a Uint8Array', Uint8Array.from(bytes)],
  ['an ArrayBuffer', Uint8Array.from(bytes).buffer],
])('an image loads from %s', async (_, src) => {
  expect(topLeftOf(await loadImage(src))).toEqual([255, 0, 0, 255]);
  expect(topLeftOf(Object.assign(new Image(), { src }))).toEqual([255, 0, 0, 255]);
  expect(topLeftOf(await direct.loadImage(src), direct.createCanvas())).toEqual([255, 0, 0, 255]);
});

test('a <canvas> is drawn, and gives a Blob', async () => {
  const canvas = document.createElement('canvas');
  const ctx = canvas.getContext('2d');
  expect(ctx.canvas).toBe(canvas);
  ctx.putImageData(new ImageData(new Uint8ClampedArray([0, 0, 255, 255]), 1), 0, 0);
  expect(topLeftOf(canvas)).toEqual([0, 0, 255, 255]);
  const blob = await new Promise((resolve) => canvas.toBlob(resolve, 'image/jpeg', 0.5));
  expect([blob.type, blob.size > 100]).toEqual(['image/jpeg', true]);
});

test("paths and fonts reach the document's canvases", () => {
  const ctx = document.createElement('canvas').getContext('2d');
  expect(ctx.isPointInPath(new Path2D('M0 0h9v9z'), 8, 1)).toBe(true);
  registerFont('font.ttf', { family: 'Brand' });
  ctx.font = '1000px Brand';
  expect(ctx.measureText('i').width).toBeCloseTo(602, 0);
});

test('ImageData is compared by its pixels', () => {
  const of = (red) => new direct.ImageData(new Uint8ClampedArray([red, 0, 0, 255]), 1);
  expect(of(1)).toStrictEqual(of(1));
  expect(of(1)).not.toEqual(of(2));
  expect(of(1).data).toEqual(new Uint8ClampedArray([1, 0, 0, 255]));
});

test('methods can be spied on, and fake timers hold up nothing', async () => {
  jest.useFakeTimers();
  const canvas = createCanvas(8, 8);
  const spy = jest.spyOn(canvas.getContext('2d'), 'fillRect');
  canvas.getContext('2d').fillRect(0, 0, 8, 8);
  expect(spy).toHaveBeenCalledWith(0, 0, 8, 8);
  expect(topLeftOf(await loadImage(await canvas.encode('png')))).toEqual([0, 0, 0, 255]);
});
