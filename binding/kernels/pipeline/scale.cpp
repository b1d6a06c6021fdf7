#include "kernels/pipeline/scale.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "kernels/pipeline/sampling.h"

namespace sd::kernels {
namespace {

// A greater reduction takes several stages, which bounds the rows held and the rounding.
constexpr int kLongestStep = 16;
constexpr int kMostTaps = 2 * kLongestStep;

// The source pixels that each output pixel mixes, and in what shares.
class Taps {
 public:
  Taps(const Axis& axis, Filter filter)
      : axis_(axis), reach_(filter == Filter::Tent ? std::max(1.0, std::abs(axis.step)) : 1) {}

  // The plain mean of each four pixels.
  static Taps quartering(int sourceSize) {
    Taps taps({sourceSize, 2, 4, 0, (sourceSize + 3) / 4}, Filter::Bilinear);
    taps.reach_ = 2;
    taps.isFlat_ = true;
    return taps;
  }

  const Axis& axis() const { return axis_; }
  bool isWide() const { return reach_ > 1; }
  int count() const { return static_cast<int>(std::ceil(2 * reach_)); }
  int sourceSize() const { return axis_.sourceSize; }

  // The first of `count` source pixels, which lie inside the source unless it has fewer.
  int first(int output, int count) const {
    const int first = static_cast<int>(centre(output) - reach_ + kMostTaps + 1) - kMostTaps;
    return std::max(0, std::min(first, axis_.sourceSize - count));
  }

  // The source pixels that some output pixels need, as the first and the end.
  std::pair<int, int> span(int from, int end, int count) const {
    const auto [low, high] = std::minmax({first(from, count), first(end - 1, count)});
    return {low, std::min(high + count, axis_.sourceSize)};
  }

  // Unless it is wide: the share of pixel `first + 1`, out of 256.
  uint16_t secondShare(int output, int first) const {
    return static_cast<uint16_t>((centre(output) - first) * 256 + 0.5);
  }

  // The shares of `count` pixels. They add up to 65535 exactly, so flat colour stays as it is.
  void share(int output, int first, int count, uint16_t* shares) const {
    const double middle = centre(output);
    // Near an edge the other side is cut short too, or the picture would lean inwards there.
    const double limit = std::min({reach_, middle + 1, axis_.sourceSize - middle}) - 1e-3;
    float totals[kMostTaps], total = 0;
    for (int i = 0; i < count; ++i) {
      const double distance = std::abs(first + i - middle);
      if (distance < limit) total += isFlat_ ? 1 : static_cast<float>(reach_ - distance);
      totals[i] = total;
    }
    const float scale = 65535 / total;
    for (int i = 0, given = 0; i < count; ++i) {
      const int due = static_cast<int>(totals[i] * scale + 0.5f);
      shares[i] = static_cast<uint16_t>(due - std::exchange(given, due));
    }
  }

 private:
  double centre(int output) const {
    return std::clamp(axis_.start + output * axis_.step - 0.5, 0.0, axis_.sourceSize - 1.0);
  }

  const Axis axis_;
  double reach_;
  bool isFlat_ = false;
};

// `columns` count from `origin`, the column of the first pixel at `from`.
SD_LOOP void mixAcross(uint32_t* to, const uint8_t* from, uint32_t origin, const uint32_t* columns,
                       const uint32_t* shares, size_t count) {
  from -= size_t{4} * origin;
  for (size_t i = 0; i < count; i += kLanes) {
    const auto [left, right] = neighboursAt(from, columns + i);
    store(to + i, mix(left, right, Channels(load(shares + i))));
  }
}

// Takes four taps at a time: the four neighbours of each column, turned into four vectors.
SD_LOOP void sumAcross(uint32_t* to, const uint8_t* from, uint32_t origin, const uint32_t* columns,
                       const uint32_t* shares, int taps, size_t count) {
  from -= size_t{4} * origin;
  for (size_t i = 0; i < count; i += kLanes) {
    Sum sum;
    for (int tap = 0; tap < taps; tap += 4) {
      Pixels8 four[4];
      for (int k = 0; k < 4; ++k) {
        four[k] = loadHalves(from + size_t{4} * (columns[i + k] + tap),
                             from + size_t{4} * (columns[i + k + 4] + tap));
      }
      transposeHalves(four);
      for (int k = 0; k < 4; ++k, shares += kLanes) sum.add(four[k], Channels(load(shares)));
    }
    store(to + i, sum.pixels());
  }
}

class Across final : public Rows {
 public:
  Across(RowsPtr source, const Taps& taps)
      : source_(std::move(source)),
        taps_(taps),
        count_(taps.isWide() ? (taps.count() + 3) / 4 * 4 : 2),
        first_(taps.axis().first) {
    const Axis& axis = taps.axis();
    // The columns past the end repeat the last, so that a vector reads nothing new.
    const size_t width = (axis.end - axis.first + kLanes - 1) / kLanes * kLanes;
    columns_.resize(width);
    shares_.resize(taps.isWide() ? width * count_ : width);
    for (size_t i = 0; i < width; ++i) {
      const int output = std::min<int>(first_ + i, axis.end - 1);
      columns_[i] = taps.first(output, count_);
      if (!taps.isWide()) {
        shares_[i] = taps.secondShare(output, columns_[i]) * 0x10001u;
        continue;
      }
      uint16_t shares[kMostTaps];
      taps.share(output, columns_[i], count_, shares);
      uint32_t* to = &shares_[i / kLanes * kLanes * count_ + i % kLanes];
      for (int tap = 0; tap < count_; ++tap) to[tap * kLanes] = shares[tap] * 0x10001u;
    }
  }

