#include "kernels/codec/tiff_lzw.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace sd::kernels {
namespace {

constexpr uint32_t kClear = 256;
constexpr uint32_t kEnd = 257;
constexpr uint32_t kCodes = 4096;
constexpr size_t kStep = 16;  // Strings are copied in pieces of this size, past their ends.

constexpr auto kBytes = [] {
  std::array<uint8_t, 256 + kStep> bytes = {};
  for (int i = 0; i < 256; i++) bytes[i] = i;
  return bytes;
}();

// Every string of the dictionary has been written before, so it is a place in the output, and no
// chain of prefixes has to be followed.
struct String {
  const uint8_t* start;
  size_t size;
};

uint32_t wordAt(std::span<const uint8_t> input, size_t at) {
  uint32_t word = 0;
  if (at + sizeof word <= input.size()) [[likely]] {
    std::memcpy(&word, &input[at], sizeof word);
  } else {
    std::memcpy(&word, &input[at], input.size() - at);
  }
  return __builtin_bswap32(word);
}

template <class Sample, size_t kSamples>
void addUp(std::span<uint8_t> row) {
  Sample sums[kSamples] = {};
  for (size_t at = 0; at + sizeof sums <= row.size();) {
    for (Sample& sum : sums) {
      Sample step;
      std::memcpy(&step, &row[at], sizeof step);
      sum += step;
      std::memcpy(&row[at], &sum, sizeof sum);
      at += sizeof sum;
    }
  }
}

}  // namespace

bool decodeTiffLzw(std::span<const uint8_t> input, std::span<uint8_t> output) {
  // The one past the last code takes what a full dictionary has no room for.
  String strings[kCodes + 1];
  for (size_t i = 0; i < kClear; i++) strings[i] = {&kBytes[i], 1};
  uint8_t* to = output.data();
  uint8_t* const end = to + output.size();
  // Each string begins an entry, which the first byte of the next one completes.
  uint32_t next = kEnd + 1, width = 9;
  for (size_t bit = 0; to < end;) {
    if (bit + width > input.size() * 8) return false;
    const uint32_t code = wordAt(input, bit / 8) << bit % 8 >> (32 - width);
    // Writers of the 1980s put the low bits first, and do not seem to begin with this code.
    if (bit == 0 && code != kClear) return false;
    bit += width;
    if (code - kClear <= 1 || code >= next) [[unlikely]] {
      if (code != kClear) return false;
      next = kEnd + 1;
      width = 9;
      continue;
    }
    const auto [from, whole] = strings[code];
    const size_t room = end - to, size = std::min(whole, room);
    if (size + kStep <= room) [[likely]] {
      size_t done = 0;
      do {
        std::memmove(to + done, from + done, kStep);
      } while ((done += kStep) < size);
    } else {
      std::memmove(to, from, size);
    }
    // The newest entry ends with the byte that has only now been written.
    if (code == next - 1) [[unlikely]]
      to[size - 1] = from[size - 1];
    strings[next] = {to, size + 1};
    to += size;
    next += next < kCodes;
    if (next == 1u << width && width < 12) [[unlikely]]
      width++;
  }
  return true;
}

void addUpSamples(std::span<uint8_t> row, int samples, bool wide) {
  constexpr void (*kLoops[2][4])(std::span<uint8_t>) = {
      {addUp<uint8_t, 1>, addUp<uint8_t, 2>, addUp<uint8_t, 3>, addUp<uint8_t, 4>},
      {addUp<uint16_t, 1>, addUp<uint16_t, 2>, addUp<uint16_t, 3>, addUp<uint16_t, 4>}};
  kLoops[wide][samples - 1](row);
}

}  // namespace sd::kernels
