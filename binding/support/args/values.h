// Numbers, booleans, enums, strings, optionals and tuples.
#pragma once

#include <algorithm>
#include <concepts>
#include <limits>
#include <optional>
#include <string>
#include <tuple>

#include "include/core/SkString.h"
#include "support/args/arg.h"

namespace sd {

template <>
struct Js<bool> : Declared<"boolean"> {
  static bool read(const Arg& arg);
  static napi_value write(Runtime& runtime, bool value) { return runtime.boolean(value); }
};

struct NumberResult : Declared<"number"> {
  static napi_value write(Runtime& runtime, double value) { return runtime.number(value); }
};

// Integers must be whole and fit their type.
template <std::integral T>
struct Js<T> : NumberResult {
  static constexpr double kMaxSafe = 9007199254740991;
  static constexpr double kMin = std::max<double>(std::numeric_limits<T>::min(), -kMaxSafe);
  static constexpr double kMax = std::min(double(std::numeric_limits<T>::max()), kMaxSafe);
  static T read(const Arg& arg) { return static_cast<T>(arg.integer(kMin, kMax)); }
};

// A float must be finite. Take a double where NaN and the infinities have a meaning.
template <>
struct Js<float> : NumberResult {
  static float read(const Arg& arg) { return arg.finiteFloat(); }
};

template <>
struct Js<double> : NumberResult {
  static double read(const Arg& arg) { return arg.number(); }
};

// An integer from Min to Max.
template <int Min, int Max = std::numeric_limits<int>::max()>
struct Int {
  int value = Min;
  operator int() const { return value; }
};

template <int Min, int Max>
struct Js<Int<Min, Max>> : NumberResult {
  static Int<Min, Max> read(const Arg& arg) { return {static_cast<int>(arg.integer(Min, Max))}; }
};

// A finite float that is zero or more.
struct NonNegative {
  float value = 0;
  operator float() const { return value; }
};

template <>
struct Js<NonNegative> : NumberResult {
  static NonNegative read(const Arg& arg);
};

// Specialise kEnum to read an enum whose values run from zero to `last`.
template <class T>
struct EnumRange {
  const char* name;
  T last;
};

template <class T>
inline constexpr std::nullptr_t kEnum = nullptr;

int readEnum(const Arg& arg, const char* name, int last);

template <class T>
  requires std::is_enum_v<T>
struct Js<T> : Declared<"number"> {
  static T read(const Arg& arg) {
    return static_cast<T>(readEnum(arg, kEnum<T>.name, static_cast<int>(kEnum<T>.last)));
  }
  static napi_value write(Runtime& runtime, T value) {
    return runtime.number(static_cast<int>(value));
  }
};

// UTF-8.
template <>
struct Js<std::string> : Declared<"string"> {
  static std::string read(const Arg& arg);
  static napi_value write(Runtime& runtime, std::string_view text) { return runtime.string(text); }
};

template <>
struct Js<std::u16string> : Declared<"string"> {
  static std::u16string read(const Arg& arg);
};

template <>
struct Js<SkString> : Declared<"string"> {
  static SkString read(const Arg& arg) { return SkString(Js<std::string>::read(arg)); }
  static napi_value write(Runtime& runtime, const SkString& text) {
    return runtime.string({text.c_str(), text.size()});
  }
};

// Null or undefined on the way in; null on the way out.
template <class T>
struct Js<std::optional<T>> {
  static std::string in() { return Js<T>::in() + " | null | undefined"; }
  static std::string out() { return Js<T>::out() + " | null"; }
  static std::optional<T> read(const Arg& arg) {
    if (arg.isNullish()) return std::nullopt;
    return Js<T>::read(arg);
  }
  static void settle(Runtime& runtime, std::optional<T>& value)
    requires Settles<T>
  {
    if (value) Js<T>::settle(runtime, *value);
  }
  static napi_value write(Runtime& runtime, std::optional<T> value) {
    return value ? toJs(runtime, std::move(*value)) : runtime.null();
  }
};

// Skia's way of saying "optional".
template <class T>
const T* pointerTo(const std::optional<T>& value) {
  return value ? &*value : nullptr;
}

// Skia's way of saying "maybe": a boolean result and an out-parameter.
template <class T>
std::optional<T> when(bool succeeded, T& value) {
  return succeeded ? std::optional<T>(std::move(value)) : std::nullopt;
}

napi_value makeArray(Runtime& runtime, std::initializer_list<napi_value> items);

// Several results, as an array to destructure.
template <class... T>
struct Js<std::tuple<T...>> {
  static std::string out() { return "[" + ((Js<T>::out() + ", ") + ...) + "]"; }
  static napi_value write(Runtime& runtime, std::tuple<T...> values) {
    return std::apply([&](T&... value) {
      return makeArray(runtime, {toJs(runtime, std::move(value))...});
    }, values);
  }
};

}  // namespace sd
