#include "codec/writers/indexed.h"

#include <algorithm>

#include "kernels/codec/ditherer.h"
#include "kernels/codec/palette_choice.h"

namespace sd::codec {

Indexed quantize(const RgbaPicture& picture, const PaletteOptions& options, const Cancel& cancel) {
  std::vector<kernels::Rgba> row(picture.width);
  const auto forEachRow = [&](auto take) {
    for (int y = 0; y < picture.height; y++) {
      cancel.check();
      picture.getRow(y, row.data());
      take(y);
    }
  };

  Indexed indexed = {picture.width, picture.height, options.given,
                     std::vector<uint8_t>(row.size() * picture.height)};
  if (indexed.palette.empty()) {
    kernels::ColorCounts counts(indexed.indexes.size());
    constexpr kernels::Rgba kClear[] = {0};
    if (options.needsClear) counts.add(kClear);
    forEachRow([&](int) { counts.add(row); });
    const size_t most = options.colors + (options.clearIsExtra && counts.hasClear());
    indexed.palette = kernels::choosePalette(counts, std::min(most, kernels::kMostPaletteColors));
  }
  kernels::Ditherer ditherer(indexed.palette, row.size(), options.dither);
  forEachRow([&](int y) { ditherer.map(row.data(), indexed.row(y)); });
  return indexed;
}

}  // namespace sd::codec
