#include "codec/sniff.h"

#include <algorithm>
#include <optional>

namespace sd::codec {
namespace {

using namespace std::string_view_literals;

// In a signature, a question mark stands for any byte.
template <typename T>
struct Signature {
  std::string_view bytes;
  T meaning;
};

constexpr Signature<Format> kReadable[] = {
    {"\x89PNG\r\n\x1a\n"sv, Format::Png},
    {"\xff\xd8\xff"sv, Format::Jpeg},
    {"RIFF????WEBP"sv, Format::Webp},
    {"GIF87a"sv, Format::Gif},
    {"GIF89a"sv, Format::Gif},
    {"BM?????????????\0\0\0"sv, Format::Bmp},
    {"\0\0\1\0?\0"sv, Format::Ico},
    {"\0\0\2\0?\0"sv, Format::Ico},
};

constexpr Signature<std::string_view> kForeign[] = {
    {"II*\0"sv, "a TIFF image"},
    {"MM\0*"sv, "a TIFF image"},
    {"II+\0"sv, "a TIFF image"},
    {"MM\0+"sv, "a TIFF image"},
    {"\xff\x0a"sv, "a JPEG XL image"},
    {"\0\0\0\x0cJXL "sv, "a JPEG XL image"},
    {"\0\0\0\x0cjP  "sv, "a JPEG 2000 image"},
    {"\xff\x4f\xff\x51"sv, "a JPEG 2000 image"},
    {"8BPS"sv, "a Photoshop document"},
    {"qoif"sv, "a QOI image"},
    {"v/1\x01"sv, "an OpenEXR image"},
    {"%PDF-"sv, "a PDF document"},
    {"%!PS"sv, "a PostScript document"},
    {"PK\3\4"sv, "a ZIP archive"},
    {"\x1f\x8b"sv, "gzip-compressed data"},
    {"\x1a\x45\xdf\xa3"sv, "a Matroska or WebM video"},
    {"data:"sv, "the text of a data URL"},
    {"version https://git-lfs"sv, "a Git LFS pointer"},
    {"?PNG"sv, "a PNG image whose signature is damaged, as by a transfer in text mode"},
};

// Whether the two agree for as long as both last.
bool agrees(std::string_view text, std::string_view signature) {
  const size_t count = std::min(text.size(), signature.size());
  return std::ranges::equal(text.substr(0, count), signature.substr(0, count),
                            [](char got, char wanted) { return wanted == '?' || got == wanted; });
}

bool matches(std::string_view text, std::string_view signature) {
  return text.size() >= signature.size() && agrees(text, signature);
}

// WBMP has no signature: two zero bytes, the size, and then just enough bits.
bool isWbmp(ByteSpan start, uint64_t fileSize) {
  if (!hasText(start, 0, "\0\0"sv)) return false;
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

// Names an ISO base media file by the brands that it lists.
std::string_view describeBrands(ByteSpan start) {
  const ByteSpan box = slice(start, 0, big32(start, 0));
  const auto lists = [&](std::initializer_list<std::string_view> brands) {
    for (size_t at = 8; at < box.size(); at += 4) {
      if (std::ranges::count(brands, asText(slice(box, at, 4)))) return true;
    }
    return false;
  };
  if (lists({"avif", "avis"})) return "an AVIF image";
  if (lists({"heic", "heix", "heim", "heis", "hevc", "hevx"})) return "a HEIC image";
  if (lists({"mif1", "msf1"})) return "a HEIF (HEIC or AVIF) image";
  if (lists({"crx "})) return "a Canon raw photograph";
  return "an MP4 or QuickTime video";
}

std::optional<std::string_view> describeText(std::string_view start) {
  if (start.starts_with("\xef\xbb\xbf")) start.remove_prefix(3);
  start.remove_prefix(std::min(start.find_first_not_of(" \t\r\n"), start.size()));
  std::string text;
  for (const char c : start) {
    if (c >= 0 && c < '\t') return std::nullopt;
    text += c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
  if (text.starts_with('{') || text.starts_with('[')) return "JSON text";
  if (!text.starts_with('<')) return "text";
  for (const auto tag : {"<!doctype html", "<html", "<head", "<body", "<h1", "<title", "<script"}) {
    if (text.find(tag) < text.find("<svg")) return "an HTML page, perhaps a server's error page";
  }
  return text.find("<svg") != text.npos ? "an SVG drawing" : "an XML or HTML document";
}

std::string_view describeForeign(ByteSpan start) {
  if (start.empty()) return "empty";
  if (hasText(start, 4, "ftyp")) return describeBrands(start);
  for (const auto& [bytes, meaning] : kForeign) {
    if (matches(asText(start), bytes)) return meaning;
  }
  return describeText(asText(start)).value_or("not in a known image format");
}

}  // namespace

Format sniff(ByteSpan start, uint64_t fileSize) {
  for (const auto& [bytes, format] : kReadable) {
    if (matches(asText(start), bytes)) return format;
  }
  if (!hasText(start, 4, "ftyp") && isWbmp(start, fileSize)) return Format::Wbmp;
  for (const auto& [bytes, format] : kReadable) {
    if (start.size() >= 2 && agrees(asText(start), bytes)) throw cutOff(format);
  }
  throw Error(Code::UnsupportedFormat,
              "The input is " + std::string(describeForeign(start)) +
                  "; the formats that can be read are PNG, JPEG, WebP, GIF, BMP, ICO and WBMP, and"
                  " SVG except frame by frame");
}

std::string formatName(Format format) {
  constexpr const char* kNames[] = {"PNG", "JPEG", "WebP", "GIF", "BMP", "ICO", "WBMP"};
  return kNames[static_cast<int>(format)];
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
