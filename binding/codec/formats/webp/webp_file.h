// A WebP's chunks, and the decoding of one picture among them.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "codec/input.h"
#include "codec/pixel_block.h"
#include "include/core/SkSize.h"
#include "support/cancel.h"
#include "support/error.h"

namespace sd::codec {

// A chunk's place, which may reach past the end of the file.
struct WebpChunk {
  WebpChunk(Input& input, uint64_t offset);

  uint64_t start() const { return offset + 8; }
  uint64_t end() const { return start() + size; }
  uint64_t next() const { return end() + size % 2; }

  uint64_t offset;
  uint32_t size;
  std::string type;  // Short where the file ends.
};

// A still picture or a frame: a lossless chunk, or a lossy one and perhaps its alpha before it.
class WebpPicture {
 public:
  // Looks among the chunks from `offset` up to `end`. Throws if there is no sound header.
  WebpPicture(Input& input, uint64_t offset, uint64_t end);

  SkISize size() const { return size_; }
  bool hasAlpha() const { return hasAlpha_; }
  bool isLossy() const { return isLossy_; }
  bool isCutOff() const { return end_ > input_.size(); }

  struct Decoded {
    int rows;
    std::optional<Error> damage;
  };

  // Lossy data is smoothed at the edges of its blocks, which a reduction hides anyway.
  enum class Edges { Smoothed, AsCoded };

  // Fills `pixels`, which are RGBA of this size, as far as the data allows.
  Decoded decode(const PixelBlock& pixels, SkISize size, Edges edges = Edges::Smoothed) const;

  // Gives each row of an opaque lossy picture as luma, with the rows of colour that belong to it,
  // and with its edges as coded. Returns whether all came. `take` must not throw.
  using YuvSink = std::function<void(const uint8_t* luma, const uint8_t* blue, const uint8_t* red)>;
  bool decodeYuv(YuvSink take, const Cancel& cancel) const;

 private:
  ByteSpan bytes() const { return input_.at(start_, end_ - start_); }

  Input& input_;
  uint64_t start_;
  uint64_t end_;
  SkISize size_;
  bool hasAlpha_;
  bool isLossy_;
};

}  // namespace sd::codec
