// Fills that Skia would be slow at, which our scan converter draws for it.

const fc = require('fast-check');
const skia = require('skia-direct');
const { coverage, drawn, maxDifference, noise, rgba } = require('../support/pixels');
const { routesOf, taking } = require('../support/routes');

const { BlendMode, ClipOp, Paint, Path, PictureRecorder, Region, Shader } = skia;

const TANGLED = expect.objectContaining({
  code: 'ERR_SKIA_LIMIT',
  message: expect.stringContaining('cross each other'),
});

function series(count, swing) {
  const jitter = noise(count);
  const at = (_, i) => (i % 2 ? 315 + swing * (jitter[i >> 1] / 255 - 0.5) : (600 * i) / count);
  return Path.Polygon(Float32Array.from({ length: 2 * count }, at), false);
}

describe.each([true, false])('with antiAlias %s', (antiAlias) => {
  const paint = (more) => new Paint({ antiAlias, ...more });

  // An odd number of copies of a shape has its area under either rule, and is as slow as a tangle.
  const STAR = 'M64.3 4.2L99.1 120.4 5.6 45.3H123.2L28.7 119.8Z';
  const once = Path.FromSVGString(STAR);
  const often = Path.FromSVGString(STAR.repeat(8001));

  /** Soft edges are sampled otherwise than Skia's, and a hard one may round the other way. */
  function expectSamePicture(draw) {
    let ours;
    taking({ tangles: 1 }, () => (ours = rgba(drawn(128, 128, (canvas) => draw(canvas, often)))));
    const theirs = rgba(drawn(128, 128, (canvas) => draw(canvas, once)));
    const apart = ours.filter((value, i) => Math.abs(value - theirs[i]) > 48);
    expect(apart.length).toBeLessThan(ours.length * (antiAlias ? 0.002 : 0.01));
    expect(new Set(theirs).size).toBeGreaterThan(1);
  }

  test.each(['Winding', 'EvenOdd'])('a tangle is filled by the rule %s', (rule) => {
    expectSamePicture((canvas, path) =>
      canvas.drawPath(new Path(path).setFillType(Path.FillType[rule]), paint()),
    );
  });

  test('with any shader and blend mode, inside any clip', () => {
    const shader = Shader.MakeLinearGradient([0, 0], [128, 0], ['#f008', 'blue']);
    expectSamePicture((canvas, path) => {
      canvas.drawColor('lime');
      canvas.clipPath(Path.Circle(70, 60, 50), ClipOp.Intersect, true);
      canvas.translate(-9, 7);
      canvas.drawPath(path, paint({ shader, blendMode: BlendMode.Src }));
    });
  });

  test('as a clip, and from a picture', () => {
    expectSamePicture((canvas, path) => {
      canvas.clipPath(path, ClipOp.Intersect, antiAlias);
      canvas.drawColor('red');
    });
    expectSamePicture((canvas, path) => {
      const recorder = new PictureRecorder();
      recorder.beginRecording([0, 0, 128, 128]).drawPath(path, paint());
      canvas.drawPicture(recorder.finishRecordingAsPicture());
    });
  });

  test('a noisy series is left to Skia while it is short, and not when it is long', () => {
    const pen = paint({ style: Paint.Style.Stroke, strokeWidth: 2 });
    const stroke = (count) => drawn(1200, 630, (c) => c.drawPath(series(count, 120), pen));
    taking({}, () => stroke(2000));
    let surface;
    taking({ tangles: 1 }, () => (surface = stroke(100_000)));
    // It fills its band, but for a little at the upper and lower edges.
    expect(coverage(surface) / (1200 * 120)).toBeCloseTo(1, 1);
  });

  test('many edges that are few at a time stay with Skia', () => {
    const turn = (2 * Math.PI) / 300_000;
    const ring = new Float32Array(600_000).map(
      (_, i) => 64 + 60 * (i % 2 ? Math.sin : Math.cos)((i >> 1) * turn),
    );
    let surface;
    taking(
      {},
      () => (surface = drawn(128, 128, (c) => c.drawPath(Path.Polygon(ring, true), paint()))),
    );
    expect(coverage(surface) / (Math.PI * 60 * 60)).toBeCloseTo(1, 1);
  });

  describe('what only Skia can fill', () => {
    // About a quarter of all pairs of these edges cross.
    const scribble = Path.Polygon(Float32Array.from(noise(1_200_000)), true);
    scribble.setFillType(Path.FillType.InverseWinding);

    test('is refused if its edges nearly all cross, as a fill and as a clip', () => {
      drawn(256, 256, (canvas) => {
        expect(() => canvas.drawPath(scribble, paint())).toThrow(TANGLED);
        expect(() => canvas.clipPath(scribble, 1, antiAlias)).toThrow(TANGLED);
      });
    });

    test('but not if they cross only outside the clip', () => {
      const surface = drawn(4, 4, (canvas) => {
        canvas.translate(9, 9);
        canvas.drawPath(new Path(scribble).addRect([-9, -9, -7, -5]), paint());
      });
      expect(coverage(surface)).toBe(8);
    });
  });
});

test('the area under a jagged line is taken over sooner than its stroke', () => {
  const area = (count) =>
    drawn(1200, 630, (c) => c.drawPath(series(count, 200), new Paint({ antiAlias: true })));
  expect(routesOf(() => area(500))).toEqual({});
  expect(routesOf(() => area(4000))).toEqual({ tangles: 1 });
});

test('windings of any size count, those that a narrow counter would take for zero too', () => {
  for (const copies of [255, 256, 512, 65536]) {
    // The far squares make it slow for Skia.
    const path = Path.FromSVGString(
      'M2 2h4v4h-4z'.repeat(copies) + 'M9 9h2v110h-2z'.repeat(30_000),
    );
    let surface;
    taking({ tangles: 1 }, () => (surface = drawn(16, 128, (c) => c.drawPath(path, new Paint()))));
    expect(coverage(surface)).toBe(16 + 220);
  }
});

test('a region of a tangle of boxes is their union', () => {
  const box = fc.tuple(...[90, 90, 30, 30].map((max) => fc.integer({ min: 1, max })));
  fc.assert(
    fc.property(fc.array(box, { minLength: 1, maxLength: 5 }), (boxes) => {
      const text = boxes.map(([x, y, w, h]) => `M${x} ${y}h${w}v${h + 60}h-${w}z`).join('');
      const regionOf = (data) => {
        const region = new Region();
        region.setPath(Path.FromSVGString(data), new Region([0, 0, 200, 200]));
        return rgba(drawn(200, 200, (canvas) => canvas.drawRegion(region, new Paint())));
      };
      let ours;
      taking({ tangles: 1 }, () => (ours = regionOf(text.repeat(30_000 / boxes.length))));
      expect(maxDifference(ours, regionOf(text))).toBe(0);
    }),
    { numRuns: 4 },
  );
});
