#include "path/path.h"
#include "support/skia_handles.h"
#include "text/fonts/font_metrics.h"
#include "text/fonts/glyphs.h"

namespace sd {
namespace {

using Glyphs = std::vector<SkGlyphID>;

const Group font("font", [](Functions& f) {
  f.def("make(typeface, size, scaleX, skewX)",
        [](sk_sp<SkTypeface> typeface, NonNegative size, float scaleX, float skewX) {
    return SkFont(std::move(typeface), size, scaleX, skewX);
  });
  f.def("makeWithSize(this, size)",
        [](const SkFont& font, NonNegative size) { return font.makeWithSize(size); });
  f.def("equals(this, other)",
        [](const SkFont& font, const SkFont& other) { return font == other; });
  f.def("getTypeface(this)", [](const SkFont& font) { return Sure{font.refTypeface()}; });
  f.def("setTypeface(this, typeface)",
        [](SkFont& font, sk_sp<SkTypeface> typeface) { font.setTypeface(std::move(typeface)); });
  f.def("isForceAutoHinting(this)", [](const SkFont& font) { return font.isForceAutoHinting(); });
  f.def("setForceAutoHinting(this, forceAutoHinting)",
        [](SkFont& font, bool value) { font.setForceAutoHinting(value); });
  f.def("isEmbeddedBitmaps(this)", [](const SkFont& font) { return font.isEmbeddedBitmaps(); });
  f.def("setEmbeddedBitmaps(this, embeddedBitmaps)",
        [](SkFont& font, bool value) { font.setEmbeddedBitmaps(value); });
  f.def("isSubpixel(this)", [](const SkFont& font) { return font.isSubpixel(); });
  f.def("setSubpixel(this, subpixel)", [](SkFont& font, bool value) { font.setSubpixel(value); });
  f.def("isLinearMetrics(this)", [](const SkFont& font) { return font.isLinearMetrics(); });
  f.def("setLinearMetrics(this, linearMetrics)",
        [](SkFont& font, bool value) { font.setLinearMetrics(value); });
  f.def("isEmbolden(this)", [](const SkFont& font) { return font.isEmbolden(); });
  f.def("setEmbolden(this, embolden)", [](SkFont& font, bool value) { font.setEmbolden(value); });
  f.def("isBaselineSnap(this)", [](const SkFont& font) { return font.isBaselineSnap(); });
  f.def("setBaselineSnap(this, baselineSnap)",
        [](SkFont& font, bool value) { font.setBaselineSnap(value); });
  f.def("getEdging(this)", [](const SkFont& font) { return font.getEdging(); });
  f.def("setEdging(this, edging)",
        [](SkFont& font, SkFont::Edging value) { font.setEdging(value); });
  f.def("getHinting(this)", [](const SkFont& font) { return font.getHinting(); });
  f.def("setHinting(this, hinting)",
        [](SkFont& font, SkFontHinting value) { font.setHinting(value); });
  f.def("getSize(this)", [](const SkFont& font) { return font.getSize(); });
  f.def("setSize(this, size)", [](SkFont& font, NonNegative value) { font.setSize(value); });
  f.def("getScaleX(this)", [](const SkFont& font) { return font.getScaleX(); });
  f.def("setScaleX(this, scaleX)", [](SkFont& font, float value) { font.setScaleX(value); });
  f.def("getSkewX(this)", [](const SkFont& font) { return font.getSkewX(); });
  f.def("setSkewX(this, skewX)", [](SkFont& font, float value) { font.setSkewX(value); });

  f.def("textToGlyphs(this, text)",
        [](const SkFont& font, GlyphSource text) { return std::move(text).glyphsIn(font); });
  f.def("measureText(this, text, paint)",
        [](const SkFont& font, GlyphSource text, const SkPaint* paint) {
    const Glyphs glyphs = std::move(text).glyphsIn(font);
    return font.measureText(glyphs.data(), byteSize(glyphs), SkTextEncoding::kGlyphID, nullptr,
                            paint);
  });
  f.def("measureTextBounds(this, text, paint)",
        [](const SkFont& font, GlyphSource text, const SkPaint* paint) {
    const Glyphs glyphs = std::move(text).glyphsIn(font);
    SkRect bounds;
    font.measureText(glyphs.data(), byteSize(glyphs), SkTextEncoding::kGlyphID, &bounds, paint);
    return bounds;
  });
  f.def("getWidthsBounds(this, glyphs, paint)",
        [](const SkFont& font, Glyphs glyphs, const SkPaint* paint) {
    std::vector<float> widths(glyphs.size());
    std::vector<SkRect> bounds(glyphs.size());
    font.getWidthsBounds(glyphs, widths, bounds, paint);
    return std::tuple(std::move(widths), std::move(bounds));
  });
  f.def("getWidths(this, glyphs)", [](const SkFont& font, Glyphs glyphs) {
    std::vector<float> widths(glyphs.size());
    font.getWidths(glyphs, widths);
    return widths;
  });
  f.def("getPos(this, glyphs, origin)", [](const SkFont& font, Glyphs glyphs, SkPoint origin) {
    std::vector<SkPoint> positions(glyphs.size());
    font.getPos(glyphs, positions, origin);
    return positions;
  });
  f.def("getIntercepts(this, glyphs, positions, top, bottom, paint)",
        [](const SkFont& font, Glyphs glyphs, std::vector<SkPoint> positions, float top,
           float bottom, const SkPaint* paint) {
    requireLength("positions", positions.size(), glyphs.size());
    return font.getIntercepts(glyphs, positions, top, bottom, paint);
  });
  f.def("getPath(this, glyph)",
        [](const SkFont& font, SkGlyphID glyph) { return font.getPath(glyph); });
  f.def("getMetrics(this)", [](const SkFont& font) {
    SkFontMetrics metrics;
    font.getMetrics(&metrics);
    return metrics;
  });
  f.def("getSpacing(this)", [](const SkFont& font) { return font.getSpacing(); });
});

}  // namespace
}  // namespace sd
