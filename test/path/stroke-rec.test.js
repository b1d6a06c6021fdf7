const { Paint, Path, StrokeRec } = require('skia-direct');

const { Style } = StrokeRec;

test('moves between styles', () => {
  const rec = new StrokeRec(StrokeRec.InitStyle.Hairline);
  const state = () => [rec.getStyle(), rec.isHairlineStyle(), rec.isFillStyle(), rec.needToApply()];
  expect(state()).toEqual([Style.Hairline, true, false, false]);
  rec.setFillStyle();
  expect(state()).toEqual([Style.Fill, false, true, false]);
  rec.setStrokeStyle(3, true);
  expect(state()).toEqual([Style.StrokeAndFill, false, false, true]);
  expect(new StrokeRec(rec).hasEqualEffect(rec)).toBe(true);
  expect(new StrokeRec().hasEqualEffect(rec.setHairlineStyle())).toBe(false);
  expect(() => rec.setStrokeStyle(-1)).toThrow(RangeError);
  expect(() => rec.setResScale(0)).toThrow(RangeError);
});

test('goes to a paint and back', () => {
  const paint = new Paint();
  new StrokeRec()
    .setStrokeStyle(6)
    .setStrokeParams(Paint.Cap.Round, Paint.Join.Bevel, 9)
    .applyToPaint(paint);
  const rec = new StrokeRec(paint, Paint.Style.StrokeAndFill, 2);
  expect([rec.getWidth(), rec.getCap(), rec.getJoin(), rec.getMiter()]).toEqual([
    6,
    Paint.Cap.Round,
    Paint.Join.Bevel,
    9,
  ]);
  expect([rec.getStyle(), rec.getResScale(), rec.getInflationRadius()]).toEqual([
    Style.StrokeAndFill,
    2,
    3,
  ]);
  expect(new StrokeRec(paint).getStyle()).toBe(Style.Stroke);
});

test('outlines a stroke, but not a fill', () => {
  const path = Path.Line([0, 5], [10, 5]);
  expect([new StrokeRec().applyToPath(path), new StrokeRec().applyToPath(path, path)]).toEqual([
    null,
    false,
  ]);
  expect(new StrokeRec().setStrokeStyle(4).applyToPath(path, path)).toBe(true);
  expect([...path.getBounds()]).toEqual([0, 3, 10, 7]);
});
