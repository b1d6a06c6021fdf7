#include "codec/formats/jpeg_scan.h"

#include <algorithm>

#include "codec/format_table.h"

namespace sd::codec {
namespace {

constexpr size_t kPieceSize = 16 * 1024;
// Six blocks of 64 coefficients of 31 bits, and the cursor's reach, with room to spare.
constexpr size_t kLongestMcu = 2048;
constexpr uint8_t kFirstRestart = 0xd0;
constexpr uint8_t kEndOfImage = 0xd9;

}  // namespace

JpegScan::JpegScan(Input& input, uint64_t offset)
    : input_(input), offset_(offset), buffer_(kPieceSize + 2 * kLongestMcu) {}

void JpegScan::refill(BitCursor& cursor) {
  const size_t bitsUsed = cursor.next ? (cursor.next - buffer_.data()) * 8 - cursor.count : 0;
  if (bitsUsed > size_ * 8) {
    throw marker_ == 0 ? cutOff(Format::Jpeg) : damaged(Format::Jpeg, "its pixel data ends early");
  }
  if (stopped_) return;
  size_ -= bitsUsed / 8;
  std::memmove(buffer_.data(), &buffer_[bitsUsed / 8], size_);
  unstuff();
  // Zeros always decode, so a cut-off file is reported as that and not as a bad code.
  if (stopped_ && marker_ == 0) std::fill_n(&buffer_[size_], kLongestMcu, 0);
  refillFrom_ = &buffer_[stopped_ ? size_ : size_ - kLongestMcu];
  cursor = {buffer_.data()};
  cursor.refill();
  cursor.drop(bitsUsed % 8);
}

// Fills the buffer to kPieceSize, or up to the next marker.
void JpegScan::unstuff() {
  while (!stopped_ && size_ < kPieceSize) {
    // Asking for whole pieces of the file keeps its reads few.
    const size_t wanted = std::max<size_t>(Input::kPiece - offset_ % Input::kPiece, 2);
    const ByteSpan piece = slice(input_.at(offset_, wanted), 0, kPieceSize - size_ + 1);
    stopped_ = piece.size() < 2;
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

void JpegScan::reachMarker(BitCursor& cursor) {
  refill(cursor);
  for (size_t at = cursor.next - buffer_.data() - cursor.count / 8 + kMostStrayBytes;; at = 0) {
    if (!std::ranges::all_of(slice({buffer_.data(), size_}, at), [](auto b) { return b == 0; })) {
      throw damaged(Format::Jpeg, "its pixel data is longer than its picture");
    }
    if (stopped_) break;
    size_ = 0;
    unstuff();
  }
  if (marker_ == 0) throw cutOff(Format::Jpeg);
}

void JpegScan::resume(BitCursor& cursor) {
  size_ = marker_ = 0;
  stopped_ = false;
  cursor = {};
  refill(cursor);
}

void JpegScan::restart(BitCursor& cursor, unsigned number) {
  reachMarker(cursor);
  if (marker_ != kFirstRestart + number % 8) {
    throw damaged(Format::Jpeg, "a restart marker is missing");
  }
  resume(cursor);
}

void JpegScan::finish(BitCursor& cursor) {
  reachMarker(cursor);
  while (marker_ != kEndOfImage) {
    resume(cursor);
    if (stopped_ && marker_ == 0) throw cutOff(Format::Jpeg);
  }
}

JpegHuffman::JpegHuffman(ByteSpan counts, ByteSpan symbols) {
  std::ranges::copy(slice(symbols, 0, symbols_.size()), symbols_.begin());
  uint32_t code = 0;
  uint32_t index = 0;
  for (uint8_t length = 1; length <= 16; length++, code *= 2) {
    const uint32_t count = byteAt(counts, length - 1);
    if (code + count > 1u << length || index + count > symbols_.size()) {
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
