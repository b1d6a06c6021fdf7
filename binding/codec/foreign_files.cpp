#include "codec/foreign_files.h"

#include <algorithm>
#include <optional>
#include <string>

namespace sd::codec {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view bytes;
  std::string_view meaning;
};

constexpr Signature kForeign[] = {
    {"IIRO"sv, kCameraRaw},
    {"IIRS"sv, kCameraRaw},
    {"MMOR"sv, kCameraRaw},
    {"IIU\0"sv, kCameraRaw},
    {"FUJIFILMCCD-RAW"sv, kCameraRaw},
    {"II????HEAPCCDR"sv, kCameraRaw},
    {"\0MRM"sv, kCameraRaw},
    {"FOVb"sv, kCameraRaw},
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

}  // namespace

bool listsBrand(ByteSpan start, std::initializer_list<std::string_view> brands) {
  if (!hasText(start, 4, "ftyp")) return false;
  const ByteSpan box = slice(start, 0, big32(start, 0));
  for (size_t at = 8; at < box.size(); at += 4) {
    if (std::ranges::count(brands, asText(slice(box, at, 4)))) return true;
  }
  return false;
}

std::string_view describeForeign(ByteSpan start) {
  if (start.empty()) return "empty";
  if (listsBrand(start, {"crx "})) return kCameraRaw;
  if (hasText(start, 4, "ftyp")) return "an MP4 or QuickTime video";
  for (const auto& [bytes, meaning] : kForeign) {
    if (matches(start, bytes)) return meaning;
  }
  return describeText(asText(start)).value_or("not in a known image format");
}

}  // namespace sd::codec
