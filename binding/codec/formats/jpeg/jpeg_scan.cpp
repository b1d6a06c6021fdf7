#include "codec/formats/jpeg/jpeg_scan.h"

#include <algorithm>

#include "codec/format_table.h"

namespace sd::codec {
namespace {

constexpr size_t kPieceSize = 16 * 1024;
// Six blocks of 64 coefficients of 31 bits, and the cursor's reach, with room to spare.
constexpr size_t kLongestMcu = 2048;
constexpr uint8_t kFirstRestart = 0xd0;

}  // namespace

JpegScan::JpegScan(Input& input, uint64_t offset, uint64_t end)
    : input_(input), offset_(offset), end_(end), buffer_(kPieceSize + 2 * kLongestMcu) {}

BitCursor JpegScan::refill(BitCursor cursor) {
  const size_t bitsUsed = cursor.next ? (cursor.next - buffer_.data()) * 8 - cursor.count : 0;
  if (bitsUsed > size_ * 8) throw damaged(Format::Jpeg, "its pixel data ends early");
  if (stopped_) return cursor;
  size_ -= bitsUsed / 8;
  std::memmove(buffer_.data(), &buffer_[bitsUsed / 8], size_);
  unstuff();
  refillFrom_ = &buffer_[stopped_ ? size_ : size_ - kLongestMcu];
  cursor = {buffer_.data()};
  cursor.refill();
  cursor.drop(bitsUsed % 8);
  return cursor;
}

// Fills the buffer to kPieceSize, or up to the next marker.
void JpegScan::unstuff() {
  while (!stopped_ && size_ < kPieceSize) {
    // Asking for whole pieces of the file keeps its reads few.
    const size_t wanted = std::max<size_t>(Input::kPiece - offset_ % Input::kPiece, 2);
    const uint64_t left = end_ - std::min(offset_, end_);
    const ByteSpan piece =
        slice(input_.at(offset_, wanted), 0, std::min<uint64_t>(kPieceSize - size_ + 1, left));
    stopped_ = piece.size() < 2;
    if (piece.size() == 1 && piece[0] != 0xff) buffer_[size_++] = piece[0];
    size_t at = 0;
    while (!stopped_ && at + 1 < piece.size()) {
      const ByteSpan rest = piece.subspan(at, piece.size() - 1 - at);
      const size_t plain = std::min(asText(rest).find('\xff'), rest.size());
      std::memcpy(&buffer_[size_], rest.data(), plain);
      size_ += plain;
      at += plain;
      if (plain == rest.size()) break;
      const uint8_t code = piece[at + 1];
      if (code == 0) buffer_[size_++] = 0xff;
      at += code == 0xff ? 1 : 2;
      stopped_ = code != 0 && code != 0xff;
      if (stopped_) marker_ = code;
    }
    offset_ += at;
  }
}

void JpegScan::restart(BitCursor& cursor, unsigned number) {
  for (refill(cursor); !stopped_; unstuff()) size_ = 0;
  if (marker_ != kFirstRestart + number % 8) {
    throw damaged(Format::Jpeg, "a restart marker is missing");
  }
  size_ = marker_ = 0;
  stopped_ = false;
  cursor = refill({});
}

JpegHuffman::JpegHuffman(ByteSpan counts, ByteSpan symbols) {
  std::ranges::copy(slice(symbols, 0, symbols_.size()), symbols_.begin());
  uint32_t code = 0;
  uint32_t index = 0;
  for (uint8_t length = 1; length <= 16; length++, code *= 2) {
    const uint32_t count = byteAt(counts, length - 1);
    // No code may be all ones.
    if (code + count >= 1u << length || index + count > symbols_.size()) {
      throw damaged(Format::Jpeg, "a Huffman table is not valid");
    }
    for (uint32_t i = 0; i < count && length <= kQuickBits; i++) {
      const unsigned spare = kQuickBits - length;
      std::fill_n(&quick_[(code + i) << spare], 1 << spare, Word{length, symbols_[index + i]});
    }
    offsets_[length] = index - code;
    index += count;
    code += count;
    ends_[length] = code << (16 - length);
  }
}

JpegHuffman::Word JpegHuffman::findLong(uint32_t bits) const {
  for (uint8_t length = kQuickBits + 1; length <= 16; length++) {
    if (bits < ends_[length]) return {length, symbols_[(bits >> (16 - length)) + offsets_[length]]};
  }
  return {};
}

}  // namespace sd::codec
