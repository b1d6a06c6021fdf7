#include "support/args/values.h"

namespace sd {
namespace {

template <class String, class Getter>
String readString(const Arg& arg, Getter getter) {
  size_t length = 0;
  if (getter(arg.runtime.env(), arg.value, nullptr, 0, &length) != napi_ok) {
    arg.typeError("a string");
  }
  String text(length, 0);
  arg.runtime.check(getter(arg.runtime.env(), arg.value, text.data(), length + 1, nullptr));
  return text;
}

}  // namespace

bool Js<bool>::read(const Arg& arg) {
  bool result = false;
  if (napi_get_value_bool(arg.runtime.env(), arg.value, &result) != napi_ok) {
    arg.typeError("a boolean");
  }
  return result;
}

NonNegative Js<NonNegative>::read(const Arg& arg) {
  const float value = arg.finiteFloat();
  if (value < 0) arg.rangeError("0 or more");
  return {value};
}

int readEnum(const Arg& arg, const char* name, int last) {
  double value = 0;
  const bool isNumber = napi_get_value_double(arg.runtime.env(), arg.value, &value) == napi_ok;
  if (isNumber && value >= 0 && value <= last && static_cast<int>(value) == value) {
    return static_cast<int>(value);
  }
  const std::string expected = std::string("a ") + name + " value";
  isNumber ? arg.rangeError(expected) : arg.typeError(expected);
  return 0;
}

std::string Js<std::string>::read(const Arg& arg) {
  return readString<std::string>(arg, napi_get_value_string_utf8);
}

std::u16string Js<std::u16string>::read(const Arg& arg) {
  return readString<std::u16string>(arg, napi_get_value_string_utf16);
}

napi_value makeArray(Runtime& runtime, std::initializer_list<napi_value> items) {
  napi_value array = runtime.get(napi_create_array_with_length, items.size());
  uint32_t index = 0;
  for (napi_value item : items)
    runtime.check(napi_set_element(runtime.env(), array, index++, item));
  return array;
}

}  // namespace sd
