// The state of one load of the addon, and its line back to JavaScript.
#pragma once

#include <node_api.h>

#include <array>
#include <exception>
#include <initializer_list>
#include <memory>
#include <string_view>
#include <utility>
#include <vector>

#include "support/nesting.h"

namespace sd {

class Heap;

// Unwinds to the edge of the addon while a JavaScript exception is pending or the thread is ending.
struct Interrupted {};

// Functions of src/native/hooks.ts, so that TypeScript and C++ share one reading of each argument
// form and one wording of each error.
enum class Hook { ArgumentError, SkiaError, ToBytes, Unpack, Count };

class Runtime {
 public:
  explicit Runtime(napi_env env);
  ~Runtime();
  Runtime(const Runtime&) = delete;
  Runtime& operator=(const Runtime&) = delete;

  // Takes the hooks and property keys; runs once, before any other function of the addon.
  void connect(napi_value hooks);

  napi_env env() const { return env_; }
  Heap& heap() { return *heap_; }

  // One T for each load, made on first use and destroyed with the load, after every handle.
  template <class T>
  T& state() {
    static char key;
    for (auto& [owner, value] : states_) {
      if (owner == &key) return *static_cast<T*>(value.get());
    }
    auto value = std::make_shared<T>();
    states_.emplace_back(&key, value);
    return *value;
  }

  void check(napi_status status) const {
    if (status != napi_ok) fail(status);
  }

  // Runs an N-API function whose last parameter receives the result.
  template <class Result = napi_value, class Function, class... Args>
  Result get(Function function, Args... args) const {
    Result result{};
    check(function(env_, args..., &result));
    return result;
  }

  napi_value undefined() const { return get(napi_get_undefined); }
  napi_value null() const { return get(napi_get_null); }
  napi_value number(double value) const { return get(napi_create_double, value); }
  napi_value boolean(bool value) const { return get(napi_get_boolean, value); }
  napi_value string(std::string_view text) const;
  napi_valuetype typeOf(napi_value value) const { return get<napi_valuetype>(napi_typeof, value); }

  napi_value call(napi_value function, std::initializer_list<napi_value> args) const;
  napi_value call(Hook hook, std::initializer_list<napi_value> args) const;

  napi_value handleKey() const { return get(napi_get_reference_value, handleKey_); }
  napi_value plainKey() const { return get(napi_get_reference_value, plainKey_); }

  // The numbers that the Unpack hook has just written.
  const double* unpacked() const { return unpacked_; }

  // The JavaScript error for a C++ exception.
  napi_value toError(std::exception_ptr exception) const;

  // Makes the exception being handled the pending JavaScript exception.
  void throwCurrent() const noexcept;

  // How many callbacks into the user's JavaScript are on the stack.
  int callbackDepth = 0;

  NestingTable nestings;

  // The sum over the objects that the current call has read.
  Nesting argumentNesting;

 private:
  [[noreturn]] void fail(napi_status status) const;

  napi_env env_;
  std::array<napi_ref, static_cast<size_t>(Hook::Count)> hooks_{};
  napi_ref handleKey_ = nullptr;
  napi_ref plainKey_ = nullptr;
  napi_ref unpackedArray_ = nullptr;
  const double* unpacked_ = nullptr;
  std::vector<std::pair<const void*, std::shared_ptr<void>>> states_;
  std::unique_ptr<Heap> heap_;
};

// Frees the JavaScript values made during its life.
class Scope {
 public:
  explicit Scope(const Runtime& runtime)
      : env_(runtime.env()), scope_(runtime.get<napi_handle_scope>(napi_open_handle_scope)) {}
  ~Scope() { napi_close_handle_scope(env_, scope_); }
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

 private:
  napi_env env_;
  napi_handle_scope scope_;
};

}  // namespace sd
