// Native objects as JavaScript handles. One line makes a class:
//
//   template <> inline constexpr const char* kHandle<SkPaint> = "Paint";
//
// The stored type is a value, an sk_sp or a unique_ptr. Returning one makes a handle (or null, for
// a null pointer); a parameter by value copies it; a reference or pointer borrows it.
//
// The object may have two members: `size_t cost() const`, the bytes that it keeps alive, and
// `void checkReady() const`, which runs before each borrow and throws if the object is unusable.
// One that keeps its calls' arguments also has `void receive(const Nesting&)` (see nesting.h).
#pragma once

#include <memory>
#include <optional>
#include <type_traits>

#include "include/core/SkRefCnt.h"
#include "support/args/arg.h"
#include "support/heap.h"

namespace sd {

template <class Stored>
inline constexpr const char* kHandle = nullptr;

template <class T>
concept Handled = kHandle<T> != nullptr;

template <class T>
concept SmartPointer = requires { typename T::element_type; };

template <class Stored>
auto& objectIn(Stored& stored) {
  if constexpr (SmartPointer<std::remove_const_t<Stored>>) {
    return *stored;
  } else {
    return stored;
  }
}

template <class Stored>
size_t costOf(const Stored& stored) {
  auto& object = objectIn(stored);
  if constexpr (requires { object.cost(); }) {
    return object.cost();
  } else if constexpr (requires { object.approximateBytesUsed(); }) {
    return object.approximateBytesUsed();
  } else {
    return 0;
  }
}

template <class Stored>
class Box final : public Cell {
 public:
  explicit Box(Stored stored) : Cell(&kHandle<Stored>), content(std::move(stored)) {}
  std::optional<Stored> content;

  Nesting nesting([[maybe_unused]] const NestingTable& table) const override {
    if constexpr (requires { &Nests<Stored>::of; }) {
      if (content) return Nests<Stored>::of(table, *content);
    }
    return {};
  }

 private:
  void destroyContent() override { content.reset(); }
};

// The cell of a wrapper object or bare handle. With a kind, it must be of that class.
Cell& readCell(const Arg& arg, const char* const* kind);

// Throws if the cell is disposed, or if this access would disturb a call further up the stack.
void checkUsable(const Runtime& runtime, const Cell& cell, bool forWriting);

// The stored value, for use before any more JavaScript runs.
template <Handled Stored>
Stored& peekHandle(const Arg& arg) {
  Cell& cell = readCell(arg, &kHandle<Stored>);
  checkUsable(arg.runtime, cell, false);
  return *static_cast<Box<Stored>&>(cell).content;
}

template <Handled Stored>
struct Js<Stored> {
  static std::string in() { return std::string("t.Native<'") + kHandle<Stored> + "'>"; }
  static std::string out() {
    const char* orNull = SmartPointer<Stored> ? " | null" : "";
    return std::string("t.Handle<'") + kHandle<Stored> + "'>" + orNull;
  }
  static Stored read(const Arg& arg) { return peekHandle<Stored>(arg); }
  static napi_value write(Runtime& runtime, Stored stored, size_t extraCost = 0) {
    if constexpr (SmartPointer<Stored>) {
      if (!stored) return runtime.null();
    }
    if constexpr (requires { &Nests<Stored>::made; }) {
      Nests<Stored>::made(runtime.nestings, stored, runtime.argumentNesting);
    }
    const size_t cost = costOf(stored) + extraCost;
    return runtime.heap().adopt(std::make_unique<Box<Stored>>(std::move(stored)), cost);
  }
};

// An sk_sp parameter that may be null or undefined.
template <class T>
struct OrNull : sk_sp<T> {};

template <class T>
struct Js<OrNull<T>> {
  static std::string in() { return Js<sk_sp<T>>::in() + " | null | undefined"; }
  static OrNull<T> read(const Arg& arg) {
    return {arg.isNullish() ? nullptr : Js<sk_sp<T>>::read(arg)};
  }
};

// A pointer result that is never null, so that its TypeScript type is not either.
template <class Pointer>
struct Sure {
  Pointer pointer;
};

template <class Pointer>
struct Js<Sure<Pointer>> {
  static std::string out() { return "NonNullable<" + Js<Pointer>::out() + ">"; }
  static napi_value write(Runtime& runtime, Sure<Pointer> result) {
    if (!result.pointer) throw Error(Code::Internal, "Skia could not make the object");
    return toJs(runtime, std::move(result.pointer));
  }
};

// A result that keeps more memory alive than it can tell by itself.
template <class Stored>
struct Weighing {
  Stored stored;
  size_t bytes;
  explicit operator bool() const { return bool(stored); }
};

template <class Stored>
struct Js<Weighing<Stored>> : Js<Stored> {
  static napi_value write(Runtime& runtime, Weighing<Stored> result) {
    return Js<Stored>::write(runtime, std::move(result.stored), result.bytes);
  }
};

// How a `T&` parameter is found in a handle. Specialise it, with `Stored` and `get`, for a T that
// is only a part of the stored object, as an SkCanvas is of a Target. A view may have a
// `checkReady` of its own, in place of the object's.
template <class T>
struct View {};

template <class StoredType>
struct WholeView {
  using Stored = StoredType;
  static auto& get(Stored& stored) { return objectIn(stored); }
};

template <Handled T>
struct View<T> : WholeView<T> {};

template <class T>
  requires Handled<sk_sp<T>>
struct View<T> : WholeView<sk_sp<T>> {};

template <class T>
  requires Handled<std::unique_ptr<T>>
struct View<T> : WholeView<std::unique_ptr<T>> {};

template <class T>
concept Borrowable = requires { typename View<std::remove_const_t<T>>::Stored; };

// Keeps a cell's content alive, and unchanged by callbacks, until the call ends.
class Loan {
 public:
  using Weigh = size_t (*)(Cell&);
  explicit Loan(Cell* cell) : cell_(cell) {}
  Loan(Loan&& other) noexcept : cell_(other.cell_) {}
  ~Loan();

  // With `weigh` the loan is for writing, and the content is weighed again when it ends.
  void begin(Runtime& runtime, Weigh weigh);

 protected:
  Cell* cell_;

 private:
  Runtime* runtime_ = nullptr;
  Weigh weigh_ = nullptr;
};

// What a `T&` or `T*` parameter holds during a call.
template <Borrowable T>
class Borrowed : Loan {
  using Access = View<std::remove_const_t<T>>;

 public:
  using Stored = typename Access::Stored;
  using Loan::Loan;

  void begin(Runtime& runtime) {
    if (!cell_) return;
    Loan::begin(runtime, std::is_const_v<T> ? nullptr : &weigh);
    auto& object = objectIn(storedIn(*cell_));
    if constexpr (requires { Access::checkReady(object); }) {
      Access::checkReady(object);
    } else if constexpr (requires { object.checkReady(); }) {
      object.checkReady();
    }
    if constexpr (requires { object.receive(runtime.argumentNesting); }) {
      object.receive(runtime.argumentNesting);
    }
    object_ = &Access::get(storedIn(*cell_));
  }

  T* get() const { return object_; }

 private:
  static Stored& storedIn(Cell& cell) { return *static_cast<Box<Stored>&>(cell).content; }
  static size_t weigh(Cell& cell) { return costOf(storedIn(cell)); }

  T* object_ = nullptr;
};

}  // namespace sd
