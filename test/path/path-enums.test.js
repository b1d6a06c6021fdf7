const {
  Matrix,
  Path,
  PathEffect,
  PathMeasure,
  PathOp,
  RRect,
  Region,
  StrokeRec,
} = require('skia-direct');
const { headerEnum, namedValues } = require('../support/headers');

test.each([
  ['core/SkPathTypes.h', 'SkPathFillType', '', Path.FillType, {}],
  ['core/SkPathTypes.h', 'SkPathDirection', '', Path.Direction, {}],
  ['core/SkPathTypes.h', 'SkPathVerb', '', Path.Verb, { Done: 6 }],
  ['core/SkPathTypes.h', 'SkPathSegmentMask', '_SkPathSegmentMask', Path.SegmentMask, {}],
  ['core/SkPath.h', 'AddPathMode', '_AddPathMode', Path.AddPathMode, {}],
  ['core/SkPathBuilder.h', 'ArcSize', '_ArcSize', Path.ArcSize, {}],
  ['pathops/SkPathOps.h', 'SkPathOp', '_SkPathOp', PathOp, {}],
  [
    'core/SkPathMeasure.h',
    'MatrixFlags',
    '_MatrixFlag',
    PathMeasure.MatrixFlags,
    { GetPosAndTan: 3 },
  ],
  ['core/SkRegion.h', 'Op', '_Op', Region.Op, { LastOp: 5 }],
  ['core/SkStrokeRec.h', 'InitStyle', '_InitStyle', StrokeRec.InitStyle, {}],
  ['core/SkStrokeRec.h', 'Style', '_Style', StrokeRec.Style, {}],
  ['effects/Sk1DPathEffect.h', 'Style', '_Style', PathEffect.Path1DStyle, {}],
  ['effects/SkTrimPathEffect.h', 'Mode', '', PathEffect.TrimMode, {}],
  ['core/SkMatrix.h', 'ScaleToFit', '_ScaleToFit', Matrix.ScaleToFit, {}],
  ['core/SkMatrix.h', 'TypeMask', '_Mask', Matrix.TypeMask, {}],
  ['core/SkRRect.h', 'Type', '_Type', RRect.Type, {}],
  ['core/SkRRect.h', 'Corner', '_Corner', RRect.Corner, {}],
])('%s: %s', (file, name, suffix, ours, derived) => {
  expect(namedValues(ours)).toEqual({ ...headerEnum(`include/${file}`, name, suffix), ...derived });
});
