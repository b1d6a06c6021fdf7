const { ColorSpace, Paint, Surface, YUVColorSpace } = require('skia-direct');
const { drawn, maxDifference, rgba, rgbaInfo } = require('../support/pixels');

const { RescaleGamma: Gamma, RescaleMode: Mode } = Surface;
const SRGB = ColorSpace.MakeSRGB();

/** The result that a read gives its callback, which must come at once and with the context. */
function read(source, method, ...args) {
  const callback = jest.fn();
  source[`asyncRescaleAndReadPixels${method}`](...args, callback, 'context');
  expect(callback.mock.calls.map(([context]) => context)).toEqual(['context']);
  return callback.mock.calls[0][1];
}

function halves(left, right) {
  const surface = Surface.MakeRaster(rgbaInfo(8, 4).makeColorSpace(SRGB));
  surface.getCanvas().drawRect([0, 0, 4, 4], new Paint(left));
  surface.getCanvas().drawRect([4, 0, 8, 4], new Paint(right));
  return surface;
}

describe.each([
  ['Surface', (surface) => surface],
  ['Image', (surface) => surface.makeImageSnapshot()],
])('%s', (_, from) => {
  test.each(['Nearest', 'Linear', 'RepeatedLinear', 'RepeatedCubic'])(
    '%s scales only srcRect',
    (mode) => {
      const result = read(
        from(halves('red', 'blue')),
        '',
        rgbaInfo(2, 9),
        [4, 0, 8, 4],
        Gamma.Src,
        Mode[mode],
      );
      expect([result.count(), result.rowBytes(0)]).toEqual([1, 8]);
      expect(result.data(0).toString('hex')).toBe('0000ffff'.repeat(18));
      expect(() => result.data(1)).toThrow(RangeError);
    },
  );

  test('at the same size it is a plain read', () => {
    const surface = drawn(9, 9, (canvas) =>
      canvas.drawCircle(4, 4, 3, new Paint({ antiAlias: true })),
    );
    expect([
      ...read(from(surface), '', rgbaInfo(9, 9), [0, 0, 9, 9], Gamma.Src, Mode.Nearest).data(0),
    ]).toEqual([...rgba(surface)]);
  });

  test('black and white average to 128, or to 188 in linear light', () => {
    const info = rgbaInfo(1, 1).makeColorSpace(SRGB);
    const grays = [Gamma.Src, Gamma.Linear].map(
      (gamma) =>
        read(
          from(halves('black', 'white')),
          '',
          info,
          [0, 0, 8, 4],
          gamma,
          Mode.RepeatedLinear,
        ).data(0)[0],
    );
    expect(maxDifference(grays, [128, 188])).toBeLessThanOrEqual(1);
  });

  test.each([
    ['JPEG', 0.299, 0.114, false],
    ['Rec601', 0.299, 0.114, true],
    ['Rec709', 0.2126, 0.0722, true],
    ['BT2020_8bit_Full', 0.2627, 0.0593, false],
  ])('%s planes follow the formula', (name, kr, kb, limited) => {
    const toYUV = (r, g, b) => {
      const y = kr * r + (1 - kr - kb) * g + kb * b;
      const chroma = (value, k) => 128 + ((value - y) / (2 * (1 - k))) * (limited ? 224 / 255 : 1);
      return [limited ? 16 + (y * 219) / 255 : y, chroma(b, kb), chroma(r, kr)];
    };
    const result = read(
      from(halves('rgb(200 30 90)', 'rgb(10 220 240)')),
      'YUV420',
      YUVColorSpace[name],
      SRGB,
      [0, 0, 8, 4],
      [4, 2],
      Gamma.Src,
      Mode.Nearest,
    );
    const planes = [0, 1, 2].map((i) => result.data(i));
    expect([result.count(), ...planes.map((plane) => plane.length), result.rowBytes(1)]).toEqual([
      3, 8, 2, 2, 2,
    ]);
    const corners = [...planes.map((plane) => plane[0]), ...planes.map((plane) => plane.at(-1))];
    expect(maxDifference(corners, [...toYUV(200, 30, 90), ...toYUV(10, 220, 240)])).toBeLessThan(
      0.6,
    );
  });

  test('YUVA adds alpha at full size, and chroma is the mean of four pixels', () => {
    const result = read(
      from(halves('blue', 'transparent')),
      'YUVA420',
      YUVColorSpace.Identity,
      null,
      [3, 0, 5, 2],
      [2, 2],
      Gamma.Src,
      Mode.Nearest,
    );
    expect([result.count(), [...result.data(3)], [...result.data(2)]]).toEqual([
      4,
      [255, 0, 255, 0],
      [128],
    ]);
  });

  test('gives null for an area outside, or an empty, odd or huge size', () => {
    const source = from(halves('red', 'blue'));
    const plain = (info, area) => read(source, '', info, area, Gamma.Src, Mode.Linear);
    expect([
      plain(rgbaInfo(1, 1), [0, 0, 9, 4]),
      plain(rgbaInfo(1, 1), [1, 1, 1, 1]),
      plain(rgbaInfo(0, 1), [0, 0, 8, 4]),
      plain(rgbaInfo(1e5, 1e5), [0, 0, 8, 4]),
    ]).toEqual([null, null, null, null]);
    expect(
      read(
        source,
        'YUV420',
        YUVColorSpace.JPEG,
        SRGB,
        [0, 0, 8, 4],
        [3, 2],
        Gamma.Src,
        Mode.Linear,
      ),
    ).toBeNull();
  });
});

test('a null surface gives null', () => {
  expect(
    read(Surface.MakeNull(2, 2), '', rgbaInfo(1, 1), [0, 0, 2, 2], Gamma.Src, Mode.Linear),
  ).toBeNull();
});
