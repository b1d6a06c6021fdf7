// A JavaScript function that Skia may call during the native call that received it.
#pragma once

#include <optional>
#include <type_traits>

#include "support/args/arg.h"

namespace sd {

template <class Signature>
class Callback;

// The function can do anything: detach buffers, dispose objects, call the addon again. Borrowed
// objects are protected, but pointers into JavaScript memory are not, so a function that takes a
// Callback may not take Bytes, and must check any SharedBytes again after each call.
template <class Result, class... Args>
class Callback<Result(Args...)> {
  static_assert(!Settles<Result>, "A callback's result must not borrow bytes; copy them");

 public:
  Callback() = default;
  Callback(Runtime& runtime, napi_value function) : runtime_(&runtime), function_(function) {}

  explicit operator bool() const { return function_ != nullptr; }

  // Gives nothing if the function throws or has thrown before. The exception then stays pending,
  // and reaches the caller when the native call returns; the caller should wind up soon.
  std::optional<Result> operator()(Args... args) const noexcept {
    Runtime& runtime = *runtime_;
    std::optional<Result> result;
    ++runtime.callbackDepth;
    try {
      Scope scope(runtime);
      napi_value value = runtime.call(function_, {toJs(runtime, std::move(args))...});
      result.emplace(Js<Result>::read({runtime, value, "the callback's result"}));
    } catch (...) {
      runtime.throwCurrent();
    }
    --runtime.callbackDepth;
    return result;
  }

 private:
  Runtime* runtime_ = nullptr;
  napi_value function_ = nullptr;
};

// The result of a callback that has none.
struct Ignored {};

template <>
struct Js<Ignored> : Declared<"unknown"> {
  static Ignored read(const Arg&) { return {}; }
};

template <class Result, class... Args>
struct Js<Callback<Result(Args...)>> {
  static std::string in() {
    std::string parameters;
    [[maybe_unused]] char name = 'a';
    ((parameters += name++ + (": " + Js<Args>::out()) + ", "), ...);
    return "((" + parameters + ") => " + Js<Result>::in() + ")";
  }
  static Callback<Result(Args...)> read(const Arg& arg) {
    if (arg.runtime.typeOf(arg.value) != napi_function) arg.typeError("a function");
    return {arg.runtime, arg.value};
  }
};

}  // namespace sd
