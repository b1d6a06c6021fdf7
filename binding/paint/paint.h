#pragma once

#include "support/skia_handles.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkPaint::Style>{"Paint.Style", SkPaint::kStrokeAndFill_Style};
template <>
inline constexpr EnumRange kEnum<SkPaint::Cap>{"Paint.Cap", SkPaint::kLast_Cap};
template <>
inline constexpr EnumRange kEnum<SkPaint::Join>{"Paint.Join", SkPaint::kLast_Join};

}  // namespace sd
