const { inspect } = require('node:util');
const fc = require('fast-check');
const {
  IRect,
  Paint,
  Path,
  Region,
  RegionCliperator,
  RegionIterator,
  RegionSpanerator,
} = require('skia-direct');
const { coverageOf } = require('../support/pixels');
const { expectSafeReader, serializedFixture } = require('../support/serialized');

const { Op } = Region;
const SIDE = 10;
const PIXELS = Array.from({ length: SIDE * SIDE }, (_, i) => [i % SIDE, Math.floor(i / SIDE)]);
const LIMIT = expect.objectContaining({ code: 'ERR_SKIA_LIMIT' });

/** For each pixel, whether one of the rectangles covers it. */
const cover = (rects) =>
  PIXELS.map(([x, y]) => [...rects].some(([l, t, r, b]) => x >= l && x < r && y >= t && y < b));
const painted = (draw) => Array.from(coverageOf(SIDE, draw), Boolean);
const rect = fc.array(fc.nat(SIDE), { minLength: 4, maxLength: 4 });
const rects = fc.array(rect, { maxLength: 12 });
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 150 });

function regionOf(list) {
  const region = new Region();
  region.setRects(list);
  return region;
}

const ell = () => regionOf(new Int32Array([0, 0, 2, 4, 0, 2, 6, 4]));

describe('against a plain set of pixels', () => {
  test.each([
    ['Difference', (a, b) => a && !b],
    ['Intersect', (a, b) => a && b],
    ['Union', (a, b) => a || b],
    ['XOR', (a, b) => a !== b],
    ['ReverseDifference', (a, b) => b && !a],
    ['Replace', (a, b) => b],
  ])('%s in every form', (name, formula) => {
    check(rects, rects, rect, (a, b, r) => {
      const forms = [
        [a, b, [regionOf(b)]],
        [a, [r], [r]],
        [a, [r], r],
        [b, a, [regionOf(b), regionOf(a)]],
        [[r], b, [r, regionOf(b)]],
        [b, [r], [regionOf(b), IRect.Make(r)]],
      ];
      for (const [first, second, args] of forms) {
        const [region, others] = [regionOf(a), cover(second)];
        const expected = cover(first).map((inside, i) => formula(inside, others[i]));
        expect(region.op(...args, Op[name])).toBe(expected.includes(true));
        expect(cover(region).join()).toBe(expected.join());
      }
    });
  });

  test('questions', () => {
    check(rects, rect, (list, r) => {
      const [region, own, other] = [regionOf(list), cover(list), cover([r])];
      const shares = own.some((inside, i) => inside && other[i]);
      const holds = shares && other.every((inside, i) => !inside || own[i]);
      expect(PIXELS.map((pixel) => region.contains(pixel))).toEqual(own);
      expect([region.intersects(r), region.intersects(new Region(r))]).toEqual([shares, shares]);
      expect([region.contains(r), region.contains(new Region(r))]).toEqual([holds, holds]);
      expect(region.quickContains(...r)).toBe(holds && region.isRect());
      const apart = !region.getBounds().intersectsWithRect(r);
      expect([region.quickReject(r), region.quickReject(new Region(r))]).toEqual([apart, apart]);
      expect(region.equals(regionOf(list.toReversed()))).toBe(true);
    });
  });

  test('iterators, outlines, drawing and bytes', () => {
    check(rects, rect, (list, clip) => {
      const [region, own, clipped] = [regionOf(list), cover(list), cover([clip])];
      const both = own.map((inside, i) => inside && clipped[i]);
      expect(cover([...new RegionCliperator(region, clip)])).toEqual(both);
      const [left, y, right] = clip;
      const spans = Array.from(new RegionSpanerator(region, y, left, right), (span) => [
        span.left,
        y,
        span.right,
        y + 1,
      ]);
      expect(cover(spans)).toEqual(
        cover([[left, y, right, y + 1]]).map((inside, i) => inside && own[i]),
      );
      expect(painted((canvas) => canvas.drawRegion(region, new Paint()))).toEqual(own);
      const traced = new Region();
      traced.setPath(region.getBoundaryPath(), clip);
      expect(cover(traced)).toEqual(both);
      expect(Region.Deserialize(region.serialize()).equals(region)).toBe(true);
    });
  });
});

test('is empty, a rectangle or complex', () => {
  const region = ell();
  const state = () => [
    region.isEmpty(),
    region.isRect(),
    region.isComplex(),
    region.computeRegionComplexity(),
    ...region.getBounds(),
  ];
  expect(state()).toEqual([false, false, true, 2, 0, 0, 6, 4]);
  expect([region.setRect(1, 2, 3, 4), ...state()]).toEqual([
    true,
    false,
    true,
    false,
    1,
    1,
    2,
    3,
    4,
  ]);
  expect([region.setEmpty(), ...state()]).toEqual([false, true, false, false, 0, 0, 0, 0, 0]);
  expect([region.setRect([5, 5, 1, 9]), region.getBoundaryPath(new Path())]).toEqual([
    false,
    false,
  ]);
  expect(() => region.setRect([0, 0, 1.5, 1])).toThrow(RangeError);
  expect(Region.kOpCnt).toBe(Op.LastOp + 1);
});

