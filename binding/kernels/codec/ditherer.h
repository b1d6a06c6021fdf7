#pragma once

#include <array>
#include <span>
#include <vector>

#include "kernels/codec/palette_color.h"

namespace sd::kernels {

// Turns rows of colours, from the top, into places in a palette.
//
// Floyd and Steinberg's diffusion hides the bands in smooth areas. It fades out at edges and in
// texture, where it would only add noise and bytes, and a colour of the palette is never changed.
class Ditherer {
 public:
  // The palette has from 1 to 256 colours. `strength` is from 0, for the nearest colour, to 1.
  Ditherer(std::span<const Rgba> palette, size_t width, float strength);

  void map(const Rgba* row, uint8_t* indexes);

 private:
  static constexpr int kSlotBits = 11;

  static void mapRow(Ditherer* self, const Rgba* row, uint8_t* indexes);
  size_t slotOf(Rgba color) const;

  const std::vector<Rgba> palette_;
  const std::vector<Shade> shades_;
  const PaletteSearch search_;
  std::array<uint16_t, 1 << kSlotBits> slots_ = {};  // A colour's place, from 1.
  const float strength_;

  std::vector<Rgba> above_;
  std::vector<Shade> errors_;  // For the next row, with a spare at each end.
  size_t rows_ = 0;
};

}  // namespace sd::kernels
