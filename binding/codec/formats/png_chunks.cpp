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
    {"cHRM", &PngInfo::chromaticities}, {"cLLI", &PngInfo::lightLevel},
    {"mDCV", &PngInfo::display},        {"acTL", &PngInfo::animation},
};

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
  const ByteSpan fields = PngChunk(input, kSignatureSize).content(input);
  if (fields.empty()) throw damaged(Format::Png, "its header has a wrong checksum");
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

// As in browsers, a chunk with a wrong checksum counts as absent.
void readChunks(Input& input, PngInfo& info) {
  PngChunk chunk(input, kSignatureSize);
  for (; !chunk.isLast(); chunk = PngChunk(input, chunk.end())) {
    info.endsInData = chunk.type == "IDAT" && chunk.end() + 8 > input.size();
    if (chunk.type == "IDAT" && info.firstDataChunk == 0) info.firstDataChunk = chunk.offset;
    if (chunk.type == "fcTL" && info.firstFrameChunk == 0) info.firstFrameChunk = chunk.offset;
    // Some writers put this one after the pixels.
    if (chunk.type == "eXIf") info.orientation = exifOrientation(chunk.content(input));
    for (const auto& [name, member] : kKeptChunks) {
      if (chunk.type != name || info.firstDataChunk != 0) continue;
      const ByteSpan content = chunk.content(input);
      (info.*member).assign(content.begin(), content.end());
    }
  }
  if (info.firstDataChunk != 0) return;
  throw chunk.type == "IEND" ? damaged(Format::Png, "it has no pixel data") : cutOff(Format::Png);
}

}  // namespace

PngChunk::PngChunk(Input& input, uint64_t offset) : offset(offset) {
  const ByteSpan start = input.at(offset, 8);
  size = big32(start, 0);
  type = asText(slice(start, 4));
}

ByteSpan PngChunk::content(Input& input) const {
  if (size > kLargestMetadata || end() > input.size()) return {};
  const ByteSpan chunk = input.at(offset, size + kPngChunkOverhead);
  const ByteSpan checked = slice(chunk, 4, size + 4);
  const bool sound = libdeflate_crc32(0, checked.data(), checked.size()) == big32(chunk, size + 8);
  return sound ? slice(checked, 4) : ByteSpan();
}

PngInfo readPngInfo(Input& input) {
  PngInfo info;
  readImageHeader(input, info);
  readChunks(input, info);
  if (info.color == PngColor::Palette && info.palette.size() < 3) {
    throw damaged(Format::Png, "its palette is missing or has a wrong checksum");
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
