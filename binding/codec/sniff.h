#pragma once

#include <string>
#include <string_view>

#include "codec/byte_span.h"
#include "support/error.h"

namespace sd::codec {

// The formats that we read, in the order of IMAGE_FORMATS in src/image/probe.ts.
enum class Format { Png, Jpeg, Webp, Gif, Bmp, Ico, Wbmp };

// How much of a file's start sniff() wants to see.
inline constexpr size_t kSniffSize = 4096;

// Tells a file's format from its first bytes. For any other file it throws an error that says
// what the file is.
Format sniff(ByteSpan start, uint64_t fileSize);

// The format's name as people write it.
std::string formatName(Format format);

Error cutOff(Format format);
Error damaged(Format format, std::string_view cause);

// Whether an error is one of those two, which leave part of a picture to show.
inline bool isDamage(const Error& error) {
  return error.code() == Code::TruncatedImage || error.code() == Code::CorruptImage;
}

}  // namespace sd::codec
