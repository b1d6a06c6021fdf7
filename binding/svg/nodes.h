// Nodes that join Skia's SVG module, for what its own lack. src/svg/tree/scene.ts writes them.
#pragma once

#include <string_view>
#include <vector>

#include "include/core/SkImage.h"
#include "include/core/SkPath.h"
#include "include/core/SkTextBlob.h"
#include "modules/svg/include/SkSVGNode.h"

namespace sd::svg {

// What nodes refer to by number. It must outlive them.
struct Assets {
  std::vector<SkPath> paths;
  std::vector<sk_sp<SkImage>> images;
  std::vector<sk_sp<SkTextBlob>> blobs;
};

// An outline, glyphs, bitmap, crop, layer or pattern; null for any other tag.
sk_sp<SkSVGNode> makeOwnNode(std::string_view tag, const Assets& assets);

}  // namespace sd::svg
