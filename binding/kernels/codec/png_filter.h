#pragma once

#include <cstddef>
#include <cstdint>

namespace sd::kernels {

// PNG's row filters, under the numbers that its files give them.
enum class PngFilter : uint8_t { None, Sub, Up, Average, Paeth };

// A row and the one above it, which is all zero at the top. Both need kPngRowMargin bytes on each
// side, and those in front must be zero: they stand for the pixel left of the first.
struct PngRows {
  uint8_t* row;
  const uint8_t* above;
  size_t size;       // Bytes in a row.
  size_t pixelSize;  // 1, 2, 3, 4, 6 or 8 bytes.
};

inline constexpr size_t kPngRowMargin = 16;

void filterPngRow(PngFilter filter, const PngRows& rows, uint8_t* filtered);

// Of a filtered row, a measure of its detail.
size_t countNonZero(const uint8_t* bytes, size_t size);

// The inverse: fills `rows.row`. `filtered` needs kPngRowMargin readable bytes after its end.
void unfilterPngRow(PngFilter filter, const PngRows& rows, const uint8_t* filtered);

}  // namespace sd::kernels
