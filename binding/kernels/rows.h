#pragma once

#include <cstddef>
#include <cstdint>

// Conversions of one row of 8-bit pixels for the codecs. Counts are in pixels, and alpha is the
// last of four bytes.
namespace sd::kernels {

bool isOpaque(const uint8_t* pixels, size_t count);

void premultiply(uint8_t* pixels, size_t count);

// Blends straight-alpha pixels over one straight-alpha colour, in place.
void blendOver(uint8_t* pixels, size_t count, const uint8_t background[4]);

// Three bytes a pixel to four, opaque.
void addAlpha(uint8_t* rgba, const uint8_t* rgb, size_t count);

// Four bytes a pixel to three; `swapRedAndBlue` for a BGRA source.
void dropAlpha(uint8_t* rgb, const uint8_t* rgba, size_t count, bool swapRedAndBlue);

}  // namespace sd::kernels
