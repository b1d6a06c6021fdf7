// Our objects where a library asks for the DOM's. It is only compiled.

import * as ours from 'skia-direct/canvas';

const element: HTMLCanvasElement = ours.createCanvas(1, 1);
const ctx: CanvasRenderingContext2D = ours.createCanvas(1, 1).getContext('2d');
ours.setImageFetcher(fetch);

export async function draw(blob: Blob): Promise<void> {
  const sources: CanvasImageSource[] = [
    element,
    new ours.Image(),
    new ours.Canvas(1, 1),
    new ours.OffscreenCanvas(1, 1),
    await ours.loadImage(blob),
    await ours.createImageBitmap(blob),
  ];
  for (const source of sources) ctx.drawImage(source, 0, 0);
  const canvas = new ours.Canvas(1, 1);
  const own = canvas.getContext('2d');
  own.globalCompositeOperation = 'clear';
  ctx.globalCompositeOperation = own.globalCompositeOperation;
  new FormData().append('file', await canvas.convertToBlob());
  canvas.toBlob((file: Blob | null) => file?.size);
  ctx.putImageData(new ours.ImageData(1, 1), 0, 0);
  ctx.setTransform(new ours.DOMMatrix());
  // @ts-expect-error -- a number is no image
  await ours.loadImage(1);
}
