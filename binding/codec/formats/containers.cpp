#include "codec/formats/containers.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "codec/formats/webp/webp_file.h"

namespace sd::codec {
namespace {

constexpr size_t kIconHeaderSize = 6;
constexpr size_t kIconEntrySize = 16;

constexpr size_t kBmpHeaderAt = 14;

// The header of a BMP, or of a picture in an ICO.
struct Bitmap {
  explicit Bitmap(ByteSpan header) : size(little32(header, 0)) {
    const auto side = [&](size_t at) {
      return static_cast<uint64_t>(std::abs(int64_t{static_cast<int32_t>(little32(header, at))}));
    };
    const bool isShort = size == 12;
    width = isShort ? little16(header, 4) : side(4);
    height = isShort ? little16(header, 6) : side(8);
    depth = std::min(little16(header, isShort ? 10 : 14), 32u);
    compression = size >= 20 ? little32(header, 16) : 0;
  }

  uint64_t stride(uint64_t bits) const { return (width * bits + 31) / 32 * 4; }

  uint64_t size, width, height;
  uint32_t depth, compression;
};

// Whether run-length codes reach the last pixel, or their end code, and then where.
std::optional<size_t> followRuns(ByteSpan codes, const Bitmap& bitmap) {
  size_t at = 0;
  for (uint64_t x = 0, y = 0; y + (x >= bitmap.width) < bitmap.height;) {
    const uint32_t count = byteAt(codes, at), code = byteAt(codes, at + 1);
    at += 2;
    size_t padding = 0;
    if (count > 0) {
      x += count;
    } else if (code == 0) {
      x = 0;
      y++;
    } else if (code == 1) {
      y = bitmap.height;
    } else if (code == 2) {
      x += byteAt(codes, at++);
      y += byteAt(codes, at++);
    } else {
      x += code;
      at += (code * bitmap.depth + 7) / 8;
      padding = at % 2;
    }
    if (at > codes.size()) return std::nullopt;
    at += padding;
  }
  return at;
}

// Whether a picture of an ICO has all of its rows, and those of its mask.
bool hasAllRows(ByteSpan data) {
  const Bitmap bitmap(data);
  const uint32_t stated = little32(data, 32);
  const uint64_t colors = bitmap.depth > 8 ? 0 : stated > 0 ? stated : uint64_t{1} << bitmap.depth;
  const uint64_t rowSize = bitmap.stride(bitmap.depth) + (bitmap.depth < 32 ? bitmap.stride(1) : 0);
  return data.size() >= 40 &&
         data.size() >= bitmap.size + 4 * colors + rowSize * (bitmap.height / 2);
}

}  // namespace

ByteSpan findWebpChunk(ByteSpan file, std::string_view type) {
  Input input(file);
  for (WebpChunk chunk(input, 12); !chunk.type.empty(); chunk = WebpChunk(input, chunk.next())) {
    if (chunk.type == type) return slice(file, chunk.start(), chunk.size);
  }
  return {};
}

std::optional<ByteSpan> missingBmpEnding(ByteSpan file) {
  static constexpr uint8_t kEnding[] = {0, 0, 0, 1};
  const ByteSpan pixels = slice(file, little32(file, 10));
  if (file.size() <= kBmpHeaderAt + 4 || pixels.empty()) return std::nullopt;
  const Bitmap bitmap(slice(file, kBmpHeaderAt));
  if (bitmap.compression == 1 || bitmap.compression == 2) {
    const std::optional<size_t> end = followRuns(pixels, bitmap);
    if (!end) return std::nullopt;
    if (*end + 4 <= pixels.size()) return ByteSpan();
    return ByteSpan(kEnding).last(2 + pixels.size() % 2);
  }
  const uint64_t stride = bitmap.stride(bitmap.depth), size = stride * bitmap.height;
  const uint64_t padding = stride - (bitmap.width * bitmap.depth + 7) / 8;
  // Skia notices the lack of any more.
  const bool lacksPadding = pixels.size() < size && pixels.size() + padding >= size;
  return ByteSpan(kEnding).first(lacksPadding ? size - pixels.size() : 0);
}

Icon findBestIcon(ByteSpan file) {
  Icon best;
  std::pair<uint32_t, uint32_t> bestRank;
  for (size_t i = 0; i < little16(file, 4); i++) {
    const ByteSpan entry = slice(file, kIconHeaderSize + i * kIconEntrySize, kIconEntrySize);
    if (entry.size() < kIconEntrySize) return {.entry = {}, .data = {}, .isWhole = false};
    const ByteSpan data = slice(file, little32(entry, 12), little32(entry, 8));

    const auto side = [&](size_t at) { return entry[at] == 0 ? 256u : entry[at]; };
    // The directory's own colour depth is often left blank.
    const uint32_t depth = hasText(data, 1, "PNG") ? 32 : little16(data, 14);
    const std::pair rank(side(0) * side(1), depth);
    if (rank > bestRank) {
      bestRank = rank;
      best.entry = entry;
      best.data = data;
      best.isWhole = data.size() == little32(entry, 8) || hasAllRows(data);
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
  constexpr size_t kPixelsOffsetAt = 10, kAlphaMaskAt = 66;
  constexpr uint32_t kNarrow = 56, kWide = 108;
  if (little32(file, kBmpHeaderAt) != kNarrow || little32(file, kAlphaMaskAt) == 0) return {};
  std::vector<uint8_t> widened(file.begin(), file.end());
  widened.insert(widened.begin() + kBmpHeaderAt + kNarrow, kWide - kNarrow, 0);
  store32(&widened[kBmpHeaderAt], kWide, Endian::Little);
  store32(&widened[kPixelsOffsetAt], little32(file, kPixelsOffsetAt) + (kWide - kNarrow),
          Endian::Little);
  return widened;
}

}  // namespace sd::codec
