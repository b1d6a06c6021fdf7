// What laying out several shaped lines together needs: directions, breaks, and glyphs that are
// moved from their places. See src/text/line/clusters.ts.
#include "include/core/SkRSXform.h"
#include "modules/skunicode/include/SkUnicode.h"
#include "path/path.h"
#include "text/fonts/glyphs.h"
#include "vector/glyphs.h"

namespace sd {
namespace {

using Text = LimitedString<1 << 20>;
using SourceRun = SkTextBlob::Iter::ExperimentalRun;

// Glyphs on their way into one run of a blob.
struct PlacedRun {
  SkFont font;
  std::vector<SkGlyphID> glyphs = {};
  std::vector<SkRSXform> places = {};
  std::vector<uint32_t> clusters = {};
  std::string text = {};
  // Whether each glyph is one character that no viewer of an SVG canvas would shape.
  bool isSimple = true;

  void addTo(SkTextBlobBuilder& builder) const {
    const int count = int(glyphs.size()), bytes = int(text.size());
    const bool isTurned = std::ranges::any_of(
        places, [](const SkRSXform& place) { return place.fSCos != 1 || place.fSSin != 0; });
    const auto& run = isTurned ? builder.allocRunTextRSXform(font, count, bytes)
                               : builder.allocRunTextPos(font, count, bytes);
    std::ranges::copy(glyphs, run.glyphs);
    for (int i = 0; i < count; ++i) {
      if (isTurned)
        run.xforms()[i] = places[i];
      else
        run.points()[i] = {places[i].fTx, places[i].fTy};
    }
    if (text.empty()) return;
    std::ranges::copy(text, run.utf8text);
    std::ranges::copy(clusters, run.clusters);
  }
};

void addSlice(std::vector<PlacedRun>& runs, const SourceRun& source, size_t first, size_t count,
              const SkRSXform& place, const std::string& text) {
  const bool isSimple =
      count == text.size() && std::ranges::all_of(text, [](uint8_t byte) { return byte < 0x80; });
  if (runs.empty() || !isSimple || !runs.back().isSimple || runs.back().font != source.font)
    runs.push_back({.font = source.font, .isSimple = isSimple});
  PlacedRun& run = runs.back();
  const SkMatrix matrix = SkMatrix().setRSXform(place);
  for (size_t i = 0; i < count; ++i) {
    const SkPoint at = matrix.mapPoint(source.positions[first + i]);
    run.glyphs.push_back(source.glyphs[first + i]);
    run.places.push_back({place.fSCos, place.fSSin, at.fX, at.fY});
    run.clusters.push_back(uint32_t(run.text.size() + (isSimple ? i : 0)));
  }
  run.text += text;
}

// `ranges` has a blob's index, a first glyph and a count for each slice. The blobs are shaped
// lines, in which each glyph has a position of its own.
auto rearrange(const std::vector<sk_sp<SkTextBlob>>& blobs, const std::vector<uint32_t>& ranges,
               const std::vector<SkRSXform>& places, const std::vector<std::string>& texts) {
  requireLength("ranges", ranges.size(), 3 * places.size());
  requireLength("texts", texts.size(), places.size());
  std::vector<PlacedRun> runs;
  for (size_t i = 0; i < places.size(); ++i) {
    requireIndex("a blob", ranges[3 * i], blobs.size());
    size_t first = ranges[3 * i + 1], left = ranges[3 * i + 2];
    std::string text = texts[i];
    SourceRun source;
    for (SkTextBlob::Iter sources(*blobs[ranges[3 * i]]);
         left && sources.experimentalNext(&source);) {
      const size_t skipped = std::min<size_t>(first, source.count);
      const size_t count = std::min(left, source.count - skipped);
      if (count) addSlice(runs, source, skipped, count, places[i], std::exchange(text, ""));
      first -= skipped;
      left -= count;
    }
  }
  SkTextBlobBuilder builder;
  for (const PlacedRun& run : runs) run.addTo(builder);
  return weighed(builder.make());
}

const Group lineLayout("lineLayout", [](Functions& f) {
  // One for each UTF-16 unit.
  f.def("bidiLevels(text, rightToLeft)", [](Text text, bool rightToLeft) {
    const auto bidi = shaperFactory()->getUnicode()->makeBidiIterator(
        text.data(), int(text.size()), rightToLeft ? SkBidiIterator::kRTL : SkBidiIterator::kLTR);
    if (!bidi) throw Error(Code::Internal, "The text's directions could not be found");
    TypedList<uint8_t> levels(bidi->getLength());
    for (size_t i = 0; i < levels.size(); ++i) levels[i] = bidi->getLevelAt(int(i));
    return levels;
  });
  // The UTF-16 offsets at which a new line may start.
  f.def("lineBreaks(text)", [](Text text) {
    const auto breaks =
        shaperFactory()->getUnicode()->makeBreakIterator("en", SkUnicode::BreakType::kLines);
    // libgrapheme, which stands in for ICU on a Mac, takes only UTF-8.
    if (!breaks || !breaks->setText(text.data(), int(text.size())))
      throw Error(Code::Internal, "The text's line breaks could not be found");
    TypedList<uint32_t> offsets;
    breaks->first();
    uint32_t units = 0;
    for (int from = 0, to = breaks->next(); !breaks->isDone(); from = to, to = breaks->next()) {
      for (const uint8_t byte : std::string_view(text.data() + from, to - from))
        units += byte >= 0xf0 ? 2 : (byte & 0xc0) != 0x80;
      offsets.push_back(units);
    }
    return offsets;
  });
  f.def("rearrange(blobs, ranges, places, texts)",
        [](std::vector<sk_sp<SkTextBlob>> blobs, std::vector<uint32_t> ranges,
           std::vector<SkRSXform> places,
           std::vector<std::string> texts) { return rearrange(blobs, ranges, places, texts); });
  f.def("outline(blob)", [](const SkTextBlob& blob) {
    SkPathBuilder path;
    for (const auto& run : vector::inspectBlob(blob).value_or(std::vector<vector::GlyphRun>())) {
      if (const auto outline = vector::outlineOf(run, {})) path.addPath(*outline);
    }
    return path.detach();
  });
});

}  // namespace
}  // namespace sd
