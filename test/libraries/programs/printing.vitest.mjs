// @vitest-environment jsdom
/* global document */

import { loadImage } from 'canvas';
import * as skia from 'skia-direct';
import * as web from 'skia-direct/canvas';
import { chai, expect, test, vi } from 'vitest';

chai.config.truncateThreshold = 0;

const ctx = web.createCanvas(3, 2).getContext('2d');
const surface = skia.Surface.MakeRasterN32Premul(3, 2);
const disposed = new skia.Paint();
disposed.dispose();

const OBJECTS = [
  ctx,
  ctx.canvas,
  ctx.createLinearGradient(0, 0, 1, 1),
  ctx.createPattern(ctx.canvas, 'repeat'),
  ctx.getImageData(0, 0, 1, 1),
  ctx.getTransform(),
  ctx.measureText('a'),
  await web.loadImage('logo.png'),
  new web.Image(),
  new web.Path2D('M0 0h1'),
  new web.DOMPoint(),
  new web.DOMRect(),
  surface,
  surface.getCanvas(),
  surface.imageInfo(),
  surface.makeImageSnapshot(),
  new skia.Paint(),
  new skia.Path(),
  new skia.Font(),
  new skia.Matrix(),
  skia.Rect.MakeWH(1, 2),
  disposed,
];

test.each(OBJECTS.map((object) => [object.constructor.name, object]))(
  'a matcher that fails on a %s prints it',
  (name, object) => {
    const called = vi.fn();
    called(object);
    expect(() => expect(object).toBe(null)).toThrow(new RegExp(`^expected .*${name}`, 's'));
    expect(() => expect([object]).toEqual([1])).toThrow(/^expected/);
    expect(() => expect(called).toHaveBeenCalledWith(1)).toThrow(/^expected/);
  },
);

test("jsdom's canvas draws", async () => {
  const page = document.createElement('canvas').getContext('2d');
  page.fillRect(0, 0, 1, 1);
  page.drawImage(await loadImage(page.canvas.toDataURL()), 1, 0);
  expect([...page.getImageData(1, 0, 1, 1).data]).toEqual([0, 0, 0, 255]);
});
