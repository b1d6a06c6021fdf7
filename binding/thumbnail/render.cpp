#include "thumbnail/render.h"

#include <algorithm>
#include <cstring>
#include <utility>
#include <vector>

#include "codec/upright.h"
#include "kernels/resample.h"
#include "kernels/rows.h"

namespace sd::thumbnail {
namespace {

// Along one side, the part of the scaled picture that shows.
struct Stretch {
  int scaled;
  int start;
  int size;

  void mirror() { start = scaled - start - size; }

  kernels::ResampleAxis over(int sourceSize, double exactSize) const {
    const double step = exactSize / scaled;
    return {sourceSize, start * step, size * step, size};
  }
};

// The two sides as the file stores them, so that turning can wait until the picture is small.
std::pair<Stretch, Stretch> storedStretches(SkIRect picture, SkIRect shown, int orientation) {
  Stretch x = {picture.width(), shown.left() - picture.left(), shown.width()};
  Stretch y = {picture.height(), shown.top() - picture.top(), shown.height()};
  const codec::Turn turn(orientation);
  if (turn.swapsAxes) std::swap(x, y);
  if (turn.mirrorsX) x.mirror();
  if (turn.mirrorsY) y.mirror();
  return {x, y};
}

void fill(const SkPixmap& output, const std::array<uint8_t, 4>& color) {
  uint32_t pixel;
  std::memcpy(&pixel, color.data(), sizeof pixel);
  for (int y = 0; y < output.height(); y++) {
    std::fill_n(output.writable_addr32(0, y), output.width(), pixel);
  }
}

}  // namespace

bool render(codec::Reader& reader, const codec::Tolerance& tolerance, const Layout& layout,
            const std::array<uint8_t, 4>& background, const SkPixmap& output, const Cancel& cancel,
            std::optional<int> frame) {
  const codec::Header& header = reader.header();
  SkIRect shown = layout.picture;
  SkPixmap target;
  if (!shown.intersect(output.bounds()) || !output.extractSubset(&target, shown)) {
    throw Error(Code::Internal, "The thumbnail's layout shows nothing");
  }
  const auto [x, y] = storedStretches(layout.picture, shown, header.orientation);
  const double shrink = std::min(static_cast<double>(header.width) / x.scaled,
                                 static_cast<double>(header.height) / y.scaled);
  codec::RgbaRows rows(reader,
                       {.frame = frame.value_or(0), .shrink = shrink, .playing = frame.has_value()},
                       tolerance, *output.colorSpace(), cancel);
  if (shrink > 1) rows.postponeColors();
  const codec::RowLayout& source = rows.layout();

  if (shown != output.bounds()) fill(output, background);
  codec::UprightWriter writer(target, header.orientation);
  const auto write = [&](uint8_t* row) {
    cancel.check();
    rows.convertColors(row, x.size);
    kernels::blendOver(row, x.size, background.data());
    std::memcpy(writer.row(), row, x.size * size_t{4});
    writer.push();
  };

  if (source.exactWidth == x.scaled && source.exactHeight == y.scaled) {
    std::vector<uint8_t> row(source.width * size_t{4});
    for (int at = 0; at < source.height; at++) {
      rows.read(row.data());
      if (at >= y.start && at < y.start + y.size) write(&row[x.start * size_t{4}]);
    }
  } else {
    // A later frame can uncover what the first one filled.
    const bool hasAlpha = header.hasAlpha || frame > 0 || tolerance.allowPartial;
    kernels::Resampler resampler(x.over(source.width, source.exactWidth),
                                 y.over(source.height, source.exactHeight), hasAlpha, write);
    for (int at = 0; at < source.height; at++) {
      rows.read(resampler.row());
      resampler.push();
    }
  }
  return rows.finish();
}

}  // namespace sd::thumbnail
