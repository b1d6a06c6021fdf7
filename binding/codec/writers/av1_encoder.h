#pragma once

#include <cstdint>
#include <vector>

#include "include/core/SkSize.h"

namespace sd::codec {

// The numbers that H.273 gives to colour spaces.
struct CodePoints {
  static constexpr int kIdentity = 0, kUnspecified = 2;
  int primaries = kUnspecified;
  int transfer = kUnspecified;
  int matrix = kUnspecified;
};

// Tightly packed planes of 8-bit samples in the full range.
struct Av1Picture {
  SkISize size;
  // How many pixels across, and down, share a sample of colour.
  SkISize chromaBlock = {2, 2};
  CodePoints colors = {};
  std::vector<uint8_t> planes[3] = {};  // Alpha has only the first.

  bool isGray() const { return planes[1].empty(); }
  SkISize chromaSize() const {
    return {(size.width() - 1) / chromaBlock.width() + 1,
            (size.height() - 1) / chromaBlock.height() + 1};
  }
};

struct Av1Options {
  int quality;  // From 0 to 100.
  int effort;   // From 0 to 9.
  bool lossless;
};

struct Av1Stream {
  std::vector<uint8_t> bytes;
  std::vector<uint8_t> configuration;  // The content of its av1C box.
};

// One still picture, through libaom on this thread.
Av1Stream encodeAv1(Av1Picture picture, const Av1Options& options);

}  // namespace sd::codec
