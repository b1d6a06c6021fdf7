// `node racing.js MILLISECONDS`: calls each reader for that long, or until it has given two
// outcomes, on bytes that a worker keeps damaging and repairing. Prints how many each gave.

const { once } = require('node:events');
const fs = require('node:fs');
const { Worker, isMainThread, parentPort, workerData } = require('node:worker_threads');

/** Changes a few bytes, with a leaning to the header, and after a moment puts them back. */
function scribble({ buffer, control }) {
  const [bytes, span] = [new Uint8Array(buffer), new Int32Array(control)];
  const below = (count) => Math.floor(Math.random() * count);
  parentPort.postMessage('ready');
  for (;;) {
    const length = Atomics.load(span, 0);
    Atomics.store(span, 1, length);
    if (length === 0) {
      Atomics.wait(span, 0, 0);
      continue;
    }
    const at = below(below(2) ? length : Math.min(64, length));
    const before = bytes.slice(at, at + 1 + below(4));
    bytes.fill([0, 0x7f, 0xff, below(256)][below(4)], at, at + before.length);
    for (let wait = below(2000); wait > 0; wait--) Atomics.load(span, 0);
    bytes.set(before, at);
    for (let wait = below(2000); wait > 0; wait--) Atomics.load(span, 0);
  }
}

/** By name, the bytes and a function whose result tells one outcome from another. */
function readers() {
  const skia = require('skia-direct');
  const { arimo } = require('../support/fonts');
  const { drawn, noise, recorded, rgba, rgbaInfo } = require('../support/pixels');
  const { ColorSpace, Font, Image, Paint, Path, PathEffect, Picture, Region, TextBlob } = skia;

  const paint = new Paint('red');
  const look = (draw) => rgba(drawn(8, 8, draw)).join();
  const pixels = noise(16 * 16 * 4).map((value, i) => (i % 4 === 3 ? 255 : value & 0xc0));
  const image = Image.MakeRasterData(rgbaInfo(16, 16), pixels);
  const path = Path.Circle(4, 4, 3).addRect([0, 0, 2, 5]);
  const region = new Region([0, 0, 4, 4]);
  region.op([2, 2, 7, 7], Region.Op.Union);
  const points = Float32Array.from(noise(24), (value) => value / 32);
  const floats = (bytes) => new Float32Array(bytes.buffer, 0, points.length);
  const shared = (bytes) => Image.MakeRasterData(rgbaInfo(16, 16), bytes);
  const maxPixels = 1e4;

  const table = {
    'a font': [fs.readFileSync(arimo()), (b) => skia.Typeface.MakeFromData(b)?.countGlyphs()],
    'a picture': [
      recorded(8, 8, (c) => (c.drawPath(path, paint), c.drawRect([1, 1, 3, 3], paint))).serialize(),
      (b) => Picture.MakeFromData(b)?.approximateOpCount(),
    ],
    'a path': [path.serialize(), (b) => Path.Deserialize(b)?.toSVGString()],
    'a region': [region.serialize(), (b) => Region.Deserialize(b)?.computeRegionComplexity()],
    'a path effect': [
      PathEffect.MakePath1D(path, 4, 0, 0).serialize(),
      (b) => PathEffect.Deserialize(b)?.getTypeName(),
    ],
    'a text blob': [
      TextBlob.MakeFromText('abc', new Font()).serialize({ fTypefaceProc: () => Buffer.of(1) }),
      (b) => TextBlob.Deserialize(b, { fTypefaceProc: () => new Font().getTypeface() })?.bounds(),
    ],
    'a colour space': [
      ColorSpace.MakeSRGB().serialize(),
      (b) => ColorSpace.Deserialize(b)?.isSRGB(),
    ],
    SVG: [
      Buffer.from('<svg width="8" height="8"><circle r="4"/></svg>'),
      (b) => skia.SVG.parse(b).width,
    ],
    points: [points, (b) => look((c) => c.drawPoints(0, floats(b), paint))],
    'a polygon': [points, (b) => Path.Polygon(floats(b), true).toSVGString()],
    vertices: [points, (b) => skia.Vertices.MakeCopy(0, floats(b)).bounds()],
    pixels: [pixels, (b) => look((c) => c.drawPixels([0, 0], b, 16, 16, 0, { targetWidth: 8 }))],
  };
  for (const format of ['png', 'jpeg', 'webp']) {
    const file = image.encode({ format });
    table[`decoding ${format}`] = [file, (b) => rgba(Image.decode(b, { maxPixels })).join()];
    table[`probing ${format}`] = [file, (b) => skia.probe(b).width];
    table[`a thumbnail of ${format}`] = [
      file,
      (b) => skia.thumbnail(b, { width: 4, maxPixels }).data,
    ];
    table[`encoding ${format}`] = [pixels, (b) => shared(b).encode({ format })];
  }
  return table;
}

async function race(milliseconds) {
  const [buffer, control] = [new SharedArrayBuffer(1 << 20), new SharedArrayBuffer(8)];
  const span = new Int32Array(control);
  const worker = new Worker(__filename, { workerData: { buffer, control } });
  await once(worker, 'message');
  function letWorkerAt(length) {
    Atomics.store(span, 0, length);
    Atomics.notify(span, 0);
    while (Atomics.load(span, 1) !== length) Atomics.wait(span, 1, Atomics.load(span, 1), 1);
  }

  const counts = {};
  for (const [name, [content, read]] of Object.entries(readers())) {
    const bytes = new Uint8Array(buffer, 0, content.byteLength);
    bytes.set(new Uint8Array(content.buffer, content.byteOffset, content.byteLength));
    const outcomes = new Set([JSON.stringify(read(bytes))]);
    letWorkerAt(bytes.length);
    const start = Date.now();
    while (Date.now() - start < (outcomes.size < 2 ? 10_000 : milliseconds)) {
      try {
        outcomes.add(JSON.stringify(read(bytes)));
      } catch (error) {
        const isTyped = error instanceof RangeError || /^ERR_SKIA_(?!INTERNAL)/.test(error.code);
        if (!isTyped) throw error;
        outcomes.add(error.name);
      }
    }
    letWorkerAt(0);
    counts[name] = outcomes.size;
  }
  console.log(JSON.stringify(counts));
  await worker.terminate();
}

if (isMainThread) void race(Number(process.argv[2]));
else scribble(workerData);
