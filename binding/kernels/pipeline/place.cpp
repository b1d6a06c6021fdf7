#include "kernels/pipeline/place.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "kernels/pipeline/sampling.h"

namespace sd::kernels {
namespace {

using Map = Placement::Map;

// Eight rows become eight columns.
SD_LOOP void transposeLoop(uint32_t* to, size_t stride, const uint8_t* const* rows, size_t count) {
  forEachVector(count, [&](size_t i, auto load) SD_INLINE {
    Pixels8 upper[4], lower[4];
    for (int k = 0; k < 4; ++k) upper[k] = load(rows[k] + 4 * i);
    for (int k = 0; k < 4; ++k) lower[k] = load(rows[k + 4] + 4 * i);
    transposeHalves(upper);
    transposeHalves(lower);
    for (int k = 0; k < 4; ++k) {
      store(to + (i + k) * stride,
            __builtin_shufflevector(upper[k], lower[k], 0, 1, 2, 3, 8, 9, 10, 11));
      store(to + (i + k + 4) * stride,
            __builtin_shufflevector(upper[k], lower[k], 4, 5, 6, 7, 12, 13, 14, 15));
    }
  });
}

// Exchanges x and y, a tile at a time.
class Transposed final : public Rows {
 public:
  explicit Transposed(RowsPtr source) : source_(std::move(source)) {}

  int tileWidth() const override { return 256; }

  void begin(const Box& box) override {
    box_ = box;
    source_->begin(box.transposed());
    tile_.fit(box.width(), box.height() + kLanes);
    spare_.fit(box.height(), kLanes);
    for (int x = 0; x < box.width(); x += kLanes) {
      const uint8_t* rows[kLanes];
      for (int k = 0; k < int{kLanes}; ++k) {
        rows[k] = x + k < box.width()
                      ? source_->row(box.top, box.left + x + k, box.height(), spare_.row(k))
                      : rows[0];
      }
      dispatch<transposeLoop>(tile_.row() + x, tile_.rowBytes() / 4, rows, box.height());
    }
  }

  const uint8_t* row(int x, int y, int, uint32_t*) override {
    return asBytes(tile_.row(y - box_.top) + (x - box_.left));
  }

 private:
  const RowsPtr source_;
  Box box_;
  Spare tile_, spare_;
};

// At least two pixels each way, in rows of whole pixels.
struct Texels {
  Block block;
  int width, height;
};

// Along a row, places among the texels are counted in 65536ths, from the middle of the first.
constexpr double kUnit = 1 << 16;
// With this step a tile's places still fit.
constexpr double kLongestTiltedStep = 32;

struct Track {
  uint32_t start, step;

