#pragma once

#include "include/core/SkRegion.h"
#include "support/binding.h"

namespace sd {

template <>
inline constexpr const char* kHandle<SkRegion> = "Region";

template <>
inline size_t costOf(const SkRegion& region) {
  return region.writeToMemory(nullptr);
}

}  // namespace sd
