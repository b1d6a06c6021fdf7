#pragma once

#include <cstddef>

namespace sd::raster {

// How many draws each route has made on this thread. A route's picture is by design Skia's, so
// nothing else tells a test or a benchmark that it ran.
struct RouteCounts {
  size_t frames = 0, gradients = 0, blurs = 0, paths = 0, stamps = 0, tangles = 0, masks = 0;
};

inline thread_local RouteCounts routeCounts;

}  // namespace sd::raster
