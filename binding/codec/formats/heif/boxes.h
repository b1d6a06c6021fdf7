// The boxes of an ISO base media file (ISO/IEC 14496-12), which AVIF and HEIC both are.
#pragma once

#include <string_view>
#include <vector>

#include "codec/format_table.h"

namespace sd::codec::heif {

// Thrown for damage by code that does not know which of the formats it reads.
struct Flaw {
  std::string_view cause;
};

auto blamingFile(Format format, auto step) try { return step(); } catch (const Flaw& flaw) {
  throw damaged(format, flaw.cause);
}

// Reads a box's fields in turn, and throws where they run out.
class Fields {
 public:
  explicit Fields(ByteSpan bytes) : rest_(bytes) {}

  ByteSpan rest() const { return rest_; }
  ByteSpan take(uint64_t count);
  // Of 0 to 8 bytes.
  uint64_t number(size_t size);
  uint32_t u8() { return number(1); }
  uint32_t u16() { return number(2); }
  uint32_t u32() { return number(4); }
  std::string_view type() { return asText(take(4)); }

  // Reads the start of a full box, and gives its version.
  uint32_t version() { return u32() >> 24; }

 private:
  ByteSpan rest_;
};

struct Box {
  std::string_view type;
  ByteSpan content;
};

using Boxes = std::vector<Box>;

Boxes boxesIn(ByteSpan bytes);

// The content of the first box of a type, or nothing.
ByteSpan find(const Boxes& boxes, std::string_view type);

// A part of the file.
struct Extent {
  uint64_t offset = 0;
  uint64_t size = 0;

  bool liesIn(uint64_t fileSize) const { return offset <= fileSize && size <= fileSize - offset; }
};

// The boxes at the top of a file that describe its pictures.
struct Outline {
  bool prefersItems = false;  // By its major brand.
  std::vector<uint8_t> meta;
  uint64_t metaOffset = 0;
  std::vector<uint8_t> movie;
};

// Passes over the coded data without reading it.
Outline readOutline(Input& input, Format format);

bool isAvif(ByteSpan start, uint64_t fileSize);
bool isHeic(ByteSpan start, uint64_t fileSize);

}  // namespace sd::codec::heif
