#pragma once

#include <array>

#include "codec/rgba_rows.h"
#include "include/core/SkPixmap.h"
#include "thumbnail/layout.h"

namespace sd::thumbnail {

// Reads a picture, or a frame of an animation that is playing, into `output`, which is
// straight-alpha RGBA in sRGB and of the layout's size, over a background. Returns whether the
// picture is partial.
bool render(codec::Reader& reader, const codec::Tolerance& tolerance, const Layout& layout,
            const std::array<uint8_t, 4>& background, const SkPixmap& output, const Cancel& cancel,
            std::optional<int> frame = {});

}  // namespace sd::thumbnail
