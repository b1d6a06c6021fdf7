// How an encoded file, and the settings for reading it, come from JavaScript.
#pragma once

#include "codec/decoder.h"
#include "support/skia_handles.h"

namespace sd::codec {

// Either bytes, or a descriptor and the size of its file.
struct Source {
  std::optional<SteadyBytes> bytes;
  Int<0> descriptor;
  uint64_t size = 0;

  // For use during this call only.
  Input input() const { return bytes ? Input(bytes->span()) : Input(descriptor, size); }
};

// A source that a job can keep. TypeScript holds the descriptor open until the job has ended.
class KeptSource {
 public:
  explicit KeptSource(const Source& source)
      : bytes_(source.bytes ? source.bytes->copy() : nullptr),
        descriptor_(source.descriptor),
        size_(source.size) {}

  Input input() const { return bytes_ ? inputOf(*bytes_) : Input(descriptor_, size_); }

 private:
  sk_sp<SkData> bytes_;
  int descriptor_;
  uint64_t size_;
};

}  // namespace sd::codec

namespace sd {

template <>
inline constexpr auto kFields<codec::Source> =
    std::tuple{optionalField("bytes", &codec::Source::bytes),
               optionalField("descriptor", &codec::Source::descriptor),
               optionalField("size", &codec::Source::size)};

template <>
inline constexpr auto kFields<codec::Tolerance> =
    std::tuple{field("maxPixels", &codec::Tolerance::maxPixels),
               field("allowPartial", &codec::Tolerance::allowPartial)};

template <>
inline constexpr auto kFields<codec::DecodeSettings> =
    std::tuple{field("tolerance", &codec::DecodeSettings::tolerance),
               field("premultiplied", &codec::DecodeSettings::premultiplied),
               field("keepsColorSpace", &codec::DecodeSettings::keepsColorSpace),
               optionalField("colorSpace", &codec::DecodeSettings::colorSpace)};

}  // namespace sd
