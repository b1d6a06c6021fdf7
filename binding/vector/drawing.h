// What an SVG canvas or a PDF page has been asked to draw, kept until its file is wanted.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "include/core/SkCanvas.h"
#include "include/core/SkImage.h"
#include "include/core/SkImageFilter.h"
#include "include/core/SkPath.h"
#include "include/core/SkPicture.h"
#include "include/core/SkShader.h"
#include "include/core/SkTextBlob.h"

namespace sd::vector {

inline constexpr int kNoClip = -1;

// One link of a chain, in the canvas's own coordinates.
struct Clip {
  int parent;
  int depth;
  SkPath path;
  sk_sp<SkShader> shader;
  SkClipOp shaderOp = SkClipOp::kIntersect;
};

struct Glyphs {
  sk_sp<SkTextBlob> blob;
  SkPoint origin;
  // Whether it only adorns the same text beside it, as its outline or shadow.
  bool isEcho = false;
};

struct Bitmap {
  sk_sp<SkImage> image;
  SkRect source;
  SkRect destination;
  SkSamplingOptions sampling;
};

// Any other command. Its own paint is inside the picture.
using Unusual = sk_sp<SkPicture>;

// The draws up to the matching LayerEnd. Their clips start afresh.
struct LayerStart {
  std::optional<SkRect> bounds;
  sk_sp<SkImageFilter> backdrop;
  SkCanvas::SaveLayerFlags flags;
  // How many places ahead the LayerEnd is; zero until then.
  size_t length = 0;
};

struct LayerEnd {};

inline bool isHairline(const SkPaint& paint) {
  return paint.getStyle() == SkPaint::kStroke_Style && paint.getStrokeWidth() == 0;
}

struct Draw {
  std::variant<SkPath, Glyphs, Bitmap, Unusual, LayerStart, LayerEnd> content;
  SkPaint paint;
  SkMatrix matrix;
  int clip = kNoClip;

  template <class T>
  const T* as() const {
    return std::get_if<T>(&content);
  }

  // How many places it takes, with the content of a layer.
  size_t extent() const { return as<LayerStart>() ? as<LayerStart>()->length + 1 : 1; }
};

using Draws = std::span<const Draw>;

struct Annotation {
  // In the canvas's own coordinates.
  SkRect area;
  std::string key;
  std::string value;
};

struct Drawing {
  SkISize size;
  std::vector<Draw> draws = {};
  std::vector<Clip> clips = {};
  std::vector<Annotation> annotations = {};

  SkRect bounds() const { return SkRect::Make(size); }

  // The draws before any layer that is still open.
  Draws finished() const;

  // Whether nothing that was drawn before this can show through it.
  bool erasesAll(const Draw& draw) const;

  // With `alone`, the first draw is made as if with the usual blend mode.
  void replay(Draws range, bool alone, SkCanvas& canvas) const;
};

}  // namespace sd::vector
