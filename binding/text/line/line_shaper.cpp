// Shapes one line whose fonts are already chosen; see src/text/line/line-shaper.ts.
#include <set>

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
  // Whether every character has that direction, whatever its own.
  bool isOverride;
  float letterSpacing;
  float wordSpacing;
  std::string language;
  std::vector<SkShaper::Feature> features;
};

// A font, and the features that are on wherever it is used. A tag of zero is none.
struct LineFont {
  SkFont font;
  std::array<SkFourByteTag, 2> features{};
};

}  // namespace

template <>
inline constexpr const char* kHandle<LineSettings> = "LineSettings";
template <>
inline constexpr const char* kHandle<LineFont> = "LineFont";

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
// Skia shapes a run before it asks for the next, so each font puts its features in `slots`. With a
// range for each run instead, Skia would look through all of them for every run.
class FontRuns final : public SkShaper::FontRunIterator {
 public:
  FontRuns(const std::vector<LineFont>& fonts, const std::vector<size_t>& ends,
           std::span<SkShaper::Feature> slots)
      : fonts_(fonts), ends_(ends), slots_(slots) {}
  void consume() override {
    const LineFont& next = fonts_[consumed_++];
    current_ = makeFont(next.font.refTypeface(), kShapingSize);
    for (size_t i = 0; i < slots_.size(); ++i) slots_[i].tag = next.features[i];
  }
  size_t endOfCurrentRun() const override { return consumed_ ? ends_[consumed_ - 1] : 0; }
  bool atEnd() const override { return consumed_ == fonts_.size(); }
  const SkFont& currentFont() const override { return current_; }

 private:
  const std::vector<LineFont>& fonts_;
  const std::vector<size_t>& ends_;
  std::span<SkShaper::Feature> slots_;
  size_t consumed_ = 0;
  SkFont current_;
};

// Runs in logical order, each with its glyphs from left to right.
class Runs final : public SkShaper::RunHandler {
 public:
  struct Run {
    size_t textStart, textSize, first, count;
    float advance;
    SkFourByteTag script;
  };
  std::vector<Run> runs;
  std::vector<SkUnicode::BidiLevel> levels;
  std::vector<SkGlyphID> glyphs;
  // Where the pen is, and how far from there the glyph is drawn.
  std::vector<SkPoint> positions, offsets;
  std::vector<uint32_t> clusters;

