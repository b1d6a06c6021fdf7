// Written against @napi-rs/canvas's own types. It draws a red square, and prints its middle pixel.

import {
  Canvas,
  DOMMatrix,
  DOMRect,
  FillType,
  type FontKey,
  GlobalFonts,
  Image,
  ImageData,
  type LoadImageOptions,
  Path2D,
  PathOp,
  type PngEncodeOptions,
  PngFilter,
  type SKRSContext2D,
  StrokeCap,
  StrokeJoin,
  type StrokeOptions,
  type SvgCanvas,
  SvgExportFlag,
  clearAllCache,
  convertSVGTextToPath,
  createCanvas,
  loadImage,
} from '@napi-rs/canvas';
import { createReadStream, readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';

function label(ctx: SKRSContext2D, text: string): number {
  ctx.fontVariationSettings = '"wght" 600';
  ctx.fontFeatureSettings = '"tnum"';
  ctx.fontVariantNumeric = 'tabular-nums';
  ctx.letterSpacing = '1px';
  ctx.fillText(text, 0, ctx.canvas.height);
  return ctx.measureText(text).width;
}

const key: FontKey | null = GlobalFonts.register(readFileSync('font.ttf'), 'Brand', {
  weight: 400,
});
const families: string[] = GlobalFonts.families.map(({ family }) => family);
GlobalFonts.setAlias('Brand', 'Other');

const canvas: Canvas = createCanvas(40, 40);
const ctx = canvas.getContext('2d', { alpha: true, colorSpace: 'srgb' });
label(ctx, families[0]);
if (key) GlobalFonts.remove(key);

const options: LoadImageOptions = { alt: 'Logo', maxRedirects: 2, requestOptions: { timeout: 1 } };
const image = new Image(32, 32, { colorSpace: 'srgb' });
image.src = readFileSync('logo.png');
await image.decode();
const source: Uint8Array | string = image.src;
for (const from of [source, image, createReadStream('logo.png')]) {
  ctx.drawImage(await loadImage(from, options), 0, 0);
}
const pattern = ctx.createPattern(new ImageData(2, 2), 'repeat');
pattern?.setTransform({ a: 2, d: 2 });
ctx.drawCanvas(new Canvas(1, 1), 0, 0);
const floats: Float32Array = ctx.getImageData(0, 0, 1, 1, { pixelFormat: 'rgba-float32' }).data;

const pen: StrokeOptions = { width: 30, cap: StrokeCap.Square, join: StrokeJoin.Round };
const path = new Path2D('M10 20h20').stroke(pen).op(new Path2D('M0 0h1v1z'), PathOp.Union);
path.setFillType(FillType.EvenOdd);
const [left, top, right, bottom] = path.transform(new DOMMatrix()).simplify().computeTightBounds();
const bounds = new DOMRect(left, top, right - left, bottom - top);
ctx.fillStyle = 'red';
ctx.fillRect(bounds.x, bounds.y, bounds.width, bounds.height + floats[0]);

const png: PngEncodeOptions = { compressionLevel: 1, filters: PngFilter.None, title: 'Red' };
const files: (Buffer | string)[] = [
  await canvas.encode('jpeg', { quality: 80, resolution: 300 }),
  canvas.encodeSync('webp', 80),
  canvas.toBuffer('image/jpeg', { author: 'Me' }),
  await canvas.toDataURLAsync('image/webp', 0.5),
  Buffer.from(await (await canvas.convertToBlob({ type: 'image/png' })).arrayBuffer()),
  await buffer(canvas.encodeStream('png') as never),
  await canvas.encode('png', png),
];
for (const file of files) ctx.drawImage(await loadImage(file), 0, 0);

const svg: SvgCanvas = createCanvas(40, 40, SvgExportFlag.NoPrettyXML);
label(svg.getContext('2d'), 'Hi');
const markup: Buffer = convertSVGTextToPath(svg.getContent());
clearAllCache();
console.log(markup.includes('<svg'), ctx.getImageData(20, 20, 1, 1).data.join());
