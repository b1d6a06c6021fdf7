const fs = require('node:fs');
const path = require('node:path');
const { execFileSync } = require('node:child_process');
const zlib = require('node:zlib');
const fc = require('fast-check');
const { Animation, FontMgr } = require('skia-direct');
const { runInChild } = require('../support/child');
const { askChromium, describeWithChromium, difference } = require('../support/chromium');
const { INTER, withCode } = require('../support/fonts');
const { describeWithTool } = require('../support/optional');
const { coverage, drawn, pixelAt, rgba } = require('../support/pixels');
const { tempDir } = require('../support/temp');
const { quadrants } = require('../svg/scenes');

const fixed = (k) => ({ k });
const PLACE = { p: fixed([0, 0, 0]), a: fixed([0, 0, 0]), s: fixed([100, 100, 100]) };
const TRANSFORM = { ...PLACE, r: fixed(0), o: fixed(100) };
const layer = (fields) => ({ ip: 0, op: 30, st: 0, ks: TRANSFORM, ...fields });
const BOX = { ty: 'rc', p: fixed([20, 20]), s: fixed([30, 30]), r: fixed(0) };
const fill = (k) => ({ ty: 'fl', c: { k }, o: fixed(100) });
const shapes = (...list) => layer({ ty: 4, shapes: list });
const file = (v, layers, rest) => ({ v, fr: 30, ip: 0, op: 30, w: 80, h: 40, layers, ...rest });
const plain = (color) => JSON.stringify(file('5.7.0', [shapes(BOX, fill(color))]));
const frameOf = (animation) => drawn(80, 40, (canvas) => animation.render(canvas));
const colorOf = (...args) => pixelAt(frameOf(Animation.parse(...args)), 20, 20);
const writing = (d, a = []) =>
  layer({ ty: 5, ks: { p: fixed([2, 36]) }, t: { d, a, p: {}, m: {} } });
const LETTERS = { f: 'F', t: 'Wig', s: 36, lh: 36 };
const GREEN = [20, 128, 40, 255];

function halfway(json) {
  const animation = Animation.parse(JSON.stringify(json));
  animation.seekFrame(15);
  return rgba(frameOf(animation));
}

describeWithChromium('older exports', () => {
  const easing = { i: { x: [1], y: [1] }, o: { x: [0], y: [0] } };
  const fading = [{ t: 0, s: GREEN, e: [220, 0, 140, 255], ...easing }, { t: 30 }];
  const stroke = { ty: 'st', c: fixed([200, 30, 1, 0]), o: fixed(100), w: fixed(6), lc: 1, lj: 2 };
  const corners = [5, 5, 70, 5, 40, 35];
  const [v, i] = [1, 0].map((k) =>
    [0, 2, 4].map((at) => corners.slice(at, at + 2).map((c) => c * k)),
  );
  const triangle = { ty: 'sh', closed: true, ks: fixed({ v, i, o: i }) };
  const group = (...it) => ({ ty: 'gr', it: [...it, { ty: 'tr', ...TRANSFORM }] });

  test('are drawn as lottie-web draws them', () => {
    const files = [
      file('4.0.0', [shapes(BOX, stroke, fill(GREEN))]),
      file('4.1.8', [shapes(group(group(BOX, fill(fading))))]),
      file('4.1.8', [shapes(BOX, fill([1, 1, 1, 1]))]),
      file('4.1.9', [shapes(BOX, fill([1, 0.5, 1, 1]))]),
      file('4.10.0', [shapes(BOX, fill([1, 0.5, 1, 1]))]),
      file('3.1.7', [layer({ ty: 0, refId: 'c', w: 80, h: 40 })], {
        assets: [{ id: 'c', layers: [shapes(triangle, stroke)] }],
      }),
    ];
    const player = fs.readFileSync(require.resolve('lottie-web/build/player/lottie_canvas.min.js'));
    const theirs = askChromium(`((0, eval)(${JSON.stringify(String(player))}),
      ${JSON.stringify(files)}.map((animationData) => {
        const context = Object.assign(document.createElement('canvas'), { width: 80, height: 40 }).getContext('2d');
        const rendererSettings = { context, clearCanvas: true };
        lottie.loadAnimation({ renderer: 'canvas', autoplay: false, animationData, rendererSettings }).goToAndStop(15, true);
        return [...context.getImageData(0, 0, 80, 40).data];
      }))`);
    files.forEach((json, index) => {
      expect(theirs[index].some(Boolean)).toBe(true);
      expect(difference(halfway(json), theirs[index]).mean).toBeLessThan(0.5);
    });
  });
});

