#include "kernels/codec/color_counts.h"

#include <algorithm>
#include <utility>

namespace sd::kernels {
namespace {

Rgba premultipliedBytes(Rgba color) {
  if (isOpaque(color)) return color;
  return packed(premultiplied(color));
}

uint32_t keyOf(Rgba color, int droppedBits) {
  if (droppedBits == 0) return color;
  const uint32_t kept = (0xff << droppedBits & 0xff) * 0x01010101u;
  return (premultipliedBytes(color) & kept) | isOpaque(color);
}

}  // namespace

// Choosing a palette costs about four times as much for a bin as using it does for a pixel. At the
// most, the bins fill half of the slots.
ColorCounts::ColorCounts(size_t pixels)
    : mostBins_(std::clamp<size_t>(pixels / 8, 1 << 13, 1 << 15)) {}

void ColorCounts::add(std::span<const Rgba> pixels) {
  for (size_t at = 0, end = 0; at < pixels.size(); at = end) {
    const Rgba color = pixels[at];
    while (end < pixels.size() && pixels[end] == color) end++;
    if (isClear(color)) {
      hasClear_ = true;
      continue;
    }
    const auto count = static_cast<uint32_t>(end - at);
    Bin run = {{}, count, keyOf(color, droppedBits_), color, count};
    const Rgba shown = premultipliedBytes(color);
    for (int c = 0; c < 4; c++) run.sums[c] = uint64_t{count} * (shown >> 8 * c & 0xff);
    merge(run);
    while (bins_.size() > mostBins_) coarsen();
  }
}

inline void ColorCounts::merge(const Bin& more) {
  auto slot = static_cast<uint16_t>(hashOf(more.key) >> 16);
  while (slots_[slot] && bins_[slots_[slot] - 1].key != more.key) slot++;
  if (!slots_[slot]) {
    bins_.push_back(more);
    slots_[slot] = static_cast<uint16_t>(bins_.size());
    return;
  }
  Bin& bin = bins_[slots_[slot] - 1];
  for (int c = 0; c < 4; c++) bin.sums[c] += more.sums[c];
  bin.count += more.count;
  // Boyer and Moore's vote: different colours cancel out, and a majority is what remains.
  if (bin.leader == more.leader) {
    bin.lead += more.lead;
  } else if (bin.lead >= more.lead) {
    bin.lead -= more.lead;
  } else {
    bin.leader = more.leader;
    bin.lead = more.lead - bin.lead;
  }
}

void ColorCounts::coarsen() {
  droppedBits_++;
  std::ranges::fill(slots_, 0);
  for (Bin& bin : std::exchange(bins_, {})) {
    bin.key = keyOf(bin.leader, droppedBits_);
    merge(bin);
  }
}

}  // namespace sd::kernels
