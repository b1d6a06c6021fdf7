#pragma once

#include <vector>

#include "codec/byte_span.h"

namespace sd::codec {

// An encoded file: bytes in memory, or a descriptor that Node opened. It owns neither.
class Input {
 public:
  // A size of read that keeps both the calls and the memory few.
  static constexpr uint64_t kPiece = 256 * 1024;

  explicit Input(ByteSpan bytes) : size_(bytes.size()), held_(bytes) {}
  Input(int descriptor, uint64_t size) : descriptor_(descriptor), size_(size) {}
  Input(Input&&) = default;

  uint64_t size() const { return size_; }

  // `count` bytes, or fewer where the file ends. They last until a call asks for others.
  ByteSpan at(uint64_t offset, uint64_t count);

  // Fills `room`, or as much as the file has left, and returns how much that was.
  size_t copy(uint64_t offset, std::span<uint8_t> room);

  // The whole file. Its bytes then last as long as this object.
  ByteSpan all() { return at(0, size_); }

  // From now on, the file is this part of all().
  void narrow(ByteSpan part) {
    held_ = part;
    size_ = part.size();
  }

 private:
  void load(uint64_t offset, size_t count);
  void readFully(uint64_t offset, std::span<uint8_t> room) const;

  int descriptor_ = -1;
  uint64_t size_;
  ByteSpan held_;
  uint64_t heldFrom_ = 0;
  std::vector<uint8_t> buffer_;
};

}  // namespace sd::codec
