#pragma once

#include <optional>
#include <vector>

#include "codec/pixel_block.h"
#include "codec/reader.h"
#include "include/core/SkRect.h"

namespace sd::codec {

// What happens to a frame's area before the next frame is drawn.
enum class Disposal : uint8_t { Keep, Clear, Restore };

// One step of an animation. One that the file begins and does not finish has no area.
struct Frame {
  uint64_t offset = 0;  // Where its reader finds it in the file.
  SkIRect area = {};    // It may reach past the picture's right and bottom edges.
  int duration = 0;     // In milliseconds.
  Disposal disposal = Disposal::Keep;
  bool blends = false;  // With what is there, which it otherwise replaces.
};

// The base of the readers whose frames are patches on a canvas: GIF, WebP and APNG. It holds the
// canvas and, for a frame that will be undone, what that covers. Asked for in order, each frame is
// decoded once.
class FrameReader : public Reader {
 public:
  Animation animation() override;
  RowLayout start(const RowRequest& request, const Cancel& cancel) override;
  void read(uint8_t* row) override;

 protected:
  // Adds the frames that the header did not need. It is called at most once.
  virtual void findLaterFrames() {}

  // Gives the frame's rows to put(), and throws at damage.
  virtual void draw(const Frame& frame, const Cancel& cancel) = 0;

  // Draws a row, counted from the frame's top.
  void put(const Frame& frame, int y, const uint8_t* pixels);

  bool covers(const Frame& frame) const { return frame.area.contains(bounds()); }

  std::vector<Frame> frames_;
  int repetitions_ = 0;
  Samples samples_ = Samples::Rgba8;

 private:
  static constexpr int kNone = -1;

  SkIRect bounds() const { return SkIRect::MakeWH(header_.width, header_.height); }
  size_t pixelSize() const { return samples_ == Samples::Rgba16 ? 8 : 4; }
  void needAllFrames();
  bool standsAlone(int index) const;
  void forEachRow(const Frame& frame, auto visit);
  void dispose(const Frame& frame);
  void show(const Frame& frame, const Cancel& cancel);

  bool hasAllFrames_ = false;
  PixelBlock canvas_;
  int shown_ = kNone;
  std::optional<Error> flaw_;  // Of a frame that the canvas was built from.
  std::vector<uint8_t> covered_;
  int nextRow_ = 0;
};

}  // namespace sd::codec
