#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace sd::kernels {

// Decodes a whole strip of TIFF's LZW, and returns whether that filled `output`.
bool decodeTiffLzw(std::span<const uint8_t> input, std::span<uint8_t> output);

// Undoes the horizontal predictor in a row of pixels that have 1 to 4 samples, of one byte or, if
// `wide`, of two.
void addUpSamples(std::span<uint8_t> row, int samples, bool wide);

}  // namespace sd::kernels
