#include "codec/format_table.h"

#include "codec/foreign_files.h"
#include "codec/formats/containers.h"
#include "codec/formats/heif/boxes.h"
#include "codec/reader.h"

namespace sd::codec {
namespace {

using namespace std::string_view_literals;

// WBMP has no signature: two zero bytes, the size, and then just enough bits.
bool isWbmp(ByteSpan start, uint64_t fileSize) {
  if (!hasText(start, 0, "\0\0"sv) || hasText(start, 4, "ftyp")) return false;
  size_t at = 2;
  uint64_t sides[2] = {};
  for (uint64_t& side : sides) {
    do {
      if (at == start.size() || side > 0xffff) return false;
      side = side << 7 | (start[at] & 0x7f);
    } while (start[at++] & 0x80);
    if (side == 0 || side > 0xffff) return false;
  }
  constexpr uint64_t kPadding = 16;
  return fileSize <= at + (sides[0] + 7) / 8 * sides[1] + kPadding;
}

constexpr FormatRow kTable[] = {
    {Format::Png, "png", "PNG", "png apng", {"\x89PNG\r\n\x1a\n"sv}, openPng},
    {Format::Jpeg, "jpeg", "JPEG", "jpg jpeg jpe jfif pjfif mpo", {"\xff\xd8\xff"sv}, openJpeg},
    {Format::Webp, "webp", "WebP", "webp", {"RIFF????WEBP"sv}, openWebp},
    {Format::Gif, "gif", "GIF", "gif", {"GIF87a"sv, "GIF89a"sv}, openGif},
    {Format::Bmp, "bmp", "BMP", "bmp", {"BM?????????????\0\0\0"sv}, openBmp},
    {Format::Ico, "ico", "ICO", "ico", {"\0\0\1\0?\0"sv, "\0\0\2\0?\0"sv}, openIco},
    {Format::Wbmp, "wbmp", "WBMP", "wbmp", {}, openWbmp, isWbmp},
    {Format::Avif, "avif", "AVIF", "avif avifs", {}, openAvif, heif::isAvif},
    {Format::Heic, "heic", "HEIC", "heic heif hif", {}, openHeic, heif::isHeic},
    {Format::Tiff,
     "tiff",
     "TIFF",
     "tif tiff",
     {"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv},
     openTiff},
};

static_assert(std::ranges::all_of(kTable, [](const FormatRow& row) {
  return &row == &kTable[static_cast<int>(row.format)];
}));

template <typename Test>
bool anySignature(const FormatRow& row, ByteSpan start, Test test) {
  return std::ranges::any_of(row.signatures, [&](std::string_view signature) {
    return !signature.empty() && test(start, signature);
  });
}

std::string listOfNames() {
  std::string list;
  for (const FormatRow& row : kTable) {
    list += list.empty() ? "" : &row == std::end(kTable) - 1 ? " and " : ", ";
    list += row.name;
  }
  return list;
}

const FormatRow* recognise(ByteSpan start, uint64_t fileSize) {
  for (const FormatRow& row : kTable) {
    if (anySignature(row, start, matches)) return &row;
    if (row.recognises && row.recognises(start, fileSize)) return &row;
  }
  return nullptr;
}

}  // namespace

std::span<const FormatRow> formatTable() { return kTable; }

Format sniff(ByteSpan start, uint64_t fileSize) {
  if (const FormatRow* row = recognise(start, fileSize)) return row->format;
  for (const FormatRow& row : kTable) {
    if (start.size() >= 2 && anySignature(row, start, agrees)) throw cutOff(row.format);
  }
  throw foreign(describeForeign(start));
}

void checkAllowed(Input input, std::span<const std::string> ids) {
  const auto refusal = [&](std::string_view what) {
    std::string list;
    for (const std::string& id : ids) list += (list.empty() ? "only " : ", ") + id;
    return Error(Code::UnsupportedFormat, "The input is " + std::string(what) +
                                              "; the formats option allows " +
                                              (ids.empty() ? "nothing" : list));
  };
  const auto allows = [&](Format format) { return std::ranges::count(ids, rowOf(format).id) > 0; };
  const ByteSpan start = input.at(0, kSniffSize);
  const FormatRow* row = recognise(start, input.size());
  if (!row) throw refusal(describeForeign(start));
  if (!allows(row->format)) throw refusal("in the " + std::string(row->name) + " format");
  if (row->format == Format::Ico && !allows(Format::Png) &&
      hasText(findBestIcon(input.all()).data, 0, "\x89PNG")) {
    throw refusal("an icon that holds a PNG file");
  }
}

Error foreign(std::string_view what) {
  return {Code::UnsupportedFormat, "The input is " + std::string(what) +
                                       "; the formats that can be read are " + listOfNames() +
                                       ", and SVG except frame by frame"};
}

Error unreadable(Format format, std::string_view cause) {
  return {Code::UnsupportedFormat,
          "This kind of " + formatName(format) + " file cannot be read: " + std::string(cause)};
}

Error cutOff(Format format) {
  return {Code::TruncatedImage,
          "The " + formatName(format) + " file is truncated: it ends before the image does"};
}

Error damaged(Format format, std::string_view cause) {
  return {Code::CorruptImage,
          "The " + formatName(format) + " file is damaged: " + std::string(cause)};
}

}  // namespace sd::codec
