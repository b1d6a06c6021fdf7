const {
  BlendMode,
  FilterMode,
  LatticeRectType,
  M44,
  Matrix,
  Paint,
  Path,
  QuadAAFlags,
  ShadowFlags,
  ShadowUtils,
  VertexMode,
  Vertices,
} = require('skia-direct');
const { BLUE, CLEAR, RED, black, expectPixels, imageOf, inside } = require('../support/formula');
const { coverage, drawn, pixelAt, recorded, rgba } = require('../support/pixels');

const shade = (x, y) => [x / 5, y / 5, 0, 1];
const image = imageOf(6, 6, shade);
const CORNERS = [0, 0, 24, 0, 24, 24, 0, 24];
const TINTS = ['black', 'red', 'yellow', 'lime'];
const tinted = (x, y) => [(x + 0.5) / 24, (y + 0.5) / 24, 0, 1];
const enlarged = (x, y) => shade(x >> 2, y >> 2);
const draw = (commands) => drawn(24, 24, commands);

describe('vertices', () => {
  test.each([
    ['Triangles', [0, 1, 2, 0, 2, 3]],
    ['TriangleStrip', Uint16Array.of(0, 1, 3, 2)],
    ['TriangleFan', null],
  ])('%s interpolate colours', (mode, indices) => {
    const mesh = Vertices.MakeCopy(VertexMode[mode], CORNERS, null, TINTS, indices);
    expectPixels(
      draw((canvas) => canvas.drawVertices(mesh, BlendMode.Dst, new Paint())),
      tinted,
    );
  });

  test('map a shader, and know their bounds', () => {
    const mesh = Vertices.MakeCopy(
      VertexMode.TriangleFan,
      Float32Array.from(CORNERS),
      CORNERS.map((v) => v / 4),
    );
    expectPixels(
      draw((canvas) =>
        canvas.drawVertices(mesh, BlendMode.Src, new Paint({ shader: image.makeShader() })),
      ),
      enlarged,
    );
    expect(mesh.bounds().toArray()).toEqual([0, 0, 24, 24]);
    expect(mesh.approximateSize()).toBeGreaterThanOrEqual(64);
    expect(mesh.uniqueID()).not.toBe(Vertices.MakeCopy(VertexMode.Triangles, []).uniqueID());
  });

  test.each([
    [[], null],
    [[0, 0, 9, 9], null],
    [CORNERS, []],
    [CORNERS, [0, 2]],
  ])('too few for a triangle draw nothing', (positions, indices) => {
    const mesh = Vertices.MakeCopy(VertexMode.TriangleFan, positions, null, null, indices);
    expect(coverage(draw((canvas) => canvas.drawVertices(mesh, BlendMode.Src, new Paint())))).toBe(
      0,
    );
  });

  test.each([
    [[CORNERS, null, null, [0, 1, 4]], /indices/],
    [[CORNERS, null, null, [0, 1, -1]], /indices/],
    [[CORNERS, [0, 0]], /texCoords/],
    [[CORNERS, null, ['red']], /colors/],
    [[CORNERS], /multiple of 3/],
    [[new Float32Array(2 * 65537), null, null, [0, 1, 65536]], /65536/],
  ])('refuse mistake %#', (args, message) => {
    expect(() => Vertices.MakeCopy(VertexMode.Triangles, ...args)).toThrow(message);
  });
});

test('a square patch is bilinear', () => {
  const cubics = [
    0, 0, 8, 0, 16, 0, 24, 0, 24, 8, 24, 16, 24, 24, 16, 24, 8, 24, 0, 24, 0, 16, 0, 8,
  ];
  expectPixels(
    draw((canvas) => canvas.drawPatch(cubics, TINTS, null, BlendMode.Dst, new Paint())),
    tinted,
    2,
  );
  const paint = new Paint({ shader: image.makeShader() });
  expectPixels(
    draw((canvas) =>
      canvas.drawPatch(
        cubics,
        null,
        CORNERS.map((v) => v / 4),
        BlendMode.Src,
        paint,
      ),
    ),
    enlarged,
  );
  expect(() =>
    draw((canvas) => canvas.drawPatch(CORNERS, null, null, BlendMode.Src, paint)),
  ).toThrow(/cubics.*12/);
});

describe('stretching', () => {
  const ALL = [0, 0, 24, 24];
  const nine = (v) => (v < 2 ? v : v >= 22 ? v - 18 : 2 + Math.floor((v - 2) / 10));
  const lattice = (options) => draw((canvas) => canvas.drawImageLattice(image, options, ALL));

  test('nine-patch', () => {
    expectPixels(
      draw((canvas) => canvas.drawImageNine(image, [2, 2, 4, 4], ALL)),
      (x, y) => shade(nine(x), nine(y)),
    );
    expect(() => draw((canvas) => canvas.drawImageNine(image, [2, 2, 7, 4], ALL))).toThrow(
      /center.right to be from 3 to 6, got 7/,
    );
  });

  test('lattice', () => {
    const { Default, Transparent, FixedColor } = LatticeRectType;
    const row = { xDivs: [2, 4], yDivs: [] };
    const kept = (x, y) => shade(nine(x), y >> 2);
    expectPixels(lattice(row), kept);
    expectPixels(lattice({ ...row, rectTypes: [Transparent, Default, Default] }), (x, y) =>
      x < 2 ? CLEAR : kept(x, y),
    );
    expectPixels(
      lattice({ ...row, rectTypes: [Default, Default, FixedColor], colors: [0, 0, 'blue'] }),
      (x, y) => (x >= 22 ? BLUE : kept(x, y)),
    );
    expectPixels(lattice({ xDivs: [], yDivs: [], bounds: [1, 2, 2, 3] }), () => shade(1, 2));
    expectPixels(lattice({ xDivs: [0, 6], yDivs: [0, 6] }), enlarged);
  });

  test.each([
    [{ xDivs: [4, 2] }, /xDivs to be in rising order/],
    [{ yDivs: [7] }, /yDivs/],
    [{ bounds: [0, 0, 9, 9] }, /bounds.right/],
    [{ rectTypes: [0] }, /rectTypes/],
    [{ rectTypes: [0, 0, 0, 2] }, /colors/],
  ])('a lattice refuses %j', (options, message) => {
    expect(() => lattice({ xDivs: [2], yDivs: [2], ...options })).toThrow(message);
  });
});

