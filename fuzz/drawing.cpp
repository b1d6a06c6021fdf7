// The kernels behind Canvas 2D's quick routes, each on buffers of exactly the stated size.
#include <algorithm>
#include <cmath>

#include "kernels/blur.h"
#include "kernels/hairlines.h"
#include "kernels/mask.h"
#include "kernels/polygon.h"
#include "kernels/ramp.h"
#include "source.h"

using namespace sd::codec;
using namespace sd::kernels;

namespace {

void shadeRamp(Source& in, size_t count) {
  std::vector<float> offsets(1 + in.byte() % 8);
  for (float& offset : offsets) offset = std::abs(in.number(0));
  std::ranges::sort(offsets);
  std::vector<Ramp::Color> colors;
  for (size_t i = 0; i < offsets.size(); ++i) colors.push_back({in.byte() / 255.f, 0, 1, 0});
  const Ramp ramp(colors, offsets);
  std::vector<uint32_t> row((count + 7) / 8 * 8);
  const Walk walk{in.number(29), in.number(29), in.number(29), in.number(29)};
  in.byte() % 2 ? ramp.shadeLinear(row.data(), count, walk)
                : ramp.shadeRadial(row.data(), count, walk, in.number(29));
  for (uint32_t pixel : row) require(pixel >> 8 == 0xff00, "no channel spills into the next");
}

void blur(Source& in, int width, int height) {
  std::vector<uint8_t> mask(64 * width * height);
  for (uint8_t& value : mask) value = in.byte();
  const uint8_t most = std::ranges::max(mask);
  Blur(std::lerp(Blur::kLeastSigma, Blur::kMostSigma, in.bytes.size() % 64 / 63.f))
      .apply(mask.data(), 8 * width, 8 * height);
  require(std::ranges::max(mask) <= most, "a blur makes nothing stronger");
}

struct Painted final : CoverageRows {
  Painted(int width, int height) : width(width), pixels(4 * width * height) {}

  void take(int y, const uint8_t* coverage, std::span<const Stretch> stretches) override {
    int end = 0;
    for (const auto [left, right] : stretches) {
      require(end <= left && left < right && right <= width, "stretches are in order");
      end = right;
    }
    blendStretches(&pixels.at(4 * width * y), width, coverage, stretches, 0x80402010);
  }

  const int width;
  std::vector<uint8_t> pixels;
};

void scan(Source& in, int width, int height) {
  PolygonScanner twice;
  twice.reset(width, height, 0);
  Hairlines lines(width, height, 1);
  float x = 0, y = 0;
  for (bool isLast = false; !isLast;) {
    isLast = in.done();
    const float nextX = isLast ? 0 : in.number(19), nextY = isLast ? 0 : in.number(19);
    for (int i = 0; i < 2; ++i) twice.add(x, y, nextX, nextY);
    lines.add(x / 16, y / 16, nextX / 16, nextY / 16);
    x = nextX, y = nextY;
  }
  Painted painted(width, height);
  twice.fill({.isEvenOdd = true}, painted);
  require(std::ranges::max(painted.pixels) == 0,
          "by the even-odd rule, a polygon drawn twice is empty");
  twice.fill({}, painted);
  twice.fill({.isHard = true}, painted);
  lines.fill(painted);
}

}  // namespace

void fuzz(ByteSpan bytes) {
  Source in{bytes};
  const int kind = in.byte() % 3, width = 1 + in.byte() % 40, height = 1 + in.byte() % 40;
  if (kind == 0) shadeRamp(in, width * height);
  if (kind == 1) blur(in, 1 + width / 8, 1 + height / 8);
  if (kind == 2) scan(in, 4 * width, height);
}
