#include "kernels/codec/inflate/inflate_codes.h"

#include <algorithm>

namespace sd::kernels {
namespace {

// The table for one more bit starts as two of the last, so each entry is worked out only once.
template <typename Entry, size_t kSize>
void grow(std::array<Entry, kSize>& table, Entry missing, auto addWordsOf) {
  table[0] = missing;
  for (unsigned bits = 1; 1u << bits <= kSize; bits++) {
    std::copy_n(table.begin(), 1 << (bits - 1), table.begin() + (1 << (bits - 1)));
    addWordsOf(bits);
  }
}

}  // namespace

bool PrefixCode::assign(std::span<const uint8_t> lengths) {
  std::array<uint16_t, kLongest + 1> counts = {};
  for (const uint8_t length : lengths) counts[length]++;
  ends_[0] = starts_[1] = 0;
  for (unsigned length = 1; length <= kLongest; length++) {
    const unsigned end = ends_[length - 1] + (counts[length] << (kLongest - length));
    if (end > 1 << kLongest) return false;
    ends_[length] = static_cast<uint16_t>(end);
    starts_[length + 1] = starts_[length] + counts[length];
  }
  starts_[0] = starts_[kLongest + 1];  // The unused symbols come last.
  auto next = starts_;
  for (uint16_t symbol = 0; symbol < lengths.size(); symbol++) {
    symbols_[next[lengths[symbol]]++] = symbol;
  }
  grow(short_, Word{}, [&](unsigned bits) {
    forEach(bits, [&](uint16_t symbol, unsigned word) { short_[word] = {symbol, uint16_t(bits)}; });
  });
  return true;
}

PrefixCode::Word PrefixCode::findLong(uint64_t bits) const {
  const uint16_t word = __builtin_bitreverse16(static_cast<uint16_t>(bits)) >> 1;
  uint16_t length = 0;
  for (const uint16_t end : ends_) length += word >= end;
  if (length > kLongest) return {0, length};
  return {symbols_[starts_[length] + ((word - ends_[length - 1]) >> (kLongest - length))], length};
}

namespace {

constexpr unsigned kFirstBits = InflateTables::kFirstBits;

// Literals, or lengths with their extra bits, in order of how many bits they take.
struct Items {
  struct Item {
    uint16_t word;
    uint16_t value;
  };

  void add(unsigned word, unsigned value) {
    all[count++] = {static_cast<uint16_t>(word), static_cast<uint16_t>(value)};
  }
  std::span<const Item> of(unsigned bits) const {
    return {all.data() + ends[bits - 1], all.data() + ends[bits]};
  }

  std::array<Item, 260> all;
  std::array<unsigned, kFirstBits + 1> ends = {};
  unsigned count = 0;
};

}  // namespace

void InflateTables::fill(const PrefixCode& symbols, const PrefixCode& distanceCode) {
  auto& [literals, distances] = seconds;
  Items bytes, lengths;
  struct LengthWord {
    unsigned word, bits;
    DeflateRange range;
  };
  std::array<LengthWord, kDeflateSymbols - kEndOfDeflateBlock> lengthWords;
  size_t lengthWordCount = 0;

  grow(firsts, First{0, 0, {}, kNoStep, 0}, [&](unsigned bits) {
    symbols.forEach(bits, [&](unsigned symbol, unsigned word) {
      if (symbol < kEndOfDeflateBlock) return bytes.add(word, symbol);
      if (symbol == kEndOfDeflateBlock || symbol >= kDeflateSymbols) return;
      lengthWords[lengthWordCount++] = {word, bits, deflateLength(symbol)};
    });
    for (const auto& [word, own, range] : std::span(lengthWords).first(lengthWordCount)) {
      if (own + range.extra != bits) continue;
      for (unsigned i = 0; i < 1u << range.extra; i++) lengths.add(word | i << own, range.base + i);
    }
    bytes.ends[bits] = bytes.count;
    lengths.ends[bits] = lengths.count;

    const auto size = static_cast<uint8_t>(bits);
    for (const auto [word, value] : bytes.of(bits))
      firsts[word] = {size, 1, {uint8_t(value)}, 0, 0};
    for (const auto [word, value] : lengths.of(bits)) firsts[word] = {size, 0, {}, value, -1};
    for (unsigned lead = 1; lead < bits; lead++) {
      for (const auto [start, first] : bytes.of(lead)) {
        for (const auto [word, value] : bytes.of(bits - lead)) {
          firsts[start | word << lead] = {size, 2, {uint8_t(first), uint8_t(value)}, 0, 0};
        }
        for (const auto [word, value] : lengths.of(bits - lead)) {
          firsts[start | word << lead] = {size, 1, {uint8_t(first)}, value, -1};
        }
      }
    }
  });

  grow(literals, Second{}, [&](unsigned bits) {
    const auto size = static_cast<uint8_t>(bits);
    for (const auto [word, value] : bytes.of(bits)) literals[word] = {size, size, int16_t(~value)};
  });

  grow(distances, Second{}, [&](unsigned bits) {
    distanceCode.forEach(bits, [&](unsigned symbol, unsigned word) {
      if (symbol >= kDeflateDistances) return;
      const auto [base, extra] = deflateDistance(symbol);
      distances[word] = {uint8_t(bits + extra), uint8_t(bits), int16_t(base)};
    });
  });
}

}  // namespace sd::kernels
