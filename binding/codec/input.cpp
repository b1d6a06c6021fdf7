#include "codec/input.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "support/error.h"

namespace sd::codec {

ByteSpan Input::at(uint64_t offset, uint64_t count) {
  if (offset >= size_) return {};
  count = std::min(count, size_ - offset);
  if (offset < heldFrom_ || offset + count > heldFrom_ + held_.size()) {
    constexpr uint64_t kSmallestRead = 4096;
    load(offset, std::min(std::max(count, kSmallestRead), size_ - offset));
  }
  return slice(held_, offset - heldFrom_, count);
}

void Input::load(uint64_t offset, size_t count) {
  held_ = {};
  if (buffer_.size() < count) buffer_.resize(count);
  for (size_t filled = 0; filled < count;) {
    const ssize_t got = pread(descriptor_, buffer_.data() + filled, count - filled,
                              static_cast<off_t>(offset + filled));
    if (got > 0) {
      filled += got;
    } else if (got == 0) {
      throw Error(Code::File, "The file became shorter while it was being read");
    } else if (errno != EINTR) {
      throw Error(Code::File, "Cannot read the file: " + std::generic_category().message(errno));
    }
  }
  held_ = {buffer_.data(), count};
  heldFrom_ = offset;
}

}  // namespace sd::codec
