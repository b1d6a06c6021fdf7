// Code as it is written for node-canvas. It is only compiled.

import {
  Canvas,
  type CanvasRenderingContext2D,
  Context2d,
  DOMMatrix,
  Image,
  ImageData,
  type JPEGStream,
  type JpegConfig,
  type NodeCanvasRenderingContext2DSettings,
  type PNGStream,
  type PngConfig,
  cairoVersion,
  createCanvas,
  createImageData,
  jpegVersion,
  loadImage,
  version,
} from 'skia-direct/canvas';

const settings: NodeCanvasRenderingContext2DSettings = { alpha: false, pixelFormat: 'RGB24' };
const canvas: Canvas = createCanvas(2, 2);
const ctx: CanvasRenderingContext2D = canvas.getContext('2d', settings);
canvas.getContext('2d', { pixelFormat: 'A8' }).fillRect(0, 0, canvas.stride, 1);

const png: PngConfig = {
  compressionLevel: 9,
  filters: Canvas.PNG_FILTER_NONE,
  palette: new Uint8ClampedArray(8),
  backgroundIndex: 0,
  resolution: 300,
};
const jpeg: JpegConfig = { quality: 0.9, progressive: true, chromaSubsampling: false };
export const streams: [PNGStream, JPEGStream] = [
  canvas.createPNGStream(png),
  canvas.createJPEGStream(jpeg),
];
canvas.toBuffer((error, file) => error ?? file.length, 'image/jpeg', jpeg);
canvas.toDataURL('image/jpeg', jpeg, (error, url) => error ?? url.length);
canvas.toDataURL((error, url) => error ?? url.length);

const image = new Image();
image.dataMode = Image.MODE_MIME | Image.MODE_IMAGE;
image.onerror = (error) => error.message;
image.src = Buffer.alloc(0);
export const source: string | Buffer = image.src;
void loadImage('a.png', { crossOrigin: 'anonymous' }).then((loaded) => ctx.drawImage(loaded, 0, 0));

const pixels: ImageData = createImageData(new Uint8ClampedArray(4), 1);
ctx.putImageData(new ImageData(pixels.data, 1), 0, 0);
export const copied: ImageData = new ImageData(new Uint8ClampedArray(4) as Uint8ClampedArray, 1);
export const blank: ImageData = ctx.createImageData(pixels);
ctx.setTransform(DOMMatrix.fromFloat32Array(new Float32Array(6)));
export const facts: [string, string, string | undefined, boolean] = [
  version,
  cairoVersion,
  jpegVersion,
  ctx instanceof Context2d,
];