describe('an older export equals a newer one', () => {
  const fonts = { list: [{ fName: 'F', fFamily: 'Arimo', fStyle: 'Regular' }] };
  const control = (ty, k) => ({ ty, v: fixed(k) });
  test.each([
    [
      'text',
      (fc, isOld) => writing(isOld ? { ...LETTERS, fc } : fixed([{ t: 0, s: { ...LETTERS, fc } }])),
    ],
    [
      'a text animator',
      (fc) =>
        writing(fixed([{ t: 0, s: { ...LETTERS, fc: [0, 0, 0] } }]), [{ a: { fc: fixed(fc) } }]),
    ],
    [
      'an effect',
      (color) => ({
        ...shapes(BOX, fill([0, 0, 0, 1])),
        ef: [{ ty: 20, ef: [control(2, color), control(2, color), control(0, 100)] }],
      }),
    ],
    [
      'a gradient',
      ([r, g, b]) =>
        shapes(BOX, {
          ...{ ty: 'gf', t: 1, o: fixed(100), s: fixed([0, 0]), e: fixed([40, 0]) },
          g: { p: 2, k: fixed([0, r, g, b, 1, b, r, g, 0, 1, 1, 0.5]) },
        }),
    ],
  ])('in %s, in either range', (_, make) => {
    const unit = GREEN.map((channel) => channel / 255);
    const expected = halfway(file('5.7.0', [make(unit)], { fonts }));
    expect(expected.some((value, i) => i % 4 === 1 && value > 60 && value < 200)).toBe(true);
    for (const color of [GREEN, unit])
      expect(halfway(file('4.0.0', [make(color, true)], { fonts }))).toEqual(expected);
  });
});

describe('a .tgs file', () => {
  const sticker = zlib.gzipSync(plain([1, 0, 0, 1]));

  test('is read', () => {
    expect(colorOf(sticker)).toEqual([255, 0, 0, 255]);
    expect(Animation.parse(sticker, { animation: 7 })).toMatchObject({
      id: null,
      animationIds: [],
    });
  });

  test('is refused if cut off, or if it is or says it is too large', () => {
    const stating = (size) => {
      const packed = zlib.gzipSync(Buffer.alloc(2 ** 18, ' '), { level: 0 });
      packed.writeUInt32LE(size, packed.length - 4);
      return packed;
    };
    for (const damaged of [
      sticker.subarray(0, 2),
      sticker.subarray(0, -9),
      stating(2 ** 27),
      stating(9),
    ])
      expect(() => Animation.parse(damaged)).toThrow(/cut off or damaged/);
    expect(() => Animation.parse(stating(2 ** 27 + 1))).toThrow(withCode('ERR_SKIA_LIMIT'));
  });

  test('cannot fill the heap', () => {
    const code = runInChild(
      () => {
        const json = Buffer.concat([Buffer.from('['), Buffer.alloc(9e6, '{},'), Buffer.from('0]')]);
        try {
          return require('skia-direct').Animation.parse(require('node:zlib').gzipSync(json));
        } catch (error) {
          return error.code;
        }
      },
      { flags: ['--max-old-space-size=64'] },
    );
    expect(code).toBe('ERR_SKIA_LIMIT');
  });
});

