#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "codec/byte_span.h"

namespace sd::codec {

// Builds a part of a file.
struct Fields {
  Endian endian;
  std::vector<uint8_t> bytes = {};

  Fields& add(ByteSpan part) {
    bytes.insert(bytes.end(), part.begin(), part.end());
    return *this;
  }
  Fields& text(std::string_view text) {
    bytes.insert(bytes.end(), text.begin(), text.end());
    return *this;
  }
  Fields& number(int size, uint32_t value) {
    for (int i = 0; i < size; i++) {
      bytes.push_back(value >> 8 * (endian == Endian::Big ? size - 1 - i : i) & 0xff);
    }
    return *this;
  }
};

}  // namespace sd::codec
