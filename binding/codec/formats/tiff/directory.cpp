#include "codec/formats/tiff/directory.h"

#include <algorithm>
#include <cstdio>
#include <new>
#include <utility>

namespace sd::codec::tiff {
namespace {

// The warnings that mean lost pixels. The others are about tags, or the habits of old writers.
constexpr std::string_view kLosses[] = {
    "Premature",        "premature",      "Line length mismatch",
    "bad Huffman code", "instead of RST", "Terminating PackBits"};

}  // namespace

Directory::Directory(Input& input, uint64_t offset) : input_(input) {
  // A few messages bypass a file's own handlers, and would go to stderr.
  [[maybe_unused]] static const bool silenced =
      (TIFFSetErrorHandler(nullptr), TIFFSetWarningHandler(nullptr), true);
  const std::unique_ptr<TIFFOpenOptions, void (*)(TIFFOpenOptions*)> options(TIFFOpenOptionsAlloc(),
                                                                             TIFFOpenOptionsFree);
  if (!options) throw std::bad_alloc();
  TIFFOpenOptionsSetErrorHandlerExtR(options.get(), onError, this);
  TIFFOpenOptionsSetWarningHandlerExtR(options.get(), onWarning, this);
  const auto write = [](thandle_t, void*, tmsize_t) -> tmsize_t { return -1; };
  const auto close = [](thandle_t) { return 0; };
  const auto size = [](thandle_t self) -> toff_t {
    return static_cast<Directory*>(self)->input_.size();
  };
  // Only the header is read, nothing is mapped, and the places of strips are read when needed.
  handle_.reset(TIFFClientOpenExt("", "rhmO", this, read, write, seek, close, size, nullptr,
                                  nullptr, options.get()));
  // What it says of a directory that it accepts is about tags that it leaves out.
  attempt([&] { return handle_ && TIFFSetSubDirectory(handle(), offset); });
}

Directory::Place Directory::placeOf(uint32_t index) {
  Place place;
  attempt([&] {
    int noOffset = 0, noSize = 0;
    place = {TIFFGetStrileOffsetWithErr(handle(), index, &noOffset),
             TIFFGetStrileByteCountWithErr(handle(), index, &noSize)};
    return !noOffset && !noSize;
  });
  return place;
}

ByteSpan Directory::stored(uint32_t index, uint64_t offset, uint64_t count) {
  const Place place = placeOf(index);
  if (offset >= place.size || place.offset >= input_.size()) return {};
  return input_.at(place.offset + offset, std::min(count, place.size - offset));
}

bool Directory::isLeftOut(uint32_t index) {
  const Place place = placeOf(index);
  return place.offset == 0 && place.size == 0;
}

std::optional<Error> Directory::judge(bool succeeded) {
  std::string cause = complaint_;
  complaint_[0] = 0;
  const bool passedEnd = std::exchange(passedEnd_, false);
  if (parked_) std::rethrow_exception(std::exchange(parked_, nullptr));
  if (succeeded && cause.empty()) return std::nullopt;
  // It may quote the file, and may begin with the file's name, which is empty.
  std::ranges::replace_if(cause, [](char c) { return c < ' ' || c > '~'; }, ' ');
  cause.erase(0, cause.find_first_not_of(": "));
  const Error error = passedEnd
                          ? cutOff(Format::Tiff)
                          : damaged(Format::Tiff, cause.empty() ? "it does not decode" : cause);
  if (succeeded) return error;
  throw error;
}

tmsize_t Directory::read(thandle_t self, void* room, tmsize_t size) {
  Directory& directory = *static_cast<Directory*>(self);
  try {
    const std::span bytes(static_cast<uint8_t*>(room), std::max<tmsize_t>(size, 0));
    const size_t got = directory.input_.copy(directory.position_, bytes);
    directory.position_ += got;
    directory.passedEnd_ |= got < bytes.size();
    return static_cast<tmsize_t>(got);
  } catch (...) {
    directory.parked_ = std::current_exception();
    return 0;
  }
}

toff_t Directory::seek(thandle_t self, toff_t offset, int whence) {
  Directory& directory = *static_cast<Directory*>(self);
  if (whence == SEEK_CUR) offset += directory.position_;
  if (whence == SEEK_END) offset += directory.input_.size();
  return directory.position_ = offset;
}

int Directory::onError(TIFF*, void* self, const char*, const char* format, va_list values) {
  auto& complaint = static_cast<Directory*>(self)->complaint_;
  if (!complaint[0]) std::vsnprintf(complaint, sizeof complaint, format, values);
  return 1;
}

int Directory::onWarning(TIFF*, void* self, const char*, const char* format, va_list values) {
  auto& complaint = static_cast<Directory*>(self)->complaint_;
  if (complaint[0]) return 1;
  std::vsnprintf(complaint, sizeof complaint, format, values);
  const std::string_view text = complaint;
  const auto isSaid = [&](std::string_view words) { return text.find(words) != text.npos; };
  if (std::ranges::none_of(kLosses, isSaid)) complaint[0] = 0;
  return 1;
}

}  // namespace sd::codec::tiff
