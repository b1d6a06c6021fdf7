#include "codec/formats/containers.h"

#include <utility>

namespace sd::codec {
namespace {

constexpr size_t kIconHeaderSize = 6;
constexpr size_t kIconEntrySize = 16;

// The offset of the next marker that is not part of a scan's data, or the file's size.
size_t findJpegMarker(ByteSpan file, size_t from) {
  const std::string_view text = asText(file);
  for (size_t at = text.find('\xff', from); at < text.size() - 1; at = text.find('\xff', at + 1)) {
    const uint8_t code = file[at + 1];
    const bool restart = code >= 0xd0 && code <= 0xd7;
    if (code != 0 && code != 0xff && !restart) return at;
  }
  return file.size();
}

size_t gifPaletteSize(uint32_t flags) { return flags & 0x80 ? 6 << (flags & 7) : 0; }

}  // namespace

std::vector<ByteRange> findJpegDetailScans(ByteSpan file, size_t from,
                                           const std::bitset<256>& components) {
  constexpr uint8_t kEndOfImage = 0xd9;
  constexpr uint8_t kStartOfScan = 0xda;
  std::vector<ByteRange> scans;
  if (file.empty()) return scans;
  for (size_t at = findJpegMarker(file, from); at < file.size() && file[at + 1] != kEndOfImage;) {
    const size_t next = findJpegMarker(file, at + 2 + big16(file, at + 2));
    const bool oneComponent = file[at + 1] == kStartOfScan && byteAt(file, at + 4) == 1;
    const uint32_t firstCoefficient = byteAt(file, at + 7);
    if (oneComponent && firstCoefficient > 0 && components[byteAt(file, at + 5)]) {
      scans.push_back({at, next});
    }
    at = next;
  }
  return scans;
}

bool gifIsWhole(ByteSpan file) {
  size_t at = 13 + gifPaletteSize(byteAt(file, 10));
  while (at < file.size()) {
    if (file[at] == '!') {
      at += 2;
    } else if (file[at] == ',') {
      at += 11 + gifPaletteSize(byteAt(file, at + 9));
    } else {
      return true;  // The closing byte, or something for the decoder to judge.
    }
    while (byteAt(file, at) != 0) at += file[at] + 1;
    at++;
  }
  return false;
}

bool webpIsWhole(ByteSpan file) { return file.size() >= uint64_t{8} + little32(file, 4); }

bool bmpIsWhole(ByteSpan file) {
  const uint32_t compression = little32(file, 14) >= 40 ? little32(file, 30) : 0;
  const bool runLength = compression == 1 || compression == 2;
  return file.size() > 18 &&
         file.size() >= uint64_t{little32(file, 10)} + (runLength ? little32(file, 34) : 1);
}

ByteSpan findWebpChunk(ByteSpan file, std::string_view type) {
  for (uint64_t at = 12; at < file.size();) {
    const uint64_t size = little32(file, at + 4);
    if (hasText(file, at, type)) return slice(file, at + 8, size);
    at += 8 + size + size % 2;
  }
  return {};
}

Icon findBestIcon(ByteSpan file) {
  Icon best;
  std::pair<uint32_t, uint32_t> bestRank;
  for (size_t i = 0; i < little16(file, 4); i++) {
    const ByteSpan entry = slice(file, kIconHeaderSize + i * kIconEntrySize, kIconEntrySize);
    if (entry.size() < kIconEntrySize) return {.entry = {}, .data = {}, .fileIsWhole = false};
    const ByteSpan data = slice(file, little32(entry, 12), little32(entry, 8));
    if (data.size() < little32(entry, 8)) best.fileIsWhole = false;

    const auto side = [&](size_t at) { return entry[at] == 0 ? 256u : entry[at]; };
    // The directory's own colour depth is often left blank.
    const uint32_t depth = hasText(data, 1, "PNG") ? 32 : little16(data, 14);
    const std::pair rank(side(0) * side(1), depth);
    if (rank > bestRank) {
      bestRank = rank;
      best.entry = entry;
      best.data = data;
    }
  }
  return best;
}

std::vector<uint8_t> isolateIcon(const Icon& icon) {
  std::vector<uint8_t> file = {0, 0, 1, 0, 1, 0};
  file.insert(file.end(), icon.entry.begin(), icon.entry.end());
  file.resize(kIconHeaderSize + kIconEntrySize);
  store32(&file[kIconHeaderSize + 8], static_cast<uint32_t>(icon.data.size()), Endian::Little);
  store32(&file[kIconHeaderSize + 12], kIconHeaderSize + kIconEntrySize, Endian::Little);
  file.insert(file.end(), icon.data.begin(), icon.data.end());
  return file;
}

std::vector<uint8_t> widenBmpHeader(ByteSpan file) {
  constexpr size_t kPixelsOffsetAt = 10, kHeaderAt = 14, kAlphaMaskAt = 66;
  constexpr uint32_t kNarrow = 56, kWide = 108;
  if (little32(file, kHeaderAt) != kNarrow || little32(file, kAlphaMaskAt) == 0) return {};
  std::vector<uint8_t> widened(file.begin(), file.end());
  widened.insert(widened.begin() + kHeaderAt + kNarrow, kWide - kNarrow, 0);
  store32(&widened[kHeaderAt], kWide, Endian::Little);
  store32(&widened[kPixelsOffsetAt], little32(file, kPixelsOffsetAt) + (kWide - kNarrow),
          Endian::Little);
  return widened;
}

}  // namespace sd::codec
