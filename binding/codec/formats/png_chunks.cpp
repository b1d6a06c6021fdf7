#include "codec/formats/png_chunks.h"

#include <libdeflate.h>

#include <algorithm>
#include <memory>
#include <string>

#include "codec/format_table.h"
#include "codec/metadata.h"

namespace sd::codec {
namespace {

constexpr uint64_t kSignatureSize = 8;
constexpr uint32_t kLargestMetadata = 16 << 20;

constexpr std::pair<std::string_view, std::vector<uint8_t> PngInfo::*> kKeptChunks[] = {
    {"PLTE", &PngInfo::palette},        {"tRNS", &PngInfo::transparency},
    {"iCCP", &PngInfo::packedIcc},      {"cICP", &PngInfo::codePoints},
    {"sRGB", &PngInfo::srgb},           {"gAMA", &PngInfo::gamma},
    {"cHRM", &PngInfo::chromaticities},
};

// The content of the chunk at `offset`, or nothing if its checksum is wrong, which is then noted.
ByteSpan readChunk(Input& input, uint64_t offset, uint32_t size, PngInfo& info) {
  if (size > kLargestMetadata) return {};
  const ByteSpan chunk = input.at(offset, size + kPngChunkOverhead);
  const ByteSpan checked = slice(chunk, 4, size + 4);
  if (libdeflate_crc32(0, checked.data(), checked.size()) == big32(chunk, size + 8)) {
    return slice(checked, 4);
  }
  std::string type(asText(slice(checked, 0, 4)));
  std::ranges::replace_if(type, [](char c) { return c < 'A' || c > 'z'; }, '?');
  info.damage = damaged(Format::Png, "its " + type + " chunk has a wrong checksum");
  return {};
}

bool allowsDepth(PngColor color, int depth) {
  const bool packed = depth == 1 || depth == 2 || depth == 4;
  switch (color) {
    case PngColor::Gray:
      return packed || depth == 8 || depth == 16;
    case PngColor::Palette:
      return packed || depth == 8;
    case PngColor::Rgb:
    case PngColor::GrayAlpha:
    case PngColor::Rgba:
      return depth == 8 || depth == 16;
  }
  return false;
}

void readImageHeader(Input& input, PngInfo& info) {
  constexpr uint32_t kSize = 13;
  const ByteSpan chunk = input.at(kSignatureSize, kSize + kPngChunkOverhead);
  if (chunk.size() < kSize + kPngChunkOverhead) throw cutOff(Format::Png);
  if (hasText(chunk, 4, "CgBI")) {
    throw Error(Code::UnsupportedFormat,
                "The input is Apple's CgBI variant of PNG, from an iOS app");
  }
  if (big32(chunk, 0) != kSize || !hasText(chunk, 4, "IHDR")) {
    throw damaged(Format::Png, "it does not start with a header chunk");
  }
  const ByteSpan fields = readChunk(input, kSignatureSize, kSize, info);
  if (info.damage) throw *info.damage;
  info.width = static_cast<int32_t>(big32(fields, 0));
  info.height = static_cast<int32_t>(big32(fields, 4));
  info.depth = fields[8];
  info.color = static_cast<PngColor>(fields[9]);
  info.interlaced = fields[12] == 1;
  if (info.width <= 0 || info.height <= 0) throw damaged(Format::Png, "its size is not valid");
  if (!allowsDepth(info.color, info.depth)) {
    throw damaged(Format::Png, "there is no colour type " + std::to_string(fields[9]) +
                                   " of bit depth " + std::to_string(info.depth));
  }
  if (fields[10] != 0 || fields[11] != 0 || fields[12] > 1) {
    throw damaged(Format::Png, "its header names an unknown method");
  }
}

// Returns whether the file reaches its end chunk.
bool readChunks(Input& input, PngInfo& info) {
  for (uint64_t offset = kSignatureSize;;) {
    const ByteSpan start = input.at(offset, 8);
    const uint32_t size = big32(start, 0);
    const std::string type(asText(slice(start, 4)));
    if (type == "IDAT" && info.firstDataChunk == 0) info.firstDataChunk = offset;
    const uint64_t next = offset + size + kPngChunkOverhead;
    if (next > input.size()) return false;
    if (type == "IEND") return true;
    const ByteSpan content = type == "IDAT" ? ByteSpan() : readChunk(input, offset, size, info);
    // Some writers put this one after the pixels.
    if (type == "eXIf") info.orientation = exifOrientation(content);
    for (const auto& [name, member] : kKeptChunks) {
      const bool kept = type == name && info.firstDataChunk == 0;
      if (kept) (info.*member).assign(content.begin(), content.end());
    }
    offset = next;
  }
}

}  // namespace

PngInfo readPngInfo(Input& input) {
  PngInfo info;
  readImageHeader(input, info);
  if (!readChunks(input, info)) info.damage = cutOff(Format::Png);
  if (info.firstDataChunk == 0) {
    throw info.damage.value_or(damaged(Format::Png, "it has no pixel data"));
  }
  if (info.color == PngColor::Palette && info.palette.size() < 3) {
    throw info.damage.value_or(damaged(Format::Png, "it has no palette"));
  }
  return info;
}

std::vector<uint8_t> unpackPngIcc(ByteSpan chunk) {
  const size_t nameEnd = asText(chunk).find('\0');
  if (nameEnd == std::string_view::npos) return {};
  const ByteSpan packed = slice(chunk, nameEnd + 2);
  const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> inflater(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!inflater) throw std::bad_alloc();
  for (size_t room = 4096; room <= kLargestMetadata; room *= 8) {
    std::vector<uint8_t> profile(room);
    size_t size = 0;
    const auto result = libdeflate_zlib_decompress(inflater.get(), packed.data(), packed.size(),
                                                   profile.data(), room, &size);
    if (result == LIBDEFLATE_INSUFFICIENT_SPACE) continue;
    profile.resize(result == LIBDEFLATE_SUCCESS ? size : 0);
    return profile;
  }
  return {};
}

}  // namespace sd::codec
