#include "support/args/skia_values.h"

#include <array>
#include <cmath>
#include <span>

namespace sd {
namespace {

// The order of `unpackers` in src/native/hooks.ts.
enum class Form {
  Point,
  IPoint,
  Point3,
  ISize,
  Rect,
  IRect,
  RRect,
  RSXform,
  Matrix,
  M44,
  Color,
  Sampling
};

template <class T, size_t N>
std::array<T, N> unpack(const Arg& arg, Form form) {
  Runtime& runtime = arg.runtime;
  napi_value name = arg.parent ? runtime.string(arg.path()) : runtime.string(arg.name);
  runtime.call(Hook::Unpack, {runtime.number(static_cast<int>(form)), arg.value, name});
  std::array<T, N> result;
  for (size_t i = 0; i < N; ++i) {
    const double number = runtime.unpacked()[i];
    if (!(number >= std::numeric_limits<T>::lowest() && number <= std::numeric_limits<T>::max())) {
      arg.rangeError("made of finite 32-bit numbers");
    }
    result[i] = static_cast<T>(number);
  }
  return result;
}

template <class T>
napi_value numbers(Runtime& runtime, std::span<const T> values) {
  napi_value array = runtime.get(napi_create_array_with_length, values.size());
  for (uint32_t i = 0; i < values.size(); ++i) {
    runtime.check(napi_set_element(runtime.env(), array, i, runtime.number(values[i])));
  }
  return array;
}

template <class T>
napi_value numbers(Runtime& runtime, std::initializer_list<T> values) {
  return numbers(runtime, std::span<const T>(values.begin(), values.size()));
}

}  // namespace

SkPoint Js<SkPoint>::read(const Arg& arg) {
  const auto [x, y] = unpack<float, 2>(arg, Form::Point);
  return {x, y};
}

napi_value Js<SkPoint>::write(Runtime& runtime, SkPoint point) {
  return numbers(runtime, {point.fX, point.fY});
}

SkIPoint Js<SkIPoint>::read(const Arg& arg) {
  const auto [x, y] = unpack<int, 2>(arg, Form::IPoint);
  return {x, y};
}

napi_value Js<SkIPoint>::write(Runtime& runtime, SkIPoint point) {
  return numbers(runtime, {point.fX, point.fY});
}

SkPoint3 Js<SkPoint3>::read(const Arg& arg) {
  const auto [x, y, z] = unpack<float, 3>(arg, Form::Point3);
  return {x, y, z};
}

SkISize Js<SkISize>::read(const Arg& arg) {
  const auto [width, height] = unpack<int, 2>(arg, Form::ISize);
  return {width, height};
}

napi_value Js<SkISize>::write(Runtime& runtime, SkISize size) {
  return numbers(runtime, {size.fWidth, size.fHeight});
}

SkRect Js<SkRect>::read(const Arg& arg) {
  const auto [left, top, right, bottom] = unpack<float, 4>(arg, Form::Rect);
  return {left, top, right, bottom};
}

napi_value Js<SkRect>::write(Runtime& runtime, const SkRect& rect) {
  return numbers(runtime, {rect.fLeft, rect.fTop, rect.fRight, rect.fBottom});
}

SkIRect Js<SkIRect>::read(const Arg& arg) {
  const auto [left, top, right, bottom] = unpack<int, 4>(arg, Form::IRect);
  return {left, top, right, bottom};
}

napi_value Js<SkIRect>::write(Runtime& runtime, const SkIRect& rect) {
  return numbers(runtime, {rect.fLeft, rect.fTop, rect.fRight, rect.fBottom});
}

SkRRect Js<SkRRect>::read(const Arg& arg) {
  const auto v = unpack<float, 12>(arg, Form::RRect);
  const SkVector radii[] = {{v[4], v[5]}, {v[6], v[7]}, {v[8], v[9]}, {v[10], v[11]}};
  SkRRect rrect;
  rrect.setRectRadii({v[0], v[1], v[2], v[3]}, radii);
  return rrect;
}

napi_value Js<SkRRect>::write(Runtime& runtime, const SkRRect& rrect) {
  const SkRect& r = rrect.rect();
  std::array<float, 12> values{r.fLeft, r.fTop, r.fRight, r.fBottom};
  for (int corner = 0; corner < 4; ++corner) {
    const SkVector radius = rrect.radii(static_cast<SkRRect::Corner>(corner));
    values[4 + 2 * corner] = radius.fX;
    values[5 + 2 * corner] = radius.fY;
  }
  return numbers<float>(runtime, values);
}

SkRSXform Js<SkRSXform>::read(const Arg& arg) {
  const auto [scos, ssin, tx, ty] = unpack<float, 4>(arg, Form::RSXform);
  return SkRSXform::Make(scos, ssin, tx, ty);
}

SkMatrix Js<SkMatrix>::read(const Arg& arg) {
  return SkMatrix().set9(unpack<float, 9>(arg, Form::Matrix).data());
}

napi_value Js<SkMatrix>::write(Runtime& runtime, const SkMatrix& matrix) {
  float values[9];
  matrix.get9(values);
  return numbers<float>(runtime, values);
}

SkM44 Js<SkM44>::read(const Arg& arg) {
  return SkM44::RowMajor(unpack<float, 16>(arg, Form::M44).data());
}

napi_value Js<SkM44>::write(Runtime& runtime, const SkM44& matrix) {
  float values[16];
  matrix.getRowMajor(values);
  return numbers<float>(runtime, values);
}

SkColor4f Js<SkColor4f>::read(const Arg& arg) {
  double number = 0;
  if (napi_get_value_double(arg.runtime.env(), arg.value, &number) == napi_ok && number >= 0 &&
      number <= 0xffffffff && static_cast<SkColor>(number) == number) {
    return SkColor4f::FromColor(static_cast<SkColor>(number));
  }
  const auto [red, green, blue, alpha] = unpack<float, 4>(arg, Form::Color);
  return {red, green, blue, alpha};
}

napi_value Js<SkColor4f>::write(Runtime& runtime, const SkColor4f& color) {
  return numbers(runtime, {color.fR, color.fG, color.fB, color.fA});
}

SkSamplingOptions Js<SkSamplingOptions>::read(const Arg& arg) {
  if (arg.isNullish()) return {};
  const auto [filter, mipmap, useCubic, b, c, maxAniso] = unpack<float, 6>(arg, Form::Sampling);
  if (useCubic != 0) return SkCubicResampler{b, c};
  if (maxAniso > 0) return SkSamplingOptions::Aniso(static_cast<int>(std::min(maxAniso, 1024.f)));
  const auto mipmapMode = mipmap == 1 ? SkMipmapMode::kNearest : SkMipmapMode::kLinear;
  return {filter != 0 ? SkFilterMode::kLinear : SkFilterMode::kNearest,
          mipmap == 0 ? SkMipmapMode::kNone : mipmapMode};
}

}  // namespace sd
