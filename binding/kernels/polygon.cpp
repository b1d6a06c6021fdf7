#include "kernels/polygon.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "kernels/lanes.h"

namespace sd::kernels {
namespace {

using Edge = PolygonScanner::Edge;

constexpr int kRows = 16, kColumns = 8;

// One value for each row of sample points in a row of pixels.
template <class T>
using Column [[gnu::vector_size(sizeof(T) * kRows)]] = T;

constexpr Column<float> kRowNumbers = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
// With these an upright edge has as many levels as there are points.
constexpr Column<float> kShifts = {1, 17, 9, 25, 5, 21, 13, 29, 31, 15, 23, 7, 27, 11, 19, 3};
// The point nearest the centre.
constexpr int kMiddleRow = 8, kMiddleColumn = 4;

// A steep edge crosses no more columns than this in a row of pixels.
constexpr int kSteep = 4;

// One row of pixels: how the winding changes at each column of points, and a bit for each pixel
// that has any change. A word of those bits is for 32 pixels, and reaches over the next 32. One
// more pixel at the right takes what lies beyond.
struct Row {
  void* changes;
  uint64_t* crossed;
  int width;
  uint8_t* coverage;
  Stretch* stretches;
};

// Marks the pixels of some columns, which are fewer than 32.
SD_LOOP void mark(Row row, unsigned first, unsigned last) {
  const unsigned x = first / kColumns;
  const uint64_t bits = ((uint64_t{2} << (last / kColumns - x)) - 1) << x % 32;
  row.crossed[x / 32] |= bits;
}

// Returns how many edges go on into the next row, having moved them to the front.
template <class Winding>
SD_LOOP size_t cross(Row row, Edge* edges, size_t count, int top) {
  auto* changes = static_cast<Column<Winding>*>(row.changes);
  const float right = row.width * kColumns;
  const Column<int8_t> numbers = __builtin_convertvector(kRowNumbers, Column<int8_t>);
  size_t kept = 0;
  for (size_t i = 0; i < count; ++i) {
    const Edge edge = edges[i];
    edges[kept] = edge;
    kept += edge.end > top + kRows;

    const int8_t from = std::max(edge.first - top, 0), to = std::min(edge.end - top, kRows);
    Column<float> x = (kRowNumbers + float(top - edge.first)) * edge.step + edge.x;
    const float leftmost = x[edge.step > 0 ? from : to - 1];
    const float rightmost = x[edge.step > 0 ? to - 1 : from];
    x += kShifts / 32;
    x = x > 0 ? x : Column<float>{};
    const auto columns = __builtin_convertvector(x < right ? x : right, Column<int32_t>);
    if (rightmost - leftmost < kSteep - 2 || rightmost < 0) {
      const int first = std::min(leftmost > 0 ? leftmost : 0, right);
      const auto offsets = __builtin_convertvector(columns - first, Column<int8_t>) |
                           (numbers < from) | (numbers >= to);
      auto add = [&](int8_t k) SD_INLINE {
        const Column<int8_t> change = (offsets == k) & static_cast<int8_t>(edge.winding);
        changes[first + k] += __builtin_convertvector(change, Column<Winding>);
      };
      add(0), add(1);
      // Where there are edges enough for wide counters, most are upright and touch no more.
      if (sizeof(Winding) == 1 || rightmost >= first + 1) add(2), add(3);
      mark(row, first, first + kSteep - 1);
    } else {
      int32_t at[kRows];
      std::memcpy(at, &columns, sizeof at);
      auto* counters = static_cast<Winding*>(row.changes);
      const bool isShort = rightmost - leftmost < 14 * kColumns;
      for (int y = from; y < to; ++y) {
        counters[at[y] * kRows + y] += edge.winding;
        if (!isShort) mark(row, at[y], at[y]);
      }
      // Each row's shift may take it one column further than the ends.
      const auto [low, high] = std::minmax(at[from], at[to - 1]);
      if (isShort) mark(row, std::max(low - 1, 0), std::min<int>(high + 1, right));
    }
  }
  return kept;
}

// Returns the number of stretches, and empties the row.
template <class Winding>
SD_LOOP size_t resolve(Row row, PolygonScanner::Rule rule) {
  auto* changes = static_cast<Column<Winding>*>(row.changes);
  const Winding bits = rule.isEvenOdd ? 1 : -1;
  Column<Winding> winding{};
  auto inside = [&]() SD_INLINE {
    return __builtin_convertvector((winding & bits) != 0, Column<uint8_t>) & 1;
  };
  Stretch* stretch = row.stretches;
  // The stretch that is open began at `left`, and has been written up to `next`.
  int left = 0, next = 0;
  auto skipTo = [&](int x) SD_INLINE {
    const auto points = inside();
    const int rows = rule.isHard ? kRows * points[kMiddleRow] : __builtin_reduce_add(points);
    if (rows == 0 && (x - next > 8 || next == left)) {
      if (next > left) *stretch++ = {left, next};
      left = x;
    } else {
      const uint8_t level = std::min(rows * 16, 255);
      x - next <= 16 ? std::memset(row.coverage + next, level, 16)
                     : std::memset(row.coverage + next, level, x - next);
    }
  };
  uint64_t marks = 0;
  for (int word = 0; word <= row.width / 32; ++word) {
    marks = marks >> 32 | std::exchange(row.crossed[word], 0);
    for (uint32_t set = marks; set; set &= set - 1) {
      const int x = 32 * word + std::countr_zero(set);
      if (x > next) skipTo(x);
      Column<uint8_t> points{};
      uint8_t middle = 0;
      for (int i = 0; i < kColumns; ++i) {
        winding += changes[x * kColumns + i];
        changes[x * kColumns + i] = Column<Winding>{};
        points += inside();
        if (i == kMiddleColumn) middle = inside()[kMiddleRow];
      }
      row.coverage[x] = rule.isHard ? -middle : std::min(2 * __builtin_reduce_add(points), 255);
      next = x + 1;
    }
  }
  if (next < row.width) skipTo(row.width);
  if (left < row.width) *stretch++ = {left, row.width};
  return stretch - row.stretches;
}

struct Scanned {
  size_t edgesLeft, stretches;
};

template <class Winding>
SD_LOOP Scanned scanRow(Row row, Edge* edges, size_t count, int top, PolygonScanner::Rule rule) {
  const size_t kept = cross<Winding>(row, edges, count, top);
  return {kept, resolve<Winding>(row, rule)};
}

template <class T>
void growTo(std::vector<T>& buffer, size_t size) {
  if (buffer.size() < size) buffer.resize(size);
}

}  // namespace

void PolygonScanner::reset(int width, int height, size_t expectedEdges) {
  width_ = width;
  height_ = height;
  edges_.clear();
  edges_.reserve(expectedEdges);
  lastInRow_.assign(height, -1);
}

void PolygonScanner::add(float x0, float y0, float x1, float y1) {
  const int winding = y0 < y1 ? 1 : -1;
  if (winding < 0) std::swap(x0, x1), std::swap(y0, y1);
  // A row of points belongs to the edge if it lies below the upper end, but not below the lower.
  auto rowAfter = [&](float y) { return int(std::clamp<float>(y, 0, height_) * kRows + 0.5f); };
  const int first = rowAfter(y0), end = rowAfter(y1);
  if (first == end || std::min(x0, x1) >= width_) return;
  // Far beyond any row, and yet no product of these overflows.
  auto bounded = [](double value) { return float(std::clamp(value, -1e18, 1e18)); };
  const double slope = (double{x1} - x0) / (double{y1} - y0);
  const float x = bounded((x0 + ((first + 0.5) / kRows - y0) * slope) * kColumns);
  const float step = end - first > 1 ? bounded(slope * kColumns / kRows) : 0;
  int& last = lastInRow_[first / kRows];
  edges_.push_back({x, step, first, end, winding, last});
  last = edges_.size() - 1;
}

void PolygonScanner::fill(Rule rule, CoverageRows& rows) {
  growTo(crossed_, width_ / 32 + 1);
  growTo(coverage_, width_ + 17);
  growTo(stretches_, width_ / 8 + 2);
  active_.clear();
  for (int y = 0; y < height_; ++y) {
    for (int i = lastInRow_[y]; i >= 0; i = edges_[i].previous) active_.push_back(edges_[i]);
    if (active_.empty()) continue;
    // No winding is greater than the number of edges, and only zero has to be told from the rest.
    auto scan = [&]<class Winding>(Winding) {
      growTo(changes_, (width_ + 1) * kColumns * sizeof(Column<Winding>) / sizeof(Block));
      const Row row{changes_.data(), crossed_.data(), width_, coverage_.data(), stretches_.data()};
      return dispatch<scanRow<Winding>>(row, active_.data(), active_.size(), y * kRows, rule);
    };
    const Scanned scanned = active_.size() <= UINT8_MAX    ? scan(uint8_t{})
                            : active_.size() <= UINT16_MAX ? scan(uint16_t{})
                                                           : scan(uint32_t{});
    active_.resize(scanned.edgesLeft);
    if (scanned.stretches) rows.take(y, coverage_.data(), {stretches_.data(), scanned.stretches});
  }
}

}  // namespace sd::kernels
