// The bits and Huffman codes of a JPEG scan, for the readers that step over most of them.
#pragma once

#include <array>
#include <cstring>
#include <vector>

#include "codec/input.h"

namespace sd::codec {

// A place in a scan's bits. It checks no bounds: JpegScan keeps one MCU's worth ahead of it.
struct BitCursor {
  const uint8_t* next = nullptr;
  uint64_t bits = 0;  // From the top down.
  unsigned count = 0;

  // Makes at least 56 bits ready.
  void refill() {
    uint64_t word;
    std::memcpy(&word, next, sizeof word);
    bits |= __builtin_bswap64(word) >> count;
    next += (63 - count) / 8;
    count |= 56;
  }
  uint32_t peek(unsigned size) const { return static_cast<uint32_t>(bits >> 1 >> (63 - size)); }
  void drop(unsigned size) {
    bits <<= size;
    count -= size;
  }
};

// A scan's data, a piece at a time and without its byte stuffing.
class JpegScan {
 public:
  // It reads nothing from `end` on.
  JpegScan(Input& input, uint64_t offset, uint64_t end);

  // Call before each MCU. Throws if the one before it ran past the end of the data.
  void prepare(BitCursor& cursor) {
    if (cursor.next >= refillFrom_) [[unlikely]]
      cursor = refill(cursor);
  }

  // Steps over the restart marker of this number, which must be the next marker.
  void restart(BitCursor& cursor, unsigned number);

  // Throws if the last MCU ran past the end of the data.
  void finish(BitCursor& cursor) { refill(cursor); }

 private:
  BitCursor refill(BitCursor cursor);
  void unstuff();

  Input& input_;
  uint64_t offset_;
  const uint64_t end_;
  std::vector<uint8_t> buffer_;
  size_t size_ = 0;
  const uint8_t* refillFrom_ = nullptr;
  bool stopped_ = false;  // At a marker, or the file's end.
  uint8_t marker_ = 0;    // Zero at the file's end.
};

class JpegHuffman {
 public:
  static constexpr unsigned kQuickBits = 11;

  // `counts` has the number of codes of each length from 1 to 16.
  JpegHuffman(ByteSpan counts, ByteSpan symbols);

  // The symbol that `bits`, 16 of them, start with. Its length is zero if there is none.
  struct Word {
    uint8_t length;
    uint8_t symbol;
  };
  Word find(uint32_t bits) const {
    const Word word = quick_[bits >> (16 - kQuickBits)];
    if (word.length > 0) [[likely]]
      return word;
    return findLong(bits);
  }

 private:
  Word findLong(uint32_t bits) const;

  std::array<Word, 1 << kQuickBits> quick_ = {};
  std::array<uint8_t, 256> symbols_ = {};
  // By length: where its codes end, as 16 bits, and what turns one into an index of symbols_.
  std::array<uint32_t, 17> ends_ = {};
  std::array<uint32_t, 17> offsets_ = {};
};

}  // namespace sd::codec
