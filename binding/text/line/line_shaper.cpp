// Shapes one line whose fonts are already chosen; see src/text/line/line-shaper.ts.
#include "include/core/SkFontMetrics.h"
#include "modules/skshaper/include/SkShaper_harfbuzz.h"
#include "modules/skunicode/include/SkUnicode.h"
#include "path/path.h"
#include "text/fonts/glyphs.h"

namespace sd {
namespace {

// Unhinted text scales exactly, so all is shaped at one size. That shares the cache of advances
// between sizes, and keeps any size within HarfBuzz's fixed-point numbers.
constexpr float kShapingSize = 128;
constexpr float kObliqueSkew = -0.25f;
constexpr size_t kMaxLineLength = 1 << 22;

struct LineSettings {
  bool rightToLeft;
  float letterSpacing;
  float wordSpacing;
  std::string language;
  std::vector<SkShaper::Feature> features;
};

}  // namespace

template <>
inline constexpr const char* kHandle<LineSettings> = "LineSettings";

namespace {

SkFont makeFont(sk_sp<SkTypeface> typeface, float size, bool embolden = false, bool skew = false) {
  SkFont font(std::move(typeface), size, 1, skew ? kObliqueSkew : 0);
  font.setEmbolden(embolden);
  font.setSubpixel(true);
  font.setLinearMetrics(true);
  font.setHinting(SkFontHinting::kNone);
  return font;
}

// `ends` has the UTF-8 offset at which each font gives way to the next, and the last one stops.
class FontRuns final : public SkShaper::FontRunIterator {
 public:
  FontRuns(const std::vector<SkFont>& fonts, const std::vector<size_t>& ends)
      : fonts_(fonts), ends_(ends) {}
  void consume() override { current_ = makeFont(fonts_[consumed_++].refTypeface(), kShapingSize); }
  size_t endOfCurrentRun() const override { return consumed_ ? ends_[consumed_ - 1] : 0; }
  bool atEnd() const override { return consumed_ == fonts_.size(); }
  const SkFont& currentFont() const override { return current_; }

 private:
  const std::vector<SkFont>& fonts_;
  const std::vector<size_t>& ends_;
  size_t consumed_ = 0;
  SkFont current_;
};

// Runs in logical order, each with its glyphs from left to right.
class Runs final : public SkShaper::RunHandler {
 public:
  struct Run {
    size_t textStart, textSize, first, count;
    float advance;
  };
  std::vector<Run> runs;
  std::vector<SkUnicode::BidiLevel> levels;
  std::vector<SkGlyphID> glyphs;
  std::vector<SkPoint> positions;
  std::vector<uint32_t> clusters;

