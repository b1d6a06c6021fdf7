// The Huffman codes of a deflate block (RFC 1951), as Inflater looks them up. Bits come lowest
// first.
#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace sd::kernels {

// A number as its symbol gives it: a base, and how many plain bits add to that.
struct DeflateRange {
  unsigned base;
  unsigned extra;
};

inline constexpr unsigned kEndOfDeflateBlock = 256;
inline constexpr unsigned kDeflateSymbols = 286;
inline constexpr unsigned kDeflateDistances = 30;

// Ranges double in width after every 2^`group` symbols.
constexpr DeflateRange deflateRange(unsigned index, unsigned group, unsigned least) {
  const unsigned extra = index >> group > 0 ? (index >> group) - 1 : 0;
  return {least + ((index - (extra << group)) << extra), extra};
}
constexpr DeflateRange deflateLength(unsigned symbol) {
  return symbol == 285 ? DeflateRange{258, 0} : deflateRange(symbol - 257, 2, 3);
}
constexpr DeflateRange deflateDistance(unsigned symbol) { return deflateRange(symbol, 1, 1); }

// Finds any word of a code, however long.
class PrefixCode {
 public:
  static constexpr unsigned kLongest = 15;

  // Takes the length of each symbol's word, or zero. Returns false if no code has those.
  bool assign(std::span<const uint8_t> lengths);

  // The length is over kLongest if no word starts these bits.
  struct Word {
    uint16_t symbol;
    uint16_t length;
  };
  Word find(uint64_t bits) const {
    const Word word = short_[bits % short_.size()];
    return word.length > 0 ? word : findLong(bits);
  }

  // Calls `visit(symbol, bits)` for each word of this length.
  void forEach(unsigned length, auto visit) const {
    for (unsigned i = starts_[length]; i < starts_[length + 1]; i++) {
      const unsigned word = ends_[length - 1] + ((i - starts_[length]) << (kLongest - length));
      visit(symbols_[i], __builtin_bitreverse16(static_cast<uint16_t>(word << 1)));
    }
  }

 private:
  Word findLong(uint64_t bits) const;

  std::array<Word, 256> short_;
  // By length: where its words end, as kLongest bits, and where its symbols start.
  std::array<uint16_t, kLongest + 1> ends_;
  std::array<uint16_t, kLongest + 2> starts_;
  std::array<uint16_t, 288> symbols_;
};

// Finds the common, short words in two looks, which together make a step.
struct InflateTables {
  static constexpr unsigned kFirstBits = 11;
  static constexpr unsigned kSecondBits = 10;

  // One or two literals, or up to one and then the length of a copy.
  struct First {
    uint8_t bits;
    uint8_t literalCount;
    uint8_t literals[2];
    uint16_t length;  // kNoStep for anything else.
    int16_t copies;   // All ones if there is a copy.
  };
  static constexpr uint16_t kNoStep = 999;

  // After a length, its distance; otherwise a further literal. All zero for anything else.
  struct Second {
    uint8_t bits;  // With the extra ones.
    uint8_t wordBits;
    int16_t base;  // A literal is inverted, and so below zero.
  };

  void fill(const PrefixCode& symbols, const PrefixCode& distanceCode);

  std::array<First, 1 << kFirstBits> firsts;
  std::array<Second, 1 << kSecondBits> seconds[2];  // After a literal, and after a length.
};

}  // namespace sd::kernels
