#include "text/paragraph/source_text.h"

#include <algorithm>
#include <map>
#include <span>

#include "include/core/SkTextBlob.h"
#include "include/utils/SkNWayCanvas.h"

namespace sd {
namespace {

using skia::textlayout::Paragraph;

// Skia gives an ellipsis the clusters of the text beside it. Left as it is, it is read from its
// font.
bool isEllipsis(const Paragraph::VisitorInfo& run, std::string_view ellipsis) {
  std::vector<SkGlyphID> glyphs(ellipsis.size());
  glyphs.resize(
      run.font.textToGlyphs(ellipsis.data(), ellipsis.size(), SkTextEncoding::kUTF8, glyphs));
  return std::ranges::equal(glyphs, std::span(run.glyphs, run.count));
}

// Passes a paragraph's draws on. Its visitor sees the very blobs that it paints, so the address of
// a blob's glyphs finds their clusters.
class Relay final : public SkNWayCanvas {
 public:
  Relay(Paragraph& paragraph, std::string_view text, std::string_view ellipsis, SkCanvas& target)
      : SkNWayCanvas(1, 1), text_(text), target_(target) {
    addCanvas(&target);
    paragraph.visit([&](int, const Paragraph::VisitorInfo* run) {
      if (!run || run->count == 0 || isEllipsis(*run, ellipsis)) return;
      clusters_[run->glyphs].assign(run->utf8Starts, run->utf8Starts + run->count);
      starts_.insert(starts_.end(), run->utf8Starts, run->utf8Starts + run->count);
    });
    std::ranges::sort(starts_);
    // The text may go on, unseen, after the last cluster.
    Paragraph::GlyphClusterInfo last;
    if (!starts_.empty() && paragraph.getGlyphClusterAt(starts_.back(), &last))
      starts_.push_back(uint32_t(last.fClusterTextRange.end));
  }

 private:
  // A cluster ends at the next, or at white space that has no glyph, as at the end of a line.
  size_t endOfCluster(uint32_t start) const {
    const auto next = std::ranges::upper_bound(starts_, start);
    size_t end = next == starts_.end() ? text_.size() : std::min<size_t>(*next, text_.size());
    for (const char* gap : {" ", "\t", "\n", "\r", "\ufffc"})
      end = std::min(end, text_.substr(0, end).find(gap, start + 1));
    return end;
  }

  void onDrawTextBlob(const SkTextBlob* blob, float x, float y, const SkPaint& paint) override {
    SkTextBlob::Iter::ExperimentalRun run;
    const auto found = SkTextBlob::Iter(*blob).experimentalNext(&run) ? clusters_.find(run.glyphs)
                                                                      : clusters_.end();
    if (found == clusters_.end() || std::ranges::max(found->second) >= text_.size())
      return target_.drawTextBlob(blob, x, y, paint);
    const auto [first, last] = std::ranges::minmax(found->second);
    const auto own = text_.substr(first, endOfCluster(last) - first);
    SkTextBlobBuilder builder;
    const auto& buffer = builder.allocRunTextPos(run.font, run.count, int(own.size()));
    std::copy_n(run.glyphs, run.count, buffer.glyphs);
    std::copy_n(run.positions, run.count, buffer.points());
    std::ranges::copy(own, buffer.utf8text);
    std::ranges::transform(found->second, buffer.clusters, [&](uint32_t at) { return at - first; });
    target_.drawTextBlob(builder.make(), x, y, paint);
  }

  const std::string_view text_;
  SkCanvas& target_;
  std::map<const SkGlyphID*, std::vector<uint32_t>> clusters_;
  std::vector<uint32_t> starts_;
};

}  // namespace

void paintWithText(Paragraph& paragraph, std::string_view text, std::string_view ellipsis,
                   SkCanvas& canvas, SkPoint at) {
  Relay relay(paragraph, text, ellipsis, canvas);
  paragraph.paint(&relay, at.fX, at.fY);
}

}  // namespace sd
