const { inspect } = require('node:util');
const {
  BlendMode,
  Blender,
  ChildType,
  ColorFilter,
  ImageFilter,
  M44,
  Matrix,
  Paint,
  Point,
  RuntimeEffect,
  Shader,
  UniformType,
} = require('skia-direct');
const { BLUE, RED, expectPixels, filled, imageOf } = require('../support/formula');
const { drawn } = require('../support/pixels');

const program = (declarations, result) =>
  RuntimeEffect.MakeForShader(`${declarations} half4 main(float2 p) { return half4(${result}); }`);
const shaded = (shader) => filled(8, 8, { shader });

test('a shader gets each pixel’s centre, through its local matrix', () => {
  const shader = program('', 'p / 16, 0, 1').makeShader(null, null, Matrix.Scale(0.5, 1));
  expectPixels(shaded(shader), (x, y) => [(x + 0.5) / 8, (y + 0.5) / 16, 0, 1]);
});

test.each([
  ['float u', 'u, 0, 0, 1', 1],
  ['int u', 'u == -7 ? 1 : 0, 0, 0, 1', -7],
  ['int2 u', 'u.y, u.x, 0, 1', Int32Array.of(0, 1)],
  ['float2 u', 'u.yx, 0, 1', new Point(0, 1)],
  ['half3 u', 'u, 1', { x: 1, y: 0, z: 0 }],
  ['half4 u', 'u', 'red'],
  ['half3 u', 'u, 1', '#f00'],
  ['float2x2 u', 'u[1], 0, 1', [9, 9, 1, 0]],
  ['float3x3 u', '(u * float3(0, 0, 1)).xy, 0, 1', Matrix.Translate(1, 0)],
  ['float4x4 u', 'u * float4(0, 0, 0, 1)', M44.Translate(1, 0, 0)],
  ['float2 u[2]', 'u[1], u[0]', [[0, 1], new Point(1, 0)]],
  ['float2 u[2]', 'u[1], u[0]', Float32Array.of(0, 1, 1, 0)],
  ['half4 u[2]', 'u[1]', ['blue', 'red']],
])('uniform %s', (declaration, result, u) => {
  expectPixels(
    shaded(
      program(`uniform float first; uniform ${declaration};`, result).makeShader({ u, first: 5 }),
    ),
    () => RED,
  );
});

describe('a program with uniforms and children', () => {
  const declarations =
    'uniform int n; layout(color) uniform half4 tint; uniform float w[2]; uniform shader s; uniform colorFilter f; uniform blender b;';
  const effect = program(declarations, 'b.eval(f.eval(s.eval(p)), tint * w[1] * float(n))');
  const uniforms = { n: 2, tint: 0xff0000ff, w: [0, 0.25] };
  const children = {
    s: Shader.MakeColor('white'),
    f: ColorFilter.MakeLighting('red', 0),
    b: Blender.MakeMode(BlendMode.Plus),
  };

  test('takes them by name or in order', () => {
    expectPixels(shaded(effect.makeShader(uniforms, children)), () => [1, 0, 0.5, 1]);
    expectPixels(shaded(effect.makeShader([2, ...BLUE, 0, 0.25], Object.values(children))), () => [
      1, 0, 0.5, 1,
    ]);
    expectPixels(shaded(effect.makeShader(uniforms, { ...children, f: null, b: null })), () => [
      1, 1, 1, 1,
    ]);
  });

  test('describes itself', () => {
    expect(effect.uniformSize()).toBe(28);
    expect(effect.findUniform('w')).toEqual({
      name: 'w',
      type: UniformType.Float,
      count: 2,
      offset: 20,
      isArray: true,
      isColor: false,
    });
    expect(effect.uniforms().map((uniform) => uniform.isColor)).toEqual([false, true, false]);
    expect(effect.findChild('b')).toEqual({ name: 'b', type: ChildType.Blender, index: 2 });
    expect([effect.findUniform('s'), effect.findChild('n')]).toEqual([null, null]);
    expect([effect.allowShader(), effect.allowColorFilter(), effect.allowBlender()]).toEqual([
      true,
      false,
      false,
    ]);
    expect(effect.source()).toContain(declarations);
    expect(inspect(effect)).toMatch(/RuntimeEffect.*'tint'/s);
  });

  test.each([
    [{ ...uniforms, n: undefined }, children, /uniforms.n to be a number/],
    [{ ...uniforms, n: 0.5 }, children, /uniforms.n to be an integer/],
    [{ ...uniforms, tnit: 0 }, children, /declared by the program \(n, tint, w\), got "tnit"/],
    [{ ...uniforms, w: [1] }, children, /uniforms.w.length to be 2, got 1/],
    [{ ...uniforms, w: [1, NaN] }, children, /uniforms.w to be a finite number/],
    [[1, 2], children, /uniforms.length to be 7/],
    [uniforms, null, /children.s to be an instance of Shader/],
    [uniforms, { ...children, f: children.s }, /children.f to be an instance of ColorFilter/],
    [uniforms, [children.s], /children.length to be 3/],
  ])('names mistake %#', (wrongUniforms, wrongChildren, message) => {
    expect(() => effect.makeShader(wrongUniforms, wrongChildren)).toThrow(message);
  });

  test('makes only its own kind of effect', () => {
    expect(() => effect.makeBlender(uniforms, children)).toThrow(/MakeForBlender/);
  });
});

