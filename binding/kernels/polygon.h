// Fills polygons by counting windings at 128 points in each pixel: 16 rows of 8, each row shifted
// by its own part of a step. Nothing is sorted, so the time is in proportion to the edges' height
// however often they cross.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace sd::kernels {

// The pixels of a row from `left` up to `right`.
struct Stretch {
  int left, right;
};

// Takes the rows that have any coverage, from the top.
class CoverageRows {
 public:
  // `coverage` is the whole row's, of which only the stretches are set. Eight bytes can be read
  // from any of their pixels.
  virtual void take(int y, const uint8_t* coverage, std::span<const Stretch> stretches) = 0;

 protected:
  ~CoverageRows() = default;
};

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

  struct Rule {
    bool isEvenOdd = false;
    // Only the point nearest a pixel's centre counts.
    bool isHard = false;
  };

  // Starts a polygon. A scanner is cheaper to use again than to make.
  void reset(int width, int height, size_t expectedEdges);

  // In pixels, and finite. The edges have to form closed loops.
  void add(float x0, float y0, float x1, float y1);
  size_t size() const { return edges_.size(); }

  void fill(Rule rule, CoverageRows& rows);

 private:
  struct alignas(64) Block {
    uint8_t bytes[64];
  };

  int width_ = 0, height_ = 0;
  std::vector<Edge> edges_, active_;
  std::vector<int> lastInRow_;

  // These two are all zero between rows.
  std::vector<Block> changes_;
  std::vector<uint64_t> crossed_;

  std::vector<uint8_t> coverage_;
  std::vector<Stretch> stretches_;
};

}  // namespace sd::kernels
