#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "codec/writers/indexed.h"
#include "include/core/SkRect.h"

namespace sd::codec {

// Writes an animation a frame at a time, each as the part that differs from the one before. It
// holds the file so far and at most three frames. After it has thrown, it cannot be used.
class FrameWriter {
 public:
  virtual ~FrameWriter() = default;

  // Every frame is a whole picture in sRGB, of the animation's size. `duration` is in milliseconds.
  virtual void add(const RgbaPicture& frame, int duration, const Cancel& cancel) = 0;
  // Needs a frame, and may be called once.
  virtual std::vector<uint8_t> finish(const Cancel& cancel) = 0;
};

// `repetitions` are showings after the first; -1 is for ever.
std::unique_ptr<FrameWriter> startGifFrames(SkISize size, int repetitions, PaletteOptions options);
std::unique_ptr<FrameWriter> startWebpFrames(SkISize size, int repetitions, int quality,
                                             bool lossless);

// A frame that a writer keeps. Its clear pixels are all zero, so frames that look alike are equal.
class HeldFrame {
 public:
  explicit HeldFrame(SkISize size) : size_(size), pixels_(size.area()) {}

  SkIRect bounds() const { return SkIRect::MakeSize(size_); }
  uint32_t* row(size_t y) { return &pixels_[y * size_.width()]; }
  const uint32_t* row(size_t y) const { return &pixels_[y * size_.width()]; }

  void load(const RgbaPicture& picture) {
    for (int y = 0; y < size_.height(); y++) {
      picture.getRow(y, row(y));
      for (uint32_t& pixel : std::span(row(y), size_.width())) pixel = pixel >> 24 ? pixel : 0;
    }
  }

  // The bounds of the places where `test(pixel, the other frame's pixel)` holds.
  SkIRect boundsWhere(const HeldFrame& other, auto test) const {
    SkIRect found = SkIRect::MakeEmpty();
    for (int y = 0; y < size_.height(); y++) {
      const uint32_t *ours = row(y), *theirs = other.row(y);
      int left = 0, right = size_.width();
      while (left < right && !test(ours[left], theirs[left])) left++;
      while (left < right && !test(ours[right - 1], theirs[right - 1])) right--;
      if (left < right) found.join({left, y, right, y + 1});
    }
    return found;
  }

 private:
  SkISize size_;
  std::vector<uint32_t> pixels_;
};

}  // namespace sd::codec
