#pragma once

#include <optional>

#include "include/core/SkRect.h"

namespace sd::thumbnail {

// In the order of FITS in src/thumbnail/options.ts.
enum class Fit { Inside, Outside, Cover, Contain, Fill };

// Where the picture lies along one side: at its start, middle or end.
enum class Align { Start, Middle, End };

struct Sizing {
  std::optional<int> width;
  std::optional<int> height;
  Fit fit = Fit::Inside;
  Align alignX = Align::Middle;
  Align alignY = Align::Middle;
  bool enlarge = false;
};

// All upright.
struct Layout {
  SkISize output;
  // The whole scaled picture, in the output's coordinates. What lies outside is cropped.
  SkIRect picture;
};

// Sizes and places a picture as sharp's resize does.
Layout layOut(SkISize source, const Sizing& sizing);

}  // namespace sd::thumbnail
