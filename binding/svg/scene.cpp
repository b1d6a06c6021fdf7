// Builds Skia's SVG nodes from what src/svg/tree/scene.ts writes, and records them as a picture.
#include <cstring>

#include "canvas/picture.h"
#include "canvas/target.h"
#include "codec/numbered_images.h"
#include "image/image.h"
#include "include/core/SkPictureRecorder.h"
#include "modules/svg/include/SkSVGClipPath.h"
#include "modules/svg/include/SkSVGDefs.h"
#include "modules/svg/include/SkSVGFeBlend.h"
#include "modules/svg/include/SkSVGFeColorMatrix.h"
#include "modules/svg/include/SkSVGFeComponentTransfer.h"
#include "modules/svg/include/SkSVGFeComposite.h"
#include "modules/svg/include/SkSVGFeDisplacementMap.h"
#include "modules/svg/include/SkSVGFeFlood.h"
#include "modules/svg/include/SkSVGFeGaussianBlur.h"
#include "modules/svg/include/SkSVGFeImage.h"
#include "modules/svg/include/SkSVGFeLightSource.h"
#include "modules/svg/include/SkSVGFeLighting.h"
#include "modules/svg/include/SkSVGFeMerge.h"
#include "modules/svg/include/SkSVGFeMorphology.h"
#include "modules/svg/include/SkSVGFeOffset.h"
#include "modules/svg/include/SkSVGFeTurbulence.h"
#include "modules/svg/include/SkSVGFilter.h"
#include "modules/svg/include/SkSVGG.h"
#include "modules/svg/include/SkSVGLinearGradient.h"
#include "modules/svg/include/SkSVGMask.h"
#include "modules/svg/include/SkSVGRadialGradient.h"
#include "modules/svg/include/SkSVGRenderContext.h"
#include "modules/svg/include/SkSVGStop.h"
#include "path/path.h"
#include "support/job.h"
#include "svg/nodes.h"
#include "text/fonts/fonts.h"

namespace sd {
namespace {

// Above anything that the limits of src/svg/parse/limits.ts let through.
constexpr int kMaxDepth = 2048;

template <auto factory>
sk_sp<SkSVGNode> make() {
  return factory();
}

constexpr std::pair<std::string_view, sk_sp<SkSVGNode> (*)()> kSkiaNodes[] = {
    {"clipPath", make<SkSVGClipPath::Make>},
    {"defs", make<SkSVGDefs::Make>},
    {"feBlend", make<SkSVGFeBlend::Make>},
    {"feColorMatrix", make<SkSVGFeColorMatrix::Make>},
    {"feComponentTransfer", make<SkSVGFeComponentTransfer::Make>},
    {"feComposite", make<SkSVGFeComposite::Make>},
    {"feDiffuseLighting", make<SkSVGFeDiffuseLighting::Make>},
    {"feDisplacementMap", make<SkSVGFeDisplacementMap::Make>},
    {"feDistantLight", make<SkSVGFeDistantLight::Make>},
    {"feFlood", make<SkSVGFeFlood::Make>},
    {"feGaussianBlur", make<SkSVGFeGaussianBlur::Make>},
    {"feImage", make<SkSVGFeImage::Make>},
    {"feMerge", make<SkSVGFeMerge::Make>},
    {"feMergeNode", make<SkSVGFeMergeNode::Make>},
    {"feMorphology", make<SkSVGFeMorphology::Make>},
    {"feOffset", make<SkSVGFeOffset::Make>},
    {"fePointLight", make<SkSVGFePointLight::Make>},
    {"feSpecularLighting", make<SkSVGFeSpecularLighting::Make>},
    {"feSpotLight", make<SkSVGFeSpotLight::Make>},
    {"feTurbulence", make<SkSVGFeTurbulence::Make>},
    {"filter", make<SkSVGFilter::Make>},
    {"g", make<SkSVGG::Make>},
    {"linearGradient", make<SkSVGLinearGradient::Make>},
    {"mask", make<SkSVGMask::Make>},
    {"radialGradient", make<SkSVGRadialGradient::Make>},
    {"stop", make<SkSVGStop::Make>},
    {"feFuncR", make<SkSVGFeFunc::MakeFuncR>},
    {"feFuncG", make<SkSVGFeFunc::MakeFuncG>},
    {"feFuncB", make<SkSVGFeFunc::MakeFuncB>},
    {"feFuncA", make<SkSVGFeFunc::MakeFuncA>}};

class SceneReader {
 public:
  SceneReader(const std::string& fields, const svg::Assets& assets)
      : rest_(fields), assets_(assets) {}

