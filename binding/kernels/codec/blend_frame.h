#pragma once

#include <cstddef>
#include <cstdint>

// Draws a row of an animation's frame over its canvas. Both are RGBA with straight alpha.
namespace sd::kernels {

void blendFrameRow(uint8_t* canvas, const uint8_t* frame, size_t count);

// For big-endian samples of 16 bits.
void blendDeepFrameRow(uint8_t* canvas, const uint8_t* frame, size_t count);

}  // namespace sd::kernels
