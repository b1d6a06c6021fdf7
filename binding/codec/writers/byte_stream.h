#pragma once

#include <vector>

#include "include/core/SkStream.h"
#include "support/cancel.h"
#include "support/error.h"

namespace sd::codec {

// The file that `encode(SkWStream*)`, one of Skia's encoders, writes. Skia's own stream would abort
// when memory runs out; this one stops the encoder by refusing its bytes, as it does when
// cancelled.
std::vector<uint8_t> collectFile(const char* format, const Cancel& cancel, auto encode) {
  struct Stream final : SkWStream {
    explicit Stream(const Cancel& cancel) : cancel(cancel) {}

    bool write(const void* data, size_t size) override {
      try {
        const auto* start = static_cast<const uint8_t*>(data);
        bytes.insert(bytes.end(), start, start + size);
      } catch (const std::bad_alloc&) {
        return false;
      }
      return !cancel.requested();
    }
    size_t bytesWritten() const override { return bytes.size(); }

    const Cancel& cancel;
    std::vector<uint8_t> bytes;
  } stream(cancel);

  const bool encoded = encode(&stream);
  cancel.check();
  if (encoded) return std::move(stream.bytes);
  throw Error(Code::Encode,
              std::string("The ") + format + " encoder failed, most likely for lack of memory");
}

}  // namespace sd::codec
