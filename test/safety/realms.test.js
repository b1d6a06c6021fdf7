// Typed arrays from another realm, as under Jest or `vm`, are no instances of this one's classes.

const vm = require('node:vm');
const { Font, Matrix, Paint, Path, PathAtlas, TextBlob } = require('skia-direct');
const { drawn, pixelAt } = require('../support/pixels');

const foreign = (code) => vm.runInNewContext(code);

test.each(['Uint32Array.of(0xff00ff00)', 'Float32Array.of(0, 1, 0, 1)'])(
  'an atlas takes the colours %s',
  (code) => {
    const surface = drawn(4, 4, (canvas) => {
      const square = Path.Rect([0, 0, 2, 2]);
      new PathAtlas(16, 16).drawShapes(canvas, square, [1, 1], new Paint(), foreign(code));
    });
    expect(pixelAt(surface, 2, 2)).toEqual([0, 255, 0, 255]);
  },
);

test.each(['Float32Array', 'Float64Array'])('getIntercepts fills a %s', (type) => {
  const blob = TextBlob.MakeFromString('I', new Font(null, 40));
  const intervals = foreign(`new ${type}(2)`);
  expect(blob.getIntercepts([-12, -10], intervals)).toBe(2);
  expect([...intervals]).toEqual(blob.getIntercepts([-12, -10]));
});

test('a list of big integers is refused by name', () => {
  expect(() => new Matrix().get9(foreign('new BigInt64Array(9)'))).toThrow(/Expected buffer/);
});
