// A resolved SVG document, as src/svg/tree writes it: records of 32-bit words, each of which refers
// only to earlier ones. It does not change once it is complete, so any thread may draw it.
#pragma once

#include <cstring>
#include <memory>
#include <vector>

#include "include/core/SkColor.h"
#include "include/core/SkImage.h"
#include "include/core/SkMatrix.h"
#include "include/core/SkPath.h"
#include "include/core/SkTextBlob.h"
#include "support/error.h"

namespace sd::svg {

// The place of a record. 0 is none.
using Ref = uint32_t;

struct Affine {
  float a, b, c, d, e, f;
  SkMatrix matrix() const { return SkMatrix::MakeAll(a, c, e, b, d, f, 0, 0, 1); }
};

// A node is a Header, and then the struct of its kind. Those from Transform to Host have their
// child's Ref before that.
enum class Kind : uint32_t {
  List,
  Transform,
  Crop,
  Layer,
  Clip,
  Mask,
  Filter,
  Host,
  Shape,
  Glyphs,
  Image
};

struct Header {
  Kind kind;
  SkRect ink;  // it paints nothing outside this
};

// A List is a count and that many Refs, a Transform an Affine, a Crop an SkRect, and a Clip the Ref
// of a node whose shapes are opaque fills.

struct Layer {
  float opacity;
  uint32_t blendMode;
  uint32_t isNeedless;  // nothing in the child overlaps
};

struct Mask {
  Ref node;
  enum : uint32_t { kAlpha, kLuminance, kLinearLuminance } type;
};

struct Filter {
  Ref step;
  uint32_t isBounded;  // by its ink, which is its region
};

// The inks of context-fill and context-stroke.
struct Host {
  Ref fill, stroke;
};

struct Shape {
  enum : uint32_t { kEvenOdd = 1, kCrisp = 2, kUnscaledStroke = 4 };
  Ref geometry, fill, stroke;
  uint32_t options;
  float pathLength;  // that dashes are measured against, or 0
};

struct Glyphs {
  uint32_t blob;
  Ref fill, stroke;
  SkPoint origin;
};

struct Bitmap {
  uint32_t image, isCrisp;
};

// After its kind, geometry has an SkRect and two radii; an SkRect; verbs, each with its points; or
// a place among the scene's paths.
enum class Geometry : uint32_t { Rounded, Oval, Segments, Path };
enum class Verb : uint32_t { End, Move, Line, Cubic, Close };

// What a fill or a stroke is made of. A server is followed by its Ref and an Affine.
struct Ink {
  enum : uint32_t { kColor, kServer, kContextFill, kContextStroke } kind;
  SkColor4f color;  // of any other kind, only the alpha counts
};

// Followed by its dashes.
struct Stroke {
  Ref ink;
  uint32_t cap, join;
  float width, miterLimit, dashOffset;
  uint32_t dashCount;
};

enum class Server : uint32_t { Linear, Radial, Pattern };

// Followed by an offset and an SkColor4f for each stop.
struct Gradient {
  SkPoint start, end;
  float startRadius, endRadius;
  uint32_t tileMode, isLinearLight, stopCount;
};

struct Pattern {
  Ref node;
  SkSize tile;
};

// Reads on from a place. Past the end there are zeros, which every reader takes for nothing.
class Cursor {
 public:
  Cursor(const uint32_t* at, const uint32_t* end) : at_(at), end_(end) {}

  template <class T>
  T read() {
    static_assert(sizeof(T) % 4 == 0);
    T value{};
    if (size_t(end_ - at_) < sizeof(T) / 4) return value;
    std::memcpy(static_cast<void*>(&value), at_, sizeof(T));
    at_ += sizeof(T) / 4;
    return value;
  }

  template <class T>
  std::vector<T> readList(size_t count) {
    std::vector<T> list(std::min<size_t>(count, end_ - at_));
    for (T& item : list) item = read<T>();
    return list;
  }

 private:
  const uint32_t* at_;
  const uint32_t* end_;
};

class Scene : public SkNVRefCnt<Scene> {
 public:
  ~Scene() { std::free(words_); }

  Cursor at(Ref ref) const { return {words_ + std::min<size_t>(ref, size_), words_ + size_}; }
  void append(const void* words, size_t count);
  size_t cost() const { return 4 * size_ + assetBytes; }

  std::vector<sk_sp<SkTextBlob>> blobs;
  std::vector<SkPath> paths;
  std::vector<sk_sp<SkImage>> images;
  size_t assetBytes = 0;

 private:
  // Not a vector, since realloc moves a large block without copying it.
  uint32_t* words_ = nullptr;
  size_t size_ = 0, capacity_ = 0;
};

}  // namespace sd::svg