 private:
  Buffer runBuffer(const RunInfo& info) override {
    const size_t first = glyphs.size();
    runs.push_back(
        {info.utf8Range.begin(), info.utf8Range.size(), first, info.glyphCount, info.fAdvance.fX});
    levels.push_back(info.fBidiLevel);
    glyphs.resize(first + info.glyphCount);
    positions.resize(glyphs.size());
    clusters.resize(glyphs.size());
    return {glyphs.data() + first, positions.data() + first, nullptr, clusters.data() + first, {}};
  }
  void beginLine() override {}
  void runInfo(const RunInfo&) override {}
  void commitRunInfo() override {}
  void commitRunBuffer(const RunInfo&) override {}
  void commitLine() override {}
};

struct Shaper {
  sk_sp<SkShapers::Factory> factory = shaperFactory();
  std::unique_ptr<SkShaper> harfBuzz =
      SkShapers::HB::ShapeDontWrapOrReorder(sk_ref_sp(factory->getUnicode()), nullptr);
};

// Nothing before U+0580, whose UTF-8 starts with this byte, is written from right to left.
bool mayBeRightToLeft(std::string_view text) {
  return std::ranges::any_of(text, [](uint8_t byte) { return byte >= 0xd6; });
}

Runs shapeRuns(Shaper& shaper, const LineSettings& settings, std::string_view text,
               FontRuns fonts) {
  const auto bidi =
      settings.rightToLeft || mayBeRightToLeft(text)
          ? shaper.factory->makeBidiRunIterator(text.data(), text.size(), settings.rightToLeft)
          : std::make_unique<SkShaper::TrivialBiDiRunIterator>(0, text.size());
  const auto scripts = SkShapers::HB::ScriptRunIterator(text.data(), text.size());
  if (!shaper.harfBuzz || !bidi) throw Error(Code::Internal, "The text could not be shaped");
  SkShaper::TrivialLanguageRunIterator language(settings.language.c_str(), text.size());
  auto features = settings.features;
  for (auto& feature : features) feature.end = text.size();
  Runs runs;
  shaper.harfBuzz->shape(text, fonts, *bidi, *scripts, language, features, {}, &runs);
  return runs;
}

float spacingAfter(const LineSettings& settings, std::string_view cluster) {
  const bool separatesWords = cluster.starts_with(' ') || cluster.starts_with("\u00a0");
  return settings.letterSpacing + (separatesWords ? settings.wordSpacing : 0);
}

auto shapeLine(Shaper& shaper, const LineSettings& settings, std::string_view text,
               const std::vector<SkFont>& fonts, const std::vector<size_t>& ends) {
  const Runs shaped = shapeRuns(shaper, settings, text, {fonts, ends});
  std::vector<int32_t> order(shaped.runs.size());
  if (order.size() > 1)
    shaper.factory->getUnicode()->reorderVisual(shaped.levels.data(), int(order.size()),
                                                order.data());

  SkTextBlobBuilder builder;
  double x = 0;
  for (int32_t index : order) {
    const Runs::Run& run = shaped.runs[index];
    if (run.count == 0) continue;
    const SkFont& font = fonts[std::ranges::upper_bound(ends, run.textStart) - ends.begin()];
    const double scale = font.getSize() / kShapingSize;
    // The characters travel with the glyphs, for the SVG canvas to write.
    const auto& buffer = builder.allocRunTextPos(font, int(run.count), int(run.textSize));
    text.copy(buffer.utf8text, run.textSize, run.textStart);
    for (size_t i = 0, at = run.first; i < run.count; ++i, ++at) {
      buffer.glyphs[i] = shaped.glyphs[at];
      buffer.clusters[i] = shaped.clusters[at] - run.textStart;
      buffer.points()[i] = {float(x + shaped.positions[at].fX * scale),
                            float(shaped.positions[at].fY * scale)};
      if (i + 1 == run.count || shaped.clusters[at + 1] != shaped.clusters[at]) {
        x += spacingAfter(settings, text.substr(shaped.clusters[at]));
      }
    }
    x += run.advance * scale;
  }
  return std::tuple(weighed(builder.make()), x);
}

// Turns the UTF-16 offsets between runs into UTF-8 ones, and adds the end of the text.
std::vector<size_t> utf8Ends(std::string_view text, const std::vector<uint32_t>& utf16Ends) {
  std::vector<size_t> ends;
  for (size_t at = 0, units = 0; at < text.size() && ends.size() < utf16Ends.size(); ++at) {
    const uint8_t byte = text[at];
    if ((byte & 0xc0) == 0x80) continue;
    if (at > 0 && units >= utf16Ends[ends.size()]) ends.push_back(at);
    units += byte >= 0xf0 ? 2 : 1;
  }
  ends.push_back(text.size());
  return ends;
}

// Calls `visit(font, glyph, outline, matrix)`. A bitmap glyph has a null outline.
template <class Visit>
void forEachGlyph(const SkTextBlob& blob, Visit visit) {
  SkTextBlob::Iter::ExperimentalRun run;
  for (SkTextBlob::Iter runs(blob); runs.experimentalNext(&run);) {
    int i = 0;
    auto next = [&](const SkPath* outline, SkMatrix matrix) {
      visit(run.font, run.glyphs[i], outline,
            matrix.postTranslate(run.positions[i].fX, run.positions[i].fY));
      ++i;
    };
    run.font.getPaths({run.glyphs, size_t(run.count)},
                      [](const SkPath* outline, const SkMatrix& matrix, void* context) {
      (*static_cast<decltype(next)*>(context))(outline, matrix);
    }, &next);
  }
}

const Group lineShaper("lineShaper", [](Functions& f) {
  f.def("makeSettings(rightToLeft, letterSpacing, wordSpacing, language, features)",
        [](bool rightToLeft, float letters, float words, std::string language,
           std::vector<uint32_t> pairs) {
    LineSettings settings{rightToLeft, letters, words, language.empty() ? "und" : language, {}};
    for (size_t i = 0; i + 1 < pairs.size(); i += 2)
      settings.features.push_back({pairs[i], pairs[i + 1], 0, 0});
    return settings;
  });
  f.def("makeFont(typeface, size, embolden, skew)",
        [](sk_sp<SkTypeface> typeface, NonNegative size, bool embolden, bool skew) {
    return makeFont(std::move(typeface), size, embolden, skew);
  });
  f.def("extent(typeface, size)", [](sk_sp<SkTypeface> typeface, NonNegative size) {
    SkFontMetrics metrics;
    makeFont(std::move(typeface), kShapingSize).getMetrics(&metrics);
    const double scale = size / kShapingSize;
    return std::tuple(-metrics.fAscent * scale, metrics.fDescent * scale);
  });
  f.def("shape(settings, text, fonts, ends)",
        [](Runtime& runtime, const LineSettings& settings, std::string text,
           std::vector<SkFont> fonts, std::vector<uint32_t> utf16Ends) {
    if (text.empty()) return std::tuple(weighed(nullptr), 0.0);
    checkTextLength("text", text.size(), kMaxLineLength);
    const auto ends = utf8Ends(text, utf16Ends);
    requireLength("fonts", fonts.size(), ends.size());
    return shapeLine(runtime.state<Shaper>(), settings, text, fonts, ends);
  });
  // These two take only what `shape` gave, where each glyph has a position of its own.
  f.def("inkBounds(blob)", [](const SkTextBlob& blob) {
    SkRect ink = SkRect::MakeEmpty();
    forEachGlyph(blob, [&](const SkFont& font, SkGlyphID glyph, const SkPath* outline,
                           const SkMatrix& matrix) {
      if (outline && !outline->isEmpty()) return ink.join(matrix.mapRect(outline->getBounds()));
      ink.join(font.getBounds(glyph, nullptr)
                   .makeOffset(matrix.getTranslateX(), matrix.getTranslateY()));
    });
    return ink;
  });
  f.def("outline(blob)", [](const SkTextBlob& blob) {
    SkPathBuilder path;
    forEachGlyph(blob,
                 [&](const SkFont&, SkGlyphID, const SkPath* outline, const SkMatrix& matrix) {
      if (outline) path.addPath(*outline, matrix);
    });
    return path.detach();
  });
});

}  // namespace
}  // namespace sd