test('copies are independent', () => {
  const [region, assigned, moved] = [ell(), new Region(), new Region()];
  const copy = region.clone();
  expect(assigned.setRegion(region)).toBe(true);
  region.translate(1, 0, moved);
  region.translate(9, 9, null);
  region.translate(0, -1);
  region.swap(moved);
  expect([copy, assigned, region, moved].map(String)).toEqual([
    'SkRegion((0,0,2,2)(0,2,6,4))',
    'SkRegion((0,0,2,2)(0,2,6,4))',
    'SkRegion((1,0,3,2)(1,2,7,4))',
    'SkRegion((0,-1,2,1)(0,1,6,3))',
  ]);
  expect(inspect(copy)).toMatch(/^Region {.*IRect\(0, 2, 6, 4\)/s);
});

test.each(['Winding', 'InverseEvenOdd'])('setPath covers what a %s fill paints', (type) => {
  const path = Path.Circle(5, 5, 4).addCircle(5, 5, 2).setFillType(Path.FillType[type]);
  const region = new Region();
  expect(region.setPath(path, new Region([0, 0, SIDE, SIDE]))).toBe(true);
  expect(cover(region)).toEqual(painted((canvas) => canvas.drawPath(path, new Paint())));
  const far = new Region();
  far.setPath(path.makeOffset(100_000, 0), [100_000, 0, 100_000 + SIDE, SIDE]);
  far.translate(-100_000, 0);
  expect(String(far)).toBe(String(region));
});

test('an iterator sees edits only after rewind or reset', () => {
  const region = ell();
  const iter = new RegionIterator(region);
  region.setRect(7, 7, 8, 8);
  iter.next();
  expect([iter.done(), ...iter.rect()]).toEqual([false, 0, 2, 6, 4]);
  iter.next();
  iter.next();
  expect([iter.done(), iter.rgn() === region, iter.rewind(), ...iter.rect()]).toEqual([
    true,
    true,
    true,
    7,
    7,
    8,
    8,
  ]);
  iter.reset(new Region());
  const blank = new Region.Iterator();
  expect([iter.done(), blank.done(), blank.rewind(), blank.rgn()]).toEqual([
    true,
    true,
    false,
    null,
  ]);
  const spans = new Region.Spanerator(ell(), 3, 1, 9);
  expect([spans.next(), spans.next()]).toEqual([{ left: 1, right: 6 }, null]);
});

describe('limits', () => {
  const everything = IRect.MakeMaximum();

  test('an area that Skia cannot hold is refused rather than lost', () => {
    expect(() => new Region(everything)).toThrow(RangeError);
    const region = new Region([-2e9, 0, -1e9, 1]);
    expect(() => region.op([1e9, 0, 2e9, 1], Op.Union)).toThrow(/extent/);
    expect(() => region.translate(-1e9, 0)).toThrow(RangeError);
    expect([region.intersects(everything), region.op(everything, Op.Intersect)]).toEqual([
      true,
      true,
    ]);
    expect([...new RegionCliperator(region, everything)]).toEqual([new IRect(-2e9, 0, -1e9, 1)]);
  });

  test('a result too complex to store is refused', () => {
    const stripes = (make) => regionOf(Array.from({ length: 20_000 }, (_, i) => make(2 * i)));
    const columns = stripes((x) => [x, 0, x + 1, 40_000]);
    expect(() =>
      columns.op(
        stripes((y) => [0, y, 40_000, y + 1]),
        Op.XOR,
      ),
    ).toThrow(LIMIT);
    expect([columns.op(columns, Op.Union), columns.computeRegionComplexity()]).toEqual([
      true,
      20_000,
    ]);
  });

  test('a huge clip is fine but a huge curve is not', () => {
    const [region, clip] = [new Region(), [-1e9, -1e9, 1e9, 1e9]];
    region.setPath(Path.Circle(0, 0, 50_000), clip);
    expect([region.contains(35_000, 35_000), region.contains(36_000, 36_000)]).toEqual([
      true,
      false,
    ]);
    expect(region.setPath(Path.Rect(clip), clip) && region.isRect()).toBe(true);
    expect(() => region.setPath(Path.Circle(0, 0, 1e8), clip)).toThrow(LIMIT);
  });
});

describe('bytes', () => {
  test('are written into and read from the caller’s memory', () => {
    const [size, memory, region] = [
      ell().writeToMemory(null),
      new Uint8Array(200).subarray(1),
      new Region(),
    ];
    expect(ell().writeToMemory(memory)).toBe(size);
    expect([
      region.readFromMemory(memory, memory.length),
      region.readFromMemory(memory, size - 1),
    ]).toEqual([size, 0]);
    expect(region.equals(ell())).toBe(true);
    expect(() => region.writeToMemory(new Uint8Array(size - 1))).toThrow(RangeError);
    expect(() => region.readFromMemory(memory, 200)).toThrow(RangeError);
  });

  test('the stored file opens', () => {
    expect(Region.Deserialize(serializedFixture('region.bin')).equals(ell())).toBe(true);
  });

  test('bad ones are harmless', () => {
    expectSafeReader(ell().serialize(), Region.Deserialize, (region) => {
      expect([...region]).toHaveLength(region.computeRegionComplexity());
      region.op(ell(), Op.Difference);
    });
  });
});
