#include "pdf/spelling.h"

#include <algorithm>
#include <span>

#include "skia_private/utf8.h"

namespace sd::pdf {
namespace {

bool startsCharacter(char byte) { return (byte & 0xc0) != 0x80; }

// A blob that was built by hand can have any numbers for its clusters.
bool hasUsableText(const vector::GlyphRun& run) {
  const auto& clusters = run.clusters;
  const auto isStart = [&](uint32_t at) {
    return at < run.text.size() && startsCharacter(run.text[at]);
  };
  return clusters.size() == run.glyphs.size() && std::ranges::all_of(clusters, isStart) &&
         (std::ranges::is_sorted(clusters) || std::ranges::is_sorted(clusters, std::greater()));
}

bool startsRightToLeft(std::string_view text) { return vector::isRightToLeft(takeCharacter(text)); }

}  // namespace

Spelling::Spelling(const vector::GlyphRun& run, Face& face, vector::CharacterMaps& maps)
    : isExact(hasUsableText(run)), run_(run), face_(face) {
  const size_t count = run.glyphs.size();
  std::vector<uint32_t> guessedClusters;
  for (size_t i = 0; i < count && !isExact; ++i) {
    guessedClusters.push_back(uint32_t(guessed_.size()));
    const SkUnichar character = maps.characterOf(*run.font.getTypeface(), run.glyphs[i]);
    vector::spell(character ? character : 0xfffd, guessed_);
  }
  const std::string_view text = isExact ? run.text : guessed_;
  const auto& clusters = isExact ? run.clusters : guessedClusters;

  // A cell is a cluster that moves the pen, with those after it in the text that do not.
  const bool isBackwards = clusters.front() > clusters.back();
  const auto glyphAt = [&](size_t place) { return isBackwards ? count - 1 - place : place; };
  std::vector<size_t> starts = {0};
  for (size_t place = 0, cluster = 0; place < count; ++place) {
    if (clusters[glyphAt(place)] != clusters[glyphAt(cluster)]) cluster = place;
    if (cluster != starts.back() && face.glyph(run.glyphs[glyphAt(place)]).width > 0)
      starts.push_back(cluster);
  }
  letters.reserve(count);
  for (size_t i = 0; i < starts.size(); ++i) {
    const size_t cell = isBackwards ? starts.size() - 1 - i : i;
    const size_t first = starts[cell], end = cell + 1 < starts.size() ? starts[cell + 1] : count;
    const size_t from = clusters[glyphAt(first)];
    const auto own = text.substr(from, end < count ? clusters[glyphAt(end)] - from : text.npos);
    isBackwards ? addCell(count - end, count - first, own) : addCell(first, end, own);
  }
}

void Spelling::addCell(size_t first, size_t end, std::string_view text) {
  if (end - first == 1 && text.size() == 1) return letters.push_back({first, text});
  characters_.clear();
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(characters_.back().size()))
    characters_.push_back(
        {rest.begin(), std::find_if(rest.begin() + 1, rest.end(), startsCharacter)});

  const auto movesPen = [&](SkGlyphID glyph) { return face_.glyph(glyph).width > 0; };
  const size_t moving =
      std::count_if(run_.glyphs.begin() + first, run_.glyphs.begin() + end, movesPen);
  const bool isReversed = characters_.size() > 1 && startsRightToLeft(text);
  if (isReversed) std::ranges::reverse(characters_);
  // The last glyph that takes any characters takes all that are left.
  const size_t takers = std::clamp<size_t>(moving, 1, characters_.size());
  for (size_t index = first, taken = 0; index < end; ++index) {
    if (taken == takers || (moving > 0 && !movesPen(run_.glyphs[index]))) {
      letters.push_back({index, {}});
    } else if (++taken < takers) {
      letters.push_back({index, characters_[taken - 1]});
    } else if (const auto rest = std::span(characters_).subspan(taken - 1); !isReversed) {
      letters.push_back({index, {rest[0].data(), text.data() + text.size()}});
    } else {
      for (size_t part = 0; part < rest.size(); ++part)
        letters.push_back({index, rest[part], int(rest.size()), int(part)});
    }
  }
}

}  // namespace sd::pdf
