// What filtering an image takes, whether in memory or on the GPU.
#pragma once

#include "image/image.h"

namespace sd {

// The clip to give to SkImages::MakeWithFilter; nothing if the subset leaves the image or no output
// is left. Throws if the output is too large, and otherwise entitles the call to its working
// memory.
std::optional<SkIRect> filterClip(const SkImageInfo& source, const SkImageFilter& filter,
                                  SkIRect subset, SkIRect clip);

}  // namespace sd
