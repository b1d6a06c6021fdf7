const skia = require('skia-direct');
const { headerEnum, namedValues } = require('../support/headers');

const DART = 'modules/skparagraph/include/DartTypes.h';
const STYLE = 'modules/skparagraph/include/TextStyle.h';

test.each(
  [
    ['FontWeight', 'include/core/SkFontStyle.h', 'Weight', '_Weight'],
    ['FontWidth', 'include/core/SkFontStyle.h', 'Width', '_Width'],
    ['FontSlant', 'include/core/SkFontStyle.h', 'Slant', '_Slant'],
    ['FontEdging', 'include/core/SkFont.h', 'Edging'],
    ['FontHinting', 'include/core/SkFontTypes.h', 'SkFontHinting'],
    ['TextEncoding', 'include/core/SkFontTypes.h', 'SkTextEncoding'],
    ['FontMetricsFlags', 'include/core/SkFontMetrics.h', 'FontMetricsFlags', '_Flag'],
    ['SerializeBehavior', 'include/core/SkTypeface.h', 'SerializeBehavior'],
    ...[
      'Affinity',
      'RectHeightStyle',
      'RectWidthStyle',
      'TextAlign',
      'TextBaseline',
      'TextDirection',
    ].map((name) => [name, DART, name]),
    ...['TextDecoration', 'TextDecorationStyle', 'TextDecorationMode', 'PlaceholderAlignment'].map(
      (name) => [name, STYLE, name],
    ),
  ].map((row) => [row[0], row.slice(1)]),
)("%s has the header's values", (name, source) => {
  expect(namedValues(skia[name])).toEqual(headerEnum(...source));
});
