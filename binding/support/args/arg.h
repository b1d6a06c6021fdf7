// One JavaScript value on its way into C++, and the trait that converts it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "support/error.h"
#include "support/runtime.h"

namespace sd {

struct Arg {
  Runtime& runtime;
  napi_value value;
  const char* name;             // of the parameter or property; null for an element
  const Arg* parent = nullptr;  // the object or array that holds this value
  size_t index = 0;

  // How messages name this value, such as "options.colors[2]".
  std::string path() const;

  [[noreturn]] void typeError(std::string_view expected) const;
  [[noreturn]] void rangeError(std::string_view expected) const;

  bool isNullish() const;
  bool isObject() const;
  Arg property(const char* key) const;
  Arg element(size_t position) const;

  // The record that a TypeScript class stands for (see PLAIN), or else the object itself.
  Arg plain() const;

  // The length of an array; nothing for any other value.
  std::optional<size_t> arrayLength() const;

  double number() const;
  double integer(double min, double max) const;
  float finiteFloat() const;
};

// Converts between T and JavaScript. A specialisation has some of these static members:
//   T read(const Arg&), and in(), the TypeScript type that it accepts;
//   napi_value write(Runtime&, T), and out(), the TypeScript type that it gives;
//   void settle(Runtime&, T&), which runs after every argument has been read and must not run
//   JavaScript. A getter can detach a buffer, so only settle may take a pointer into one.
template <class T>
struct Js;

template <class T>
concept Settles = requires(Runtime& runtime, T& value) { Js<T>::settle(runtime, value); };

template <class T>
void settle(Runtime& runtime, T& value) {
  if constexpr (Settles<T>) Js<T>::settle(runtime, value);
}

template <class T>
napi_value toJs(Runtime& runtime, T&& value) {
  return Js<std::remove_cvref_t<T>>::write(runtime, std::forward<T>(value));
}

// A string as a template argument.
template <size_t N>
struct Text {
  constexpr Text(const char (&source)[N]) {
    for (size_t i = 0; i < N; ++i) chars[i] = source[i];
  }
  char chars[N];
};

// Supplies in() and out() where they are fixed.
template <Text In, Text Out = In>
struct Declared {
  static std::string in() { return In.chars; }
  static std::string out() { return Out.chars; }
};

}  // namespace sd
