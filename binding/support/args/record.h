// C++ structs as plain JavaScript objects. List a struct's fields once, in kFields:
//
//   template <>
//   inline constexpr auto kFields<Shadow> =
//       std::tuple{field("blur", &Shadow::blur), optionalField("color", &Shadow::color)};
#pragma once

#include <tuple>
#include <type_traits>

#include "support/args/arg.h"

namespace sd {

template <class Record, class T>
struct Field {
  using Type = T;
  const char* name;
  T Record::* member;
  bool optional;
};

template <class Record, class T>
constexpr Field<Record, T> field(const char* name, T Record::* member) {
  return {name, member, false};
}

// May be missing, null or undefined, which leaves the member at its initial value.
template <class Record, class T>
constexpr Field<Record, T> optionalField(const char* name, T Record::* member) {
  return {name, member, true};
}

template <class T>
inline constexpr std::nullptr_t kFields = nullptr;

template <class Fields>
inline constexpr bool kAnyFieldSettles = false;

template <class... F>
inline constexpr bool kAnyFieldSettles<const std::tuple<F...>> = (Settles<typename F::Type> || ...);

// The conversion of a struct with kFields. Derive from it to add checks to read().
template <class T>
struct JsRecord {
  template <class Visit>
  static void forEachField(Visit visit) {
    std::apply([&](const auto&... fields) { (visit(fields), ...); }, kFields<T>);
  }

  static std::string in() {
    std::string members;
    forEachField([&]<class R, class M>(const Field<R, M>& f) {
      members += f.name + ((f.optional ? "?: " : ": ") + Js<M>::in());
      members += f.optional ? " | null; " : "; ";
    });
    return "t.Plain<{" + members + "}>";
  }

  static std::string out() {
    std::string members;
    forEachField([&]<class R, class M>(const Field<R, M>& f) {
      members += f.name + (": " + Js<M>::out()) + "; ";
    });
    return "{" + members + "}";
  }

  static T read(const Arg& arg) {
    const Arg object = arg.plain();
    T record{};
    forEachField([&]<class R, class M>(const Field<R, M>& f) {
      const Arg property = object.property(f.name);
      if (!f.optional || !property.isNullish()) record.*f.member = Js<M>::read(property);
    });
    return record;
  }

  static void settle(Runtime& runtime, T& record)
    requires kAnyFieldSettles<decltype(kFields<T>)>
  {
    forEachField([&](const auto& f) { sd::settle(runtime, record.*f.member); });
  }

  static napi_value write(Runtime& runtime, T record) {
    napi_value object = runtime.get(napi_create_object);
    forEachField([&](const auto& f) {
      napi_value value = toJs(runtime, std::move(record.*f.member));
      runtime.check(napi_set_named_property(runtime.env(), object, f.name, value));
    });
    return object;
  }
};

template <class T>
  requires(!std::is_null_pointer_v<decltype(kFields<T>)>)
struct Js<T> : JsRecord<T> {};

}  // namespace sd
