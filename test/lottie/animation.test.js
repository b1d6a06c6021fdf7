const fc = require('fast-check');
const { Animation } = require('skia-direct');
const { CLEAR, expectPixels, inside } = require('../support/formula');
const { coverage, drawn, pixelAt, rgba } = require('../support/pixels');
const { PNG_URL, quadrants } = require('../svg/scenes');

const still = (k) => ({ a: 0, k });
const linear = (from, to) => ({
  a: 1,
  k: [
    { t: 10, s: from, o: { x: 0, y: 0 }, i: { x: 1, y: 1 } },
    { t: 70, s: to },
  ],
});
const layer = (fields) => ({ ip: 10, op: 70, st: 0, ks: {}, ...fields });
const FILL = { ty: 'fl', c: still([1, 0, 0, 1]), o: still(100) };
const SQUARE = { ty: 'rc', p: linear([10, 10], [70, 10]), s: still([20, 20]) };
const shapes = (...list) => layer({ ty: 4, shapes: list });
const nested = (refId) => layer({ ty: 0, refId, w: 100, h: 50 });
const file = (layers, rest) =>
  JSON.stringify({ v: '5.7.0', fr: 30, ip: 10, op: 70, w: 100, h: 50, layers, ...rest });
const frameOf = (animation, dst) => drawn(100, 50, (canvas) => animation.render(canvas, dst));
const MOVING = file([shapes(SQUARE, FILL)], { markers: [{ cm: 'é', tm: 40, dr: 5 }] });

function centreX(surface) {
  const moment = rgba(surface).reduce(
    (sum, value, i) => sum + (i % 4 === 3 ? value * (((i >> 2) % 100) + 0.5) : 0),
    0,
  );
  return moment / 255 / coverage(surface);
}

test('describes itself', () => {
  const animation = Animation.parse(MOVING);
  expect([
    animation.duration(),
    animation.fps(),
    animation.inPoint(),
    animation.outPoint(),
  ]).toEqual([2, 30, 10, 70]);
  expect(animation.size()).toMatchObject({ width: 100, height: 50 });
  expect(animation.markers).toEqual([{ name: 'é', frame: 30, frames: 5 }]);
  expect(() => animation.seek(NaN)).toThrow(RangeError);
  animation.dispose();
  expect(() => animation.seek(0)).toThrow(/disposed/);
});

test('a square that moves one pixel a frame is where the formula says', () => {
  const animation = Animation.parse(MOVING);
  expect(centreX(frameOf(animation))).toBeCloseTo(10, 1);
  const seeks = [
    (f) => animation.seekFrame(f),
    (f) => animation.seekFrameTime(f / 30),
    (f) => animation.seek(f / 60),
  ];
  fc.assert(
    fc.property(fc.double({ min: -20, max: 90, noNaN: true }), fc.nat(2), (frame, way) => {
      seeks[way](frame);
      expect(centreX(frameOf(animation))).toBeCloseTo(10 + Math.min(60, Math.max(0, frame)), 1);
    }),
  );
  expect(coverage(frameOf(animation, [0, 0, 50, 25]))).toBeCloseTo(100, 0);
});