  void begin(const Box& box) override {
    const auto [left, right] = spanOf(groupsOf(box.left, box.width()));
    spare_.fit(right - left);
    source_->begin({left, box.top, right, box.bottom});
  }

  const uint8_t* row(int x, int y, int count, uint32_t* spare) override {
    const auto [from, end] = groupsOf(x, count);
    const auto [left, right] = spanOf({from, end});
    const uint8_t* pixels = source_->row(left, y, right - left, spare_.row());
    if (right - left < count_) {
      std::memmove(spare_.row(), pixels, size_t{4} * (right - left));
      pixels = asBytes(spare_.row());
    }
    if (taps_.isWide()) {
      dispatch<sumAcross>(spare, pixels, left, &columns_[from], &shares_[from * count_], count_,
                          end - from);
    } else {
      dispatch<mixAcross>(spare, pixels, left, &columns_[from], &shares_[from], end - from);
    }
    if (const size_t early = x - first_ - from) std::memmove(spare, spare + early, 4u * count);
    return asBytes(spare);
  }

 private:
  // The places in the tables of the whole vectors that hold these output pixels.
  std::pair<size_t, size_t> groupsOf(int x, int count) const {
    return {(x - first_) / kLanes * kLanes, (x - first_ + count + kLanes - 1) / kLanes * kLanes};
  }

  std::pair<int, int> spanOf(std::pair<size_t, size_t> groups) const {
    const auto [low, high] = std::minmax(columns_[groups.first], columns_[groups.second - 1]);
    return {low, std::min<int>(high + count_, taps_.sourceSize())};
  }

  const RowsPtr source_;
  const Taps taps_;
  const int count_, first_;
  std::vector<uint32_t> columns_;
  // Each share twice, for the two channels that it multiplies at once.
  std::vector<uint32_t> shares_;
  Spare spare_;
};

SD_LOOP void mixDown(uint32_t* to, const uint8_t* upper, const uint8_t* lower, uint16_t share,
                     size_t count) {
  forEachVector(count, [&](size_t i, auto load) SD_INLINE {
    store(to + i, mix(load(upper + 4 * i), load(lower + 4 * i), Channels{} + share));
  });
}

// A kTaps of 0 stands for any number; the common ones keep their rows and shares in registers.
template <int kTaps>
SD_LOOP void sumDown(uint32_t* __restrict to, const uint8_t* const* __restrict rows,
                     const uint16_t* __restrict shares, int taps, size_t count) {
  forEachVector(count, [&](size_t i, auto load) SD_INLINE {
    Sum sum;
    for (int tap = 0; tap < (kTaps ? kTaps : taps); ++tap) {
      sum.add(load(rows[tap] + 4 * i), Channels{} + shares[tap]);
    }
    store(to + i, sum.pixels());
  });
}

class Down final : public Rows {
 public:
  Down(RowsPtr source, const Taps& taps)
      : source_(std::move(source)),
        taps_(taps),
        count_(std::min(taps.count(), taps.sourceSize())) {}

  void begin(const Box& box) override {
    const auto [top, bottom] = taps_.span(box.top, box.bottom, count_);
    source_->begin({box.left, top, box.right, bottom});
    spare_.fit(box.width(), count_);
    box_ = box;
    for (Held& held : held_) held.y = -1;
  }

