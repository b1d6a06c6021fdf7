#include "kernels/codec/png_filter.h"

#include <algorithm>
#include <cstring>

#include "kernels/dispatch.h"

namespace sd::kernels {
namespace {

using Bytes8 = uint8_t __attribute__((vector_size(8)));
using Shorts8 = int16_t __attribute__((vector_size(16)));

// T is one 16-bit number or a vector of them.
template <PngFilter filter, typename T>
SD_LOOP T predict(T left, T above, T corner) {
  if constexpr (filter == PngFilter::Sub) {
    return left;
  } else if constexpr (filter == PngFilter::Up) {
    return above;
  } else if constexpr (filter == PngFilter::Average) {
    return (left + above) >> 1;
  } else {
    // Paeth's choice of the neighbour nearest left + above - corner, as two comparisons.
    const T pivot = corner + corner + corner - above - left;
    const T low = left < above ? left : above;
    const T high = left < above ? above : left;
    return pivot > low ? (high > pivot ? corner : low) : high;
  }
}

template <PngFilter filter>
SD_LOOP void filterLoop(PngRows rows, uint8_t* __restrict filtered) {
  const uint8_t* left = rows.row - rows.pixelSize;
  const uint8_t* corner = rows.above - rows.pixelSize;
  for (size_t i = 0; i < rows.size; i++) {
    filtered[i] = rows.row[i] - predict<filter, int16_t>(left[i], rows.above[i], corner[i]);
  }
}

SD_LOOP Shorts8 loadPixel(const uint8_t* bytes) {
  Bytes8 pixel;
  std::memcpy(&pixel, bytes, sizeof pixel);
  return __builtin_convertvector(pixel, Shorts8);
}

// Each pixel waits for the one before it, so a vector holds one pixel. The spare lanes compute
// nonsense that the next pixel, or the margin, absorbs.
template <PngFilter filter>
SD_LOOP void unfilterLoop(PngRows rows, const uint8_t* filtered) {
  Shorts8 left = {};
  Shorts8 corner = {};
  for (size_t i = 0; i < rows.size; i += rows.pixelSize) {
    const Shorts8 above = loadPixel(rows.above + i);
    left = (loadPixel(filtered + i) + predict<filter>(left, above, corner)) & 255;
    corner = above;
    const Bytes8 pixel = __builtin_convertvector(left, Bytes8);
    std::memcpy(rows.row + i, &pixel, sizeof pixel);
  }
}

SD_LOOP void unfilterUpLoop(PngRows rows, const uint8_t* __restrict filtered) {
  for (size_t i = 0; i < rows.size; i++) rows.row[i] = filtered[i] + rows.above[i];
}

SD_LOOP size_t countLoop(const uint8_t* bytes, size_t size) {
  uint32_t count = 0;
  for (size_t i = 0; i < size; i++) count += bytes[i] != 0;
  return count;
}

}  // namespace

size_t countNonZero(const uint8_t* bytes, size_t size) { return dispatch<countLoop>(bytes, size); }

void filterPngRow(PngFilter filter, const PngRows& rows, uint8_t* filtered) {
  using enum PngFilter;
  switch (filter) {
    case None:
      return static_cast<void>(std::copy_n(rows.row, rows.size, filtered));
    case Sub:
      return dispatch<filterLoop<Sub>>(rows, filtered);
    case Up:
      return dispatch<filterLoop<Up>>(rows, filtered);
    case Average:
      return dispatch<filterLoop<Average>>(rows, filtered);
    case Paeth:
      return dispatch<filterLoop<Paeth>>(rows, filtered);
  }
}

void unfilterPngRow(PngFilter filter, const PngRows& rows, const uint8_t* filtered) {
  using enum PngFilter;
  switch (filter) {
    case None:
      return static_cast<void>(std::copy_n(filtered, rows.size, rows.row));
    case Sub:
      return dispatch<unfilterLoop<Sub>>(rows, filtered);
    case Up:
      return dispatch<unfilterUpLoop>(rows, filtered);
    case Average:
      return dispatch<unfilterLoop<Average>>(rows, filtered);
    case Paeth:
      return dispatch<unfilterLoop<Paeth>>(rows, filtered);
  }
}

}  // namespace sd::kernels
