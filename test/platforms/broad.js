// One pass over all that the package does, to compare a platform or a runtime with another. It runs
// unchanged in Node, Bun, Deno and Electron's main process, and needs only `inputs/` beside it.
//
//   node broad.js [--package=FOLDER] [--font=FILE]... [--skip=STEP,STEP] [--out=FOLDER]
//
// It prints `STEP/OUTPUT DIGEST` for each output as it goes, and `done` last. A step that fails
// prints `STEP FAILED`, and the status is 1. `--out` keeps the outputs, where `.rgba` is pixels.
// Installed fonts are never used. The step `heic` needs the system's libheif.

const assert = require('node:assert');
const { createHash } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { PassThrough } = require('node:stream');
const { buffer } = require('node:stream/consumers');
const { Worker, isMainThread, parentPort, workerData } = require('node:worker_threads');

const args = isMainThread ? process.argv : workerData;
const option = (name) =>
  args.filter((arg) => arg.startsWith(`--${name}=`)).map((arg) => arg.slice(name.length + 3));

process.env.SKIA_DIRECT_FONT_DIRS = '';
const root = path.resolve(option('package')[0] ?? path.join(__dirname, '../..'));
const { exports: entries } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
const skia = require(path.join(root, entries['.'].default));
const web = require(path.join(root, entries['./canvas'].default));
const { Image, Paint, Path, PixelFormat, SVG } = skia;

const [WIDTH, HEIGHT] = [160, 120];
const INPUTS = path.join(__dirname, 'inputs');
const SCRIPTS = 'Office AVATAR Ελλάδα Москва שלום עולם مرحبا नमस्ते สวัสดี 東京';
const MANY_SCRIPTS = `${SCRIPTS} 🎉`;

/** An RGBA picture from whole numbers alone, so that every platform's encoders get the same. */
function pattern(shift = 0) {
  const pixels = Buffer.alloc(WIDTH * HEIGHT * 4, 255);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const [x, y] = [i % WIDTH, Math.floor(i / WIDTH)];
    pixels.set([x + shift, 2 * y, ((x >> 4) + (y >> 4)) % 2 ? 180 : 120], 4 * i);
  }
  return pixels;
}

const infoFor = (width, height) =>
  skia.ImageInfo.Make(width, height, skia.ColorType.RGBA_8888, skia.AlphaType.Premul);

const patternImage = (shift) => Image.MakeRasterData(infoFor(WIDTH, HEIGHT), pattern(shift));

function pixelsOf(image) {
  const pixels = Buffer.alloc(image.width() * image.height() * 4);
  assert.ok(image.readPixels(infoFor(image.width(), image.height()), pixels));
  return pixels;
}

/** The pixels that `draw` leaves on a white canvas, of which it has to change some. */
function drawn(draw) {
  const pixels = Buffer.alloc(WIDTH * HEIGHT * 4, 255);
  const surface = skia.Surface.MakeRasterDirect(infoFor(WIDTH, HEIGHT), pixels);
  draw(surface.getCanvas());
  surface.dispose();
  assert.ok(
    pixels.some((byte) => byte !== 255),
    'nothing was drawn',
  );
  return pixels;
}

const meanError = (a, b) => a.reduce((sum, byte, i) => sum + Math.abs(byte - b[i]), 0) / a.length;

const decodeInput = (name) => pixelsOf(Image.decode(fs.readFileSync(path.join(INPUTS, name))));

const nestedSvg = (levels) => `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="120">
  <clipPath id="c"><rect width="150.5" height="110.5"/></clipPath>
  ${'<g transform="translate(0.25 0.125)"><rect width="9.5" height="2.5" fill="teal"/>'.repeat(levels)}
  <circle cx="40.5" cy="40.5" r="30.25" fill="tomato" clip-path="url(#c)"/>
  ${'</g>'.repeat(levels)}</svg>`;

