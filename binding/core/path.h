// A mutable path. SkPath is immutable, so edits go to a builder and reads to a cached snapshot.
#pragma once

#include "include/core/SkPath.h"
#include "include/core/SkPathBuilder.h"
#include "support/binding.h"

namespace sd {

class Path {
 public:
  Path() = default;
  explicit Path(const SkPath& path) : builder_(path), snapshot_(path) {}

  SkPathBuilder& edit() {
    snapshot_.reset();
    return builder_;
  }

  const SkPath& snapshot() const {
    if (!snapshot_) snapshot_ = builder_.snapshot();
    return *snapshot_;
  }

  size_t cost() const { return 2 * builder_.points().size_bytes(); }

 private:
  SkPathBuilder builder_;
  mutable std::optional<SkPath> snapshot_;
};

template <>
inline constexpr const char* kHandle<Path> = "Path";

template <>
struct View<SkPath> {
  using Stored = Path;
  static const SkPath& get(Path& path) { return path.snapshot(); }
};

template <>
struct View<SkPathBuilder> {
  using Stored = Path;
  static SkPathBuilder& get(Path& path) { return path.edit(); }
};

template <>
struct Js<SkPath> : Declared<"t.Native<'Path'>", "t.Handle<'Path'>"> {
  static SkPath read(const Arg& arg) { return peekHandle<Path>(arg).snapshot(); }
  static napi_value write(Runtime& runtime, const SkPath& path) {
    return toJs(runtime, Path(path));
  }
};

}  // namespace sd
