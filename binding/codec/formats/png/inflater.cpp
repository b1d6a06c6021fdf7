#include "codec/formats/png/inflater.h"

#include <new>

#include "skia_private/bundled_libraries.h"

namespace sd::codec {

struct Inflater::Stream : ZlibStream {};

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