  Track(double place, double stride)
      : start(static_cast<int32_t>(std::clamp(place - 0.5, -16384.0, 16384.0) * kUnit)),
        step(static_cast<int32_t>(stride * kUnit + std::copysign(0.5, stride))) {}
};

SD_LOOP Pixels8 within(Pixels8 places, int size) {
  const Ints8 last = Ints8{} + (((size - 1) << 16) - 1);
  return Pixels8(
      __builtin_elementwise_min(__builtin_elementwise_max(Ints8(places), Ints8{}), last));
}

SD_LOOP Channels sharesOf(Pixels8 places) {
  const auto halves = Channels(places);
  return __builtin_shufflevector(halves, halves, 0, 0, 2, 2, 4, 4, 6, 6, 8, 8, 10, 10, 12, 12, 14,
                                 14);
}

// Finds the places for a batch and then reads them, since each step alone would wait on the last.
SD_LOOP void tiltLoop(uint32_t* to, size_t count, Track x, Track y, Texels texels) {
  constexpr size_t kBatch = 32;
  constexpr Pixels8 kLaneNumbers = {0, 1, 2, 3, 4, 5, 6, 7};
  const uint8_t* above = texels.block.pixels;
  const uint8_t* below = above + texels.block.rowBytes;
  const auto rowPixels = static_cast<uint32_t>(texels.block.rowBytes / 4);
  Pixels8 xs = x.start + kLaneNumbers * x.step, ys = y.start + kLaneNumbers * y.step;
  for (size_t left = (count + kLanes - 1) / kLanes; left > 0;) {
    const size_t batch = std::min(left, kBatch);
    uint32_t indices[kBatch][kLanes];
    Channels shares[kBatch][4];
    for (size_t i = 0; i < batch; ++i, xs += x.step * 8, ys += y.step * 8) {
      const Pixels8 column = within(xs, texels.width), row = within(ys, texels.height);
      store(indices[i], (row >> 16) * rowPixels + (column >> 16));
      const Channels across = sharesOf(column), down = sharesOf(row);
      shares[i][2] = Sum::times(~across, down);
      shares[i][3] = Sum::times(across, down);
      shares[i][0] = ~across - shares[i][2];
      shares[i][1] = across - shares[i][3];
    }
    for (size_t i = 0; i < batch; ++i, to += kLanes) {
      Sum sum;
      for (const int k : {0, 2}) {
        const auto [first, second] = neighboursAt(k ? below : above, indices[i]);
        sum.add(first, shares[i][k]);
        sum.add(second, shares[i][k + 1]);
      }
      store(to, sum.pixels());
    }
    left -= batch;
  }
}

double at(const Map& map, double x, double y) { return x * map.byX + y * map.byY + map.offset; }

// How many source pixels of this direction one output pixel spans.
double strideOf(const Map& map) { return std::hypot(map.byX, map.byY); }

double longestStride(const Placement& placement) {
  return std::max(strideOf(placement.toSourceX), strideOf(placement.toSourceY));
}

// The source pixels along one direction that bilinear samples within a box can touch.
std::pair<int, int> reachOf(const Map& map, const Box& box, int size) {
  const auto [low, high] =
      std::minmax({at(map, box.left, box.top), at(map, box.right, box.top),
                   at(map, box.left, box.bottom), at(map, box.right, box.bottom)});
  const int first = static_cast<int>(std::clamp(low - 1, 0.0, std::max(0.0, size - 2.0)));
  return {first, static_cast<int>(std::min<double>(std::max(high + 2, first + 2.0), size))};
}

// Samples bilinearly along any line, from the part of the source that lies under each tile.
class Tilted final : public Rows {
 public:
  Tilted(RowsPtr source, const Placement& placement)
      : source_(std::move(source)), placement_(placement), view_(viewOf(*source_, placement)) {}

  // Beyond this step, most of a copy would go unread.
  static constexpr double kLongestCopiedStep = 2;

  // Walking across the rows of a source that is not in the cache is slower than copying them first.
  static std::optional<Block> viewOf(const Rows& source, const Placement& placement) {
    constexpr size_t kCacheBytes = 512 << 10;
    const auto view = source.view();
    if (!view || view->rowBytes % 4 ||
        std::min(placement.sourceWidth, placement.sourceHeight) < 2) {
      return std::nullopt;
    }
    const bool isSmall = view->rowBytes * placement.sourceHeight <= kCacheBytes;
    return isSmall || longestStride(placement) > kLongestCopiedStep ? view : std::nullopt;
  }

  int tileWidth() const override { return 256; }

  void begin(const Box& box) override {
    const auto [left, right] = reachOf(placement_.toSourceX, box, placement_.sourceWidth);
    const auto [top, bottom] = reachOf(placement_.toSourceY, box, placement_.sourceHeight);
    under_ = {left, top, right, bottom};
    texels_ = {{}, std::max(2, under_.width()), std::max(2, under_.height())};
    if (view_) {
      texels_.block = {view_->pixels + top * view_->rowBytes + size_t{4} * left, view_->rowBytes};
      return;
    }
    source_->begin(under_);
    tile_.fit(texels_.width, texels_.height);
    for (int y = 0; y < texels_.height; ++y) {
      uint32_t* to = tile_.row(y);
      const uint8_t* from = source_->row(left, std::min(top + y, bottom - 1), under_.width(), to);
      if (from != asBytes(to)) std::memcpy(to, from, size_t{4} * under_.width());
      if (under_.width() == 1) to[1] = to[0];
    }
    texels_.block = {asBytes(tile_.row()), tile_.rowBytes()};
  }