 private:
  Buffer runBuffer(const RunInfo& info) override {
    const size_t first = glyphs.size();
    runs.push_back({info.utf8Range.begin(), info.utf8Range.size(), first, info.glyphCount,
                    info.fAdvance.fX, info.fScript});
    levels.push_back(info.fBidiLevel);
    glyphs.resize(first + info.glyphCount);
    positions.resize(glyphs.size());
    offsets.resize(glyphs.size());
    clusters.resize(glyphs.size());
    return {glyphs.data() + first,
            positions.data() + first,
            offsets.data() + first,
            clusters.data() + first,
            {}};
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
               const std::vector<LineFont>& fonts, const std::vector<size_t>& ends) {
  const auto bidi =
      !settings.isOverride && (settings.rightToLeft || mayBeRightToLeft(text))
          ? shaper.factory->makeBidiRunIterator(text.data(), text.size(), settings.rightToLeft)
          : std::make_unique<SkShaper::TrivialBiDiRunIterator>(settings.rightToLeft, text.size());
  const auto scripts = SkShapers::HB::ScriptRunIterator(text.data(), text.size());
  if (!shaper.harfBuzz || !bidi) throw Error(Code::Internal, "The text could not be shaped");
  SkShaper::TrivialLanguageRunIterator language(settings.language.c_str(), text.size());
  const size_t slots =
      std::ranges::any_of(fonts, [](const LineFont& font) { return font.features[0]; })
          ? fonts[0].features.size()
          : 0;
  auto features = settings.features;
  features.insert(features.begin(), slots, {0, 1, 0, 0});
  for (auto& feature : features) feature.end = text.size();
  FontRuns fontRuns(fonts, ends, {features.data(), slots});
  Runs runs;
  shaper.harfBuzz->shape(text, fontRuns, *bidi, *scripts, language, features, {}, &runs);
  return runs;
}

// The scripts whose letters CSS keeps joined.
bool isCursive(SkFourByteTag script) {
  const auto is = [&](const char* tag) {
    return script == SkSetFourByteTag(tag[0], tag[1], tag[2], tag[3]);
  };
  return std::ranges::any_of(std::array{"Arab", "Mand", "Mong", "Nkoo", "Phag", "Rohg", "Syrc"},
                             is);
}

// Characters, such as marks, that are spaced as a part of the one before them.
using Attached = std::set<std::string, std::less<>>;

// The room to leave to the right of the letter that `rest` starts with; none if it starts no
// letter.
std::optional<float> spacingOf(std::string_view rest, const LineSettings& settings,
                               const Attached& attached, bool inCursiveRun, bool rightToLeft) {
  if (rest.starts_with(' ') || rest.starts_with("\u00a0"))
    return settings.letterSpacing + settings.wordSpacing;
  const int bytes = std::countl_one(uint8_t(rest[0]));
  if (bytes > 0 && attached.contains(rest.substr(0, bytes))) return std::nullopt;
  // Digits and punctuation from before U+0600 take on the script of words that they only adjoin.
  return inCursiveRun && (rightToLeft || uint8_t(rest[0]) >= 0xd8) ? 0 : settings.letterSpacing;
}

// `cells` gets three numbers for each glyph: its cluster's UTF-8 offset, and the pen before and
// after.
auto shapeLine(Shaper& shaper, const LineSettings& settings, std::string_view text,
               const std::vector<LineFont>& fonts, const std::vector<size_t>& ends,
               const Attached& attached, TypedList<float>* cells) {
  const Runs shaped = shapeRuns(shaper, settings, text, fonts, ends);
  const bool isSpaced = settings.letterSpacing != 0 || settings.wordSpacing != 0;
  std::vector<int32_t> order(shaped.runs.size());
  if (order.size() > 1)
    shaper.factory->getUnicode()->reorderVisual(shaped.levels.data(), int(order.size()),
                                                order.data());

  SkTextBlobBuilder builder;
  double x = 0;
  for (int32_t index : order) {
    const Runs::Run& run = shaped.runs[index];
    if (run.count == 0) continue;
    const SkFont& font = fonts[std::ranges::upper_bound(ends, run.textStart) - ends.begin()].font;
    const double scale = font.getSize() / kShapingSize;
    // The characters travel with the glyphs, for the SVG canvas to write.
    const auto& buffer = builder.allocRunTextPos(font, int(run.count), int(run.textSize));
    text.copy(buffer.utf8text, run.textSize, run.textStart);
    const bool rightToLeft = shaped.levels[index] & 1, cursive = isSpaced && isCursive(run.script);
    // A letter's marks come after it from left to right, and before it from right to left.
    float owed = 0;
    for (size_t i = 0, at = run.first; i < run.count; ++i, ++at) {
      const uint32_t cluster = shaped.clusters[at];
      if (isSpaced && (i == 0 || shaped.clusters[at - 1] != cluster)) {
        const auto own = spacingOf(text.substr(cluster), settings, attached, cursive, rightToLeft);
        if (own || rightToLeft) x += std::exchange(owed, own.value_or(0));
      }
      buffer.glyphs[i] = shaped.glyphs[at];
      buffer.clusters[i] = cluster - run.textStart;
      const SkPoint pen = shaped.positions[at], place = pen + shaped.offsets[at];
      buffer.points()[i] = {float(x + place.fX * scale), float(place.fY * scale)};
      if (!cells) continue;
      const float next = i + 1 < run.count ? shaped.positions[at + 1].fX : run.advance;
      cells->insert(cells->end(),
                    {float(cluster), float(x + pen.fX * scale), float(x + next * scale)});
    }
    x += owed;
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

auto shapeText(Runtime& runtime, const LineSettings& settings, const std::string& text,
               const std::vector<LineFont>& fonts, const std::vector<uint32_t>& utf16Ends,
               const std::vector<std::string>& attached, TypedList<float>* cells) {
  if (text.empty()) return std::tuple(weighed(nullptr), 0.0);
  checkTextLength("text", text.size(), kMaxLineLength);
  const auto ends = utf8Ends(text, utf16Ends);
  requireLength("fonts", fonts.size(), ends.size());
  return shapeLine(runtime.state<Shaper>(), settings, text, fonts, ends,
                   {attached.begin(), attached.end()}, cells);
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
  f.def("makeSettings(rightToLeft, isOverride, letterSpacing, wordSpacing, language, features)",
        [](bool rightToLeft, bool isOverride, float letters, float words, std::string language,
           std::vector<uint32_t> pairs) {
    LineSettings settings{
        rightToLeft, isOverride, letters, words, language.empty() ? "und" : language, {}};
    for (size_t i = 0; i + 1 < pairs.size(); i += 2)
      settings.features.push_back({pairs[i], pairs[i + 1], 0, 0});
    return settings;
  });
  f.def("makeFont(typeface, size, embolden, skew, aliased, features)",
        [](sk_sp<SkTypeface> typeface, NonNegative size, bool embolden, bool skew, bool aliased,
           std::vector<uint32_t> features) {
    LineFont made{makeFont(std::move(typeface), size, embolden, skew)};
    if (aliased) made.font.setEdging(SkFont::Edging::kAlias);
    requireLengthAtMost("features", features.size(), made.features.size());
    std::ranges::copy(features, made.features.begin());
    return made;
  });
  // As shares of the size: the heights of "x" and of capitals, and the widths of "0" and of an
  // ideograph. Negative where the font does not tell.
  f.def("proportions(typeface)", [](sk_sp<SkTypeface> typeface) {
    const SkFont font = makeFont(std::move(typeface), kShapingSize);
    SkFontMetrics metrics;
    font.getMetrics(&metrics);
    const auto height = [](float value) { return value > 0 ? value / kShapingSize : -1; };
    const auto width = [&](SkUnichar character, float otherwise) {
      const SkGlyphID glyph = font.unicharToGlyph(character);
      return glyph ? font.getWidth(glyph) / kShapingSize : otherwise;
    };
    return std::tuple(height(metrics.fXHeight), height(metrics.fCapHeight), width('0', -1),
                      width(U'水', 1));
  });
  f.def("extent(typeface, size)", [](sk_sp<SkTypeface> typeface, NonNegative size) {
    SkFontMetrics metrics;
    makeFont(std::move(typeface), kShapingSize).getMetrics(&metrics);
    const double scale = size / kShapingSize;
    return std::tuple(-metrics.fAscent * scale, metrics.fDescent * scale, metrics.fLeading * scale,
                      metrics.fXHeight * scale, metrics.fUnderlinePosition * scale,
                      metrics.fUnderlineThickness * scale);
  });
  f.def("shape(settings, text, fonts, ends, attached)",
        [](Runtime& runtime, const LineSettings& settings, std::string text,
           std::vector<LineFont> fonts, std::vector<uint32_t> utf16Ends,
           std::vector<std::string> attached) {
    return shapeText(runtime, settings, text, fonts, utf16Ends, attached, nullptr);
  });
  f.def("measureGlyphs(settings, text, fonts, ends, attached)",
        [](Runtime& runtime, const LineSettings& settings, std::string text,
           std::vector<LineFont> fonts, std::vector<uint32_t> utf16Ends,
           std::vector<std::string> attached) {
    TypedList<float> cells;
    shapeText(runtime, settings, text, fonts, utf16Ends, attached, &cells);
    return cells;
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