const RICH_SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 80 60" width="160">
  <style>.a { fill: url(#g); stroke: oklch(50% 0.1 250); stroke-width: calc(1px + 0.5px) }</style>
  <radialGradient id="g"><stop stop-color="gold"/><stop offset=".75" stop-color="#c03"/></radialGradient>
  <filter id="f"><feGaussianBlur stdDeviation="1.5"/><feOffset dx="1.5"/></filter>
  <mask id="m"><ellipse cx="40" cy="30" rx="38.5" ry="27.5" fill="#ddd"/></mask>
  <g mask="url(#m)"><path class="a" d="M5.5 5.5h40a20.5 20.5 0 0 1 0 41z" stroke-dasharray="4.5 1.5"/>
  <rect x="50" y="20" width="20" height="20" fill="navy" filter="url(#f)"/></g>
  <text x="6.5" y="56" font-size="9.5">Office 1.5</text></svg>`;

const still = (k) => ({ a: 0, k });
const LOTTIE = JSON.stringify({
  ...{ v: '5.7.0', w: 80, h: 60, fr: 12.5, ip: 0, op: 10 },
  layers: [
    {
      ...{ ty: 4, ip: 0, op: 10, st: 0 },
      ks: {
        p: still([40.5, 30.25]),
        r: {
          a: 1,
          k: [
            { t: 0, s: [0], o: { x: 0.25, y: 0 }, i: { x: 0.75, y: 1 } },
            { t: 10, s: [90.5] },
          ],
        },
      },
      shapes: [
        { ty: 'rc', p: still([0, 0]), s: still([40.5, 20.5]), r: still(4.5) },
        { ty: 'st', c: still([0.1, 0.2, 0.6, 1]), o: still(100), w: still(2.5) },
        { ty: 'fl', c: still([0.9, 0.5, 0.1, 1]), o: still(75.5) },
      ],
    },
  ],
});

/** The options of each kind of file, and the mean error that it may leave. */
const WRITTEN = {
  'plain.png': [{ format: 'png' }, 0],
  'palette.png': [{ format: 'png', palette: true, colors: 128 }, 8],
  'plain.jpg': [{ format: 'jpeg' }, 4],
  'progressive.jpg': [{ format: 'jpeg', progressive: true, chromaSubsampling: '4:4:4' }, 4],
  'lossy.webp': [{ format: 'webp' }, 8],
  'lossless.webp': [{ format: 'webp', lossless: true }, 0],
  'plain.gif': [{ format: 'gif' }, 8],
  'lossy.avif': [{ format: 'avif' }, 4],
};

/** Each step returns its outputs by name: bytes, text, or a value for JSON. */
const STEPS = {
  encode() {
    const outputs = {};
    for (const [name, [options, allowed]] of Object.entries(WRITTEN)) {
      const file = patternImage().encode(options);
      const pixels = pixelsOf(Image.decode(file));
      assert.strictEqual(skia.probe(file).format, options.format);
      assert.ok(meanError(pixels, pattern()) <= allowed, `${name} is not the picture`);
      Object.assign(outputs, { [name]: file, [`${name}.rgba`]: pixels });
    }
    return outputs;
  },

  decode() {
    const names = fs.readdirSync(INPUTS).filter((name) => !name.endsWith('.heic'));
    return Object.fromEntries(names.sort().map((name) => [`${name}.rgba`, decodeInput(name)]));
  },

  heic: () => ({ 'ramp.rgba': decodeInput('ramp.heic') }),

  animations() {
    const outputs = {};
    for (const format of ['gif', 'webp']) {
      const encoder = new skia.AnimationEncoder({ format, lossless: format === 'webp' });
      for (const shift of [0, 40, 80]) encoder.addFrame(patternImage(shift), 50);
      const file = encoder.finish();
      const frames = new skia.ImageFrames(file);
      assert.deepStrictEqual([...frames.durations], [50, 50, 50]);
      outputs[`frames.${format}`] = file;
      outputs[`last.${format}.rgba`] = pixelsOf(frames.frame(2).image);
    }
    return outputs;
  },

  pixels() {
    const planes = pattern().subarray(0, WIDTH * HEIGHT * 1.5);
    const copy = drawn((canvas) =>
      canvas.drawPixels([0, 0], pattern(), WIDTH, HEIGHT, PixelFormat.rgba8888),
    );
    assert.ok(copy.equals(pattern()));
    return {
      'i420.rgba': drawn((canvas) =>
        canvas.drawPixels([0, 0], planes, WIDTH, HEIGHT, PixelFormat.i420),
      ),
      'tilted.rgba': drawn((canvas) => {
        canvas.rotate(12.5);
        canvas.scale(0.75, 0.75);
        canvas.drawPixels([20, 0], pattern(), WIDTH, HEIGHT, PixelFormat.bgra8888);
      }),
    };
  },

  text() {
    const textStyle = { fontFamilies: ['sans-serif'], fontSize: 15.5, color: '#222' };
    const paragraph = new skia.ParagraphBuilder({ textStyle })
      .addText(MANY_SCRIPTS)
      .pushStyle({ fontStyle: { weight: 700 }, color: 'green' })
      .addText(' and 12.5% bold')
      .build()
      .layout(WIDTH);
    const lines = paragraph.getLineMetrics();
    assert.ok(lines.length > 2);
    const font = new skia.Font(null, 24.5);
    return {
      'paragraph.rgba': drawn((canvas) => canvas.drawParagraph(paragraph, 0, 0)),
      'lines.json': lines,
      'glyphs.json': paragraph.getRuns().map((run) => [...run.glyphs]),
      'thai-word.json': paragraph.getWordBoundary(MANY_SCRIPTS.indexOf('สวัสดี') + 1),
      'string.rgba': drawn((canvas) => canvas.drawString('Total 4.5', 8, 60, font, new Paint())),
    };
  },

  sksl() {
    const ripple = skia.RuntimeEffect.MakeForShader(`
      uniform shader photo;
      uniform float time;
      half4 main(float2 p) { return photo.eval(p + 4.5 * sin(p.yx / 9.25 + time)).bgra; }`);
    const shader = ripple.makeShader({ time: 1.5 }, { photo: patternImage().makeShader() });
    return { 'ripple.rgba': drawn((canvas) => canvas.drawPaint(new Paint({ shader }))) };
  },

  paths() {
    const text = 'M1.5 2.5L10 20';
    assert.strictEqual(Path.FromSVGString(text).toSVGString(), text);
    const star = Path.FromSVGString('M80.5 5.5L115 110 25 45.25H135L45 110Z');
    const cut = Path.Op(star, Path.Circle(80, 60, 25.5), skia.PathOp.Difference);
    assert.ok(cut.contains(80, 20) && !cut.contains(80, 60));
    return {
      'difference.txt': cut.toSVGString(),
      'simplified.txt': Path.Simplify(star).toSVGString(),
      'filled.rgba': drawn((canvas) => canvas.drawPath(cut, new Paint({ antiAlias: true }))),
    };
  },

  pictures() {
    const recorder = new skia.PictureRecorder();
    const paint = new Paint({
      antiAlias: true,
      shader: skia.Shader.MakeLinearGradient([0, 0], [WIDTH, 0], ['gold', 'crimson']),
      imageFilter: skia.ImageFilter.MakeDropShadow(0, 4, 6, 6, '#0008'),
    });
    recorder.beginRecording(WIDTH, HEIGHT).drawRoundRect([20, 20, 140, 90], 12, 12, paint);
    const picture = skia.Picture.MakeFromData(recorder.finishRecordingAsPicture().serialize());
    return { 'shadow.rgba': drawn((canvas) => canvas.drawPicture(picture)) };
  },

  svg() {
    const writer = skia.SVGCanvas.Make(WIDTH, HEIGHT);
    writer.drawCircle(40.5, 30.25, 20.75, new Paint('#0808'));
    writer.drawPath(Path.FromSVGString('M1.5 2.5Q80.5 9 150 99.5Z'), new Paint('navy'));
    return {
      'rich.rgba': pixelsOf(SVG.parse(RICH_SVG).toImage()),
      'written.svg': writer.toSVG(),
    };
  },

  async 'deep-svg'() {
    const svg = SVG.parse(nestedSvg(240));
    const pixels = pixelsOf(svg.toImage());
    assert.ok(pixels.equals(pixelsOf(await svg.toImageAsync())));
    const { data } = await skia.thumbnailAsync(Buffer.from(nestedSvg(240)), { format: 'raw' });
    return { 'image.rgba': pixels, 'thumbnail.rgba': data };
  },

  lottie() {
    const animation = skia.Animation.parse(LOTTIE);
    assert.strictEqual(animation.fps(), 12.5);
    animation.seekFrame(3.5);
    return { 'frame.rgba': drawn((canvas) => animation.render(canvas, [0, 0, WIDTH, HEIGHT])) };
  },

  async canvas2d() {
    const canvas = web.createCanvas(WIDTH, HEIGHT);
    const ctx = canvas.getContext('2d');
    ctx.drawImage(await web.loadImage(path.join(INPUTS, 'ramp.bmp')), 0, 0, WIDTH, HEIGHT);
    const gradient = ctx.createRadialGradient(60, 50, 5.5, 60, 50, 40);
    gradient.addColorStop(0, 'rgb(255 255 255 / 0.75)');
    gradient.addColorStop(1, 'hsl(210.5 80% 40%)');
    Object.assign(ctx, { fillStyle: gradient, shadowColor: 'black', shadowBlur: 4.5 });
    ctx.arc(60, 50, 40.5, 0, 5);
    ctx.fill();
    ctx.setLineDash([6.5, 2.5]);
    ctx.stroke(new web.Path2D('M5.5 110C40 10.5 120 150 155 20'));
    Object.assign(ctx, { fillStyle: 'white', font: 'bold 14.5px sans-serif' });
    ctx.fillText(MANY_SCRIPTS, 4, 110, 300);
    const file = await canvas.encode('png');
    const pixels = Buffer.from(ctx.getImageData(0, 0, WIDTH, HEIGHT).data);
    assert.ok(pixels.equals(pixelsOf(Image.decode(file))));
    return { 'scene.rgba': pixels, 'width.json': ctx.measureText(MANY_SCRIPTS).width };
  },

  // Nothing here is drawn as pixels, so the bytes do not depend on the processor.
  async pdf() {
    const write = (options) => {
      const document = new skia.PDFDocument({ title: 'Größe', ...options });
      const page = document.beginPage(595.25, 841.5);
      const shader = skia.Shader.MakeLinearGradient([0, 0], [99.5, 0], ['gold', '#c038']);
      page.drawCircle(80.5, 200.25, 40.5, new Paint({ shader }));
      page.drawImage(patternImage(), 200.5, 100);
      page.drawParagraph(new skia.ParagraphBuilder().addText(SCRIPTS).build().layout(300), 9, 9);
      document.beginPage(200, 100).drawString('Page 2', 8.5, 50, new skia.Font(), new Paint());
      return document.close();
    };
    const file = write();
    assert.ok(file.includes('0 0 595.25 841.5'), 'the page has another size');
    const stream = new PassThrough();
    write({ stream });
    assert.ok(file.equals(await buffer(stream)));

    const canvas = web.createCanvas(WIDTH, HEIGHT, 'pdf');
    const ctx = canvas.getContext('2d');
    ctx.strokeRect(10.5, 10.25, 100, 50);
    ctx.addPage();
    ctx.fillText(SCRIPTS, 4.5, 60);
    assert.ok(canvas.toBuffer().equals(await canvas.toBufferAsync()));
    return { 'document.pdf': file, 'canvas.pdf': canvas.toBuffer() };
  },

  thumbnails() {
    const [jpeg, png] = ['jpeg', 'png'].map((format) => patternImage().encode({ format }));
    const raw = (input, options) => skia.thumbnail(input, { ...options, format: 'raw' }).data;
    return {
      'eighth.rgba': raw(jpeg, { width: 9 }),
      'cover.rgba': raw(png, { width: 50, height: 50, fit: 'cover' }),
      'from-file.rgba': raw(path.join(INPUTS, 'lzw.tif'), { width: 37, enlarge: true }),
    };
  },

  // A file of over a megabyte is read in pieces, through a descriptor that the runtime opened.
  async files() {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'skia-direct-'));
    try {
      const file = path.join(folder, 'large.png');
      const options = { width: 640, enlarge: true, format: 'png', compressionLevel: 0 };
      const bytes = skia.thumbnail(patternImage(), { ...options, height: 640, fit: 'fill' }).data;
      assert.ok(bytes.length > 2 ** 20);
      fs.writeFileSync(file, bytes);
      const small = { width: 40, format: 'raw' };
      const { data } = skia.thumbnail(bytes, small);
      assert.ok(data.equals(skia.thumbnail(file, small).data));
      assert.ok(data.equals((await skia.thumbnailAsync(file, small)).data));
      return { 'small.rgba': data };
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  },

  async jobs() {
    const jobs = Object.entries(WRITTEN).map(async ([name, [options]]) => {
      const file = await patternImage().encodeAsync(options);
      assert.ok(file.equals(patternImage().encode(options)), `${name} differs in a job`);
      assert.ok(pixelsOf(await Image.decodeAsync(file)).equals(pixelsOf(Image.decode(file))));
    });
    await Promise.all(jobs);

    const controller = new AbortController();
    const aborted = patternImage().encodeAsync({ format: 'avif', signal: controller.signal });
    controller.abort();
    await assert.rejects(aborted, { name: 'AbortError' });

    const file = path.join(INPUTS, 'interlaced.png');
    const { data } = await skia.thumbnailAsync(file, { width: 7, format: 'raw' });
    return { 'from-file.rgba': data };
  },

  async errors() {
    const cutOff = (format) => patternImage().encode({ format }).subarray(0, 700);
    const disposed = new Paint();
    disposed.dispose();
    const cases = [
      ['ERR_SKIA_UNSUPPORTED_FORMAT', () => Image.decode(Buffer.from('not a picture at all'))],
      ['ERR_SKIA_TRUNCATED_IMAGE', () => Image.decode(cutOff('jpeg'))],
      ['ERR_SKIA_TRUNCATED_IMAGE', () => Image.decodeAsync(cutOff('jpeg'))],
      // Two frame headers, from which libjpeg leaves by longjmp.
      ['ERR_SKIA_CORRUPT_IMAGE', () => Image.decodeAsync(withFrameHeaderTwice())],
      ['ERR_SKIA_LIMIT', () => Image.decode(patternImage().encode(), { maxPixels: 10 })],
      ['ERR_SKIA_LIMIT', () => SVG.parse(nestedSvg(300))],
      ['ERR_SKIA_PARSE', () => SVG.parse('<svg><g></svg>')],
      ['ERR_SKIA_SKSL', () => skia.RuntimeEffect.MakeForShader('half4 main(float2 p) { no; }')],
      ['ERR_SKIA_FONT', () => new skia.FontMgr().register(Buffer.alloc(64, 1))],
      ['ERR_SKIA_FILE', () => skia.thumbnailAsync(path.join(INPUTS, 'absent.png'))],
      ['ERR_SKIA_DISPOSED', () => disposed.getColor()],
      ['TypeError', () => new Path().addPath(new Paint())],
      ['TypeError', () => new Image({})],
      ['RangeError', () => patternImage().encode({ format: 'jpeg', quality: 101 })],
    ];
    const seen = [];
    for (const [expected, fail] of cases) {
      await assert.rejects(
        async () => fail(),
        (error) => {
          seen.push(error instanceof skia.SkiaError ? error.code : error.name);
          assert.strictEqual(seen.at(-1), expected, `${fail}: ${error.message}`);
          return true;
        },
        `${fail} did not fail`,
      );
    }
    return { 'codes.json': seen };
  },

  async worker() {
    const worker = new Worker(__filename, { workerData: args });
    const [[digests]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
    assert.deepStrictEqual(digests, await workerDigests());
    return { 'steps.json': Object.keys(digests) };
  },
};

function withFrameHeaderTwice() {
  const file = patternImage().encode({ format: 'jpeg' });
  const start = file.indexOf(Buffer.of(0xff, 0xc0));
  const end = start + 2 + file.readUInt16BE(start + 2);
  return Buffer.concat([file.subarray(0, end), file.subarray(start)]);
}

const toBytes = (output) =>
  output instanceof Uint8Array || typeof output === 'string' ? output : JSON.stringify(output);

const digestOf = (output) =>
  createHash('sha256').update(toBytes(output)).digest('hex').slice(0, 16);

async function workerDigests() {
  const digests = {};
  for (const step of ['text', 'sksl', 'deep-svg', 'canvas2d']) {
    digests[step] = Object.values(await STEPS[step]()).map(digestOf);
  }
  return digests;
}

async function runSteps() {
  const skipped = option('skip').flatMap((list) => list.split(','));
  const [out] = option('out');
  const print = (line) => fs.writeSync(1, `${line}\n`);
  let status = 0;
  for (const step of Object.keys(STEPS).filter((name) => !skipped.includes(name))) {
    try {
      for (const [name, output] of Object.entries(await STEPS[step]())) {
        print(`${step}/${name} ${digestOf(output)}`);
        if (!out) continue;
        fs.mkdirSync(path.join(out, step), { recursive: true });
        fs.writeFileSync(path.join(out, step, name), toBytes(output));
      }
    } catch (error) {
      print(`${step} FAILED`);
      console.error(`${step}:`, error);
      status = 1;
    }
  }
  print('done');
  return status;
}

for (const file of option('font')) skia.FontMgr.RefDefault().register(file);

if (!isMainThread) {
  workerDigests().then((digests) => parentPort.postMessage(digests));
} else {
  // In case the event loop runs dry while a step is waiting.
  process.exitCode = 1;
  runSteps().then((status) => {
    process.exitCode = status;
    // Electron does not end when its event loop is empty.
    if (process.versions.electron) process.exit(status);
  });
}
