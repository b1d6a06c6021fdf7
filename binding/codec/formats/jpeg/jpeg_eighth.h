#pragma once

#include <array>
#include <span>
#include <vector>

#include "codec/formats/jpeg/jpeg_scan.h"

namespace sd::codec {

// Decodes a baseline JPEG at an eighth of its size, where each 8x8 block of brightness is one
// pixel: its average. libjpeg still decodes every coefficient for that. This steps over them,
// several at a time, which takes less than half as long.
class EighthDecoder {
 public:
  struct Tables {
    JpegHuffman dc;
    JpegHuffman ac;
    std::span<const uint16_t, 64> steps;  // Of quantization, row by row.
  };

  // One scan that holds either Y, or Y, Cb and Cr.
  struct Frame {
    int width;  // In pixels of the output.
    // Blocks of Y in an MCU, each 1 or 2. Cb and Cr have one block.
    int across;
    int down;
    unsigned restartInterval;
    std::vector<Tables> components;
  };

  EighthDecoder(JpegScan scan, const Frame& frame);

  // These throw at anything that libjpeg would warn of.
  void read(uint8_t* rgba);
  void finish() { scan_.finish(cursor_); }

 private:
  // The whole codes, with their values, that some bits start with.
  struct Stride {
    uint8_t bits;
    uint8_t coefficients;
    // The coefficients before the last code: a block that fills up among them has ended sooner.
    uint16_t lead;
  };

  struct Component {
    Component(const Tables& tables, int columns, int rows);
    JpegHuffman dc;
    JpegHuffman ac;
    std::array<Stride, 1 << JpegHuffman::kQuickBits> strides;
    // In coded order: what a coefficient adds to the top left of the block's output pixels.
    std::array<float, 64> weights;
    int16_t average = 0;  // Of the last block.
    std::vector<float> samples;
  };

  static float readAverage(BitCursor& cursor, Component& component);
  static void skipDetail(BitCursor& cursor, const Component& component);
  void readQuarters(BitCursor& cursor, Component& component, size_t left) const;
  void readMcuRow();

  JpegScan scan_;
  BitCursor cursor_;
  const size_t width_;
  const size_t across_;
  const size_t down_;
  const size_t stride_;  // Samples in a row, in whole MCUs.
  const unsigned restartInterval_;
  unsigned untilRestart_;
  unsigned restarts_ = 0;
  std::vector<Component> components_;
  size_t nextRow_ = 0;
};

}  // namespace sd::codec