test('colour filters and blenders', () => {
  const colorFilter = RuntimeEffect.MakeForColorFilter(
    'uniform half k; half4 main(half4 c) { return half4(c.bgr * k, 1); }',
  ).makeColorFilter({ k: 0.6 });
  const blender = RuntimeEffect.MakeForBlender(
    'half4 main(half4 src, half4 dst) { return half4(src.b, dst.g, 0, 1); }',
  ).makeBlender();
  const surface = drawn(1, 1, (canvas) => {
    canvas.clear([0, 0.2, 0, 1]);
    canvas.drawPaint(new Paint({ color: 'red', colorFilter, blender }));
  });
  expectPixels(surface, () => [0.6, 0.2, 0, 1]);
});

test('an image filter reads what was drawn, other filters and shaders', () => {
  const image = imageOf(16, 8, (x) => [x / 15, 0, 0, 1]);
  const effect = program(
    'uniform shader a, b, c;',
    'a.eval(p + float2(2, 0)).r, b.eval(p).r, c.eval(p).r, 1',
  );
  const draw = (children) =>
    drawn(8, 8, (canvas) => {
      canvas.drawImage(
        image,
        0,
        0,
        new Paint({ imageFilter: ImageFilter.MakeRuntimeShader(effect, null, children, 2) }),
      );
    });
  expectPixels(draw(), (x) => [(x + 2) / 15, x / 15, x / 15, 1]);
  expectPixels(
    draw({ a: null, b: ImageFilter.MakeOffset(-4, 0), c: Shader.MakeColor('red') }),
    (x) => [(x + 2) / 15, (x + 4) / 15, 1, 1],
  );
});

test.each([
  [
    'half4 main(float2 p) {\n  return colour;\n}',
    /line 2: unknown identifier 'colour'\n {2}return colour;\n {9}\^{6}$/,
  ],
  ['', /main/],
  ['half4 main(float2 p) { while (true) {} }', /while loops are not supported/],
  [`half4 main(float2 p) { return half4(${'('.repeat(100000)}`, /depth/],
  [`half4 main(float2 p) { return half4(p.x${'+p.x'.repeat(100000)}); }`, /depth/],
  ['uniform float u[100000000]; half4 main(float2 p) { return half4(u[0]); }', /too large/],
])('compile error %#', (source, message) => {
  expect(() => RuntimeEffect.MakeForShader(source)).toThrow(
    expect.objectContaining({ code: 'ERR_SKIA_SKSL', message: expect.stringMatching(message) }),
  );
});
