#include "support/args/arg.h"

#include <cmath>

namespace sd {
namespace {

[[noreturn]] void reject(const Arg& arg, bool isRange, std::string_view expected) {
  Runtime& runtime = arg.runtime;
  napi_throw(runtime.env(), runtime.call(Hook::ArgumentError,
                                         {runtime.boolean(isRange), runtime.string(arg.path()),
                                          runtime.string(expected), arg.value}));
  throw Interrupted{};
}

}  // namespace

std::string Arg::path() const {
  if (!parent) return name;
  return name ? parent->path() + "." + name : parent->path() + "[" + std::to_string(index) + "]";
}

void Arg::typeError(std::string_view expected) const { reject(*this, false, expected); }

void Arg::rangeError(std::string_view expected) const { reject(*this, true, expected); }

bool Arg::isNullish() const {
  const napi_valuetype type = runtime.typeOf(value);
  return type == napi_undefined || type == napi_null;
}

bool Arg::isObject() const { return runtime.typeOf(value) == napi_object; }

Arg Arg::property(const char* key) const {
  return {runtime, runtime.get(napi_get_named_property, value, key), key, this};
}

Arg Arg::element(size_t position) const {
  napi_value item = runtime.get(napi_get_element, value, static_cast<uint32_t>(position));
  return {runtime, item, nullptr, this, position};
}

Arg Arg::plain() const {
  if (!isObject()) typeError("an object");
  Arg record{runtime, runtime.get(napi_get_property, value, runtime.plainKey()), name, parent,
             index};
  return record.isObject() ? record : *this;
}

std::optional<size_t> Arg::arrayLength() const {
  uint32_t length = 0;
  if (napi_get_array_length(runtime.env(), value, &length) != napi_ok) return std::nullopt;
  return length;
}

double Arg::number() const {
  double result = 0;
  if (napi_get_value_double(runtime.env(), value, &result) != napi_ok) typeError("a number");
  return result;
}

double Arg::integer(double min, double max) const {
  const double result = number();
  if (!(result >= min && result <= max) || static_cast<int64_t>(result) != result) {
    rangeError("an integer from " + std::to_string(static_cast<int64_t>(min)) + " to " +
               std::to_string(static_cast<int64_t>(max)));
  }
  return result;
}

float Arg::finiteFloat() const {
  const auto result = static_cast<float>(number());
  if (!std::isfinite(result)) rangeError("a finite 32-bit float");
  return result;
}

}  // namespace sd
