// Fills polygons by counting windings at 16 by 16 points in each pixel. Nothing is sorted, so the
// time is in proportion to the edges' height however often they cross.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace sd::kernels {

class PolygonScanner {
 public:
  struct Edge {
    // In sample points: where it crosses its first row of them, and the step to the next row.
    float x, step;
    int first, end;
    int winding;
    // The previous edge that starts in the same row of pixels, or -1.
    int previous;
  };

  PolygonScanner(int width, int height, size_t expectedEdges);

  // In pixels, and within a million of the origin. The edges have to form closed loops.
  void add(float x0, float y0, float x1, float y1);
  size_t size() const { return edges_.size(); }
  // How many rows of sample points the edges cross in all, which is what `fill` costs.
  uint64_t crossings() const { return crossings_; }

  // Writes into zeroed rows.
  void fill(uint8_t* coverage, size_t rowBytes, bool isEvenOdd) const;

 private:
  const int width_, height_;
  std::vector<Edge> edges_;
  std::vector<int> lastInRow_;
  uint64_t crossings_ = 0;
};

}  // namespace sd::kernels
