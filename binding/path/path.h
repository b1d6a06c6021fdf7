// A mutable path. SkPath is immutable, so edits go to a builder and reads to a cached snapshot.
#pragma once

#include "include/core/SkPath.h"
#include "include/core/SkPathBuilder.h"
#include "support/binding.h"

namespace sd {

class Path {
 public:
  // Skia aborts when it cannot grow a path.
  static constexpr size_t kMaxPoints = 1 << 25;

  Path() = default;
  explicit Path(SkPath path) : snapshot_(std::move(path)) {}

  // `extraPoints` is about how many the edit will add.
  SkPathBuilder& edit(size_t extraPoints = 0) {
    if (points().size() + extraPoints > kMaxPoints) {
      throw Error(Code::Limit, "A path holds at most " + std::to_string(kMaxPoints) + " points");
    }
    if (!builder_) builder_ = std::make_unique<SkPathBuilder>(snapshot_);
    stale_ = true;
    return *builder_;
  }

  // The reference stays good during an edit, so a path may be both source and destination.
  const SkPath& snapshot() const {
    if (std::exchange(stale_, false)) snapshot_ = builder_->snapshot();
    return snapshot_;
  }

  // These take no snapshot, so asking between edits costs nothing.
  SkSpan<const SkPoint> points() const { return stale_ ? builder_->points() : snapshot_.points(); }
  SkSpan<const SkPathVerb> verbs() const { return stale_ ? builder_->verbs() : snapshot_.verbs(); }
  SkPathFillType fillType() const {
    return stale_ ? builder_->fillType() : snapshot_.getFillType();
  }

  void setFillType(SkPathFillType type) {
    if (builder_) builder_->setFillType(type);
    snapshot_.setFillType(type);
  }

  size_t cost() const { return (builder_ ? 2 : 1) * points().size_bytes(); }

 private:
  std::unique_ptr<SkPathBuilder> builder_;
  mutable SkPath snapshot_;
  mutable bool stale_ = false;
};

template <>
inline constexpr const char* kHandle<Path> = "Path";

template <>
inline constexpr EnumRange kEnum<SkPathFillType>{"Path.FillType", SkPathFillType::kInverseEvenOdd};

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
