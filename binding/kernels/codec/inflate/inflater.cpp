#include "kernels/codec/inflate/inflater.h"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>
#include <utility>

#include "kernels/dispatch.h"

namespace sd::kernels {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr size_t kHistory = 32 * 1024;
// Output between two moves of the window: enough to make them cheap, and little enough to be
// cached.
constexpr size_t kMostAhead = 192 * 1024;
constexpr size_t kLongestStep = 1 + 258;
constexpr ptrdiff_t kBlock = 32;
// Between the tables and the window lies each value of a byte, from the second place on.
constexpr ptrdiff_t kFront = 1 + 256 + kBlock;

using Cursor = Inflater::Cursor;

// Makes at least 56 bits ready, from eight bytes of input.
SD_LOOP void refill(Cursor& cursor) {
  uint64_t word;
  std::memcpy(&word, cursor.in, sizeof word);
  cursor.bits |= word << cursor.count;
  cursor.in += (cursor.count ^ 63) / 8;
  cursor.count |= 56;
}

SD_LOOP void drop(Cursor& cursor, size_t size) {
  cursor.bits >>= size;
  cursor.count -= size;
}

SD_LOOP void copyBlock(uint8_t* to, const uint8_t* from) {
  uint8_t block[kBlock];
  std::memcpy(block, from, kBlock);
  std::memcpy(to, block, kBlock);
}

// It may write up to a block more.
SD_LOOP void copyBack(uint8_t* out, ptrdiff_t distance, ptrdiff_t length) {
  const uint8_t* from = out - distance;
  uint8_t* const end = out + length;
  if (distance == 1) {
    for (const uint8_t byte = *from; out < end; out += kBlock) std::memset(out, byte, kBlock);
    return;
  }
  // What repeats at a distance also repeats at twice that.
  for (; distance < kBlock && out < end; out += distance, distance *= 2) copyBlock(out, from);
  for (; out < end; out += kBlock, from += kBlock) copyBlock(out, from);
}

constexpr ptrdiff_t kTooFar = -1;

// Takes steps from the tables until it meets anything else, or nears an end. If that is a copy's
// distance, it returns the length, or kTooFar; otherwise zero.
//
// In a photograph, literals and short copies alternate at random, so no branch tells them apart:
// every step ends with a copy, which for a literal is from the front. One register reaches the
// tables, the front and the window, and the loop has none to spare.
SD_LOOP ptrdiff_t takeSteps(Cursor* place, uint8_t* front, const uint8_t* full) {
  Cursor cursor = *place;
  if (cursor.inEnd - cursor.in < 16) return 0;
  const uint8_t* const lastIn = cursor.inEnd - 8;
  const auto* tables = reinterpret_cast<const InflateTables*>(front - sizeof(InflateTables));
  const ptrdiff_t end = full - front;
  ptrdiff_t out = cursor.out - front;
  const auto leave = [&](ptrdiff_t result) SD_INLINE {
    *place = {cursor.in, place->inEnd, cursor.bits, cursor.count, front + out};
    return result;
  };
  refill(cursor);
  while (out < end) {
    if (cursor.in > lastIn) [[unlikely]]
      break;
    // A step leaves enough bits to look up the next, so that need not wait for the refill.
    const auto& first = tables->firsts[cursor.bits % tables->firsts.size()];
    refill(cursor);
    drop(cursor, first.bits);
    const ptrdiff_t copies = first.copies;
    const auto& second = tables->seconds[-copies][cursor.bits % tables->seconds[0].size()];
    const ptrdiff_t base = second.base;
    const ptrdiff_t distance =
        base + ((cursor.bits & ((uint64_t{1} << second.bits) - 1)) >> second.wordBits);
    drop(cursor, second.bits);
    const ptrdiff_t length = first.length + (base < 0);
    const size_t literalCount = first.literalCount;
    std::memcpy(front + out, first.literals, 2);
    out += literalCount;
    const ptrdiff_t from = (out & copies) - distance;
    if (from < (kFront & copies)) [[unlikely]]
      return leave(kTooFar);
    if (length > kBlock || from + length > out) [[unlikely]] {
      if (distance == 0) return leave(length & copies);
      copyBack(front + out, distance, length);
    } else {
      copyBlock(front + out, front + from);
    }
    out += length;
  }
  return leave(0);
}

}  // namespace