describeWithTool('zip', 'a .lottie file', () => {
  function archive(files, ...flags) {
    const folder = tempDir();
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), content);
    }
    execFileSync('zip', ['-q', ...flags, 'out.zip', ...Object.keys(files)], { cwd: folder });
    return fs.readFileSync(path.join(folder, 'out.zip'));
  }
  const showing = (u) =>
    JSON.stringify(
      file('5.7.0', [layer({ ty: 2, refId: 'i' })], {
        assets: [{ id: 'i', w: 32, h: 16, u, p: 'a.png' }],
      }),
    );
  const manifest = (ids, rest) =>
    JSON.stringify({ animations: ids.map((id) => ({ id })), ...rest });
  const two = (folder, rest) => ({
    'manifest.json': manifest(['red', 'blue'], rest),
    [`${folder}/blue.json`]: plain([0, 0, 1, 1]),
    [`${folder}/red.json`]: plain([1, 0, 0, 1]),
  });

  test.each([
    ['version 1', two('animations', { activeAnimationId: 'blue' }), 'blue', []],
    ['version 2', two('a', { initial: { animation: 'blue' } }), 'blue', []],
    ['stored', two('a'), 'red', ['-0']],
    ['ZIP64', two('a'), 'red', ['-fz']],
    ['streamed', two('a'), 'red', ['-fd']],
  ])('gives each of its animations: %s', (_, files, id, flags) => {
    const bytes = archive(files, ...flags);
    expect(Animation.parse(bytes)).toMatchObject({ id, animationIds: ['red', 'blue'] });
    expect(colorOf(bytes, { animation: 'red' })).toEqual([255, 0, 0, 255]);
    expect(colorOf(bytes, { animation: 'blue' })).toEqual([0, 0, 255, 255]);
    expect(() => Animation.parse(bytes, { animation: 'x' })).toThrow(/"red","blue"/);
  });

  test.each([
    ['images', { 'manifest.json': manifest(['x']), 'animations/x.json': showing('') }],
    ['i', { 'manifest.json': manifest(['x']), 'a/x.json': showing('/i/') }],
    ['job/pics', { '__MACOSX/job/._x.json': '?', 'job/x.json': showing('pics/') }],
  ])('shows the images in %s/', (folder, files) => {
    const animation = Animation.parse(archive({ ...files, [`${folder}/a.png`]: quadrants() }));
    expect([pixelAt(frameOf(animation), 4, 4), animation.warnings]).toEqual([
      [255, 200, 90, 255],
      [],
    ]);
  });

  test('uses its fonts, and warns of its theme', () => {
    const json = JSON.stringify(
      file('5.7.0', [writing(fixed([{ t: 0, s: { ...LETTERS, fc: [0, 0, 0] } }]))], {
        fonts: { list: [{ fName: 'F', fFamily: 'Own', fStyle: 'Black', fPath: '/f/own.woff2' }] },
      }),
    );
    const packed = Animation.parse(
      archive({
        'manifest.json': JSON.stringify({ animations: [{ id: 'x', initialTheme: 'dark' }] }),
        'a/x.json': json,
        'f/own.woff2': fs.readFileSync(INTER),
      }),
    );
    const fonts = new FontMgr();
    fonts.register(INTER, { family: 'Own' });
    expect(rgba(frameOf(packed))).toEqual(rgba(frameOf(Animation.parse(json, { fonts }))));
    expect(coverage(frameOf(packed))).not.toBe(coverage(frameOf(Animation.parse(json))));
    expect(packed.warnings).toEqual(['The theme "dark" was not applied']);
  });

  test('is refused with the cause', () => {
    const bomb = archive(two('a'));
    bomb.writeUInt32LE(2 ** 27, bomb.lastIndexOf('PK\x01\x02') + 24);
    expect(() => Animation.parse(bomb)).toThrow(/128 MiB when unpacked/);
    expect(() => Animation.parse(archive(two('a'), '-P', 'word'))).toThrow(/encrypted/);
    expect(() => Animation.parse(bomb.subarray(0, -30))).toThrow(/cut off/);
    expect(() => Animation.parse(archive({ 'a.txt': '' }))).toThrow(/no Lottie animation/);
  });

  test('with any byte changed gives one of its animations or a refusal', () => {
    const whole = archive(two('a'), '-fz');
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.nat(255), (at, value) => {
        let color;
        try {
          color = colorOf(Buffer.from(whole).fill(value, at, at + 1));
        } catch (error) {
          return /^ERR_SKIA_(PARSE|LIMIT|UNSUPPORTED_FORMAT)$/.test(error.code);
        }
        return color[0] + color[2] === 255;
      }),
      { numRuns: 500 },
    );
  });
});
