#pragma once

#include <array>
#include <vector>

#include "codec/byte_span.h"

namespace sd::codec {

// Expands a GIF frame's codes to palette indices, a row at a time.
class Lzw {
 public:
  static constexpr unsigned kMostIndexBits = 8;

  // Starts on a frame's data, which has to stay as it is while it is read.
  void start(std::vector<uint8_t>& data, unsigned indexBits, size_t width);

  // The next row, until the next call. It is short where the data ends or goes wrong.
  ByteSpan nextRow();

  // Whether a short row is for want of data, and not for a wrong code.
  bool ranOut() const { return position_ + codeBits_ > size_; }

 private:
  static constexpr unsigned kCodes = 4096;

  // A string is kept in pieces of eight bytes, the last of which may be short.
  struct String {
    std::array<uint8_t, 8> tail;
    uint16_t head;  // The code of all before the tail.
    uint16_t lastIndex;
  };

  void fill();

  const uint8_t* data_ = nullptr;
  size_t size_ = 0;  // In bits, as is the position.
  size_t position_ = 0;
  unsigned indexBits_ = 0;
  unsigned codeBits_ = 0;
  unsigned nextCode_ = 0;
  unsigned previous_ = 0;  // The clear code, when there is none.
  bool stopped_ = false;
  std::array<String, kCodes> strings_;

  size_t width_ = 0;
  std::vector<uint8_t> output_;
  size_t taken_ = 0;
  size_t filled_ = 0;
};

}  // namespace sd::codec
