// What is inside a shader, a blur or a text blob. Skia tells only by serializing them, so this
// reads its format, and gives nothing where that is not as expected; the caller then falls back to
// pixels.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "include/core/SkFont.h"
#include "include/core/SkImageFilter.h"
#include "include/core/SkMaskFilter.h"
#include "include/core/SkMatrix.h"
#include "include/core/SkPicture.h"
#include "include/core/SkShader.h"
#include "include/core/SkTextBlob.h"
#include "include/core/SkTileMode.h"

namespace sd::vector {

struct Gradient {
  bool isLinear = false;
  // The ends of the line, or the centres of the two circles.
  SkPoint start, end;
  float startRadius = 0, endRadius = 0;
  std::vector<SkColor4f> colors;
  std::vector<float> offsets;
  SkTileMode tileMode;
  SkMatrix matrix;

  // A first circle that is not inside the second makes a cone, with nothing around it.
  bool coversPlane() const {
    return tileMode != SkTileMode::kDecal &&
           (isLinear || SkPoint::Distance(start, end) + startRadius < endRadius);
  }
};

// Only for a linear or radial gradient that mixes straight colours in sRGB, as SVG and PDF do.
std::optional<Gradient> inspectGradient(const SkShader& shader);

struct PictureTiles {
  sk_sp<SkPicture> picture;
  // The part of the picture that repeats. The shader has its corner at the origin.
  SkRect tile;
  SkTileMode tileModes[2];
  SkMatrix matrix;
};

std::optional<PictureTiles> inspectPictureShader(const SkShader& shader);

// Whether it is a blur whose sigma is in device pixels, whatever the matrix.
bool ignoresMatrix(const SkMaskFilter& filter);

// The lesser sigma, if the filter ends in a blur, after which it may only move and tint as a shadow
// does. Otherwise zero.
float finalBlurOf(const SkImageFilter& filter);

struct GlyphRun {
  SkFont font;
  std::vector<SkGlyphID> glyphs;
  std::vector<SkMatrix> placements;
  // These two are empty unless the shaper stored them.
  std::string text;
  std::vector<uint32_t> clusters;
};

std::optional<std::vector<GlyphRun>> inspectBlob(const SkTextBlob& blob);

}  // namespace sd::vector
