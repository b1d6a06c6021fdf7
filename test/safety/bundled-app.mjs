// Reaches everything that the package loads on first use. bundling.test.js bundles this.

import { createHash } from 'node:crypto';
import { Image, ParagraphBuilder, Surface, SVG, thumbnailAsync } from 'skia-direct';
import { createCanvas, loadImage } from 'skia-direct/canvas';

const MARKUP = `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40">
  <style>g > .bar:first-child { fill: lab(50 60 40) }</style>
  <g><rect class="bar" width="20" height="40"/></g><text x="25" y="25">Sales</text></svg>`;

async function drawAll() {
  const surface = Surface.MakeRasterN32Premul(80, 40);
  surface.getCanvas().clear('oklch(80% 0.1 120)');
  const paragraph = new ParagraphBuilder().addText('Office שלום').build().layout(80);
  surface.getCanvas().drawParagraph(paragraph, 0, 0);

  const canvas = createCanvas(80, 40);
  const context = canvas.getContext('2d');
  context.drawImage(await loadImage(Buffer.from(MARKUP)), 0, 0);
  context.drawImage(Image.decode(surface.encode()), 40, 20);
  context.font = 'italic bold 14px/1.2 Arial, sans-serif';
  context.fillStyle = 'color-mix(in srgb, red, blue)';
  context.filter = 'blur(1px)';
  context.fillText('Chart', 2, 14);

  return {
    paragraph: surface.encode(),
    svg: SVG.parse(MARKUP).toImage().encode(),
    canvas: canvas.toBuffer('image/png'),
    thumbnail: (await thumbnailAsync(surface.encode(), { width: 20 })).data,
  };
}

drawAll().then((files) => {
  for (const [name, bytes] of Object.entries(files)) {
    console.log(name, createHash('sha1').update(bytes).digest('hex'));
  }
});
