// The raster formats that we read. SVG, which TypeScript reads, joins them in src/codec/formats.ts.
#pragma once

#include <array>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "codec/input.h"
#include "support/error.h"

namespace sd::codec {

class Reader;

enum class Format { Png, Jpeg, Webp, Gif, Bmp, Ico, Wbmp, Avif, Heic, Tiff };

struct FormatRow {
  Format format;
  std::string_view id;          // Its name in the API.
  std::string_view name;        // As people write it.
  std::string_view extensions;  // Of its files' names, with spaces between them.
  // How its files start, where a question mark stands for any byte.
  std::array<std::string_view, 4> signatures;
  // Reads the header, and gives the reader of the rows.
  std::unique_ptr<Reader> (*open)(Input);
  // For a format that no signature tells.
  bool (*recognises)(ByteSpan start, uint64_t fileSize) = nullptr;
};

std::span<const FormatRow> formatTable();
inline const FormatRow& rowOf(Format format) { return formatTable()[static_cast<int>(format)]; }

// How much of a file's start sniff() wants to see.
inline constexpr size_t kSniffSize = 4096;

// Tells a file's format from its first bytes. For any other file it throws an error that says
// what the file is.
Format sniff(ByteSpan start, uint64_t fileSize);

// Throws unless a file's format is one of these ids, and so is that of a file inside an icon. No
// parser of any other format runs.
void checkAllowed(Input input, std::span<const std::string> ids);

inline std::string formatName(Format format) { return std::string(rowOf(format).name); }

// For a file that is `what`, in no format that we read.
Error foreign(std::string_view what);
// For a variant of a format.
Error unreadable(Format format, std::string_view cause);

Error cutOff(Format format);
Error damaged(Format format, std::string_view cause);

// Whether an error is one of the last two, which leave part of a picture to show.
inline bool isDamage(const Error& error) {
  return error.code() == Code::TruncatedImage || error.code() == Code::CorruptImage;
}

}  // namespace sd::codec
