// A member that also has Skia's form, with something to fill in, has to ignore anything in that
// place that is no object. Programs pass such things when they use a member as a callback.

const { inspect } = require('node:util');
const skia = require('skia-direct');
const { drawn } = require('./support/pixels');

const { Bitmap, ColorFilter, ColorSpace, Font, ImageFilter, M44, Matrix, Paint, Path } = skia;
const { PathEffect, RRect, Rect, Region, Shader, Typeface } = skia;

const BOX = [0, 0, 4, 4];
const surface = () => drawn(4, 4, () => {});
const dash = () => PathEffect.MakeDash([1, 2]);

/** A receiver, and the names of its members with their own arguments. */
const CALLS = [
  [() => M44.Scale(2, 3), { getRowMajor: [], getColMajor: [], invert: [] }],
  [
    () => Matrix.Scale(2, 3),
    { get9: [], asAffine: [], invert: [], getMinMaxScales: [], decomposeScale: [] },
    { mapVector: [1, 2], mapRect: [BOX], mapRectToQuad: [BOX] },
  ],
  [() => Rect.MakeWH(2.5, 3), { round: [], roundIn: [], roundOut: [], contains: [1, 1] }],
  [() => RRect.MakeOval(BOX), { inset: [1, 1], outset: [1, 1], transform: [Matrix.Scale(2, 2)] }],
  [() => new Bitmap(), { getBounds: [] }],
  [() => surface().getCanvas(), { getLocalClipBounds: [], getDeviceClipBounds: [] }],
  [surface, { characterize: [], getRenderTargetHandle: [0] }],
  [() => surface().makeImageSnapshot(), { getTextureHandle: [true] }],
  [ColorSpace.MakeSRGB, { transferFn: [], toXYZD50: [] }],
  [
    () => Path.Rect(BOX),
    { isRect: [], isOval: [], isRRect: [], isLine: [], getVerbs: [], flatten: [] },
    { getBounds: [], computeTightBounds: [], interpolate: [Path.Rect([0, 0, 8, 8]), 0.5] },
  ],
  [() => Path, { FromSVGString: ['M1 2L3 4'], Simplify: [Path.Rect(BOX)] }],
  [() => new Region.Spanerator(new Region(BOX), 1, 0, 9), { next: [] }],
  [() => new Paint(), { computeFastBounds: [BOX] }],
  [dash, { computeFastBounds: [BOX] }],
  [() => ColorFilter.MakeBlend('red', 1), { asAColorMode: [], asAColorMatrix: [] }],
  [() => ImageFilter.MakeOffset(1, 1), { asAColorFilter: [] }],
  [Shader.MakeEmpty, { isAImage: [] }],
  [() => new Font(), { getMetrics: [], getBounds: [[1], new Paint()] }],
  [Typeface.MakeEmpty, { getFamilyName: [], getPostScriptName: [], getTableTags: [] }],
];

const rows = CALLS.flatMap(([make, ...groups]) =>
  groups.flatMap(Object.entries).map(([name, args]) => {
    const owner = typeof make() === 'function' ? make() : make().constructor;
    return [`${owner.name} ${name}`, (...more) => inspect(make()[name](...args, ...more))];
  }),
);

test.each(rows)('%s ignores what can be no pointer', (_, call) => {
  const expected = call();
  for (const surplus of [[1], [0, [BOX]], ['x'], [true], [undefined]]) {
    expect(call(...surplus)).toBe(expected);
  }
});

test.each([
  ['ColorSpace', ColorSpace, ColorSpace.MakeSRGBLinear],
  ['PathEffect', PathEffect, dash],
  ['Path', Path, () => Path.Oval(BOX)],
  ['Region', Region, () => new Region(BOX)],
])('%s.Deserialize does not take the index of map for a size', (_, type, make) => {
  const buffers = [make().serialize(), make().serialize(), make().serialize()];
  expect(buffers.map(type.Deserialize).map((read) => read.serialize())).toEqual(buffers);
});

test('nor do members that take a list read it as a count', () => {
  const matrix = Matrix.Scale(2, 2);
  const lines = [Float32Array.of(1, 2, 3, 4), Float32Array.of(5, 6, 7, 8)];
  expect(lines.map(matrix.mapPoints, matrix).map(String)).toEqual(['2,4,6,8', '10,12,14,16']);
  const path = new Path().moveTo(0, 0);
  lines.forEach(path.polylineTo, path);
  expect(path.toSVGString()).toBe('M0 0L1 2L3 4L5 6L7 8');
});
