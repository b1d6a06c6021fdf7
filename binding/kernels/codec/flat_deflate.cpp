#include "kernels/codec/flat_deflate.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

#if defined(__x86_64__)
#include <emmintrin.h>
#endif

namespace sd::kernels {
namespace {

constexpr uint32_t kShortestCopy = 4;
constexpr uint32_t kLongestCopy = 258;
constexpr uint32_t kWindow = 32768;
constexpr uint32_t kBufferSize = 5 * kWindow;
constexpr int kHashBits = 14;
// A hash reads this many bytes, whatever it uses of them.
constexpr uint32_t kHashReach = 8;

// Tuned on charts and text.
constexpr int kMostCandidates = 4;
constexpr int kHashedBytes = 5;
constexpr uint32_t kIndexedEdge = 4;  // Bytes indexed at each end of a copy.
constexpr size_t kBlockTokens = 16384;

template <typename T = uint32_t>
T load(const uint8_t* bytes) {
  T value;
  std::memcpy(&value, bytes, sizeof value);
  return value;
}

inline uint32_t commonLength(const uint8_t* a, const uint8_t* b, uint32_t limit) {
  uint32_t length = 0;
#if defined(__x86_64__)
  const auto sameBytes = [&](uint32_t at) -> uint32_t {
    return _mm_movemask_epi8(_mm_cmpeq_epi8(load<__m128i>(a + at), load<__m128i>(b + at)));
  };
  for (; length + 32 <= limit; length += 32) {
    const uint32_t different = ~(sameBytes(length) | sameBytes(length + 16) << 16);
    if (different != 0) return length + std::countr_zero(different);
  }
#endif
  for (; length + 8 <= limit; length += 8) {
    const uint64_t difference = load<uint64_t>(a + length) ^ load<uint64_t>(b + length);
    if (difference != 0) return length + std::countr_zero(difference) / 8;
  }
  while (length < limit && a[length] == b[length]) length++;
  return length;
}

struct Copy {
  uint32_t length = 0;
  uint32_t distance = 0;
};

// One run of parsing. It is a local, so that its fields can stay in registers.
struct Parser {
  const uint8_t* buffer;
  uint32_t base, end, pixelSize;
  uint16_t *latest, *earlier;
  DeflateToken *firstToken, *nextToken;

  const uint8_t* byteAt(uint32_t position) const { return buffer + (position - base); }