test.each([
  ['UTF-8', Buffer.from(`\ufeff${MOVING}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${MOVING}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(MOVING, 'utf16le').swap16()],
])('reads %s', (_, bytes) => expect(Animation.parse(bytes).markers[0].name).toBe('é'));

test('shows embedded and supplied images, and no others', () => {
  const showing = (asset) =>
    file([layer({ ty: 2, refId: 'i' })], { assets: [{ id: 'i', w: 32, h: 16, ...asset }] });
  const linked = showing({ u: 'images/', p: 'a.png' });
  for (const [source, assets] of [
    [showing({ p: PNG_URL, e: 1 })],
    [linked, { 'a.png': quadrants() }],
    [linked, (name) => (name === 'images/a.png' ? quadrants() : null)],
  ]) {
    expect(pixelAt(frameOf(Animation.parse(source, { assets })), 4, 4)).toEqual([
      255, 200, 90, 255,
    ]);
  }
  const bare = Animation.parse(linked);
  expect([coverage(frameOf(bare)), bare.warnings]).toEqual([
    0,
    ['The image "images/a.png" was not supplied'],
  ]);
});

test('draws text', () => {
  const text = layer({
    ty: 5,
    ks: { p: still([5, 40]) },
    t: { d: { k: [{ t: 0, s: { f: 'F', t: 'Hi', s: 40, lh: 40, fc: [0, 0, 0] } }] } },
  });
  const fonts = { list: [{ fName: 'F', fFamily: 'Arimo', fStyle: 'Regular' }] };
  expect(coverage(frameOf(Animation.parse(file([text], { fonts }))))).toBeGreaterThan(200);
});

const compositions = (count, copies) => ({
  assets: Array.from({ length: count }, (_, i) => ({
    id: `c${i}`,
    layers: Array(copies).fill(nested(`c${i + 1}`)),
  })),
});
const REPEAT = { ty: 'rp', c: still(1000), tr: {} };

test.each([
  ['a cut-off file', MOVING.slice(0, -5), 'PARSE'],
  ['other JSON', '{"a":1}', 'PARSE'],
  [
    'a composition in itself',
    file([nested('a')], { assets: [{ id: 'a', layers: [nested('a')] }] }),
    'PARSE',
  ],
  ['a layer that is its own parent', file([layer({ ty: 3, ind: 1, parent: 1 })]), 'PARSE'],
  ['deep JSON', `{"layers":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, 'LIMIT'],
  ['deep compositions', file([nested('c0')], compositions(5000, 1)), 'LIMIT'],
  ['multiplying compositions', file([nested('c0')], compositions(20, 9)), 'LIMIT'],
  ['multiplying repeaters', file([shapes(SQUARE, FILL, REPEAT, REPEAT, REPEAT)]), 'LIMIT'],
  [
    'countless dashes',
    file([
      shapes(SQUARE, { ty: 'st', w: still(9), d: [1e-3, 1e-3, 0].map((v) => ({ v: still(v) })) }),
    ]),
    'LIMIT',
  ],
  [
    'a star of a billion points',
    file([shapes({ ty: 'sr', sy: 1, pt: still(1e9) }, FILL)]),
    'LIMIT',
  ],
])('refuses %s', (_, source, code) => {
  expect(() => Animation.parse(source)).toThrow(
    expect.objectContaining({ code: `ERR_SKIA_${code}` }),
  );
});

test('any value in any place gives a frame that keeps to its box, or a refusal', () => {
  const star = { ty: 'sr', sy: 1, pt: still(5), p: still([50, 25]), or: still(20), ir: still(9) };
  const stroke = {
    ty: 'gs',
    t: 1,
    s: still([0, 0]),
    e: still([9, 9]),
    g: { p: 2, k: still([0, 1, 0, 0, 1, 0, 0, 1]) },
    w: still(2),
    d: [
      { n: 'd', v: still(3) },
      { n: 'g', v: still(3) },
      { n: 'o', v: still(0) },
    ],
  };
  const rich = shapes(
    SQUARE,
    star,
    { ty: 'op', a: still(2) },
    { ty: 'tm', s: still(0), e: linear([9], [90]) },
    FILL,
    stroke,
    { ...REPEAT, c: still(2) },
  );
  const source = file([
    { ...shapes(SQUARE, FILL), td: 1 },
    { ...rich, tt: 1, ef: [{ ty: 29, ef: [{ v: still(4) }, { v: still(1) }, { v: still(0) }] }] },
  ]);
  const values = [
    '0',
    '-1',
    '3e38',
    '-3e38',
    '1e-30',
    '2147483648',
    '1e5',
    'null',
    '[]',
    '{}',
    '"a"',
  ];
  const places = /(?<=[:,[])\d+/g;
  const edit = fc.tuple(fc.nat(source.match(places).length - 1), fc.constantFrom(...values));
  const BOX = [20, 10, 80, 40];
  const outcomes = [];
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
    const replacements = new Map(edits);
    let index = 0;
    let frame;
    try {
      const animation = Animation.parse(
        source.replace(places, (whole) => replacements.get(index++) ?? whole),
      );
      animation.seek(0.5);
      frame = frameOf(animation, BOX);
    } catch (error) {
      if (!/^ERR_SKIA_(PARSE|LIMIT)$/.test(error.code)) throw error;
      outcomes.push('refused');
      return;
    }
    outcomes.push(coverage(frame) > 0 ? 'drawn' : 'blank');
    expect(frame.getCanvas().getSaveCount()).toBe(1);
    expectPixels(frame, (x, y) => (inside(x, y, BOX) ? null : CLEAR), 0);
  });
  fc.assert(property, { numRuns: 300 });
  const share = (outcome) => outcomes.filter((each) => each === outcome).length / outcomes.length;
  expect(share('drawn')).toBeGreaterThan(0.4);
  expect(share('refused')).toBeGreaterThan(0);
});

describe('an animated dash', () => {
  const dashed = (from, to, stroke, ...others) => {
    const d = [linear([from], [to]), linear([from], [to]), still(0)].map((v) => ({ v }));
    const line = { ty: 'st', c: still([1, 0, 0, 1]), w: still(2), lc: 1, d, ...stroke };
    const square = { ty: 'rc', p: still([25, 25]), s: still([40, 40]) };
    return Animation.parse(file([shapes(square, line, ...others)]));
  };

  test('can grow from nothing', () => {
    const animation = dashed(0, 6);
    expect(coverage(frameOf(animation))).toBeCloseTo(320, -1);
    for (const frame of [5, 20, 50]) {
      animation.seekFrame(frame);
      expect(Math.abs(coverage(frameOf(animation)) - 160)).toBeLessThan(12);
    }
  });

  test.each([
    ['with caps that pile up', [{ lc: 2, w: still(30) }]],
    ['repeated', [{}, { ty: 'rp', c: still(1000), o: still(0), tr: {} }]],
  ])('is refused where it is too fine, %s', (_, rest) => {
    const animation = dashed(30, 1e-3, ...rest);
    expect(coverage(frameOf(animation))).toBeGreaterThan(100);
    const refusal = expect.objectContaining({
      code: 'ERR_SKIA_LIMIT',
      message: expect.stringContaining('dashes in one frame'),
    });
    expect(() => animation.seekFrame(60)).toThrow(refusal);
    expect(() => frameOf(animation)).toThrow(refusal);
    expect(() => dashed(1e-3, 30, ...rest)).toThrow(refusal);
  });
});
