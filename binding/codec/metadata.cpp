#include "codec/metadata.h"

namespace sd::codec {
namespace {

using namespace std::string_view_literals;

// Both formats keep a table of 12-byte entries.
constexpr size_t kEntrySize = 12;

ByteSpan findIccTag(ByteSpan profile, std::string_view name) {
  constexpr size_t kTagCountAt = 128;
  const ByteSpan table =
      slice(profile, kTagCountAt + 4, uint64_t{big32(profile, kTagCountAt)} * kEntrySize);
  for (size_t at = 0; at < table.size(); at += kEntrySize) {
    if (hasText(table, at, name)) return slice(profile, big32(table, at + 4), big32(table, at + 8));
  }
  return {};
}

void appendUtf8(std::string& text, uint32_t c) {
  const auto add = [&](uint32_t byte) { text += static_cast<char>(byte); };
  if (c < 0x80) return add(c);
  if (c >= 0x800) add(0xe0 | c >> 12);
  add(c >= 0x800 ? 0x80 | (c >> 6 & 0x3f) : 0xc0 | c >> 6);
  add(0x80 | (c & 0x3f));
}

}  // namespace

int exifOrientation(ByteSpan exif) {
  constexpr uint32_t kOrientationTag = 0x0112;
  constexpr uint32_t kLongType = 4;
  if (hasText(exif, 0, "Exif\0"sv)) exif = slice(exif, 6);
  if (!hasText(exif, 0, "II") && !hasText(exif, 0, "MM")) return 1;
  const Endian endian = exif[0] == 'M' ? Endian::Big : Endian::Little;

  const uint64_t directory = number(exif, 4, 4, endian);
  const ByteSpan table =
      slice(exif, directory + 2, number(exif, directory, 2, endian) * kEntrySize);
  for (size_t at = 0; at < table.size(); at += kEntrySize) {
    if (number(table, at, 2, endian) != kOrientationTag) continue;
    const size_t size = number(table, at + 2, 2, endian) == kLongType ? 4 : 2;
    const uint32_t value = number(table, at + 8, size, endian);
    return value >= 1 && value <= 8 ? static_cast<int>(value) : 1;
  }
  return 1;
}

std::string iccDescription(ByteSpan profile) {
  constexpr size_t kLongest = 200;
  const ByteSpan tag = findIccTag(profile, "desc");
  // Version 4 lists UTF-16 translations, of which we take the first; version 2 has ASCII.
  const bool wide = hasText(tag, 0, "mluc");
  const ByteSpan text =
      wide ? slice(tag, big32(tag, 24), big32(tag, 20)) : slice(tag, 12, big32(tag, 8));
  const size_t unit = wide ? 2 : 1;
  std::string name;
  for (size_t at = 0; name.size() < kLongest; at += unit) {
    const uint32_t c = number(text, at, unit, Endian::Big);
    if (c < ' ' || (c >= 0x7f && c < 0xa0)) break;  // The end, or a terminal's control code.
    appendUtf8(name, c);
  }
  return name;
}

}  // namespace sd::codec
