import { type Case, type Contender, type Pixels, US, defineSuite } from '../harness';

type Skia = typeof import('skia-direct');
type Canvas = import('skia-direct').Canvas;

const [WIDTH, HEIGHT] = [1200, 800];
const COUNT = 100_000;

/** A tilted cloud of points, the same on every run. */
function cloud(): Float32Array {
  let state = 1;
  const random = (): number => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  const positions = new Float32Array(2 * COUNT);
  for (let i = 0; i < COUNT; i++) {
    const along = (random() + random()) / 2;
    positions.set(
      [along * WIDTH, (0.4 * (1 - along) + 0.3 * (random() + random())) * HEIGHT],
      2 * i,
    );
  }
  return positions;
}

/** Times `setUp`'s drawing on a white surface. */
const onSurface =
  (setUp: (skia: Skia, canvas: Canvas) => () => void): Contender =>
  async () => {
    const skia = await import('skia-direct');
    const info = skia.ImageInfo.Make(
      WIDTH,
      HEIGHT,
      skia.ColorType.RGBA_8888,
      skia.AlphaType.Premul,
    );
    const data = new Uint8Array(info.computeMinByteSize());
    const canvas = skia.Surface.MakeRasterDirect(info, data)?.getCanvas();
    if (!canvas) throw new Error('No surface');
    const draw = setUp(skia, canvas);
    return {
      run(): Pixels {
        canvas.clear('white');
        draw();
        return { data, width: WIDTH, height: HEIGHT };
      },
    };
  };

function scatter(name: string, makeMarker: (skia: Skia) => import('skia-direct').Path): Case {
  const style = { color: '#1f77b460', antiAlias: true };
  return {
    name: `a scatter plot of 100,000 ${name}`,
    contenders: {
      drawPath: onSurface((skia, canvas) => {
        const [marker, positions, paint] = [makeMarker(skia), cloud(), new skia.Paint(style)];
        return () => {
          for (let i = 0; i < positions.length; i += 2) {
            canvas.save();
            canvas.translate(positions[i], positions[i + 1]);
            canvas.drawPath(marker, paint);
            canvas.restore();
          }
        };
      }),
      [US]: onSurface((skia, canvas) => {
        const [marker, positions, paint] = [makeMarker(skia), cloud(), new skia.Paint(style)];
        return () => {
          // A new atlas each time, so that making the masks is part of the work.
          const atlas = new skia.PathAtlas(512, 512);
          atlas.drawShapes(canvas, marker, positions, paint);
          atlas.dispose();
        };
      }),
    },
    equivalence: { minPsnr: 42 },
    targets: [{ against: 'drawPath', atMost: 0.33 }],
  };
}

export default defineSuite({
  title: 'PathAtlas',
  cases: [
    scatter('circles', ({ Path }) => Path.Circle(0, 0, 3)),
    scatter('stars', ({ Path }) => Path.Polygon([0, -5, 3, 4, -5, -2, 5, -2, -3, 4], true)),
  ],
});
