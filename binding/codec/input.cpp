#include "codec/input.h"

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "support/error.h"

#if defined(_WIN32)
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace sd::codec {
namespace {

Error cannotRead(int code) {
  return {Code::File, "Cannot read the file: " + std::system_category().message(code)};
}

// Returns how many bytes it read, which is zero only at the file's end.
size_t readSome(int descriptor, uint64_t offset, std::span<uint8_t> room) {
  const auto count = static_cast<uint32_t>(std::min<size_t>(room.size(), 1 << 30));
#if defined(_WIN32)
  // A descriptor belongs to Node's copy of the C library, so only Node can tell its handle.
  static const auto handleOf = reinterpret_cast<HANDLE (*)(int)>(
      reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(nullptr), "uv_get_osfhandle")));
  if (!handleOf) throw cannotRead(ERROR_PROC_NOT_FOUND);
  OVERLAPPED position = {};
  position.Offset = static_cast<DWORD>(offset);
  position.OffsetHigh = static_cast<DWORD>(offset >> 32);
  DWORD got = 0;
  if (ReadFile(handleOf(descriptor), room.data(), count, &got, &position)) return got;
  if (GetLastError() == ERROR_HANDLE_EOF) return 0;
  throw cannotRead(GetLastError());
#else
  for (;;) {
    const ssize_t got = pread(descriptor, room.data(), count, static_cast<off_t>(offset));
    if (got >= 0) return got;
    if (errno != EINTR) throw cannotRead(errno);
  }
#endif
}

}  // namespace

ByteSpan Input::at(uint64_t offset, uint64_t count) {
  if (offset >= size_) return {};
  count = std::min(count, size_ - offset);
  if (offset < heldFrom_ || offset + count > heldFrom_ + held_.size()) {
    // Reads grow while they follow on from one another, and are short after a jump.
    constexpr uint64_t kSmallestRead = 512;
    const bool follows = offset >= heldFrom_ && offset <= heldFrom_ + held_.size() + kSmallestRead;
    const uint64_t ahead = follows ? std::min<uint64_t>(2 * held_.size(), kPiece) : 0;
    load(offset, std::min(std::max({count, ahead, kSmallestRead}), size_ - offset));
  }
  return slice(held_, offset - heldFrom_, count);
}

size_t Input::copy(uint64_t offset, std::span<uint8_t> room) {
  if (offset >= size_) return 0;
  room = room.first(std::min<uint64_t>(room.size(), size_ - offset));
  if (descriptor_ >= 0 && held_.size() < size_ && room.size() >= kPiece / 4) {
    readFully(offset, room);
  } else {
    std::ranges::copy(at(offset, room.size()), room.begin());
  }
  return room.size();
}

void Input::load(uint64_t offset, size_t count) {
  held_ = {};
  if (buffer_.size() < count) buffer_.resize(count);
  readFully(offset, {buffer_.data(), count});
  held_ = {buffer_.data(), count};
  heldFrom_ = offset;
}

void Input::readFully(uint64_t offset, std::span<uint8_t> room) const {
  for (size_t filled = 0; filled < room.size();) {
    const size_t got = readSome(descriptor_, offset + filled, room.subspan(filled));
    if (got == 0) throw Error(Code::File, "The file became shorter while it was being read");
    filled += got;
  }
}

}  // namespace sd::codec
