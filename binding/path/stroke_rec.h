#pragma once

#include "include/core/SkStrokeRec.h"
#include "support/binding.h"

namespace sd {

template <>
inline constexpr const char* kHandle<SkStrokeRec> = "StrokeRec";

}  // namespace sd
