#include "kernels/codec/flat_deflate.h"

#include <algorithm>
#include <bit>
#include <cstring>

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

// Tuned on charts and text.
constexpr int kMostCandidates = 8;
constexpr uint32_t kIndexedEdge = 6;  // Bytes indexed at each end of a copy.
constexpr size_t kBlockTokens = 8192;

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

}  // namespace

FlatDeflater::FlatDeflater(size_t pixelSize, std::vector<uint8_t>& output)
    : pixelSize_(static_cast<uint32_t>(pixelSize)),
      latest_(1 << kHashBits),
      earlier_(kWindow),
      blocks_(output) {
  buffer_.reserve(kBufferSize);
  tokens_.reserve(kBlockTokens);
}

void FlatDeflater::add(std::span<const uint8_t> bytes) {
  while (!bytes.empty()) {
    if (buffer_.size() == kBufferSize) {
      parseUpTo(end_ - kLongestCopy);
      const uint32_t oldestNeeded = parsed_ - kWindow - kLongestCopy;
      buffer_.erase(buffer_.begin(), buffer_.begin() + (oldestNeeded - base_));
      base_ = oldestNeeded;
    }
    const size_t count = std::min(bytes.size(), kBufferSize - buffer_.size());
    buffer_.insert(buffer_.end(), bytes.begin(), bytes.begin() + count);
    bytes = bytes.subspan(count);
    end_ += static_cast<uint32_t>(count);
  }
}

void FlatDeflater::finish() {
  parseUpTo(end_);
  blocks_.write(tokens_, true);
}

// Notes a position under the hash of its first bytes, and returns the last one noted there.
[[gnu::always_inline]] inline uint32_t FlatDeflater::index(uint32_t position) {
  uint32_t& latest = latest_[load(byteAt(position)) * 0x9e3779b1 >> (32 - kHashBits)];
  const uint32_t previous = earlier_[position % kWindow] = latest;
  latest = position;
  return previous;
}

[[gnu::always_inline]] inline FlatDeflater::Copy FlatDeflater::findCopy(uint32_t at) {
  const uint32_t limit = std::min(kLongestCopy, end_ - at);
  if (at < pixelSize_ || limit < kShortestCopy) return {};
  const uint8_t* here = byteAt(at);
  Copy best = {kShortestCopy - 1, 0};
  if (load(here) == load(here - pixelSize_)) {
    const uint32_t period = load(here) == load(here - 1) ? 1 : pixelSize_;
    best = {commonLength(here, here - period, limit), period};
    if (best.length == limit) return best;
  }
  // Position zero stands for none.
  uint32_t candidate = index(at);
  for (int tries = kMostCandidates; tries > 0 && candidate > 0 && at - candidate < kWindow;
       tries--, candidate = earlier_[candidate % kWindow]) {
    const uint8_t* there = here - (at - candidate);
    if (load(there + best.length - 3) != load(here + best.length - 3)) continue;
    const uint32_t length = commonLength(here, there, limit);
    if (length > best.length) best = {length, at - candidate};
    if (length == limit) break;
  }
  return best;
}

[[gnu::always_inline]] inline void FlatDeflater::takeCopy(uint32_t at, Copy copy) {
  const auto indexRange = [&](uint32_t position, uint32_t stop) {
    for (stop = std::min(stop, end_ - kShortestCopy); position < stop; position++) index(position);
  };
  // Of a run, only the positions whose hash sees past its end are worth finding again.
  const bool run = copy.distance <= pixelSize_;
  const uint32_t end = at + copy.length;
  const uint32_t headEnd = at + (run ? 1 : std::min(kIndexedEdge, copy.length));
  const uint32_t tailStart = end - std::min(run ? kShortestCopy - 1 : kIndexedEdge, copy.length);
  indexRange(at + 1, headEnd);
  indexRange(std::max(headEnd, tailStart), end);

  // Growing backwards over whole tokens finds the copies that start at a byte that was not indexed.
  for (; !tokens_.empty(); tokens_.pop_back()) {
    const uint32_t size = tokens_.back().distance == 0 ? 1 : tokens_.back().value;
    if (copy.length + size > kLongestCopy || at < size + copy.distance) break;
    const uint8_t* start = byteAt(at - size);
    if (commonLength(start, start - copy.distance, size) < size) break;
    at -= size;
    copy.length += size;
  }
  tokens_.push_back({static_cast<uint16_t>(copy.length), static_cast<uint16_t>(copy.distance)});
}

void FlatDeflater::parseUpTo(uint32_t stop) {
  uint32_t at = parsed_;
  while (at < stop) {
    if (tokens_.size() == kBlockTokens) {
      blocks_.write(tokens_, false);
      tokens_.clear();
    }
    const Copy copy = findCopy(at);
    if (copy.length >= kShortestCopy) {
      takeCopy(at, copy);
      at += copy.length;
    } else {
      tokens_.push_back({*byteAt(at++), 0});
    }
  }
  parsed_ = at;
}

}  // namespace sd::kernels
