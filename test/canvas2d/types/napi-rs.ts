// Code as it is written for @napi-rs/canvas. It is only compiled.

import { createReadStream } from 'node:fs';
import type { ReadableStream } from 'node:stream/web';
import {
  type ContextAttributes,
  DOMRect,
  Image,
  ImageData,
  type LoadImageOptions,
  PngFilter,
  type SKRSContext2D,
  type SvgCanvas,
  SvgExportFlag,
  clearAllCache,
  convertSVGTextToPath,
  createCanvas,
  loadImage,
  type AvifConfig,
  ChromaSubsampling,
  GifDisposal,
  GifEncoder,
} from 'skia-direct/canvas';

const attributes: ContextAttributes = { colorType: 'float16', toneMapping: { mode: 'extended' } };
const canvas = createCanvas();
const ctx: SKRSContext2D = canvas.getContext('2d', attributes);
const vector: SvgCanvas = createCanvas(1, 1, SvgExportFlag.NoPrettyXML);

export const files: Buffer[] = [
  canvas.encodeSync('png', { filters: PngFilter.Sub, resolution: 300, title: 'A' }),
  canvas.toBuffer('image/jpeg', { copyright: 'B' }),
  convertSVGTextToPath(vector.getContent()),
];
export const later: Promise<Buffer> = canvas.encode('jpeg', { quality: 80, author: 'C' });
export const stream: ReadableStream<Buffer> = canvas.encodeStream('webp', 80);

const image = new Image(1, 1, { colorSpace: 'srgb' });
image.alt = image.currentSrc;
const options: LoadImageOptions = { alt: 'D', maxRedirects: 1, requestOptions: { timeout: 1 } };
for (const source of [image, createReadStream('a.png'), new URL('file:///a'), new ArrayBuffer(1)])
  void loadImage(source, options);

const floats: ImageData<Float32Array> = ctx.getImageData(0, 0, 1, 1, {
  pixelFormat: 'rgba-float32',
});
ctx.putImageData(new ImageData(floats.data, 1, 1, { pixelFormat: 'rgba-float32' }), 0, 0);
ctx.createPattern(floats, 'repeat');
export const bytes: Uint8ClampedArray = ctx.getImageData(0, 0, 1, 1).data;
export const right: number = DOMRect.fromRect({ width: 1 }).toJSON().right;
clearAllCache();

const avif: AvifConfig = { quality: 60, speed: 8, chromaSubsampling: ChromaSubsampling.Yuv420 };
const gif = new GifEncoder(8, 8, { repeat: 0, quality: 10 });
gif.addFrame(new Uint8Array(256), 8, 8, { delay: 40, disposal: GifDisposal.Background });
export const written: (Buffer | string)[] = [
  gif.finish(),
  createCanvas(8, 8).encodeSync('avif', avif),
  createCanvas(8, 8).toDataURL('image/avif', avif),
];
