#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <new>
#include <span>

#include "support/large_memory.h"

namespace sd::codec {

// Rows of bytes that start as zero. Unlike a vector's, they cost no memory until they are written,
// so a header that promises more than its file holds costs little.
class PixelBlock {
 public:
  PixelBlock() = default;
  PixelBlock(size_t rowSize, size_t rows)
      : rowSize_(rowSize), rows_(rows), data_(static_cast<uint8_t*>(std::calloc(rows, rowSize))) {
    if (!data_) throw std::bad_alloc();
    preferHugePages(data_.get(), rowSize * rows);
  }

  bool empty() const { return !data_; }
  size_t rowSize() const { return rowSize_; }
  uint8_t* row(size_t y) const { return data_.get() + y * rowSize_; }
  std::span<uint8_t> bytes() const { return {data_.get(), rowSize_ * rows_}; }
  void clear() { std::ranges::fill(bytes(), 0); }

  PixelBlock copy() const {
    PixelBlock twin(rowSize_, rows_);
    std::ranges::copy(bytes(), twin.row(0));
    return twin;
  }

 private:
  struct Free {
    void operator()(uint8_t* data) const { std::free(data); }
  };

  size_t rowSize_ = 0;
  size_t rows_ = 0;
  std::unique_ptr<uint8_t, Free> data_;
};

}  // namespace sd::codec
