#pragma once

#include <tiffio.h>

#include <exception>
#include <optional>
#include <string>

#include "codec/assertions.h"
#include "codec/format_table.h"

namespace sd::codec::tiff {

// One directory of a file, open in libtiff.
class Directory {
 public:
  Directory(Input& input, uint64_t offset);
  Directory(const Directory&) = delete;

  TIFF* handle() const { return handle_.get(); }

  // A tag of one number, or else its default, or else `otherwise`.
  template <class Number>
  Number get(uint32_t tag, Number otherwise = 0) const {
    TIFFGetFieldDefaulted(handle(), tag, &otherwise);
    return otherwise;
  }

  // Whether the strips are compressed in this way, with their bits in the usual order.
  bool storesAs(uint16_t compression) const {
    return get<uint16_t>(TIFFTAG_COMPRESSION) == compression &&
           get<uint16_t>(TIFFTAG_FILLORDER) == FILLORDER_MSB2LSB;
  }

  // Up to `count` bytes of a strip or a tile, as they are in the file.
  ByteSpan stored(uint32_t index, uint64_t offset, uint64_t count);
  // Maps leave out the tiles that are blank.
  bool isLeftOut(uint32_t index);

  // Makes a call that reads the file, and throws unless it returns true. Gives the damage that
  // libtiff went on from, as it does from a bad line of a fax.
  std::optional<Error> attempt(auto call) {
    bool succeeded = false;
    survives([&] { succeeded = call(); });
    return judge(succeeded);
  }

 private:
  struct Place {
    uint64_t offset = 0;
    uint64_t size = 0;
  };

  Place placeOf(uint32_t index);
  std::optional<Error> judge(bool succeeded);
  static tmsize_t read(thandle_t self, void* room, tmsize_t size);
  static toff_t seek(thandle_t self, toff_t offset, int whence);
  static int onError(TIFF*, void* self, const char*, const char* format, va_list values);
  static int onWarning(TIFF*, void* self, const char*, const char* format, va_list values);

  Input& input_;
  uint64_t position_ = 0;
  // What has happened since the last call of judge().
  bool passedEnd_ = false;
  char complaint_[200] = {};
  std::exception_ptr parked_;  // It must not cross libtiff's frames.

  std::unique_ptr<TIFF, void (*)(TIFF*)> handle_ = {nullptr, TIFFClose};
};

}  // namespace sd::codec::tiff
