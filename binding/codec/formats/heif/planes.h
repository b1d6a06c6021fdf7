// What the two video codecs give, and how that becomes RGB.
#pragma once

#include <array>
#include <memory>

#include "codec/formats/heif/picture.h"
#include "kernels/codec/channels.h"

namespace sd::codec::heif {

// As ITU-T H.273 numbers them.
struct CodePoints {
  static constexpr int kIdentity = 0;  // The matrix of planes that hold green, blue and red.
  static constexpr int kUnspecified = 2;
  int primaries = kUnspecified;
  int transfer = kUnspecified;
  int matrix = kUnspecified;
  bool fullRange = true;
};

struct Planes {
  int width;
  int height;
  int depth;  // From 8 to 12 bits.
  bool wide;  // Samples take two bytes.
  bool halvedAcross;
  bool halvedDown;
  CodePoints colors;
  // Y, Cb and Cr. A grey picture has only the first.
  std::array<const uint8_t*, 3> data = {};
  std::array<size_t, 3> strides = {};
};

class PlaneDecoder {
 public:
  virtual ~PlaneDecoder() = default;
  // The result lasts until the next call.
  virtual Planes decode(ByteSpan data, const Coded& coded) = 0;
};

// What a decoder is to expect.
struct Expected {
  int width;
  int height;
  // The container's, if it has them.
  std::optional<CodePoints> colors;

  // Only the container's size has been held to the limits, so a decoder checks its stream's own
  // before it allocates. That is larger by some padding, or by a border that is cropped.
  void check(uint64_t codedWidth, uint64_t codedHeight) const {
    constexpr uint64_t kPadding = 128;
    if (codedWidth > width + kPadding || codedHeight > height + kPadding) {
      throw Flaw{"its picture is larger than its header says"};
    }
  }
};

std::unique_ptr<PlaneDecoder> makeAv1Decoder(const Expected& expected);
std::unique_ptr<PlaneDecoder> makeHevcDecoder(const Expected& expected);

// Why HEVC cannot be decoded on this machine, if it cannot.
const std::optional<Error>& hevcObstacle();

// Turns rows of planes into channels.
class PlaneRows {
 public:
  PlaneRows(const Planes& planes, Format format);

  const Planes& planes() const { return planes_; }

  // Both give the first `count` pixels of a row.
  void readColors(int y, size_t count, std::array<kernels::Channel, 3> rgb);
  void readLuma(int y, size_t count, kernels::Channel to) const;

 private:
  template <class Sample>
  const Sample* row(int plane, int y) const;
  template <class Sample>
  void convert(int y, size_t count, std::array<kernels::Channel, 3> rgb);

  Planes planes_;
  float lumaGain_;
  float lumaOffset_;
  std::array<kernels::Weights, 3> matrix_ = {};
  std::vector<uint16_t> chroma_;
};

}  // namespace sd::codec::heif
