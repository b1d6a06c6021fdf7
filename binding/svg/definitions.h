#pragma once

#include <map>
#include <optional>

#include "include/core/SkImage.h"
#include "include/core/SkPaint.h"
#include "skia_private/inspect.h"
#include "svg/xml.h"

namespace sd::svg {

// The content of `defs`. Equal definitions are written once.
class Definitions {
 public:
  // These two return the `#id` to refer to.
  std::string add(Tag tag, const std::string& content);
  std::string addImage(const SkImage& image);

  // A colour or a `url()`; nothing for a shader that SVG has no match for.
  std::optional<std::string> paintServer(const SkPaint& paint);

  std::string markup() const { return markup_.empty() ? "" : "<defs>\n" + markup_ + "</defs>\n"; }

 private:
  std::string addGradient(const vector::Gradient& gradient);

  std::string markup_;
  std::map<std::string, std::string> ids_;
  std::map<uint32_t, std::string> images_;
};

// An `image` element that holds the pixels as PNG.
Tag imageTag(const SkPixmap& pixels, const SkRect& box);

}  // namespace sd::svg
