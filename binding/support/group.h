// Turns typed C++ lambdas into JavaScript functions. A source file declares one group:
//
//   const Group canvas("canvas", [](Functions& f) {
//     f.def("drawPaint(this, paint)", [](SkCanvas& canvas, const SkPaint& paint) {
//       canvas.drawPaint(paint);
//     });
//   });
//
// The parameter types say how each argument is checked, the names appear in error messages, and
// both are written to src/native/generated/<group>.ts. A `Runtime&` parameter takes no argument.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "support/args/values.h"
#include "support/guard.h"
#include "support/handle.h"

namespace sd {

// How a parameter is read (Held), made ready once all have been read (settle), and passed.
template <class P>
struct Parameter {
  using Held = std::remove_cvref_t<P>;
  static std::string type() { return Js<Held>::in(); }
  static Held read(const Arg& arg) { return Js<Held>::read(arg); }
  static void settle(Runtime& runtime, Held& held) { sd::settle(runtime, held); }
  static P pass(Held& held) { return static_cast<P&&>(held); }
};

// A pointer to a value is an optional argument.
template <class T>
  requires(!Borrowable<T>)
struct Parameter<const T*> : Parameter<std::optional<T>> {
  static const T* pass(std::optional<T>& held) { return pointerTo(held); }
};

template <Borrowable T>
struct Parameter<T&> {
  using Held = Borrowed<T>;
  static std::string type() { return Js<typename Held::Stored>::in(); }
  static Held read(const Arg& arg) { return Held(&readCell(arg, &kHandle<typename Held::Stored>)); }
  static void settle(Runtime& runtime, Held& held) { held.begin(runtime); }
  static T& pass(Held& held) { return *held.get(); }
};

template <Borrowable T>
struct Parameter<T*> : Parameter<T&> {
  static std::string type() { return Parameter<T&>::type() + " | null | undefined"; }
  static Borrowed<T> read(const Arg& arg) {
    return arg.isNullish() ? Borrowed<T>(nullptr) : Parameter<T&>::read(arg);
  }
  static T* pass(Borrowed<T>& held) { return held.get(); }
};

// Any handle, disposed or not.
template <>
struct Parameter<Cell&> {
  using Held = Cell*;
  static std::string type() { return "t.Native<string>"; }
  static Held read(const Arg& arg) { return &readCell(arg, nullptr); }
  static void settle(Runtime&, Held&) {}
  static Cell& pass(Held& held) { return *held; }
};

// What a JavaScript function knows about itself.
struct Function {
  using TypeName = std::string (*)();
  Runtime* runtime;
  std::string name;
  std::vector<std::string> parameters;
  napi_callback invoke;
  const TypeName* types;  // the result's, then each parameter's
};

// One call from JavaScript, which a getter or a callback may have made inside another.
class Call {
 public:
  // Fills `values`, with undefined for missing arguments.
  Call(napi_env env, napi_callback_info info, size_t count, napi_value* values);
  ~Call();

  // Hands JavaScript the refusal if there is one, and else the exception being handled.
  void fail() const noexcept;

  const Function& function;
  Guard guard;

 private:
  const Nesting outerNesting_;
};

template <class Lambda, bool kTakesRuntime, class Result, class... P>
struct Invoker {
  static constexpr size_t kCount = sizeof...(P);

  static std::string resultType() {
    if constexpr (std::is_void_v<Result>) {
      return "void";
    } else {
      return Js<std::remove_cvref_t<Result>>::out();
    }
  }
  static constexpr Function::TypeName kTypes[] = {&resultType, &Parameter<P>::type...};

  static napi_value invoke(napi_env env, napi_callback_info info) noexcept {
    napi_value values[kCount + 1];
    Call call(env, info, kCount, values);
    const Function& function = call.function;
    try {
      napi_value result = run(*function.runtime, function, values, std::index_sequence_for<P...>{});
      call.guard.check();
      return result;
    } catch (...) {
      call.fail();
      return nullptr;
    }
  }

 private:
  // A cheaper std::tuple: this is instantiated for every function of the addon.
  template <size_t I, class T>
  struct Slot {
    T held;
  };
  template <class... Slots>
  struct Frame : Slots... {};

  template <size_t... I>
  static napi_value run(Runtime& runtime, [[maybe_unused]] const Function& function,
                        [[maybe_unused]] napi_value* values, std::index_sequence<I...>) {
    // Reading may run getters; settling and the call itself run no JavaScript.
    [[maybe_unused]] Frame<Slot<I, typename Parameter<P>::Held>...> frame{
        {Parameter<P>::read({runtime, values[I], function.parameters[I].c_str()})}...};
    (Parameter<P>::settle(runtime, frame.Slot<I, typename Parameter<P>::Held>::held), ...);
    auto call = [&]() -> Result {
      if constexpr (kTakesRuntime) {
        return Lambda{}(runtime,
                        Parameter<P>::pass(frame.Slot<I, typename Parameter<P>::Held>::held)...);
      } else {
        return Lambda{}(Parameter<P>::pass(frame.Slot<I, typename Parameter<P>::Held>::held)...);
      }
    };
    if constexpr (std::is_void_v<Result>) {
      call();
      return nullptr;
    } else {
      return toJs(runtime, call());
    }
  }
};

template <class Lambda, class Result, class... P>
Invoker<Lambda, false, Result, P...> invokerFor(Result (Lambda::*)(P...) const);

template <class Lambda, class Result, class... P>
Invoker<Lambda, true, Result, P...> invokerFor(Result (Lambda::*)(Runtime&, P...) const);

// "name(first, second)", whose number of names is checked when compiling.
template <size_t Count>
struct Signature {
  consteval Signature(const char* source) : text(source) {
    size_t names = text.ends_with("()") ? 0 : 1;
    for (char c : text) names += c == ',';
    if (names != Count) throw "The signature must name each parameter of the lambda";
  }
  std::string_view text;
};

class Functions {
 public:
  template <class Lambda, class Bound = decltype(invokerFor(&Lambda::operator()))>
  void def(std::type_identity_t<Signature<Bound::kCount>> signature, Lambda) {
    add(signature.text, &Bound::invoke, Bound::kTypes);
  }

  // A deque, because JavaScript functions point to its items.
  std::deque<Function> list;

 private:
  void add(std::string_view signature, napi_callback invoke, const Function::TypeName* types);
};

class Group {
 public:
  using Define = void (*)(Functions&);
  Group(const char* name, Define define);

  // An object with the named group's functions.
  static napi_value load(Runtime& runtime, std::string_view name);

  // TypeScript member declarations, by group name.
  static napi_value declarations(Runtime& runtime);

 private:
  static inline const Group* last_ = nullptr;
  const Group* previous_;
  const char* name_;
  Define define_;
};

}  // namespace sd
