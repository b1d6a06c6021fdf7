#include "kernels/polygon.h"

#include <algorithm>
#include <cmath>

#include "kernels/lanes.h"

namespace sd::kernels {
namespace {

using Edge = PolygonScanner::Edge;

constexpr int kSamples = 16;

// One value for each row of sample points in a row of pixels.
using Column = int32_t __attribute__((vector_size(4 * kSamples)));

// One row of pixels: how the winding changes at each column of points, and which pixels have any
// change. One more column at the right takes what lies beyond.
struct Row {
  Column* changes;
  uint8_t* isCrossed;
  int width;
};

// Returns how many edges go on into the next row, having moved them to the front.
SD_LOOP size_t crossLoop(Row row, Edge* edges, size_t count, int top) {
  using Floats = float __attribute__((vector_size(4 * kSamples)));
  constexpr Floats kRows = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  const Floats right = Floats{} + float(row.width * kSamples);
  size_t kept = 0;
  for (size_t i = 0; i < count; ++i) {
    const Edge edge = edges[i];
    Floats x = (kRows + float(top - edge.first)) * edge.step + edge.x;
    x = x > 0 ? x : Floats{};
    const Column columns = __builtin_convertvector(x < right ? x : right, Column);
    int32_t at[kSamples];
    std::memcpy(at, &columns, sizeof at);
    const int from = std::max(edge.first - top, 0), to = std::min(edge.end - top, kSamples);
    if (at[from] == at[to - 1]) {
      // An upright edge changes one column.
      const Column within = (kRows >= float(from)) & (kRows < float(to));
      row.changes[at[from]] += within & edge.winding;
      row.isCrossed[at[from] / kSamples] = true;
    } else {
      for (int y = from; y < to; ++y) {
        reinterpret_cast<int32_t*>(row.changes + at[y])[y] += edge.winding;
        row.isCrossed[unsigned(at[y]) / kSamples] = true;
      }
    }
    edges[kept] = edge;
    kept += edge.end > top + kSamples;
  }
  return kept;
}

// Also empties the row.
SD_LOOP void resolveLoop(Row row, uint8_t* coverage, int32_t windingBits) {
  Column winding{};
  auto level = [](int points) { return uint8_t(std::min(points, 255)); };
  for (int x = 0;;) {
    const auto* next = static_cast<uint8_t*>(std::memchr(row.isCrossed + x, true, row.width - x));
    const int crossed = next ? next - row.isCrossed : row.width;
    if (const int inside = -__builtin_reduce_add((winding & windingBits) != 0)) {
      std::memset(coverage + x, level(inside * kSamples), crossed - x);
    }
    if (!next) return;
    for (x = crossed; x < row.width && row.isCrossed[x]; ++x) {
      Column* changes = row.changes + x * kSamples;
      Column inside{};
      for (int i = 0; i < kSamples; ++i) {
        winding += changes[i];
        changes[i] = Column{};
        inside -= (winding & windingBits) != 0;
      }
      coverage[x] = level(__builtin_reduce_add(inside));
      row.isCrossed[x] = false;
    }
  }
}

}  // namespace

PolygonScanner::PolygonScanner(int width, int height, size_t expectedEdges)
    : width_(width), height_(height), lastInRow_(height, -1) {
  edges_.reserve(expectedEdges);
}

void PolygonScanner::add(float x0, float y0, float x1, float y1) {
  const int winding = y0 < y1 ? 1 : -1;
  if (winding < 0) std::swap(x0, x1), std::swap(y0, y1);
  // A row of points belongs to the edge if it lies below the upper end, but not below the lower.
  auto rowAfter = [&](float y) { return int(std::clamp<float>(y, 0, height_) * kSamples + 0.5); };
  const int first = rowAfter(y0), end = rowAfter(y1);
  if (first == end || std::min(x0, x1) >= width_) return;
  const double step = (double{x1} - x0) / (double{y1} - y0);
  const double x = (x0 + ((first + 0.5) / kSamples - y0) * step) * kSamples + 0.5;
  int& last = lastInRow_[first / kSamples];
  edges_.push_back({float(x), end - first > 1 ? float(step) : 0, first, end, winding, last});
  last = edges_.size() - 1;
  crossings_ += end - first;
}

void PolygonScanner::fill(uint8_t* coverage, size_t rowBytes, bool isEvenOdd) const {
  std::vector<Column> changes(width_ * kSamples + 1);
  std::vector<uint8_t> isCrossed(width_ + 1);
  const Row row{changes.data(), isCrossed.data(), width_};
  std::vector<Edge> active;
  for (int y = 0; y < height_; ++y) {
    for (int i = lastInRow_[y]; i >= 0; i = edges_[i].previous) active.push_back(edges_[i]);
    if (active.empty()) continue;
    active.resize(dispatch<crossLoop>(row, active.data(), active.size(), y * kSamples));
    dispatch<resolveLoop>(row, coverage + y * rowBytes, isEvenOdd ? 1 : -1);
    changes.back() = Column{};
  }
}

}  // namespace sd::kernels
