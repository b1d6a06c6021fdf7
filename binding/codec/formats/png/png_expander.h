#pragma once

#include <array>

#include "codec/formats/png_chunks.h"

namespace sd::codec {

// Widens a row of any PNG pixel format to RGBA, of 16 bits a sample where the file has them.
class PngExpander {
 public:
  explicit PngExpander(const PngInfo& info);

  bool hasAlpha() const;
  size_t pixelSize() const { return info_.depth == 16 ? 8 : 4; }
  void expand(uint8_t* rgba, const uint8_t* samples, size_t count) const;

 private:
  bool isIndexed() const { return info_.channels() == 1 && info_.depth <= 8; }
  void fillTable();
  void lookUp(uint8_t* rgba, const uint8_t* samples, size_t count) const;
  template <typename Sample>
  void spread(uint8_t* rgba, const uint8_t* samples, size_t count) const;

  const PngInfo& info_;
  bool keyed_;  // One colour stands for transparency.
  std::array<std::array<uint8_t, 4>, 256> table_ = {};
};

}  // namespace sd::codec
