#include "codec/formats/png/png_expander.h"

#include <cstring>

#include "kernels/rows.h"

namespace sd::codec {

PngExpander::PngExpander(const PngInfo& info) : info_(info) {
  const ByteSpan alphas = info.transparency;
  keyed_ = info.color == PngColor::Gray ? alphas.size() == 2
                                        : info.color == PngColor::Rgb && alphas.size() == 6;
  if (isIndexed()) fillTable();
}

bool PngExpander::hasAlpha() const {
  if (info_.color == PngColor::Palette) return !info_.transparency.empty();
  return keyed_ || info_.channels() % 2 == 0;
}

void PngExpander::expand(uint8_t* rgba, const uint8_t* samples, size_t count) const {
  if (isIndexed()) return lookUp(rgba, samples, count);
  if (info_.depth == 16) return spread<uint16_t>(rgba, samples, count);
  if (info_.color == PngColor::Rgba)
    return static_cast<void>(std::memcpy(rgba, samples, count * 4));
  if (info_.color == PngColor::Rgb && !keyed_) return kernels::addAlpha(rgba, samples, count);
  spread<uint8_t>(rgba, samples, count);
}

void PngExpander::fillTable() {
  const uint32_t last = (1 << info_.depth) - 1;
  for (uint32_t i = 0; i <= last; i++) {
    auto& entry = table_[i];
    if (info_.color == PngColor::Palette) {
      for (int c = 0; c < 3; c++) entry[c] = byteAt(info_.palette, i * 3 + c) & 0xff;
      entry[3] = i < info_.transparency.size() ? info_.transparency[i] : 255;
    } else {
      entry.fill(static_cast<uint8_t>(i * 255 / last));
      entry[3] = keyed_ && (big16(info_.transparency, 0) & last) == i ? 0 : 255;
    }
  }
}

void PngExpander::lookUp(uint8_t* rgba, const uint8_t* samples, size_t count) const {
  const size_t depth = info_.depth;
  if (depth == 8) {
    for (size_t i = 0; i < count; i++) std::memcpy(rgba + i * 4, &table_[samples[i]], 4);
    return;
  }
  for (size_t i = 0, bit = 0; i < count; i++, bit += depth) {
    const size_t index = samples[bit / 8] >> (8 - depth - bit % 8) & ((1 << depth) - 1);
    std::memcpy(rgba + i * 4, &table_[index], 4);
  }
}

// Samples keep the file's byte order.
template <typename Sample>
void PngExpander::spread(uint8_t* rgba, const uint8_t* samples, size_t count) const {
  constexpr size_t kSize = sizeof(Sample);
  const size_t channels = info_.channels();
  const size_t colorStep = info_.isGray() ? 0 : 1;
  std::array<Sample, 3> key = {};
  for (size_t c = 0; keyed_ && c < 3; c++) {
    std::memcpy(&key[c], &info_.transparency[c * colorStep * 2 + 2 - kSize], kSize);
  }
  for (; count > 0; count--, samples += channels * kSize, rgba += 4 * kSize) {
    std::array<Sample, 3> color;
    for (size_t c = 0; c < 3; c++) std::memcpy(&color[c], samples + c * colorStep * kSize, kSize);
    Sample alpha = keyed_ && color == key ? 0 : static_cast<Sample>(~0);
    if (channels % 2 == 0) std::memcpy(&alpha, samples + (channels - 1) * kSize, kSize);
    std::memcpy(rgba, &color, 3 * kSize);
    std::memcpy(rgba + 3 * kSize, &alpha, kSize);
  }
}

}  // namespace sd::codec
