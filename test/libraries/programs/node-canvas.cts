// Written against node-canvas's own types. It draws a red square, and prints its middle pixel.

import whole, {
  Canvas,
  type CanvasFillRule,
  CanvasGradient,
  CanvasPattern,
  CanvasRenderingContext2D,
  type CanvasTextAlign,
  DOMMatrix,
  DOMPoint,
  type GlobalCompositeOperation,
  Image,
  ImageData,
  type JPEGStream,
  type JpegConfig,
  type NodeCanvasRenderingContext2DSettings,
  type PNGStream,
  type PngConfig,
  type TextMetrics,
  createCanvas,
  createImageData,
  deregisterAllFonts,
  loadImage,
  version,
} from 'canvas';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';

function label(ctx: CanvasRenderingContext2D, text: string, align: CanvasTextAlign): TextMetrics {
  ctx.textAlign = align;
  ctx.textDrawingMode = 'glyph';
  ctx.fillText(text, 0, 10, ctx.canvas.width);
  return ctx.measureText(text);
}

async function main(): Promise<void> {
  const canvas: Canvas = createCanvas(40, 40);
  const settings: NodeCanvasRenderingContext2DSettings = { alpha: true, pixelFormat: 'RGBA32' };
  const ctx = canvas.getContext('2d', settings);
  const { emHeightAscent, alphabeticBaseline } = label(ctx, version, 'start');

  const image = new Image();
  image.dataMode = Image.MODE_IMAGE | Image.MODE_MIME;
  image.onerror = (error: Error) => console.error(error.message);
  image.src = readFileSync('logo.png');
  const source: string | Buffer = image.src;
  ctx.patternQuality = ctx.quality = 'best';
  ctx.antialias = 'subpixel';
  const pattern: CanvasPattern = ctx.createPattern(
    await loadImage(source, { crossOrigin: '' }),
    'repeat',
  );
  pattern.setTransform(new DOMMatrix().translate(emHeightAscent, alphabeticBaseline));
  const gradient: CanvasGradient = ctx.createLinearGradient(0, 0, 1, 1);
  const styles: (string | CanvasGradient | CanvasPattern)[] = [pattern, gradient, ctx.fillStyle];
  const modes: GlobalCompositeOperation[] = ['saturate', 'destination', 'clear', 'normal'];
  const rule: CanvasFillRule = 'evenodd';
  for (const style of styles) ctx.fillStyle = style;
  for (const mode of modes) ctx.globalCompositeOperation = mode;
  ctx.fill(rule);
  ctx.currentTransform = ctx.getTransform().inverse();
  const { x, y } = ctx.currentTransform.transformPoint(new DOMPoint());
  ctx.drawImage(new whole.Canvas(1, 1), x, y);

  const blank: ImageData = createImageData(new Uint8ClampedArray(4), 1);
  const data: Uint8ClampedArray = ctx.createImageData(blank).data;
  ctx.putImageData(new ImageData(data, 1, 1), canvas.stride, 0);
  ctx.globalCompositeOperation = 'source-over';
  ctx.fillStyle = 'red';
  ctx.fillRect(0, 0, 40, 40);

  const png: PngConfig = { compressionLevel: 3, filters: Canvas.PNG_FILTER_NONE, resolution: 300 };
  const jpeg: JpegConfig = { quality: 0.9, progressive: true, chromaSubsampling: false };
  const streams: [PNGStream, JPEGStream] = [
    canvas.createPNGStream({ ...png, palette: undefined, backgroundIndex: 0 }),
    canvas.createJPEGStream(jpeg),
  ];
  const files: (Buffer | string)[] = [
    ...(await Promise.all(streams.map((stream) => buffer(stream)))),
    canvas.toBuffer('image/png', png),
    canvas.toDataURL('image/jpeg', 0.5),
    await new Promise<Buffer>((done) =>
      canvas.toBuffer((_, file) => done(file), 'image/jpeg', jpeg),
    ),
    await new Promise<string>((done) =>
      canvas.toDataURL('image/jpeg', jpeg, (_, url) => done(url)),
    ),
  ];
  for (const file of files) ctx.drawImage(await loadImage(file), 0, 0);
  ctx.drawImage(await loadImage(files[0]), 0, 0);
  const markup: Buffer = createCanvas(1, 1, 'svg').toBuffer();
  deregisterAllFonts();
  console.log(markup.includes('<svg'), ctx.getImageData(20, 20, 1, 1).data.join());
}

void main();
