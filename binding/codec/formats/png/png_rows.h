#pragma once

#include "codec/formats/png/png_data.h"
#include "codec/formats/png/png_expander.h"
#include "codec/pixel_block.h"
#include "include/core/SkSize.h"
#include "support/cancel.h"

namespace sd::codec {

// A PNG's still picture, or one of its frames, as rows of RGBA from the top.
class PngRows {
 public:
  // The data chunks are looked for from `offset` on. An interlaced picture is decoded here, whole.
  PngRows(Input& input, const PngInfo& info, const PngExpander& expander, uint64_t offset,
          SkISize size, const Cancel& cancel);

  // What broke an interlaced picture, whose rows are then coarse.
  const std::optional<Error>& damage() const { return damage_; }

  void read(uint8_t* row);

  // Throws if the rows were not sound.
  void finish();

 private:
  struct Pass;

  void readPass(const Pass& pass, const Cancel& cancel);

  const PngExpander& expander_;
  const SkISize size_;
  PngData data_;

  // Only for an interlaced picture.
  PixelBlock whole_;
  std::optional<Error> damage_;
  SkISize grain_ = {1, 1};  // The steps of the grid that the whole passes have filled.
  int nextRow_ = 0;
};

}  // namespace sd::codec