  sk_sp<SkSVGNode> readRoot() { return read(next(), 0); }

  SkSVGIDMapper ids;

 private:
  const char* next() {
    const size_t end = rest_.find('\0');
    if (end == rest_.npos) throw Error(Code::Internal, "The SVG scene ends early");
    return std::exchange(rest_, rest_.substr(end + 1)).data();
  }

  sk_sp<SkSVGNode> read(std::string_view tag, int depth) {
    auto node = svg::makeOwnNode(tag, assets_);
    for (const auto& [name, factory] : kSkiaNodes) {
      if (!node && name == tag) node = factory();
    }
    if (!node || depth > kMaxDepth) throw Error(Code::Internal, "The SVG scene is not valid");
    for (const char* name = next(); *name; name = next()) {
      if (std::strcmp(name, "id") == 0) {
        ids.set(SkString(next()), node);
      } else {
        node->setAttribute(name, next());
      }
    }
    for (const char* child = next(); *child; child = next())
      node->appendChild(read(child, depth + 1));
    return node;
  }

  std::string_view rest_;
  const svg::Assets& assets_;
};

auto record(const std::string& fields, SkSize size, const svg::Assets& assets) {
  SceneReader reader(fields, assets);
  const auto root = reader.readRoot();
  SkPictureRecorder recorder;
  // The context keeps references to all of these.
  const auto fonts = SkFontMgr::RefEmpty();
  const auto numbered = sk_make_sp<codec::NumberedImages>(assets.images);
  const sk_sp<skresources::ResourceProvider> images = numbered;
  const sk_sp<SkShapers::Factory> noShaper;
  const SkSVGLengthContext lengths(size);
  const SkSVGPresentationContext initial;
  root->render(SkSVGRenderContext(recorder.beginRecording(SkRect::MakeSize(size)), fonts, images,
                                  reader.ids, lengths, initial, {nullptr, nullptr}, noShaper));

  size_t held = numbered->cost();
  for (const auto& path : assets.paths) held += path.approximateBytesUsed();
  return Sure{Weighing{recorder.finishRecordingAsPicture(), held}};
}

Sure<sk_sp<SkImage>> stretch(const SkPicture& picture, SkISize size, const Cancel& cancel) {
  const SkMatrix matrix = SkMatrix::RectToRectOrIdentity(picture.cullRect(), SkRect::Make(size));
  return {rasterize(picture, size, &matrix, cancel)};
}

const Group svgGroup("svg", [](Functions& f) {
  f.def("record(fields, width, height, paths, images, blobs)",
        [](std::string fields, float width, float height, std::vector<SkPath> paths,
           std::vector<sk_sp<SkImage>> images, std::vector<sk_sp<SkTextBlob>> blobs) {
    return record(fields, {width, height}, {std::move(paths), std::move(images), std::move(blobs)});
  });
  f.def("rasterize(this, width, height)",
        [](const SkPicture& picture, Int<1> width, Int<1> height) {
    return stretch(picture, {width, height}, Cancel());
  });
  f.def("rasterizeAsync(this, width, height)",
        [](sk_sp<SkPicture> picture, Int<1> width, Int<1> height) {
    return job([=](const Cancel& cancel) { return stretch(*picture, {width, height}, cancel); });
  });
});

}  // namespace
}  // namespace sd
