#pragma once

#include <memory>

#include "codec/byte_span.h"

namespace sd::codec {

// Decompresses a zlib stream piece by piece, which libdeflate cannot do.
class Inflater {
 public:
  enum class State { Running, Ended, Failed };

  Inflater();
  ~Inflater();

  // Takes bytes off the front of `input` and fills the front of `output`, shortening both.
  State run(ByteSpan& input, std::span<uint8_t>& output);

 private:
  struct Stream;
  std::unique_ptr<Stream> stream_;
};

}  // namespace sd::codec
