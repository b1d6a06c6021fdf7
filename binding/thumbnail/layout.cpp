#include "thumbnail/layout.h"

#include <algorithm>
#include <cmath>

#include "support/error.h"

namespace sd::thumbnail {
namespace {

int scaleSide(int side, double shrink) {
  constexpr double kLongest = 1 << 29;
  const double scaled = std::round(side / shrink);
  if (!(scaled <= kLongest)) throw Error(Code::Limit, "The thumbnail would be too large to hold");
  return std::max(static_cast<int>(scaled), 1);
}

// An odd pixel of padding goes at the end, and an odd cropped one comes off the start.
int place(int size, int room, Align align) {
  if (align == Align::Start) return 0;
  return align == Align::End ? room - size : (room - size) >> 1;
}

}  // namespace

Layout layOut(SkISize source, const Sizing& sizing) {
  if (source.isEmpty() || sizing.width.value_or(1) < 1 || sizing.height.value_or(1) < 1) {
    throw Error(Code::Limit, "A thumbnail and its source must have at least one pixel");
  }
  double shrinkX = sizing.width ? static_cast<double>(source.width()) / *sizing.width : 1;
  double shrinkY = sizing.height ? static_cast<double>(source.height()) / *sizing.height : 1;
  const bool bothSides = sizing.width && sizing.height;
  if (sizing.fit != Fit::Fill) {
    if (!sizing.width) shrinkX = shrinkY;
    if (!sizing.height) shrinkY = shrinkX;
    const bool within = sizing.fit == Fit::Inside || sizing.fit == Fit::Contain;
    shrinkX = shrinkY = within ? std::max(shrinkX, shrinkY) : std::min(shrinkX, shrinkY);
  }
  if (!sizing.enlarge) {
    shrinkX = std::max(shrinkX, 1.0);
    shrinkY = std::max(shrinkY, 1.0);
  }
  const SkISize scaled = {scaleSide(source.width(), shrinkX), scaleSide(source.height(), shrinkY)};

  SkISize output = scaled;
  if (sizing.fit == Fit::Contain) {
    output = {sizing.width.value_or(scaled.width()), sizing.height.value_or(scaled.height())};
  } else if (sizing.fit == Fit::Cover && bothSides) {
    output = {std::min(*sizing.width, scaled.width()), std::min(*sizing.height, scaled.height())};
  }
  return {output, SkIRect::MakePtSize({place(scaled.width(), output.width(), sizing.alignX),
                                       place(scaled.height(), output.height(), sizing.alignY)},
                                      scaled)};
}

}  // namespace sd::thumbnail
