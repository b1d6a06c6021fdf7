#pragma once

#include <algorithm>
#include <string_view>

#include "codec/byte_span.h"

namespace sd::codec {

// Whether a file and a signature agree for as long as both last. A question mark is any byte.
inline bool agrees(ByteSpan start, std::string_view signature) {
  const size_t count = std::min(start.size(), signature.size());
  return std::ranges::equal(asText(start).substr(0, count), signature.substr(0, count),
                            [](char got, char wanted) { return wanted == '?' || got == wanted; });
}

inline bool matches(ByteSpan start, std::string_view signature) {
  return start.size() >= signature.size() && agrees(start, signature);
}

// Whether this is an ISO base media file with one of these brands.
bool listsBrand(ByteSpan start, std::initializer_list<std::string_view> brands);

inline constexpr std::string_view kCameraRaw = "a camera raw file";

// What a file that we do not read is, to follow "The input is".
std::string_view describeForeign(ByteSpan start);

}  // namespace sd::codec