  // Notes a position under the hash of its first bytes, and returns the last one noted there.
  [[gnu::always_inline]] uint16_t index(uint32_t position) {
    const uint64_t bytes = load<uint64_t>(byteAt(position)) << (64 - 8 * kHashedBytes);
    uint16_t& slot = latest[bytes * 0x9e37'79b1'85eb'ca87 >> (64 - kHashBits)];
    return earlier[position % kWindow] = std::exchange(slot, position);
  }

  // There have to be kHashReach bytes left.
  [[gnu::always_inline]] Copy findCopy(uint32_t at) {
    const uint32_t limit = std::min(kLongestCopy, end - at);
    const uint8_t* here = byteAt(at);
    Copy best = {kShortestCopy - 1, 0};
    if (load(here) == load(here - pixelSize)) {
      const uint32_t period = load(here) == load(here - 1) ? 1 : pixelSize;
      best = {commonLength(here, here - period, limit), period};
      if (best.length == limit) return best;
    }
    const uint32_t reach = std::min(at, kWindow - 1);
    uint16_t candidate = index(at);
    for (int tries = 0; tries < kMostCandidates;
         tries++, candidate = earlier[candidate % kWindow]) {
      const uint32_t distance = static_cast<uint16_t>(at - candidate);
      if (distance - 1 >= reach) break;
      const uint8_t* there = here - distance;
      if (load(there + best.length - 3) != load(here + best.length - 3)) continue;
      const uint32_t length = commonLength(here, there, limit);
      if (length > best.length) best = {length, distance};
      if (length == limit) break;
    }
    return best;
  }

  [[gnu::always_inline]] void takeCopy(uint32_t at, Copy copy) {
    // Of a run, only the positions whose hash sees past its end are worth finding again.
    const uint32_t after = at + copy.length;
    if (after + kHashReach <= end && copy.length < kLongestCopy) {
      if (copy.distance > pixelSize && copy.length >= 2 * kIndexedEdge) {
        for (uint32_t i = 1; i < kIndexedEdge; i++) index(at + i);
      }
      if (copy.length > kIndexedEdge) {
        for (uint32_t i = kIndexedEdge; i > 0; i--) index(after - i);
      } else {
        for (uint32_t i = kShortestCopy - 1; i > 0; i--) index(after - i);
      }
    }

    // Growing backwards over whole tokens finds the copies that start at a byte that was not tried.
    for (; nextToken > firstToken; nextToken--) {
      const uint32_t size = nextToken[-1].distance == 0 ? 1 : nextToken[-1].value;
      if (copy.length + size > kLongestCopy || at < size + copy.distance) break;
      const uint8_t *start = byteAt(at - size), *there = start - copy.distance;
      if (*start != *there || (size > 1 && commonLength(start, there, size) < size)) break;
      at -= size;
      copy.length += size;
    }
    *nextToken++ = {static_cast<uint16_t>(copy.length), static_cast<uint16_t>(copy.distance)};
  }

  // Adds at most a pixel's worth of tokens, and returns the next position.
  [[gnu::always_inline]] uint32_t step(uint32_t at) {
    if (at < pixelSize || end - at < kHashReach + pixelSize) {
      *nextToken++ = {*byteAt(at), 0};
      return at + 1;
    }
    if (const Copy copy = findCopy(at); copy.length >= kShortestCopy) {
      takeCopy(at, copy);
      return at + copy.length;
    }
    // Where one byte of a pixel starts no copy, the others seldom do.
    *nextToken++ = {*byteAt(at), 0};
    for (uint32_t i = 1; i < pixelSize; i++) {
      index(at + i);
      *nextToken++ = {*byteAt(at + i), 0};
    }
    return at + pixelSize;
  }
};

}  // namespace

FlatDeflater::FlatDeflater(size_t pixelSize, std::vector<uint8_t>& output)
    : pixelSize_(static_cast<uint32_t>(pixelSize)),
      buffer_(std::make_unique_for_overwrite<uint8_t[]>(kBufferSize)),
      latest_(1 << kHashBits),
      earlier_(kWindow),
      tokens_(std::make_unique_for_overwrite<DeflateToken[]>(kBlockTokens + pixelSize)),
      blocks_(output) {}

void FlatDeflater::add(std::span<const uint8_t> bytes) {
  while (!bytes.empty()) {
    if (end_ - base_ == kBufferSize) {
      parseUpTo(end_ - kLongestCopy - kHashReach);
      const uint32_t oldestNeeded = parsed_ - kWindow - kLongestCopy;
      std::memmove(&buffer_[0], &buffer_[oldestNeeded - base_], end_ - oldestNeeded);
      base_ = oldestNeeded;
    }
    const size_t count = std::min<size_t>(bytes.size(), kBufferSize - (end_ - base_));
    std::memcpy(&buffer_[end_ - base_], bytes.data(), count);
    bytes = bytes.subspan(count);
    end_ += static_cast<uint32_t>(count);
  }
}

void FlatDeflater::finish() {
  parseUpTo(end_);
  blocks_.write({tokens_.get(), tokenCount_}, true);
}

void FlatDeflater::parseUpTo(uint32_t stop) {
  DeflateToken* const tokens = tokens_.get();
  Parser parser{buffer_.get(),  base_,           end_,   pixelSize_,
                latest_.data(), earlier_.data(), tokens, tokens + tokenCount_};
  uint32_t at = parsed_;
  while (at < stop) {
    if (parser.nextToken >= tokens + kBlockTokens) {
      blocks_.write({tokens, std::exchange(parser.nextToken, tokens)}, false);
    }
    at = parser.step(at);
  }
  parsed_ = at;
  tokenCount_ = parser.nextToken - tokens;
}

}  // namespace sd::kernels
