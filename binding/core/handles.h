// The Skia types that are stored in a handle just as they are.
#pragma once

#include "include/core/SkBlender.h"
#include "include/core/SkColorFilter.h"
#include "include/core/SkColorSpace.h"
#include "include/core/SkImageFilter.h"
#include "include/core/SkMaskFilter.h"
#include "include/core/SkPaint.h"
#include "include/core/SkPathEffect.h"
#include "include/core/SkPicture.h"
#include "include/core/SkShader.h"
#include "support/binding.h"

namespace sd {

template <>
inline constexpr const char* kHandle<SkPaint> = "Paint";
template <>
inline constexpr const char* kHandle<sk_sp<SkBlender>> = "Blender";
template <>
inline constexpr const char* kHandle<sk_sp<SkColorFilter>> = "ColorFilter";
template <>
inline constexpr const char* kHandle<sk_sp<SkColorSpace>> = "ColorSpace";
template <>
inline constexpr const char* kHandle<sk_sp<SkImageFilter>> = "ImageFilter";
template <>
inline constexpr const char* kHandle<sk_sp<SkMaskFilter>> = "MaskFilter";
template <>
inline constexpr const char* kHandle<sk_sp<SkPathEffect>> = "PathEffect";
template <>
inline constexpr const char* kHandle<sk_sp<SkPicture>> = "Picture";
template <>
inline constexpr const char* kHandle<sk_sp<SkShader>> = "Shader";

}  // namespace sd
