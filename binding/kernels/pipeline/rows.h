// A picture on its way to a canvas passes through a chain of stages, each of which asks the one
// before it for rows: a reader (read.h), then whatever scales, mirrors and turns it (place.h). No
// stage holds more than a few rows or one tile.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>

namespace sd::kernels {

struct Box {
  int left = 0, top = 0, right = 0, bottom = 0;

  int width() const { return right - left; }
  int height() const { return bottom - top; }
  Box transposed() const { return {top, left, bottom, right}; }
};

// Four-byte pixels in memory.
struct Block {
  const uint8_t* pixels;
  size_t rowBytes;
};

// Room for rows that a stage writes. Loops work in whole vectors, so each row is padded.
class Spare {
 public:
  // Makes room for `count` rows of `width` pixels; what was there may be lost.
  void fit(int width, int count = 1) {
    constexpr size_t kPadding = 32;
    stride_ = (width + 15) / 16 * size_t{16} + kPadding;
    if (stride_ * count <= size_) return;
    size_ = stride_ * count;
    pixels_ = std::make_unique<uint32_t[]>(size_);
  }

  uint32_t* row(int index = 0) const { return &pixels_[index * stride_]; }
  size_t rowBytes() const { return stride_ * 4; }

 private:
  std::unique_ptr<uint32_t[]> pixels_;
  size_t size_ = 0, stride_ = 0;
};

inline const uint8_t* asBytes(const uint32_t* pixels) {
  return reinterpret_cast<const uint8_t*>(pixels);
}

// The processor sees for itself where a long row is going, but not where the next short one starts.
template <bool kToWrite>
void prefetchShortRow(const void* start, size_t bytes) {
  if (bytes > 2048) return;
  for (size_t i = 0; i < bytes + 63; i += 64) {
    __builtin_prefetch(reinterpret_cast<const void*>(uintptr_t(start) + i), kToWrite);
  }
}

// One stage. Pixels have four bytes, alpha last.
class Rows {
 public:
  virtual ~Rows() = default;

  // The calls of row() that follow stay within this box.
  virtual void begin(const Box&) {}

  // `count` pixels of row y from column x. They are in `spare`, a row of a Spare that is at least
  // that wide, or else somewhere that holds until the next begin() and may not be read beyond them.
  virtual const uint8_t* row(int x, int y, int count, uint32_t* spare) = 0;

  // All of the pixels, if they need no work.
  virtual std::optional<Block> view() const { return std::nullopt; }

  // The widest box to begin() with. A stage that walks across its source's rows needs narrow ones.
  virtual int tileWidth() const { return std::numeric_limits<int>::max(); }

  // The tallest.
  static constexpr int kTileHeight = 64;
};

using RowsPtr = std::unique_ptr<Rows>;

}  // namespace sd::kernels
