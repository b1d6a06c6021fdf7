// std::vector as a JavaScript array. Lists of numbers, points, rectangles, transforms and colours
// may also come flat, as one typed array or one array of numbers. They are always copied.
#pragma once

#include <span>
#include <vector>

#include "support/args/bytes.h"
#include "support/args/skia_values.h"

namespace sd {

// The scalar that a T is made of, for the types that can come flat.
template <class T>
struct Flat {};
template <class T>
  requires std::is_arithmetic_v<T> && (!std::is_same_v<T, bool>)
struct Flat<T> : std::type_identity<T> {};
template <>
struct Flat<SkPoint> : std::type_identity<float> {};
template <>
struct Flat<SkRect> : std::type_identity<float> {};
template <>
struct Flat<SkRSXform> : std::type_identity<float> {};
template <>
struct Flat<SkIRect> : std::type_identity<int> {};

template <class T>
concept Flattens = requires { typename Flat<T>::type; };

// The most numbers or items in one list.
inline constexpr size_t kMaxListLength = 1 << 26;

// How many numbers a flat list has, which must be a multiple of `group`; nothing if it is not flat.
std::optional<size_t> flatLength(const Arg& arg, size_t group);

// Checks each number as Js<Scalar> would.
template <class Scalar>
void readFlat(const Arg& arg, std::span<Scalar> destination);

size_t listLength(const Arg& arg);

template <class T>
std::vector<T> readItems(const Arg& arg) {
  std::vector<T> items;
  const size_t length = listLength(arg);
  for (size_t i = 0; i < length; ++i) items.push_back(Js<T>::read(arg.element(i)));
  return items;
}

template <class T>
struct JsList {
  static std::string in() {
    return "readonly (" + Js<T>::in() + ")[]" + (Flattens<T> ? " | t.NumberList" : "");
  }
  static std::string out() { return "(" + Js<T>::out() + ")[]"; }

  static std::vector<T> read(const Arg& arg) {
    if constexpr (Flattens<T>) {
      using Scalar = typename Flat<T>::type;
      constexpr size_t kGroup = sizeof(T) / sizeof(Scalar[1]);
      if (const auto length = flatLength(arg, kGroup)) {
        std::vector<T> items(*length / kGroup);
        readFlat<Scalar>(arg, {reinterpret_cast<Scalar*>(items.data()), *length});
        return items;
      }
    }
    return readItems<T>(arg);
  }

  static void settle(Runtime& runtime, std::vector<T>& items)
    requires Settles<T>
  {
    for (T& item : items) Js<T>::settle(runtime, item);
  }

  static napi_value write(Runtime& runtime, std::vector<T> items) {
    napi_value array = runtime.get(napi_create_array);
    for (uint32_t i = 0; i < items.size(); ++i) {
      Scope scope(runtime);
      runtime.check(napi_set_element(runtime.env(), array, i, toJs(runtime, std::move(items[i]))));
    }
    return array;
  }
};

template <class T>
struct Js<std::vector<T>> : JsList<T> {};

// A Float32Array holds four floats a colour; any other typed array, one 0xAARRGGBB.
template <>
struct Js<std::vector<SkColor4f>> : JsList<SkColor4f> {
  static std::string in() { return "t.ColorList"; }
  static std::vector<SkColor4f> read(const Arg& arg);
};

// For the Skia calls that take 8-bit colours.
std::vector<SkColor> toSkColors(const std::vector<SkColor4f>& colors);

// Throws a RangeError unless a list has exactly this many items.
void requireLength(const char* name, size_t length, size_t expected);

// Throws a RangeError unless 0 <= index < count.
void requireIndex(const char* name, int64_t index, int64_t count);

// A result that JavaScript gets as one typed array: TypedList<SkPoint> is a Float32Array.
template <Flattens T>
struct TypedList : std::vector<T> {
  using std::vector<T>::vector;
  TypedList(std::vector<T> items) : std::vector<T>(std::move(items)) {}
};

struct TypedArrayKind {
  napi_typedarray_type type;
  const char* name;
};
constexpr TypedArrayKind typedArrayOf(float) { return {napi_float32_array, "Float32Array"}; }
constexpr TypedArrayKind typedArrayOf(double) { return {napi_float64_array, "Float64Array"}; }
constexpr TypedArrayKind typedArrayOf(int32_t) { return {napi_int32_array, "Int32Array"}; }
constexpr TypedArrayKind typedArrayOf(uint32_t) { return {napi_uint32_array, "Uint32Array"}; }
constexpr TypedArrayKind typedArrayOf(uint16_t) { return {napi_uint16_array, "Uint16Array"}; }
constexpr TypedArrayKind typedArrayOf(uint8_t) { return {napi_uint8_array, "Uint8Array"}; }

napi_value makeTypedArray(Runtime& runtime, napi_typedarray_type type, const void* data,
                          size_t length, size_t byteLength);

template <class T>
struct Js<TypedList<T>> {
  using Scalar = typename Flat<T>::type;
  static std::string out() { return typedArrayOf(Scalar{}).name; }
  static napi_value write(Runtime& runtime, const TypedList<T>& items) {
    const size_t byteLength = items.size() * sizeof(T);
    return makeTypedArray(runtime, typedArrayOf(Scalar{}).type, items.data(),
                          byteLength / sizeof(Scalar), byteLength);
  }
};

}  // namespace sd
