#pragma once

#include "include/core/SkRegion.h"
#include "support/binding.h"

namespace sd {

template <>
inline constexpr const char* kHandle<SkRegion> = "Region";

}  // namespace sd