  const uint8_t* row(int x, int y, int count, uint32_t* spare) override {
    const int first = taps_.first(y, count_);
    auto rowAt = [&](int tap) { return hold(first + tap) + size_t{4} * (x - box_.left); };
    if (!taps_.isWide()) {
      dispatch<mixDown>(spare, rowAt(0), rowAt(count_ - 1), taps_.secondShare(y, first), count);
      return asBytes(spare);
    }
    const uint8_t* rows[kMostTaps];
    uint16_t shares[kMostTaps];
    taps_.share(y, first, count_, shares);
    for (int tap = 0; tap < count_; ++tap) rows[tap] = rowAt(tap);
    if (count_ == 3) {
      dispatch<sumDown<3>>(spare, rows, shares, count_, count);
    } else if (count_ == 4) {
      dispatch<sumDown<4>>(spare, rows, shares, count_, count);
    } else {
      dispatch<sumDown<0>>(spare, rows, shares, count_, count);
    }
    return asBytes(spare);
  }

 private:
  struct Held {
    int y;
    const uint8_t* pixels;
  };

  // Neighbouring output rows share source rows, so the last few are kept.
  const uint8_t* hold(int y) {
    const int slot = y % count_;
    Held& held = held_[slot];
    if (held.y != y) held = {y, source_->row(box_.left, y, box_.width(), spare_.row(slot))};
    return held.pixels;
  }

  const RowsPtr source_;
  const Taps taps_;
  const int count_;
  Box box_;
  Held held_[kMostTaps];
  Spare spare_;
};

// Reads forwards, which is the way that memory is fetched.
SD_LOOP void reverseLoop(uint32_t* __restrict to, const uint8_t* __restrict from, size_t count) {
  size_t i = 0;
  for (; i + kLanes <= count; i += kLanes) {
    __builtin_prefetch(from + 4 * i + 1024);
    const Pixels8 pixels = load(from + 4 * i);
    store(to + count - kLanes - i, __builtin_shufflevector(pixels, pixels, 7, 6, 5, 4, 3, 2, 1, 0));
  }
  for (; i < count; ++i) std::memcpy(to + count - 1 - i, from + 4 * i, 4);
}

// An exact axis: output pixel i is source pixel `origin + i * step`.
struct Shift {
  int origin = 0, step = 1;

  static Shift of(const Axis& axis) {
    if (!axis.isExact()) return {};
    return {static_cast<int>(axis.start - 0.5), static_cast<int>(axis.step)};
  }

  // The lowest source pixel of those for `count` output pixels.
  int lowest(int from, int count) const { return origin + (step > 0 ? from : 1 - from - count); }
};

// Moves, mirrors and flips by whole pixels.
class Shifted final : public Rows {
 public:
  Shifted(RowsPtr source, Shift x, Shift y) : source_(std::move(source)), x_(x), y_(y) {}

  void begin(const Box& box) override {
    const int left = x_.lowest(box.left, box.width()), top = y_.lowest(box.top, box.height());
    source_->begin({left, top, left + box.width(), top + box.height()});
    if (x_.step < 0) spare_.fit(box.width());
  }

  const uint8_t* row(int x, int y, int count, uint32_t* spare) override {
    const int left = x_.lowest(x, count), top = y_.lowest(y, 1);
    if (x_.step > 0) return source_->row(left, top, count, spare);
    dispatch<reverseLoop>(spare, source_->row(left, top, count, spare_.row()), count);
    return asBytes(spare);
  }

 private:
  const RowsPtr source_;
  const Shift x_, y_;
  Spare spare_;
};

RowsPtr scaledAlong(RowsPtr source, Axis axis, Filter filter, bool isAcross) {
  auto addStage = [&](const Taps& taps) {
    source = isAcross ? RowsPtr(std::make_unique<Across>(std::move(source), taps))
                      : RowsPtr(std::make_unique<Down>(std::move(source), taps));
  };
  while (filter == Filter::Tent && std::abs(axis.step) > kLongestStep) {
    const Taps quarter = Taps::quartering(axis.sourceSize);
    addStage(quarter);
    axis = {quarter.axis().end, axis.start / 4, axis.step / 4, axis.first, axis.end};
  }
  addStage({axis, filter});
  return source;
}

}  // namespace

bool Axis::isExact() const {
  const auto [low, high] = std::minmax({start + first * step, start + (end - 1) * step});
  return std::abs(step) == 1 && start - std::floor(start) == 0.5 && low > 0 && high < sourceSize;
}

RowsPtr scaled(RowsPtr source, const Axis& x, const Axis& y, Filter filter) {
  // Going across costs more than going down, so it is done where there are fewer rows.
  const bool isDownFirst = Taps(y, filter).isWide();
  for (const bool isAcross : {!isDownFirst, isDownFirst}) {
    const Axis& axis = isAcross ? x : y;
    if (!axis.isExact()) source = scaledAlong(std::move(source), axis, filter, isAcross);
  }
  if (!x.isExact() && !y.isExact()) return source;
  return std::make_unique<Shifted>(std::move(source), Shift::of(x), Shift::of(y));
}

}  // namespace sd::kernels
