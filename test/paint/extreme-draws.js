// Draws effects with extreme numbers: `node extreme-draws.js FIRST_SEED COUNT [gpu]`. Each seed is
// printed before it runs, so the last line names the one that crashed or hung.

const skia = require('skia-direct');
const { noise } = require('../support/pixels');

const { ImageFilter: F, Paint, Shader } = skia;
const SIZES = [0, 1e-30, 0.01, 0.5, 1, 3, 20, 300, 5000, 40000, 1e7, 2 ** 31, 1e20, 3e38];

function scene(seed, image) {
  const bytes = noise(4096, seed);
  let next = 0;
  const below = (count) => bytes[next++ % bytes.length] % count;
  const pick = (list) => list[below(list.length)];
  const size = () => (below(2) ? pick(SIZES) : below(32));
  const number = () => (below(3) ? size() : -size());
  const numbers = (count) => Array.from({ length: count }, number);
  const rect = () => skia.Rect.MakeLTRB(...numbers(4)).makeSorted();
  const matrix = () =>
    pick([
      () => numbers(9),
      () => [...numbers(6), 0, 0, 1],
      () => skia.Matrix.Scale(size(), size()),
    ])();
  const stops = () => [['red', 0, 'blue'], { tileMode: below(4), interpolationSpace: below(15) }];
  const shader = () =>
    pick([
      () => Shader.MakeLinearGradient(numbers(2), numbers(2), ...stops()),
      () => Shader.MakeTwoPointConicalGradient(numbers(2), size(), numbers(2), size(), ...stops()),
      () => Shader.MakeTurbulence(size(), size(), below(256), number(), [pick([0, 7, 2 ** 30]), 9]),
      () => image.makeShader(below(4), below(4), { filter: below(2), mipmap: below(3) }, matrix()),
      () =>
        skia.Picture.MakePlaceholder(rect()).makeShader(below(4), below(4), 1, matrix(), rect()),
    ])();
  const filter = (depth) =>
    (depth &&
      pick([
        () => F.MakeBlur(size(), size(), below(4), filter(depth - 1), below(2) ? rect() : null),
        () => F.MakeDilate(size(), size(), filter(depth - 1)),
        () => F.MakeErode(size(), size(), filter(depth - 1)),
        () => F.MakeDropShadow(number(), number(), size(), size(), 'red', filter(depth - 1)),
        () => F.MakeDisplacementMap(0, 3, number(), filter(depth - 1), filter(depth - 1)),
        () => F.MakeMatrixTransform(matrix(), below(2), filter(depth - 1)),
        () => F.MakeMagnifier(rect(), 1 + size(), size(), 1, filter(depth - 1)),
        () => F.MakeTile(rect(), rect(), filter(depth - 1)),
        () => F.MakeCrop(rect(), below(4), filter(depth - 1)),
        () => F.MakeShader(shader()),
        () => F.MakeImage(image, rect(), rect()),
        () =>
          F.MakePointLitSpecular(numbers(3), 'red', number(), size(), number(), filter(depth - 1)),
      ])()) ||
    null;
  const paint = () =>
    new Paint(
      pick([
        () => ({ shader: shader() }),
        () => ({ maskFilter: skia.MaskFilter.MakeBlur(below(4), size()) }),
        () => ({ imageFilter: filter(1 + below(3)) }),
        () => ({ imageFilter: filter(2) }),
      ])(),
    );
  const path = () =>
    pick([() => skia.Path.Oval(rect()), () => skia.Path.Polygon(numbers(10), true)])();

  return (canvas) => {
    if (!below(4)) canvas.concat(matrix());
    pick([
      () => canvas.drawRect(rect(), paint()),
      () => canvas.drawPaint(paint()),
      () => canvas.drawPath(path(), paint()),
      () => canvas.saveLayer({ backdrop: filter(2) }),
      () => canvas.drawPatch(numbers(24), [1, 2, 3, 'red'], numbers(8), 3, paint()),
      () => canvas.drawVertices(skia.Vertices.MakeCopy(1, numbers(10), numbers(10)), 3, paint()),
      () => canvas.drawImageNine(image, [1, 1, 3, 3], rect(), 1, paint()),
      () =>
        canvas.experimental_DrawEdgeAAImageSet([
          { image, src: rect(), dst: rect(), clip: numbers(8), aaFlags: below(16) },
        ]),
      () =>
        canvas.drawShadow(
          path(),
          below(2) ? numbers(3) : [0, 0, size()],
          numbers(3),
          size(),
          'black',
          'red',
          below(16),
        ),
    ])();
  };
}

const [first, count] = process.argv.slice(2).map(Number);
const info = skia.ImageInfo.MakeN32Premul(32, 32);
const surface = process.argv[4]
  ? skia.Surface.MakeRenderTarget(require('skia-direct/gpu').DirectContext.MakeGL(), true, info)
  : skia.Surface.MakeRaster(info);
const image = skia.Image.MakeRasterData(info.makeWH(4, 4), new Uint8Array(64).fill(255));
for (let seed = first; seed < first + count; seed++) {
  require('node:fs').writeSync(1, `${seed}\n`);
  const canvas = surface.getCanvas();
  canvas.save();
  try {
    scene(seed, image)(canvas);
  } catch (error) {
    if (!(error instanceof RangeError) && error.code !== 'ERR_SKIA_LIMIT') throw error;
  }
  canvas.restoreToCount(1);
  surface.flush();
}
console.log('done');