Inflater::Inflater(Source source, size_t longest, size_t expected) : source_(std::move(source)) {
  const size_t size = kHistory + longest + std::min(expected, kMostAhead);
  memory_ =
      std::make_unique<uint8_t[]>(sizeof(InflateTables) + kFront + size + kLongestStep + kMargin);
  tables_ = new (memory_.get()) InflateTables;
  window_ = &memory_[sizeof(InflateTables) + kFront];
  std::iota(window_ - kFront + 1, window_ - kBlock, 0);
  full_ = &window_[size];
  unread_ = cursor_.out = window_;
}

std::span<const uint8_t> Inflater::read(size_t count) {
  const auto ready = [&] { return static_cast<size_t>(cursor_.out - unread_); };
  if (ready() < count && state_ == State::Running) {
    const size_t written = cursor_.out - window_;
    const size_t dropped = written - std::min(written, std::max(ready(), kHistory));
    std::memmove(window_, &window_[dropped], written - dropped);
    unread_ -= dropped;
    cursor_.out -= dropped;
    while (state_ == State::Running && cursor_.out < full_) {
      if (place_ == Place::Start) {
        readStreamHeader();
      } else if (place_ == Place::BetweenBlocks) {
        readBlockHeader();
      } else if (place_ == Place::Stored) {
        copyStored();
      } else {
        readCoded();
      }
    }
  }
  count = std::min(count, ready());
  return {std::exchange(unread_, unread_ + count), count};
}

void Inflater::stop(State state) {
  if (state_ == State::Running) state_ = state;
}

bool Inflater::hasInput() {
  if (cursor_.in != cursor_.inEnd) return true;
  const std::span<const uint8_t> piece = source_();
  cursor_.in = piece.data();
  cursor_.inEnd = piece.data() + piece.size();
  return !piece.empty();
}

// Makes this many bits ready, if the stream has them.
void Inflater::need(unsigned size) {
  if (cursor_.inEnd - cursor_.in >= 8) return refill(cursor_);
  for (; cursor_.count < size && hasInput(); cursor_.count += 8) {
    cursor_.bits |= uint64_t{*cursor_.in++} << cursor_.count;
  }
}

unsigned Inflater::take(unsigned size) {
  need(size);
  if (cursor_.count < size) {
    stop(State::Starved);
    return 0;
  }
  const unsigned value = cursor_.bits & ((1 << size) - 1);
  drop(cursor_, size);
  return value;
}

unsigned Inflater::takeSymbol(const PrefixCode& code) {
  need(PrefixCode::kLongest);
  const auto [symbol, length] = code.find(cursor_.bits);
  if (length > PrefixCode::kLongest) stop(State::Failed);
  take(length);
  return symbol;
}

void Inflater::readStreamHeader() {
  constexpr unsigned kDeflate = 8, kHasDictionary = 0x20;
  const unsigned method = take(8), flags = take(8);
  if (method % 16 != kDeflate || (method << 8 | flags) % 31 != 0 || flags & kHasDictionary) {
    stop(State::Failed);
  }
  place_ = Place::BetweenBlocks;
}

void Inflater::readBlockHeader() {
  if (isLastBlock_) return stop(State::Ended);
  isLastBlock_ = take(1);
  const unsigned type = take(2);
  place_ = type == 0 ? Place::Stored : Place::Coded;
  if (type == 0) {
    take(cursor_.count % 8);
    storedLeft_ = take(16);
    if ((storedLeft_ ^ take(16)) != UINT16_MAX) stop(State::Failed);
  } else if (type == 1 && !hasFixedCodes_) {
    std::array<uint8_t, 288 + 32> lengths;
    for (size_t i = 0; i < lengths.size(); i++) {
      lengths[i] = i < 144 ? 8 : i < 256 ? 9 : i < 280 ? 7 : i < 288 ? 8 : 5;
    }
    useCodes(lengths, 288);
    hasFixedCodes_ = true;
  } else if (type == 2) {
    readCodes();
    hasFixedCodes_ = false;
  } else if (type == 3) {
    stop(State::Failed);
  }
}

