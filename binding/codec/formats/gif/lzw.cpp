#include "codec/formats/gif/lzw.h"

#include <algorithm>
#include <cstring>

namespace sd::codec {
namespace {

// How far one round expands past the row that is wanted.
constexpr size_t kAhead = 8192;

}  // namespace

void Lzw::start(std::vector<uint8_t>& data, unsigned indexBits, size_t width) {
  size_ = data.size() * 8;
  data.resize(data.size() + sizeof(uint32_t));
  data_ = data.data();
  indexBits_ = indexBits;
  codeBits_ = indexBits + 1;
  previous_ = 1 << indexBits;
  nextCode_ = previous_ + 2;
  for (unsigned i = 0; i < previous_; i++) strings_[i] = {{static_cast<uint8_t>(i)}, 0, 0};
  width_ = width;
  output_.resize(width + kAhead + kCodes + sizeof(String::tail));
  position_ = taken_ = filled_ = 0;
  stopped_ = false;
}

ByteSpan Lzw::nextRow() {
  if (filled_ - taken_ < width_ && !stopped_) fill();
  const ByteSpan row(&output_[taken_], std::min(width_, filled_ - taken_));
  taken_ += row.size();
  return row;
}

void Lzw::fill() {
  std::memmove(output_.data(), &output_[taken_], filled_ - taken_);
  uint8_t* out = &output_[filled_ - taken_];
  const uint8_t* const enough = &output_[width_ + kAhead];
  // Local copies stay in registers, where the stores of bytes cannot reach them.
  const uint8_t* const data = data_;
  const size_t size = size_;
  const unsigned clear = 1 << indexBits_;
  size_t position = position_;
  unsigned bits = codeBits_, next = nextCode_, previous = previous_;

  while (out < enough && position + bits <= size) {
    uint32_t word;
    std::memcpy(&word, data + position / 8, sizeof word);
    const unsigned code = word >> position % 8 & ((1 << bits) - 1);
    if (code == clear) {
      position += bits;
      bits = indexBits_ + 1;
      next = clear + 2;
      previous = clear;
      continue;
    }
    // The code that is about to be defined stands for the last string and its own first index.
    const bool isNew = code == next;
    if (code == clear + 1 || code > next || (isNew && previous == clear)) break;
    position += bits;

    const String* piece = &strings_[isNew ? previous : code];
    const size_t last = piece->lastIndex;
    for (size_t at = last & ~size_t{7};; at -= 8, piece = &strings_[piece->head]) {
      std::memcpy(out + at, &piece->tail, 8);
      if (at == 0) break;
    }
    const uint8_t first = piece->tail[0];
    out[last + 1] = first;
    out += last + 1 + isNew;

    if (previous != clear && next < kCodes) {
      String& string = strings_[next++] = strings_[previous];
      const unsigned place = ++string.lastIndex % 8;
      string.tail[place] = first;
      if (place == 0) string.head = static_cast<uint16_t>(previous);
    }
    if (next >> bits != 0 && next < kCodes) bits++;
    previous = code;
  }

  stopped_ = out < enough;
  position_ = position;
  codeBits_ = bits;
  nextCode_ = next;
  previous_ = previous;
  taken_ = 0;
  filled_ = out - output_.data();
}

}  // namespace sd::codec
