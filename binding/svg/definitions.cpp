#include "svg/definitions.h"

#include <cstdio>

#include "codec/encoder.h"
#include "codec/raster_pixels.h"
#include "include/core/SkShader.h"

namespace sd::svg {
namespace {

std::string base64(const SkData& data) {
  constexpr char kDigits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (size_t at = 0; at < data.size(); at += 3) {
    const size_t count = std::min<size_t>(3, data.size() - at);
    uint32_t bits = 0;
    for (size_t i = 0; i < count; ++i) bits |= data.bytes()[at + i] << (16 - 8 * i);
    for (size_t i = 0; i < 4; ++i) text += i <= count ? kDigits[(bits >> (18 - 6 * i)) & 63] : '=';
  }
  return text;
}

std::string hex(SkColor4f color) {
  std::string text = "#";
  const SkColor bits = color.toSkColor();
  for (int shift = 20; shift >= 0; shift -= 4) text += "0123456789abcdef"[(bits >> shift) & 15];
  return text;
}

}  // namespace

Tag imageTag(const SkPixmap& pixels, const SkRect& box) {
  const auto png = codec::encode(pixels, {}, Cancel());
  return Tag("image")
      .setBox(box)
      .set("preserveAspectRatio", "none")
      .set("xlink:href", "data:image/png;base64," + base64(*png));
}

std::string Definitions::add(Tag tag, const std::string& content) {
  // An id made from the content keeps apart the definitions of several documents in one web page.
  const std::string key = tag.around(content);
  char name[24];
  std::snprintf(name, sizeof name, "d%zx", std::hash<std::string>()(key));
  const auto [entry, isNew] = ids_.try_emplace(key, name);
  tag.set("id", entry->second);
  if (isNew) markup_ += (content.empty() ? tag.empty() : tag.around(content)) + "\n";
  return "#" + entry->second;
}

std::string Definitions::addImage(const SkImage& image) {
  std::string& id = images_[image.uniqueID()];
  if (id.empty())
    id = add(imageTag(codec::RasterPixels(image).pixmap, SkRect::Make(image.bounds())), "");
  return id;
}

std::string Definitions::addGradient(const vector::Gradient& gradient) {
  const auto& [start, end] = std::pair(gradient.start, gradient.end);
  Tag tag(gradient.isLinear ? "linearGradient" : "radialGradient");
  if (gradient.isLinear) {
    tag.set("x1", start.fX).set("y1", start.fY).set("x2", end.fX).set("y2", end.fY);
  } else {
    tag.set("cx", end.fX).set("cy", end.fY).set("r", gradient.endRadius);
    tag.setUnless("fx", start.fX, end.fX)
        .setUnless("fy", start.fY, end.fY)
        .setUnless("fr", gradient.startRadius, 0);
  }
  tag.set("gradientUnits", "userSpaceOnUse").set("gradientTransform", gradient.matrix);
  if (gradient.tileMode != SkTileMode::kClamp)
    tag.set("spreadMethod", gradient.tileMode == SkTileMode::kRepeat ? "repeat" : "reflect");
  std::string stops;
  for (size_t i = 0; i < gradient.colors.size(); ++i) {
    const SkColor4f color = gradient.colors[i];
    stops += Tag("stop")
                 .set("offset", gradient.offsets[i])
                 .set("stop-color", hex(color))
                 .setUnless("stop-opacity", color.fA, 1)
                 .empty();
  }
  return add(tag, stops);
}

std::optional<std::string> Definitions::paintServer(const SkPaint& paint) {
  const SkShader* shader = paint.getShader();
  if (!shader) return hex(paint.getColor4f());
  SkMatrix matrix;
  SkTileMode tiling[2];
  if (const SkImage* image = shader->isAImage(&matrix, tiling)) {
    if (tiling[0] != SkTileMode::kRepeat || tiling[1] != SkTileMode::kRepeat ||
        image->isAlphaOnly() || matrix.hasPerspective())
      return {};
    Tag tag("pattern");
    tag.setBox(SkRect::Make(image->bounds()))
        .set("patternUnits", "userSpaceOnUse")
        .set("patternTransform", matrix);
    return "url(" + add(tag, Tag("use").set("xlink:href", addImage(*image)).empty()) + ")";
  }
  const auto gradient = vector::inspectGradient(*shader);
  // SVG has no decal mode, and viewers disagree about a cone.
  if (!gradient || !gradient->coversPlane()) return {};
  return "url(" + addGradient(*gradient) + ")";
}

}  // namespace sd::svg
