// Skia's small values. The forms that they may take are defined once, by the Unpack hook.
#pragma once

#include "include/core/SkBlendMode.h"
#include "include/core/SkColor.h"
#include "include/core/SkM44.h"
#include "include/core/SkMatrix.h"
#include "include/core/SkPoint3.h"
#include "include/core/SkRRect.h"
#include "include/core/SkRSXform.h"
#include "include/core/SkRect.h"
#include "include/core/SkSamplingOptions.h"
#include "include/core/SkTileMode.h"
#include "support/args/values.h"

namespace sd {

template <>
inline constexpr EnumRange kEnum<SkBlendMode>{"BlendMode", SkBlendMode::kLastMode};
template <>
inline constexpr EnumRange kEnum<SkFilterMode>{"FilterMode", SkFilterMode::kLast};
template <>
inline constexpr EnumRange kEnum<SkTileMode>{"TileMode", SkTileMode::kLastTileMode};

// Every number in one of these must be finite. Results are arrays of numbers, in the same order
// that arguments use.

template <>
struct Js<SkPoint> : Declared<"t.PointLike", "[number, number]"> {
  static SkPoint read(const Arg& arg);
  static napi_value write(Runtime& runtime, SkPoint point);
};

template <>
struct Js<SkIPoint> : Declared<"t.PointLike", "[number, number]"> {
  static SkIPoint read(const Arg& arg);
  static napi_value write(Runtime& runtime, SkIPoint point);
};

template <>
struct Js<SkPoint3> : Declared<"t.Point3Like"> {
  static SkPoint3 read(const Arg& arg);
};

template <>
struct Js<SkISize> : Declared<"t.SizeLike", "[number, number]"> {
  static SkISize read(const Arg& arg);
  static napi_value write(Runtime& runtime, SkISize size);
};

template <>
struct Js<SkRect> : Declared<"t.RectLike", "t.Four"> {
  static SkRect read(const Arg& arg);
  static napi_value write(Runtime& runtime, const SkRect& rect);
};

template <>
struct Js<SkIRect> : Declared<"t.RectLike", "t.Four"> {
  static SkIRect read(const Arg& arg);
  static napi_value write(Runtime& runtime, const SkIRect& rect);
};

template <>
struct Js<SkRRect> : Declared<"t.RRectLike", "number[]"> {
  static SkRRect read(const Arg& arg);
  static napi_value write(Runtime& runtime, const SkRRect& rrect);
};

template <>
struct Js<SkRSXform> : Declared<"t.RSXformLike"> {
  static SkRSXform read(const Arg& arg);
};

template <>
struct Js<SkMatrix> : Declared<"t.MatrixLike", "number[]"> {
  static SkMatrix read(const Arg& arg);
  static napi_value write(Runtime& runtime, const SkMatrix& matrix);
};

template <>
struct Js<SkM44> : Declared<"t.M44Like", "number[]"> {
  static SkM44 read(const Arg& arg);
  static napi_value write(Runtime& runtime, const SkM44& matrix);
};

template <>
struct Js<SkColor4f> : Declared<"t.ColorLike", "t.Four"> {
  static SkColor4f read(const Arg& arg);
  static napi_value write(Runtime& runtime, const SkColor4f& color);
};

// Null and undefined mean nearest neighbour, as in Skia.
template <>
struct Js<SkSamplingOptions> : Declared<"t.SamplingLike | null | undefined"> {
  static SkSamplingOptions read(const Arg& arg);
};

}  // namespace sd
