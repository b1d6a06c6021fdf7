// The row pipeline: any packing, placed by any map, read from planes of exactly the stated size.
#include <algorithm>
#include <cstring>
#include <vector>

#include "kernels/blend.h"
#include "kernels/pipeline/place.h"
#include "kernels/pipeline/read.h"
#include "source.h"

using namespace sd::codec;
using namespace sd::kernels;

namespace {

Placement::Map mapFrom(Source& in, int kind, bool isX) {
  auto factor = [&] { return in.byte() % 2 ? in.number(20) : in.byte() % 2 * 2 - 1.f; };
  const double offset = in.byte() % 2 ? in.number(20) : in.byte() % 64;
  if (kind == 2) return {factor(), factor(), offset};
  return (kind == 0) == isX ? Placement::Map{factor(), 0, offset}
                            : Placement::Map{0, factor(), offset};
}

}  // namespace

void fuzz(ByteSpan bytes) {
  Source in{bytes};
  constexpr size_t kSampleBytes[][3] = {{4}, {3}, {1}, {2}, {1, 1, 1}, {1, 2}};
  const int packing = in.byte() % 6, width = 1 + in.byte(), height = 1 + in.byte() % 100;
  FrameBytes frame{static_cast<Packing>(packing), {}, {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}}};
  std::vector<uint8_t> planes[3];
  const uint8_t level = in.byte();
  for (int i = 0; i < 3; ++i) {
    const size_t used = (i ? (width + 1) / 2 : width) * kSampleBytes[packing][i];
    const size_t stride = used + in.byte() % 5;
    planes[i].assign(stride * ((i ? (height + 1) / 2 : height) - 1) + used, level);
    frame.planes[i] = {planes[i].data(), stride};
  }
  auto read = [&, isStraight = in.byte() % 2] {
    return isStraight ? premultiplied(readFrame(frame)) : readFrame(frame);
  };
  Spare spare;
  spare.fit(300);
  uint32_t flat;
  std::memcpy(&flat, read()->row(0, 0, 1, spare.row()), 4);

  const int kind = in.byte() % 3, left = in.byte() - 128, top = in.byte() - 128;
  const Box area{left, top, left + 1 + in.byte(), top + 1 + in.byte() % 80};
  const auto rows =
      placed(read(), {width, height, mapFrom(in, kind, true), mapFrom(in, kind, false), area,
                      static_cast<Filter>(in.byte() % 2)});
  if (!rows) return;
  for (int y = area.top; y < area.bottom; ++y) {
    if ((y - top) % Rows::kTileHeight == 0) {
      rows->begin({left, y, area.right, std::min(y + Rows::kTileHeight, area.bottom)});
    }
    const int x = left + in.byte() % area.width(),
              count = area.right - x - in.byte() % (area.right - x);
    std::vector<uint32_t> canvas(count, 1);
    const std::vector<uint8_t> coverage(count + 8, 255);
    blendRow(reinterpret_cast<uint8_t*>(canvas.data()), rows->row(x, y, count, spare.row()), count,
             {SourceAlpha::Premultiplied, false, 255, true}, coverage.data());
    require(std::ranges::count(canvas, flat) == count, "flat colour stays as it is");
  }
}
