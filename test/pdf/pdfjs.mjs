// Prints what PDF.js makes of some files, as JSON. It draws on @napi-rs/canvas, not on our canvas.

import { readFileSync, writeFileSync } from 'node:fs';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

const [scale, files] = [Number(process.argv[2]), process.argv.slice(3)];

const patched = new WeakSet();
let isMaskNext = false;

/** In a browser, PDF.js turns a mask's luminosity into alpha by an SVG filter. Node has none. */
function supplyLuminosity({ canvasFactory, filterFactory }) {
  filterFactory.addLuminosityFilter = () => ((isMaskNext = true), 'none');
  const prototype = Object.getPrototypeOf(canvasFactory.create(1, 1).context);
  if (patched.has(prototype)) return;
  patched.add(prototype);
  const { drawImage } = prototype;
  prototype.drawImage = function (image, ...place) {
    if (!isMaskNext) return drawImage.call(this, image, ...place);
    isMaskNext = false;
    const pixels = image.getContext('2d').getImageData(0, 0, image.width, image.height);
    const { data } = pixels;
    for (let i = 0; i < data.length; i += 4)
      data[i + 3] *= (0.3 * data[i] + 0.59 * data[i + 1] + 0.11 * data[i + 2]) / 255;
    const { canvas, context } = canvasFactory.create(image.width, image.height);
    context.putImageData(pixels, 0, 0);
    return drawImage.call(this, canvas, ...place);
  };
}

async function draw(document, page, file) {
  supplyLuminosity(document);
  const viewport = page.getViewport({ scale });
  const { canvas } = document.canvasFactory.create(viewport.width, viewport.height);
  await page.render({ canvas, viewport }).promise;
  writeFileSync(file, canvas.data());
  return { file, width: canvas.width, height: canvas.height };
}

async function linkOf(document, { rect, unsafeUrl, dest }) {
  if (unsafeUrl !== undefined) return { rect, url: unsafeUrl };
  const view = typeof dest === 'string' ? await document.getDestination(dest) : dest;
  if (!view) return { rect };
  return { rect, page: (await document.getPageIndex(view[0])) + 1, at: view.slice(2, 4) };
}

async function read(file) {
  const data = new Uint8Array(readFileSync(file));
  const document = await getDocument({ data, stopAtErrors: true }).promise;
  const pages = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const { items } = await page.getTextContent({ disableNormalization: true });
    pages.push({
      size: page.view.slice(2),
      text: items.map(({ str, hasEOL }) => str + (hasEOL ? '\n' : '')).join(''),
      links: await Promise.all((await page.getAnnotations()).map((each) => linkOf(document, each))),
      picture: scale ? await draw(document, page, `${file}.${number}.rgba`) : undefined,
    });
  }
  const { info } = await document.getMetadata();
  await document.destroy();
  return { pages, info };
}

const results = [];
for (const file of files) results.push(await read(file));
console.log(JSON.stringify(results));
