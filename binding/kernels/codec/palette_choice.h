#pragma once

#include <vector>

#include "kernels/codec/color_counts.h"

namespace sd::kernels {

// At most `most` colours, from 2 to 256, in rising order of alpha. They are the picture's own if it
// has no more. Otherwise they are chosen for the least squared error, and large flat areas, clear
// pixels and opacity still stay exact.
std::vector<Rgba> choosePalette(const ColorCounts& counts, size_t most);

}  // namespace sd::kernels