// The lengths of the block's words are themselves coded, with runs.
void Inflater::readCodes() {
  constexpr uint8_t kOrder[] = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  const size_t symbolCount = 257 + take(5);
  const size_t total = symbolCount + 1 + take(5);
  std::array<uint8_t, std::size(kOrder)> shortLengths = {};
  for (const uint8_t symbol : std::span(kOrder).first(4 + take(4))) {
    shortLengths[symbol] = static_cast<uint8_t>(take(3));
  }
  PrefixCode code;
  if (!code.assign(shortLengths)) return stop(State::Failed);
  std::array<uint8_t, 288 + 32> lengths;
  for (size_t at = 0; at < total;) {
    const unsigned symbol = takeSymbol(code);
    if (symbol < 16) {
      lengths[at++] = static_cast<uint8_t>(symbol);
      continue;
    }
    const size_t run = symbol == 16 ? 3 + take(2) : symbol == 17 ? 3 + take(3) : 11 + take(7);
    if (at + run > total || (symbol == 16 && at == 0)) return stop(State::Failed);
    std::memset(&lengths[at], symbol == 16 ? lengths[at - 1] : 0, run);
    at += run;
  }
  useCodes(std::span(lengths).first(total), symbolCount);
}

void Inflater::useCodes(std::span<const uint8_t> lengths, size_t symbolCount) {
  if (!symbols_.assign(lengths.first(symbolCount)) ||
      !distances_.assign(lengths.subspan(symbolCount))) {
    return stop(State::Failed);
  }
  tables_->fill(symbols_, distances_);
}

void Inflater::copyStored() {
  if (storedLeft_ == 0) {
    place_ = Place::BetweenBlocks;
  } else if (cursor_.count > 0) {
    *cursor_.out++ = static_cast<uint8_t>(cursor_.bits);
    drop(cursor_, 8);
    storedLeft_--;
  } else if (hasInput()) {
    const size_t size =
        std::min<size_t>(storedLeft_, std::min(cursor_.inEnd - cursor_.in, full_ - cursor_.out));
    std::memcpy(cursor_.out, cursor_.in, size);
    cursor_.bits = 0;
    cursor_.in += size;
    cursor_.out += size;
    storedLeft_ -= size;
  } else {
    stop(State::Starved);
  }
}

void Inflater::readCoded() {
  const ptrdiff_t length = dispatch<takeSteps>(&cursor_, window_ - kFront, full_);
  if (length == kTooFar) {
    stop(State::Failed);
  } else if (length > 0) {
    finishCopy(length);
  } else if (cursor_.out < full_) {
    readToken();
  }
}

// The slow way, which can read anything.
void Inflater::readToken() {
  const unsigned symbol = takeSymbol(symbols_);
  if (symbol >= kDeflateSymbols) stop(State::Failed);
  if (state_ != State::Running) return;
  if (symbol < kEndOfDeflateBlock) {
    *cursor_.out++ = static_cast<uint8_t>(symbol);
  } else if (symbol == kEndOfDeflateBlock) {
    place_ = Place::BetweenBlocks;
  } else {
    finishCopy(takeValue(deflateLength(symbol)));
  }
}

void Inflater::finishCopy(size_t length) {
  const size_t distance = takeValue(deflateDistance(takeSymbol(distances_)));
  if (distance > std::min<size_t>(cursor_.out - window_, kHistory)) stop(State::Failed);
  if (state_ != State::Running) return;
  copyBack(cursor_.out, distance, length);
  cursor_.out += length;
}

}  // namespace sd::kernels
