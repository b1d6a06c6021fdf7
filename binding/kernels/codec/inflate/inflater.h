#pragma once

#include <functional>
#include <memory>
#include <span>

#include "kernels/codec/inflate/inflate_codes.h"

namespace sd::kernels {

// Decompresses a zlib stream piece by piece, which libdeflate cannot do, at about its speed.
// It stops at the last block, and does not look at the stream's checksum.
class Inflater {
 public:
  // Gives the next piece of the stream, which has to last until the next call; none at its end.
  using Source = std::function<std::span<const uint8_t>()>;

  enum class State { Running, Ended, Starved, Failed };

  // Bytes that can be read past the end of what read() gives.
  static constexpr size_t kMargin = 64;

  // No read() asks for more than `longest` bytes, and all together for about `expected`.
  Inflater(Source source, size_t longest, size_t expected);

  // The next bytes, until the next call. They are fewer only once state() has left Running.
  std::span<const uint8_t> read(size_t count);

  State state() const { return state_; }

  // What the loops work on.
  struct Cursor {
    const uint8_t* in = nullptr;
    const uint8_t* inEnd = nullptr;
    uint64_t bits = 0;  // Those above `count` are zero, or the next ones of the stream.
    size_t count = 0;
    uint8_t* out;
  };

 private:
  enum class Place { Start, BetweenBlocks, Stored, Coded };

  void stop(State state);
  bool hasInput();
  void need(unsigned size);
  unsigned take(unsigned size);
  unsigned takeValue(DeflateRange range) { return range.base + take(range.extra); }
  unsigned takeSymbol(const PrefixCode& code);
  void readStreamHeader();
  void readBlockHeader();
  void readCodes();
  void useCodes(std::span<const uint8_t> lengths, size_t symbolCount);
  void copyStored();
  void readCoded();
  void readToken();
  void finishCopy(size_t length);

  const Source source_;
  State state_ = State::Running;
  Place place_ = Place::Start;
  bool isLastBlock_ = false;
  size_t storedLeft_ = 0;

  PrefixCode symbols_;
  PrefixCode distances_;
  bool hasFixedCodes_ = false;

  std::unique_ptr<uint8_t[]> memory_;
  InflateTables* tables_;
  // Output goes on until `full_`, and then its last part moves to the window's start.
  uint8_t* window_;
  uint8_t* full_;
  const uint8_t* unread_;
  Cursor cursor_;
};

}  // namespace sd::kernels
