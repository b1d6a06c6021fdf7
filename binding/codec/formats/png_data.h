#pragma once

#include <optional>
#include <vector>

#include "codec/formats/inflater.h"
#include "codec/formats/png_chunks.h"

namespace sd::codec {

// A PNG's rows, decompressed and unfiltered, a few at a time.
class PngData {
 public:
  PngData(Input& input, const PngInfo& info);

  // The next rows are the top of a picture, or of an interlacing pass, of this many columns.
  void startPass(size_t columns);

  // The next row's packed samples, until the next call.
  const uint8_t* nextRow();

  // Throws if the data is damaged anywhere, or its end is.
  void finish();

 private:
  void refill();
  bool takeInput();
  void fail(const Error& error);

  Input& input_;
  const PngInfo& info_;
  uint64_t offset_;         // Of the next byte to take from the file.
  uint32_t chunkLeft_ = 0;  // Bytes of this chunk's content not yet taken.
  bool inChunk_ = false;
  uint32_t checksum_ = 0;
  ByteSpan compressed_;

  Inflater inflater_;
  bool stopped_ = false;
  std::optional<Error> failure_;
  std::vector<uint8_t> filtered_;
  std::span<uint8_t> ready_;  // The part of filtered_ not yet used.

  size_t rowSize_ = 0;
  std::vector<uint8_t> row_;
  std::vector<uint8_t> above_;
};

}  // namespace sd::codec
