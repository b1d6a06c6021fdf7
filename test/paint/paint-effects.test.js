const skia = require('skia-direct');
const { black, blurredEdge, expectPixels } = require('../support/formula');
const { headerEnum, namedValues } = require('../support/headers');
const { drawn } = require('../support/pixels');

const { BlendMode, Blender, BlurStyle, ColorFilter, ImageFilter, MaskFilter, Paint, Shader } = skia;
const LIMIT = expect.objectContaining({ code: 'ERR_SKIA_LIMIT' });

describe('MaskFilter', () => {
  const halfPlane = (maskFilter, edge = 32, scale = 1) =>
    drawn(64, 4, (canvas) => {
      canvas.scale(scale, scale);
      canvas.drawRect([-100, -100, edge / scale, 100], new Paint({ maskFilter, antiAlias: true }));
    });

  test.each([
    ['Normal', (blur) => blur],
    ['Solid', (blur, isInside) => (isInside ? 1 : blur)],
    ['Outer', (blur, isInside) => (isInside ? 0 : blur)],
    ['Inner', (blur, isInside) => (isInside ? blur : 0)],
  ])('a %s blur is Gaussian', (style, alpha) => {
    expectPixels(
      halfPlane(MaskFilter.MakeBlur(BlurStyle[style], 4)),
      (x) => black(alpha(blurredEdge(31.5 - x, 4), x < 32)),
      6,
    );
    expectPixels(halfPlane(MaskFilter.MakeBlur(BlurStyle[style], 0)), (x) =>
      black(alpha(Number(x < 32), x < 32)),
    );
  });

  test.each([
    [true, 6],
    [false, 3],
  ])('respectCTM %s', (respect, sigma) => {
    expectPixels(
      halfPlane(MaskFilter.MakeBlur(BlurStyle.Normal, 3, respect), 32, 2),
      (x) => black(blurredEdge(31.5 - x, sigma)),
      6,
    );
  });

  test.each([
    ['table', MaskFilter.MakeTable(Array.from({ length: 256 }, (_, i) => i >> 1)), (c) => c / 2],
    ['gamma', MaskFilter.MakeGamma(2), (c) => c * c],
    ['clip', MaskFilter.MakeClip(0, 170), (c) => c * 1.5],
    ['shader', MaskFilter.MakeShader(Shader.MakeColor(0x40000000)), (c) => c / 4],
  ])('%s maps coverage', (_, filter, map) => {
    expectPixels(halfPlane(filter, 32.5), (x) => black(map(Math.min(1, Math.max(0, 32.5 - x)))), 2);
  });
});

test.each([
  [Blender.MakeMode(BlendMode.Difference), (s, d) => Math.abs(s - d)],
  [Blender.MakeArithmetic(0.5, 0.25, 0.15, 0.1), (s, d) => 0.5 * s * d + 0.25 * s + 0.15 * d + 0.1],
])('Blender %#', (blender, blend) => {
  const [src, dst] = [
    [0.2, 0.4, 1, 1],
    [0.8, 0.2, 0.6, 1],
  ];
  const surface = drawn(1, 1, (canvas) => {
    canvas.clear(dst);
    canvas.drawPaint(new Paint({ color: src, blender }));
  });
  expectPixels(surface, () => [...[0, 1, 2].map((c) => blend(src[c], dst[c])), 1]);
});

test.each([
  ['Shader', () => Shader.MakeColor('red')],
  ['ColorFilter', () => ColorFilter.MakeLuma()],
  ['MaskFilter', () => MaskFilter.MakeGamma(2)],
  ['ImageFilter', () => ImageFilter.MakeEmpty()],
  ['Blender', () => Blender.MakeArithmetic(1, 1, 0, 0)],
  ['PathEffect', () => skia.PathEffect.MakeCorner(2)],
])('a Paint holds a %s', (name, make) => {
  const effect = make();
  const paint = new Paint({ [name[0].toLowerCase() + name.slice(1)]: effect });
  effect.dispose();
  const held = paint[`get${name}`]();
  expect(held).toBeInstanceOf(skia[name]);
  expect(new Paint()[`set${name}`](held).equals(paint)).toBe(true);
  expect(paint[`set${name}`](null)[`get${name}`]()).toBeNull();
  expect(() => paint[`set${name}`](effect)).toThrow(/disposed/);
  expect(() => paint[`set${name}`](new Paint())).toThrow(name);
});

describe('the limit on nesting', () => {
  const repeat = (count, value, step) =>
    Array.from({ length: count }).reduce((last) => step(last), value);
  const red = Shader.MakeColor('red');

  test('stops a chain that would overflow the stack, and a tree that would never finish', () => {
    expect(() => repeat(2000, null, (input) => ImageFilter.MakeOffset(1, 1, input))).toThrow(LIMIT);
    expect(() =>
      repeat(40, red, (shader) => Shader.MakeBlend(BlendMode.Plus, shader, shader)),
    ).toThrow(LIMIT);
  });

  test('follows an effect through paints', () => {
    const grow = (paint) =>
      new Paint(paint).setShader(
        Shader.MakeCoordClamp(new Paint().set(paint).getShader(), [0, 0, 1, 1]),
      );
    expect(() => repeat(2000, new Paint({ shader: red }), grow)).toThrow(LIMIT);
  });

  test('what it allows draws', () => {
    const shader = repeat(100000, red, (last) =>
      last.makeWithLocalMatrix(skia.Matrix.Translate(1, 0)),
    );
    const imageFilter = repeat(98, null, (input) => ImageFilter.MakeErode(1, 0, input));
    expectPixels(
      drawn(1, 1, (canvas) => canvas.drawPaint(new Paint({ shader, imageFilter }))),
      () => [1, 0, 0, 1],
    );
  });
});

test.each([
  ['BlurStyle', 'core/SkBlurTypes.h', 'SkBlurStyle', '_SkBlurStyle'],
  ['ChildType', 'effects/SkRuntimeEffect.h', 'ChildType'],
  ['ColorChannel', 'core/SkColor.h', 'SkColorChannel'],
  ['HueMethod', 'effects/SkGradient.h', 'HueMethod'],
  ['InterpolationSpace', 'effects/SkGradient.h', 'ColorSpace'],
  ['InvertStyle', 'effects/SkHighContrastFilter.h', 'InvertStyle'],
  ['LatticeRectType', 'core/SkCanvas.h', 'RectType'],
  ['MapDirection', 'core/SkImageFilter.h', 'MapDirection', '_MapDirection'],
  ['UniformType', 'effects/SkRuntimeEffect.h', 'Type'],
  ['VertexMode', 'core/SkVertices.h', 'VertexMode', '_VertexMode'],
])('%s matches the header', (name, file, ...inHeader) => {
  expect(namedValues(skia[name])).toEqual(headerEnum(`include/${file}`, ...inHeader));
});
