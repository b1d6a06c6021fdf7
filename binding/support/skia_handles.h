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

template <class T>
  requires std::is_base_of_v<SkFlattenable, T> || std::is_same_v<T, SkPicture>
struct Nests<sk_sp<T>> {
  static Nesting of(const NestingTable& table, const sk_sp<T>& object) {
    return table.of(object.get());
  }

  static void made(NestingTable& table, const sk_sp<T>& object, Nesting nesting) {
    // A getter, or a factory with nothing to do, gives an object that has been counted already.
    if (!object->unique()) return;
    ++nesting.depth;
    ++nesting.effects;
    nesting.check();
    if constexpr (std::is_same_v<T, SkPicture>) nesting.commands += object->approximateOpCount();
    table.set(object.get(), nesting);
  }
};

template <>
struct Nests<SkPaint> {
  static Nesting of(const NestingTable& table, const SkPaint& paint) {
    const void* effects[] = {paint.getShader(),     paint.getColorFilter(), paint.getImageFilter(),
                             paint.getMaskFilter(), paint.getPathEffect(),  paint.getBlender()};
    Nesting sum;
    for (const void* effect : effects) {
      if (effect) sum.add(table.of(effect));
    }
    return sum;
  }
};

}  // namespace sd
