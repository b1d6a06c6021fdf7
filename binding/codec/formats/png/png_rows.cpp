#include "codec/formats/png/png_rows.h"

#include <cstring>

#include "codec/format_table.h"

namespace sd::codec {

struct PngRows::Pass {
  int left, top, stepX, stepY;
};

PngRows::PngRows(Input& input, const PngInfo& info, const PngExpander& expander, uint64_t offset,
                 SkISize size, const Cancel& cancel)
    : expander_(expander), size_(size), data_(input, info, offset, size.width(), size.height()) {
  if (!info.interlaced) {
    data_.startPass(size.width());
    return;
  }
  constexpr Pass kAdam7[] = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                             {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
  whole_ = PixelBlock(size.width() * expander.pixelSize(), size.height());
  for (const Pass& pass : kAdam7) {
    try {
      readPass(pass, cancel);
    } catch (const Error& error) {
      if (!isDamage(error)) throw;
      damage_ = error;
      grain_ = {pass.stepX, pass.stepY};
      return;
    }
  }
}

void PngRows::readPass(const Pass& pass, const Cancel& cancel) {
  const size_t columns = (size_.width() - pass.left + pass.stepX - 1) / pass.stepX;
  if (columns == 0) return;
  const size_t size = expander_.pixelSize();
  std::vector<uint8_t> pixels(columns * size);
  data_.startPass(columns);
  for (int y = pass.top; y < size_.height(); y += pass.stepY) {
    cancel.check();
    expander_.expand(pixels.data(), data_.nextRow(), columns);
    uint8_t* to = whole_.row(y) + pass.left * size;
    for (size_t at = 0; at < pixels.size(); at += size, to += pass.stepX * size) {
      std::memcpy(to, &pixels[at], 4);
      if (size == 8) std::memcpy(to + 4, &pixels[at + 4], 4);
    }
  }
}

void PngRows::read(uint8_t* row) {
  if (whole_.empty()) return expander_.expand(row, data_.nextRow(), size_.width());
  const int y = nextRow_++;
  const uint8_t* from = whole_.row(y - y % grain_.height());
  if (!damage_) return static_cast<void>(std::memcpy(row, from, whole_.rowSize()));
  const size_t size = expander_.pixelSize();
  for (int x = 0; x < size_.width(); x++) {
    std::memcpy(row + x * size, from + (x - x % grain_.width()) * size, size);
  }
}

void PngRows::finish() {
  if (damage_) throw *damage_;
  data_.finish();
}

}  // namespace sd::codec
