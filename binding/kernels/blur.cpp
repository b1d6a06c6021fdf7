#include "kernels/blur.h"

#include <cmath>
#include <numbers>
#include <vector>

#include "kernels/lanes.h"

namespace sd::kernels {
namespace {

// Writes eight rows of eight small numbers as bytes, turned so that each row becomes a column.
SD_LOOP void storeTurned(uint8_t* to, size_t rowBytes, const Pixels8* rows) {
  const Pixels8 upper = rows[0] | rows[1] << 8 | rows[2] << 16 | rows[3] << 24;
  const Pixels8 lower = rows[4] | rows[5] << 8 | rows[6] << 16 | rows[7] << 24;
  using Columns = uint64_t __attribute__((vector_size(64)));
  const auto columns = Columns(
      __builtin_shufflevector(upper, lower, 0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15));
  for (size_t i = 0; i < kLanes; ++i) {
    const uint64_t column = columns[i];
    std::memcpy(to + i * rowBytes, &column, sizeof column);
  }
}

// Blurs down each column of `from` and writes it as a row of `to`. Three boxes in a row are a third
// difference followed by three running sums. `strip` starts as zeros, and has eight values for each
// row and for each step of the three windows.
SD_LOOP void blurColumns(uint8_t* to, const uint8_t* from, size_t width, size_t height,
                         ptrdiff_t window, ptrdiff_t lastWindow, uint32_t* strip) {
  const ptrdiff_t span = 2 * window + lastWindow, reach = (span - 3) / 2;
  const float weight = 1.f / (window * window * lastWindow);
  uint32_t* column = strip + span * kLanes;
  for (size_t x = 0; x < width; x += kLanes) {
    Pixels8 seen{};
    for (size_t y = 0; y < height; ++y) {
      const Pixels8 values = loadBytes(from + y * width + x);
      store(column + y * kLanes, values);
      seen |= values;
    }
    if (__builtin_reduce_or(seen) == 0) {
      std::memset(to + x * height, 0, kLanes * height);
      continue;
    }
    Pixels8 first{}, second{}, third{};
    const uint32_t* ahead = column;
    auto advance = [&]() __attribute__((always_inline)) {
      auto back = [&](ptrdiff_t rows) __attribute__((always_inline)) {
        return load(ahead - rows * ptrdiff_t{kLanes});
      };
      first += back(0) - back(lastWindow) + 2 * (back(window + lastWindow) - back(window)) +
               back(2 * window) - back(span);
      third += second += first;
      ahead += kLanes;
    };
    for (ptrdiff_t y = 0; y < reach; ++y) advance();
    for (size_t y = 0; y < height; y += kLanes) {
      Pixels8 rows[kLanes];
      for (Pixels8& row : rows) {
        advance();
        row = Pixels8(truncated(toFloats(Ints8(third)) * weight + 0.5f));
      }
      storeTurned(to + x * height + y, height, rows);
    }
  }
}

}  // namespace

Blur::Blur(float sigma)
    : window_(static_cast<int>(sigma * 3 * std::sqrt(2 * std::numbers::pi) / 4 + 0.5)),
      lastWindow_(window_ | 1) {}

void Blur::apply(uint8_t* coverage, size_t width, size_t height) const {
  std::vector<uint8_t> turned(width * height);
  auto pass = [&](uint8_t* to, const uint8_t* from, size_t columns, size_t rows) {
    std::vector<uint32_t> strip((rows + 2 * window_ + lastWindow_ + reach()) * kLanes);
    dispatch<blurColumns>(to, from, columns, rows, window_, lastWindow_, strip.data());
  };
  pass(turned.data(), coverage, width, height);
  pass(coverage, turned.data(), height, width);
}

}  // namespace sd::kernels
