#pragma once

#include <functional>
#include <vector>

#include "codec/reader.h"

namespace sd::codec {

// Deep samples and inks have their colours converted before they are scaled, which takes longer
// than decoding them. For a small thumbnail this averages squares of them first.
class CoarseRows {
 public:
  using Source = std::function<void(uint8_t* row)>;

  // Where that does not pay, or the rows may have transparent pixels, they pass unchanged.
  CoarseRows(const RowLayout& whole, const RowRequest& request, bool hasAlpha, Source source);

  RowLayout layout() const;
  void read(uint8_t* row);

 private:
  const RowLayout whole_;
  const Source source_;
  int side_ = 1;
  int rowsLeft_;
  std::vector<uint8_t> row_;
  std::vector<uint32_t> sums_;
};

}  // namespace sd::codec
