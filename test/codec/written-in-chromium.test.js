// Chromium has to show every kind of file that we write as it was meant.

const { ColorSpace, NamedGamut, NamedTransferFn, thumbnail } = require('skia-direct');
const { animate, squares } = require('../image/animations');
const { askChromium, describeWithChromium, difference } = require('../support/chromium');
const { paint, toImage, toSharp } = require('./pictures');

const WHITE = [255, 255, 255];
const CLEAR = [0, 0, 0, 0];
const P3 = ColorSpace.MakeRGB(NamedTransferFn.SRGB, NamedGamut.DisplayP3);
const opaque = paint(37, 23, (x, y) => [200 - 2 * x, 60 + 3 * y, 90]);
const faded = paint(37, 23, (x, y) => [200 - 2 * x, 60 + 3 * y, 90, Math.min(9 * x, 255)]);

function still(name, image, options) {
  const { data } = thumbnail(image, { format: 'raw' });
  return {
    name,
    type: options.format,
    file: image.encode({ quality: 90, ...options }),
    frames: [data],
  };
}

const fadedAvif = (name, options) => ({
  ...still(name, toImage(faded), { format: 'avif', ...options }),
  likeSharp: true,
});

function moving(format, loops, options) {
  const pictures = [
    squares(0, WHITE),
    squares(2, WHITE),
    squares(2, WHITE),
    squares(4, CLEAR),
    squares(6, CLEAR),
  ];
  const durations = [20, 150, 70, 1000, 30];
  const file = animate(pictures, { format, loops, durations, ...options });
  const frames = pictures.map(({ data }) => data);
  return {
    name: `a ${format} that plays ${loops} times`,
    type: format,
    file,
    frames,
    durations,
    loops,
  };
}

const FILES = [
  still('a progressive JPEG', toImage(opaque, P3), { format: 'jpeg', progressive: true }),
  still('a palette PNG', toImage(faded, P3), { format: 'png', palette: true }),
  still('a GIF', toImage(squares(1, CLEAR)), { format: 'gif' }),
  ...['4:4:4', '4:2:2', '4:2:0'].map((chromaSubsampling) =>
    fadedAvif(`an AVIF in ${chromaSubsampling}`, { chromaSubsampling }),
  ),
  fadedAvif('a lossless AVIF', { lossless: true }),
  still('an AVIF in Display P3', toImage(opaque, P3), { format: 'avif', density: 144 }),
  still('an AVIF of one pixel', toImage(paint(1, 1, () => [9, 99, 199, 128])), { format: 'avif' }),
  ...[1, 3, Infinity].flatMap((loops) => [
    moving('gif', loops),
    moving('webp', loops, { lossless: true }),
  ]),
  moving('webp', 2, { quality: 100 }),
];

/* global ImageDecoder, OffscreenCanvas, createImageBitmap */
async function decodeAll(files) {
  const pixelsOf = (image, width, height) => {
    const ctx = new OffscreenCanvas(width, height).getContext('2d');
    ctx.drawImage(image, 0, 0);
    return [...ctx.getImageData(0, 0, width, height).data];
  };
  const show = async (data) => {
    const image = await createImageBitmap(new Blob([data]));
    return { frames: [pixelsOf(image, image.width, image.height)] };
  };
  const play = async (data, type) => {
    const decoder = new ImageDecoder({ type: `image/${type}`, data });
    await decoder.tracks.ready;
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const [frames, durations] = [[], []];
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      frames.push(pixelsOf(image, image.displayWidth, image.displayHeight));
      durations.push(image.duration / 1000);
    }
    return { frames, durations, loops: String(repetitionCount + 1) };
  };

  // Decoders run on other threads, and a page that is idle meanwhile is closed.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => port2.postMessage(new Float64Array(300_000).fill(1).sort()[0]);
  port2.postMessage(0);
  const decode = ([type, bytes, moves]) =>
    (moves ? play : show)(Uint8Array.from(bytes), type).catch((error) => ({ error: `${error}` }));
  return Promise.all(files.map(decode)).finally(() => port1.close());
}

describeWithChromium('in Chromium', () => {
  let results;
  beforeAll(async () => {
    const files = FILES.map(({ type, file, frames }) => [type, [...file], frames.length > 1]);
    files.push(['avif', [...(await toSharp(faded).avif({ lossless: true }).toBuffer())]]);
    results = askChromium(`(${decodeAll})(${JSON.stringify(files)})`);
  }, 180_000);

  test.each(FILES.map((file, i) => [file.name, file, i]))('%s', (_, expected, i) => {
    const { error, frames, durations, loops } = results[i];
    expect([error, frames?.length]).toEqual([undefined, expected.frames.length]);
    // Debian's Chromium stretches the alpha of any AVIF, so that is held to its view of sharp's.
    const wanted = expected.likeSharp ? results.at(-1).frames : expected.frames;
    frames.forEach((frame, n) => expect(difference(frame, wanted[n]).mean).toBeLessThan(2.5));
    if (expected.loops)
      expect([durations, Number(loops)]).toEqual([expected.durations, expected.loops]);
  });
});
