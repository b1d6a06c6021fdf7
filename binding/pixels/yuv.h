// Planes of pixels on their way to JavaScript.
#pragma once

#include "pixels/pixels.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkYUVColorSpace>{"YUVColorSpace", kLastEnum_SkYUVColorSpace};

// The bytes and the stride of each; none if the read failed.
using Planes = std::vector<std::tuple<Sure<sk_sp<SkData>>, size_t>>;

}  // namespace sd
