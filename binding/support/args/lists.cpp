#include "support/args/lists.h"

#include <cmath>
#include <cstring>

#include "support/args/ranges.h"

namespace sd {
namespace {

void checkListLength(const Arg& arg, size_t length) {
  if (length > kMaxListLength) requireLengthAtMost(arg.path(), length, kMaxListLength);
}

template <class Scalar>
bool fits(double number) {
  if constexpr (std::is_same_v<Scalar, double>) {
    return true;
  } else if constexpr (std::is_same_v<Scalar, float>) {
    return std::isfinite(static_cast<float>(number));
  } else {
    return number >= Js<Scalar>::kMin && number <= Js<Scalar>::kMax &&
           static_cast<Scalar>(number) == number;
  }
}

template <class Source, class Scalar>
void convert(const Arg& arg, const void* data, std::span<Scalar> destination) {
  for (size_t i = 0; i < destination.size(); ++i) {
    const double number = static_cast<const Source*>(data)[i];
    if (!fits<Scalar>(number)) {
      // The scalar's own reader throws, with the right words.
      Js<Scalar>::read({arg.runtime, arg.runtime.number(number), nullptr, &arg, i});
    }
    destination[i] = static_cast<Scalar>(number);
  }
}

}  // namespace

size_t listLength(const Arg& arg) {
  const auto length = arg.arrayLength();
  if (!length) arg.typeError("an array");
  checkListLength(arg, *length);
  return *length;
}

std::optional<size_t> flatLength(const Arg& arg, size_t group) {
  const auto typed = typedView(arg.runtime, arg.value);
  const size_t length = typed ? typed->length : listLength(arg);
  checkListLength(arg, length);
  if (!typed && (length == 0 || arg.runtime.typeOf(arg.element(0).value) != napi_number)) {
    return std::nullopt;
  }
  if (length % group != 0) {
    throw RangeError{"the length of " + arg.path(), "a multiple of " + std::to_string(group),
                     double(length)};
  }
  return length;
}

template <class Scalar>
void readFlat(const Arg& arg, std::span<Scalar> destination) {
  const auto typed = typedView(arg.runtime, arg.value);
  if (!typed) {
    for (size_t i = 0; i < destination.size(); ++i) {
      Scope scope(arg.runtime);
      destination[i] = Js<Scalar>::read(arg.element(i));
    }
    return;
  }
  switch (typed->type) {
    case napi_int8_array:
      return convert<int8_t>(arg, typed->data, destination);
    case napi_uint8_array:
    case napi_uint8_clamped_array:
      return convert<uint8_t>(arg, typed->data, destination);
    case napi_int16_array:
      return convert<int16_t>(arg, typed->data, destination);
    case napi_uint16_array:
      return convert<uint16_t>(arg, typed->data, destination);
    case napi_int32_array:
      return convert<int32_t>(arg, typed->data, destination);
    case napi_uint32_array:
      return convert<uint32_t>(arg, typed->data, destination);
    case napi_float32_array:
      return convert<float>(arg, typed->data, destination);
    case napi_float64_array:
      return convert<double>(arg, typed->data, destination);
    default:
      arg.typeError("an array of numbers");
  }
}

template void readFlat(const Arg&, std::span<float>);
template void readFlat(const Arg&, std::span<double>);
template void readFlat(const Arg&, std::span<int32_t>);
template void readFlat(const Arg&, std::span<uint32_t>);
template void readFlat(const Arg&, std::span<uint16_t>);
template void readFlat(const Arg&, std::span<uint8_t>);

std::vector<SkColor4f> Js<std::vector<SkColor4f>>::read(const Arg& arg) {
  const auto typed = typedView(arg.runtime, arg.value);
  if (!typed) return readItems<SkColor4f>(arg);
  std::vector<SkColor4f> colors;
  if (typed->type == napi_float32_array) {
    colors.resize(*flatLength(arg, 4) / 4);
    readFlat<float>(arg, {reinterpret_cast<float*>(colors.data()), colors.size() * 4});
  } else {
    for (SkColor color : Js<std::vector<SkColor>>::read(arg)) {
      colors.push_back(SkColor4f::FromColor(color));
    }
  }
  return colors;
}

std::vector<SkColor> toSkColors(const std::vector<SkColor4f>& colors) {
  std::vector<SkColor> result;
  result.reserve(colors.size());
  for (const SkColor4f& color : colors) result.push_back(color.toSkColor());
  return result;
}

void requireLength(const char* name, size_t length, size_t expected) {
  if (length == expected) return;
  throw RangeError{std::string("the number of ") + name, std::to_string(expected), double(length)};
}

void requireIndex(const char* name, int64_t index, int64_t count) {
  if (index >= 0 && index < count) return;
  throw RangeError{name, "0 or more and below " + std::to_string(count), double(index)};
}

napi_value makeTypedArray(Runtime& runtime, napi_typedarray_type type, const void* data,
                          size_t length, size_t byteLength) {
  void* storage = nullptr;
  napi_value buffer = runtime.get(napi_create_arraybuffer, byteLength, &storage);
  if (byteLength) std::memcpy(storage, data, byteLength);
  return runtime.get(napi_create_typedarray, type, length, buffer, size_t{0});
}

}  // namespace sd