test('quads with antialiased edges', () => {
  const quad = (rect, clip, flags) =>
    draw((canvas) => canvas.experimental_DrawEdgeAAQuad(rect, clip, flags, 'black'));
  expectPixels(quad([0, 0, 4.25, 24], null, QuadAAFlags.All), (x) => black(4.25 - x));
  expectPixels(quad([0, 0, 4.25, 24], null, QuadAAFlags.None), (x) => black(4 - x));
  expect(
    coverage(quad([0, 0, 24, 24], [12, 0, 24, 12, 12, 24, 0, 12], QuadAAFlags.All)),
  ).toBeCloseTo(288, -1);
  expect(() => quad([0, 0, 1, 1], [0, 0], 0)).toThrow(/clip/);
});

test('an image set', () => {
  const entries = [
    { image, dst: [0, 0, 6, 6] },
    { image, src: [5, 0, 6, 1], dst: [0, 0, 6, 6], alpha: 0.4, matrix: Matrix.Translate(6, 0) },
    { image, src: [5, 0, 6, 1], dst: [12, 0, 24, 6], clip: [12, 0, 18, 0, 18, 6, 12, 6] },
  ];
  expectPixels(
    draw((canvas) => canvas.experimental_DrawEdgeAAImageSet(entries, FilterMode.Nearest)),
    (x, y) => {
      return y >= 6 || x >= 18 ? CLEAR : x < 6 ? shade(x, y) : x < 12 ? [0.4, 0, 0, 0.4] : RED;
    },
  );
  expect(coverage(draw((canvas) => canvas.experimental_DrawEdgeAAImageSet([])))).toBe(0);
});

describe('shadows', () => {
  // A light twice as high as the shape doubles it about the point under the light.
  const scene = [Path.Rect([20, 20, 30, 30]), [0, 0, 10], [10, 10, 20], 1];

  test('fall where the light projects the shape, within their bounds', () => {
    const surface = drawn(64, 64, (canvas) =>
      ShadowUtils.DrawShadow(canvas, ...scene, 0, 'black', ShadowFlags.TransparentOccluder),
    );
    expectPixels(
      surface,
      (x, y) =>
        inside(x, y, [32, 32, 48, 48]) ? black(1) : inside(x, y, [28, 28, 52, 52]) ? null : CLEAR,
      6,
    );
    const bounds = ShadowUtils.GetLocalBounds(new Matrix(), ...scene);
    expect([bounds.right, bounds.bottom].map(Math.round)).toEqual([51, 51]);
    expect(ShadowUtils.GetLocalBounds(Matrix.Scale(0, 0), ...scene)).toBeNull();
  });

  test('an ambient one fades out over half the height', () => {
    const surface = drawn(64, 64, (canvas) => canvas.drawShadow(...scene, 'black', 0));
    const alphas = [30, 32, 35].map((x) => pixelAt(surface, x, 25)[3]);
    expect(alphas[0]).toBeGreaterThan(alphas[1]);
    expect(alphas[1]).toBeGreaterThan(0);
    expect(alphas[2]).toBe(0);
  });

  test('tonal colours keep black, and make the ambient one black', () => {
    expect(ShadowUtils.ComputeTonalColors(0x40ff0000, 0xff000000)).toEqual({
      ambient: 0x40000000,
      spot: 0xff000000,
    });
  });
});

test('annotations are recorded and draw nothing', () => {
  const annotate = (canvas) => {
    canvas.drawAnnotation([0, 0, 9, 9], 'note', 'text');
    canvas.drawAnnotation([0, 0, 9, 9], 'SkAnnotationKey_URL');
  };
  expect(recorded(9, 9, annotate).approximateOpCount()).toBe(2);
  expect(coverage(draw(annotate))).toBe(0);
});

test('discarding leaves a snapshot alone', () => {
  const surface = draw((canvas) => canvas.clear('red'));
  const [before, snapshot] = [surface.generationID(), surface.makeImageSnapshot()];
  surface.getCanvas().discard();
  expect(surface.generationID()).not.toBe(before);
  expectPixels(snapshot, () => RED);
});

test('a 4x4 matrix keeps depth from one concat to the next', () => {
  const surface = draw((canvas) => {
    // Moving back by 1 makes w 2, which halves the size.
    canvas.concat(M44.RowMajor([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 1]));
    canvas.concat(M44.Translate(0, 0, 1));
    canvas.drawRect([8, 8, 24, 40], new Paint('red'));
  });
  expect(rgba(surface)).toEqual(
    rgba(draw((canvas) => canvas.drawRect([4, 4, 12, 20], new Paint('red')))),
  );
});
