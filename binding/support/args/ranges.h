// Numbers with narrower ranges than those of values.h, as parameter types and as checks.
#pragma once

#include "support/args/values.h"

namespace sd {

// Throws a RangeError unless min <= value <= max.
inline void requireWithin(std::string_view name, int64_t value, int64_t min, int64_t max) {
  if (value >= min && value <= max) return;
  throw RangeError{std::string(name), "from " + std::to_string(min) + " to " + std::to_string(max),
                   double(value)};
}

// Throws a RangeError if a list or a text is too long.
inline void requireLengthAtMost(const std::string& name, size_t length, size_t limit) {
  if (length <= limit) return;
  throw RangeError{"the length of " + name, "at most " + std::to_string(limit), double(length)};
}

// A float from Min to Max.
template <int Min, int Max>
struct Within {
  float value = 0;
  operator float() const { return value; }
};

template <int Min, int Max>
struct Js<Within<Min, Max>> : Declared<"number"> {
  static Within<Min, Max> read(const Arg& arg) {
    const float value = arg.finiteFloat();
    if (value < Min || value > Max)
      arg.rangeError("from " + std::to_string(Min) + " to " + std::to_string(Max));
    return {value};
  }
};

// A finite float above zero.
struct Positive {
  float value = 1;
  operator float() const { return value; }
};

template <>
struct Js<Positive> : Declared<"number"> {
  static Positive read(const Arg& arg) {
    const float value = arg.finiteFloat();
    if (value <= 0) arg.rangeError("above 0");
    return {value};
  }
};

}  // namespace sd
