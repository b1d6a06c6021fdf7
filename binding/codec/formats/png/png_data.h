#pragma once

#include <optional>
#include <vector>

#include "codec/formats/png_chunks.h"
#include "kernels/codec/inflate/inflater.h"

namespace sd::codec {

// The rows of a PNG, or of one of its frames, decompressed and unfiltered a few at a time.
class PngData {
 public:
  // The data chunks are looked for from `offset` on, up to the next frame.
  PngData(Input& input, const PngInfo& info, uint64_t offset, size_t width, size_t height);
  PngData(const PngData&) = delete;

  // The next rows are the top of a picture, or of an interlacing pass, of this many columns.
  void startPass(size_t columns);

  // The next row's packed samples, until the next call.
  const uint8_t* nextRow();

  // Throws if a chunk that the rows came from has a wrong checksum. What follows them is not read.
  void finish();

 private:
  Error shortage() const;
  bool enterChunk();
  ByteSpan takePiece();
  void leaveChunk();
  ByteSpan nextPiece();

  Input& input_;
  const PngInfo& info_;
  const std::string_view type_;
  uint64_t offset_;         // Of the next byte to take from the file.
  uint64_t chunkLeft_ = 0;  // Bytes of this chunk's content not yet taken.
  bool inChunk_ = false;
  uint32_t checksum_ = 0;
  std::optional<Error> mismatch_;
  kernels::Inflater inflater_;

  size_t rowSize_ = 0;
  std::vector<uint8_t> row_;
  std::vector<uint8_t> above_;
};

}  // namespace sd::codec
