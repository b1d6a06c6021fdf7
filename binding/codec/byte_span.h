#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

// Bounds-checked reads for the file parsers: whatever lies past the end reads as nothing, or zero.
namespace sd::codec {

using ByteSpan = std::span<const uint8_t>;

enum class Endian { Big, Little };

inline ByteSpan slice(ByteSpan bytes, uint64_t offset, uint64_t count = UINT64_MAX) {
  if (offset > bytes.size()) return {};
  bytes = bytes.subspan(offset);
  return count < bytes.size() ? bytes.first(count) : bytes;
}

inline uint32_t number(ByteSpan bytes, uint64_t offset, size_t size, Endian endian) {
  bytes = slice(bytes, offset, size);
  if (bytes.size() < size) return 0;
  uint32_t value = 0;
  for (size_t i = 0; i < size; i++) {
    value = value << 8 | bytes[endian == Endian::Big ? i : size - 1 - i];
  }
  return value;
}

inline uint32_t byteAt(ByteSpan bytes, uint64_t at) { return number(bytes, at, 1, Endian::Big); }
inline uint32_t big16(ByteSpan bytes, uint64_t at) { return number(bytes, at, 2, Endian::Big); }
inline uint32_t big32(ByteSpan bytes, uint64_t at) { return number(bytes, at, 4, Endian::Big); }
inline uint32_t little16(ByteSpan bytes, uint64_t at) {
  return number(bytes, at, 2, Endian::Little);
}
inline uint32_t little32(ByteSpan bytes, uint64_t at) {
  return number(bytes, at, 4, Endian::Little);
}

inline void store32(uint8_t* to, uint32_t value, Endian endian) {
  for (int i = 0; i < 4; i++) to[endian == Endian::Big ? 3 - i : i] = value >> (8 * i) & 0xff;
}

inline std::string_view asText(ByteSpan bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline bool hasText(ByteSpan bytes, uint64_t offset, std::string_view text) {
  return asText(slice(bytes, offset)).starts_with(text);
}

}  // namespace sd::codec