  const uint8_t* row(int x, int y, int count, uint32_t* spare) override {
    const Map &toX = placement_.toSourceX, &toY = placement_.toSourceY;
    dispatch<tiltLoop>(spare, count, Track(at(toX, x + 0.5, y + 0.5) - under_.left, toX.byX),
                       Track(at(toY, x + 0.5, y + 0.5) - under_.top, toY.byX), texels_);
    return asBytes(spare);
  }

 private:
  const RowsPtr source_;
  const Placement placement_;
  const std::optional<Block> view_;
  Box under_;
  Texels texels_{};
  Spare tile_;
};

// The directions of the source for a placement that keeps its sides upright, and whether they run
// down and across the output instead of across and down.
struct Upright {
  Axis x, y;
  bool isTransposed;
};

std::optional<Upright> uprightOf(const Placement& p) {
  const bool isTransposed = p.toSourceX.byX == 0 && p.toSourceY.byY == 0;
  if (!isTransposed && (p.toSourceX.byY != 0 || p.toSourceY.byX != 0)) return std::nullopt;
  const Box area = isTransposed ? p.area.transposed() : p.area;
  auto axis = [](int size, const Map& map, int first, int end) {
    return Axis{size, at(map, 0.5, 0.5), map.byX + map.byY, first, end};
  };
  return Upright{axis(p.sourceWidth, p.toSourceX, area.left, area.right),
                 axis(p.sourceHeight, p.toSourceY, area.top, area.bottom), isTransposed};
}

// Gives the axis that shrinks the source to a pixel for each of the output, and maps onto that.
Axis shrinkFor(Map& map, int& size, const Box& area) {
  const int before = size;
  // A rotation alone comes out a hair from 1.
  if (const double stride = strideOf(map); stride > 1 + 1e-6) {
    size = std::max(1, static_cast<int>(std::ceil(size / stride - 1e-3)));
  }
  const double step = double(before) / size;
  map = {map.byX / step, map.byY / step, map.offset / step};
  // A tile's reach is worked out afresh, and may round to a pixel more.
  const auto [first, end] = reachOf(map, area, size);
  return {before, step / 2, step, std::max(0, first - 2), std::min(size, end + 2)};
}

}  // namespace

bool mixesPixels(const Placement& placement) {
  const auto upright = uprightOf(placement);
  return !upright || !upright->x.isExact() || !upright->y.isExact();
}

RowsPtr placed(RowsPtr source, const Placement& placement) {
  if (const auto upright = uprightOf(placement)) {
    source = scaled(std::move(source), upright->x, upright->y, placement.filter);
    if (upright->isTransposed) return std::make_unique<Transposed>(std::move(source));
    return source;
  }
  Placement rest = placement;
  if (placement.filter == Filter::Tent) {
    const Axis x = shrinkFor(rest.toSourceX, rest.sourceWidth, rest.area);
    const Axis y = shrinkFor(rest.toSourceY, rest.sourceHeight, rest.area);
    if (x.step > 1 || y.step > 1) source = scaled(std::move(source), x, y, Filter::Tent);
  }
  const bool maySkip = rest.filter == Filter::Tent || Tilted::viewOf(*source, rest);
  if (longestStride(rest) > (maySkip ? kLongestTiltedStep : Tilted::kLongestCopiedStep)) {
    return nullptr;
  }
  return std::make_unique<Tilted>(std::move(source), rest);
}

}  // namespace sd::kernels
