// Text blobs, their builder, and a canvas's text methods.
#include "canvas/target.h"
#include "support/skia_handles.h"
#include "text/fonts/glyphs.h"

namespace sd {
namespace {

using Glyphs = std::vector<SkGlyphID>;

struct BlobBuilder {
  SkTextBlobBuilder runs;
  size_t glyphCount = 0;
  size_t cost() const { return glyphCount * sizeof(SkRSXform); }
};

// The text that a run's glyphs came from, which SVG output and the like can use.
struct RunText {
  std::string text;
  std::vector<uint32_t> clusters;
};

}  // namespace

template <>
inline constexpr const char* kHandle<std::unique_ptr<BlobBuilder>> = "TextBlobBuilder";
template <>
inline constexpr auto kFields<RunText> =
    std::tuple{field("text", &RunText::text), field("clusters", &RunText::clusters)};

namespace {

// Checks a run, has `allocate(count, textBytes)` make room for it, and fills that in.
template <class Position, class Allocate>
void addRun(BlobBuilder& builder, const SkFont& font, GlyphSource source,
            const std::vector<Position>* positions, const RunText* text, Allocate allocate) {
  const Glyphs glyphs = std::move(source).glyphsIn(font);
  if (positions) requireLength("positions", positions->size(), glyphs.size());
  checkTextLength("the blob", builder.glyphCount + glyphs.size());
  if (text) {
    checkTextLength("text", text->text.size());
    requireLength("clusters", text->clusters.size(), glyphs.size());
    for (uint32_t cluster : text->clusters) requireIndex("a cluster", cluster, text->text.size());
  }
  if (glyphs.empty()) return;
  builder.glyphCount += glyphs.size();
  const auto& run = allocate(int(glyphs.size()), text ? int(text->text.size()) : 0);
  std::ranges::copy(glyphs, run.glyphs);
  if (positions) std::ranges::copy(*positions, reinterpret_cast<Position*>(run.pos));
  if (text) {
    std::ranges::copy(text->text, run.utf8text);
    std::ranges::copy(text->clusters, run.clusters);
  }
}

std::vector<float> intercepts(const SkTextBlob& blob, const std::vector<float>& band,
                              const SkPaint* paint) {
  requireLength("bounds", band.size(), 2);
  std::vector<float> intervals(blob.getIntercepts(band.data(), nullptr, paint));
  blob.getIntercepts(band.data(), intervals.data(), paint);
  return intervals;
}

const Group textBlob("textBlob", [](Functions& f) {
  f.def("makeFromText(text, font)", [](GlyphSource text, const SkFont& font) {
    const Glyphs glyphs = std::move(text).glyphsIn(font);
    return weighed(
        SkTextBlob::MakeFromText(glyphs.data(), byteSize(glyphs), font, SkTextEncoding::kGlyphID));
  });
  f.def("bounds(this)", [](const SkTextBlob& blob) { return blob.bounds(); });
  f.def("uniqueID(this)", [](const SkTextBlob& blob) { return blob.uniqueID(); });
  f.def("getIntercepts(this, bounds, paint)",
        [](const SkTextBlob& blob, std::vector<float> band, const SkPaint* paint) {
    return intercepts(blob, band, paint);
  });
  f.def("runs(this)", [](const SkTextBlob& blob) {
    std::vector<std::tuple<Sure<sk_sp<SkTypeface>>, Glyphs>> runs;
    SkTextBlob::Iter::Run run;
    for (SkTextBlob::Iter iterator(blob); iterator.next(&run);) {
      runs.emplace_back(Sure{sk_ref_sp(run.fTypeface)},
                        Glyphs(run.fGlyphIndices, run.fGlyphIndices + run.fGlyphCount));
    }
    return runs;
  });

  f.def("makeBuilder()", [] { return Sure{std::make_unique<BlobBuilder>()}; });
  f.def("make(this)", [](BlobBuilder& builder) {
    builder.glyphCount = 0;
    return weighed(builder.runs.make());
  });
  f.def("allocRun(this, font, glyphs, x, y, bounds, source)",
        [](BlobBuilder& builder, const SkFont& font, GlyphSource glyphs, float x, float y,
           const SkRect* bounds, const RunText* text) {
    addRun<float>(builder, font, std::move(glyphs), nullptr, text, [&](int count, int bytes) {
      return builder.runs.allocRunText(font, count, x, y, bytes, bounds);
    });
  });
  f.def("allocRunPosH(this, font, glyphs, positions, y, bounds, source)",
        [](BlobBuilder& builder, const SkFont& font, GlyphSource glyphs, std::vector<float> xs,
           float y, const SkRect* bounds, const RunText* text) {
    addRun(builder, font, std::move(glyphs), &xs, text, [&](int count, int bytes) {
      return builder.runs.allocRunTextPosH(font, count, y, bytes, bounds);
    });
  });
  f.def("allocRunPos(this, font, glyphs, positions, bounds, source)",
        [](BlobBuilder& builder, const SkFont& font, GlyphSource glyphs,
           std::vector<SkPoint> points, const SkRect* bounds, const RunText* text) {
    addRun(builder, font, std::move(glyphs), &points, text, [&](int count, int bytes) {
      return builder.runs.allocRunTextPos(font, count, bytes, bounds);
    });
  });
  f.def("allocRunRSXform(this, font, glyphs, xforms, bounds, source)",
        [](BlobBuilder& builder, const SkFont& font, GlyphSource glyphs,
           std::vector<SkRSXform> xforms, const SkRect* bounds, const RunText* text) {
    addRun(builder, font, std::move(glyphs), &xforms, text, [&](int count, int bytes) {
      return builder.runs.allocRunTextRSXform(font, count, bytes, bounds);
    });
  });
});

// A blob that has a glyph for each character of the text, and the text as well.
sk_sp<SkTextBlob> spelledOut(const std::string& text, const Glyphs& glyphs, const SkFont& font) {
  SkTextBlobBuilder builder;
  const auto& run = builder.allocRunTextPos(font, int(glyphs.size()), int(text.size()));
  std::ranges::copy(glyphs, run.glyphs);
  font.getPos(glyphs, {run.points(), glyphs.size()});
  std::ranges::copy(text, run.utf8text);
  for (size_t at = 0, glyph = 0; at < text.size() && glyph < glyphs.size(); ++at) {
    if ((text[at] & 0xc0) != 0x80) run.clusters[glyph++] = uint32_t(at);
  }
  return builder.make();
}

const Group canvasText("canvasText", [](Functions& f) {
  f.def("drawSimpleText(this, text, x, y, font, paint)",
        [](Target& target, GlyphSource source, float x, float y, const SkFont& font,
           const SkPaint& paint) {
    const std::string text = target.keepsText() ? source.text() : "";
    const Glyphs glyphs = std::move(source).glyphsIn(font);
    SkCanvas& canvas = target.canvas();
    if (!text.empty() && !glyphs.empty())
      return canvas.drawTextBlob(spelledOut(text, glyphs, font), x, y, paint);
    canvas.drawSimpleText(glyphs.data(), byteSize(glyphs), SkTextEncoding::kGlyphID, x, y, font,
                          paint);
  });
  f.def("drawGlyphs(this, glyphs, positions, origin, font, paint)",
        [](SkCanvas& canvas, Glyphs glyphs, std::vector<SkPoint> positions, SkPoint origin,
           const SkFont& font, const SkPaint& paint) {
    checkTextLength("glyphs", glyphs.size());
    requireLength("positions", positions.size(), glyphs.size());
    canvas.drawGlyphs(glyphs, positions, origin, font, paint);
  });
  f.def("drawGlyphsRSXform(this, glyphs, xforms, origin, font, paint)",
        [](SkCanvas& canvas, Glyphs glyphs, std::vector<SkRSXform> xforms, SkPoint origin,
           const SkFont& font, const SkPaint& paint) {
    checkTextLength("glyphs", glyphs.size());
    requireLength("xforms", xforms.size(), glyphs.size());
    canvas.drawGlyphsRSXform(glyphs, xforms, origin, font, paint);
  });
  f.def("drawTextBlob(this, blob, x, y, paint)",
        [](SkCanvas& canvas, const SkTextBlob& blob, float x, float y, const SkPaint& paint) {
    canvas.drawTextBlob(&blob, x, y, paint);
  });
  // In a blob that has an RSXform run, Skia draws the other runs without the offset.
  f.def("drawMixedTextBlob(this, blob, x, y, paint)",
        [](SkCanvas& canvas, const SkTextBlob& blob, float x, float y, SkPaint paint) {
    if (const SkShader* shader = paint.getShader())
      paint.setShader(shader->makeWithLocalMatrix(SkMatrix::Translate(-x, -y)));
    const SkAutoCanvasRestore restore(&canvas, true);
    canvas.translate(x, y);
    canvas.drawTextBlob(&blob, 0, 0, paint);
  });
});

}  // namespace
}  // namespace sd
