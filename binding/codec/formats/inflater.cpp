#include "codec/formats/inflater.h"

#include <new>

// Every build of Skia contains Chromium's zlib, whose inflate is vectorized, under these names.
// Skia does not ship its header; zlib's interface is frozen, and it checks the stream's size.
extern "C" {
int Cr_z_inflateInit_(void* stream, const char* version, int streamSize);
int Cr_z_inflate(void* stream, int flush);
int Cr_z_inflateEnd(void* stream);
}

namespace sd::codec {

struct Inflater::Stream {
  const uint8_t* input;
  unsigned inputSize;
  unsigned long totalInput;
  uint8_t* output;
  unsigned outputSize;
  unsigned long totalOutput;
  void* messageStateAndAllocator[5];
  int dataType;
  unsigned long checksum;
  unsigned long reserved;
};

Inflater::Inflater() : stream_(std::make_unique<Stream>()) {
  if (Cr_z_inflateInit_(stream_.get(), "1", sizeof(Stream)) != 0) throw std::bad_alloc();
}

Inflater::~Inflater() { Cr_z_inflateEnd(stream_.get()); }

Inflater::State Inflater::run(ByteSpan& input, std::span<uint8_t>& output) {
  constexpr int kOk = 0, kStreamEnd = 1, kNoProgress = -5;
  stream_->input = input.data();
  stream_->inputSize = static_cast<unsigned>(input.size());
  stream_->output = output.data();
  stream_->outputSize = static_cast<unsigned>(output.size());
  const int result = Cr_z_inflate(stream_.get(), 0);
  input = input.last(stream_->inputSize);
  output = output.last(stream_->outputSize);
  if (result == kStreamEnd) return State::Ended;
  return result == kOk || result == kNoProgress ? State::Running : State::Failed;
}

}  // namespace sd::codec
