#include "kernels/resample.h"

#include "fuzz.h"

using namespace sd::codec;
using sd::kernels::ResampleAxis;

namespace {

// Any stretch of any source, scaled to any size.
ResampleAxis axisFrom(ByteSpan bytes) {
  const int size = 1 + static_cast<int>(byteAt(bytes, 0));
  const double start = size * byteAt(bytes, 1) / 256.0;
  return {size, start, (size - start) * (256 - byteAt(bytes, 2)) / 256,
          1 + static_cast<int>(byteAt(bytes, 3))};
}

}  // namespace

void fuzz(ByteSpan bytes) {
  const ResampleAxis x = axisFrom(bytes);
  const ResampleAxis y = axisFrom(slice(bytes, 4));
  const bool flat = byteAt(bytes, 8) % 2 == 0;
  int rows = 0;
  sd::kernels::Resampler resampler(x, y, byteAt(bytes, 9) % 2 == 1 || !flat, [&](uint8_t* row) {
    rows++;
    for (int i = 0; flat && i < x.outputSize * 4; i++) {
      require(row[i] == (i % 4 == 3 ? 255 : byteAt(bytes, 10)), "flat colour stays as it is");
    }
  });
  size_t next = 0;
  for (int row = 0; row < y.sourceSize; row++) {
    uint8_t* pixels = resampler.row();
    const auto level = static_cast<uint8_t>(byteAt(bytes, 10));
    for (int i = 0; i < x.sourceSize * 4; i++) {
      pixels[i] = !flat ? bytes[next++ % bytes.size()] : i % 4 == 3 ? 255 : level;
    }
    resampler.push();
  }
  require(rows == y.outputSize, "every row comes out once");
}
