// Failures that C++ code throws. They become JavaScript errors at the edge of the addon, so they
// must never be thrown through a frame of Skia or of a C library.
#pragma once

#include <exception>
#include <string>
#include <utility>

namespace sd {

// Mirrors SkiaErrorCode in src/base/errors.ts.
enum class Code {
  BufferDetached,
  Busy,
  CorruptImage,
  Disposed,
  Encode,
  File,
  Font,
  Gpu,
  Internal,
  InvalidState,
  Limit,
  OutOfMemory,
  Parse,
  Sksl,
  TruncatedImage,
  Unsupported,
  UnsupportedFormat,
};

// Becomes a SkiaError.
class Error : public std::exception {
 public:
  Error(Code code, std::string message) : code_(code), message_(std::move(message)) {}
  Code code() const { return code_; }
  const char* what() const noexcept override { return message_.c_str(); }

 private:
  Code code_;
  std::string message_;
};

// Becomes the RangeError "Expected <name> to be <expected>, got <actual>".
struct RangeError {
  std::string name;
  std::string expected;
  double actual;
};

}  // namespace sd
