// Bytes that JavaScript owns, and bytes handed to it. Nothing here is an external buffer.
#pragma once

#include <cstdint>
#include <span>
#include <utility>

#include "include/core/SkData.h"
#include "support/args/arg.h"

namespace sd {

class SteadyBytes;

// The caller's bytes, borrowed for the call. Never keep the pointer: copy(), or use SharedBytes.
class Bytes {
 public:
  uint8_t* data() const { return span_.data(); }
  size_t size() const { return span_.size(); }
  std::span<uint8_t> span() const { return span_; }
  sk_sp<SkData> copy() const;

  // Throws a RangeError that gives both numbers unless there are this many bytes.
  void require(size_t needed) const;

  // Frees the whole buffer at once and empties its views. Only for buffers that we allocated.
  void detach() const;

 private:
  friend struct Js<Bytes>;
  friend struct Js<SteadyBytes>;
  friend class SharedBytes;
  Runtime* runtime_ = nullptr;
  napi_value view_ = nullptr;
  const char* name_ = "bytes";
  std::span<uint8_t> span_;
};

template <>
struct Js<Bytes> : Declared<"t.BytesLike"> {
  static Bytes read(const Arg& arg);
  static void settle(Runtime& runtime, Bytes& bytes);
};

// Bytes for a parser, which may check a value and then read it again. They are borrowed too, unless
// they lie in a SharedArrayBuffer, where another thread can change them: then they are a copy.
class SteadyBytes : public Bytes {
  friend struct Js<SteadyBytes>;
  sk_sp<SkData> copy_;
};

template <>
struct Js<SteadyBytes> : Js<Bytes> {
  static SteadyBytes read(const Arg& arg);
  static void settle(Runtime& runtime, SteadyBytes& bytes);
};

// The caller's bytes, remembered between calls. N-API cannot pin memory, so the owner calls
// validate() before each use and lets no pointer reach anything that outlives the call. The
// reference is weak: the TypeScript object keeps the typed array alive.
class SharedBytes {
 public:
  explicit SharedBytes(const Bytes& bytes);
  SharedBytes(SharedBytes&& other) noexcept
      : runtime_(other.runtime_), view_(std::exchange(other.view_, nullptr)), span_(other.span_) {}
  SharedBytes& operator=(SharedBytes&& other) noexcept;
  ~SharedBytes();

  // Whether the memory is still where it was.
  bool isAttached() const;
  void validate() const;
  std::span<uint8_t> span() const { return span_; }

 private:
  Runtime* runtime_;
  napi_ref view_;
  std::span<uint8_t> span_;
};

// Uninitialised memory; unlike Skia's own allocation it throws instead of aborting.
sk_sp<SkData> allocateData(size_t size);

// As an argument, a copy of the caller's bytes. As a result, a new Buffer, or null.
template <>
struct Js<sk_sp<SkData>> : Declared<"t.BytesLike", "Buffer | null"> {
  static sk_sp<SkData> read(const Arg& arg);
  static napi_value write(Runtime& runtime, const sk_sp<const SkData>& data);
};

template <>
struct Js<sk_sp<const SkData>> : Js<sk_sp<SkData>> {};

// A typed array's elements as they are now; nothing for any other value.
struct TypedView {
  napi_typedarray_type type;
  size_t length;
  void* data;
};
std::optional<TypedView> typedView(Runtime& runtime, napi_value value);

}  // namespace sd
