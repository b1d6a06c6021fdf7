// Filling a scene, and drawing it.
#include "image/image.h"
#include "path/path.h"
#include "skia_private/working_memory.h"
#include "support/job.h"
#include "svg/scene/painter.h"
#include "text/fonts/fonts.h"

namespace sd {

template <>
inline constexpr const char* kHandle<sk_sp<svg::Scene>> = "SVGScene";

namespace svg {

void Scene::append(const void* words, size_t count) {
  if (size_ + count > capacity_) {
    const size_t capacity = size_ + std::max(size_, count);
    void* grown = std::realloc(words_, 4 * capacity);
    if (!grown) throw Error(Code::OutOfMemory, "There is not enough memory for the SVG");
    words_ = static_cast<uint32_t*>(grown);
    capacity_ = capacity;
  }
  if (count > 0) std::memcpy(words_ + size_, words, 4 * count);
  size_ += count;
}

namespace {

// A typical blob of a few words, which cannot tell its size.
constexpr size_t kBlobBytes = 256;

struct Root {
  Ref node;
  SkSize natural;
};

void draw(const Scene& scene, const Root& root, Target& target, const SkRect& dst,
          const Cancel& cancel) {
  SkCanvas& canvas = target.canvas();
  const SkAutoCanvasRestore restore(&canvas, true);
  canvas.translate(dst.left(), dst.top());
  canvas.scale(dst.width() / root.natural.width(), dst.height() / root.natural.height());
  Session session{scene, cancel};
  if (target.surface() || !target.keepsCommands()) return Painter(session, target).draw(root.node);
  // A recorder with an R-tree misplaces a filter that is under a matrix, but not one in a picture.
  canvas.drawPicture(record(session, root.node, SkRect::MakeSize(root.natural)));
}

Sure<sk_sp<SkImage>> rasterize(const Scene& scene, const Root& root, SkISize size,
                               const Cancel& cancel) {
  struct Pixels final : SurfaceTarget {
    using SurfaceTarget::SurfaceTarget;
    bool keepsCommands() const override { return false; }
  };
  const PixelBuffer buffer(SkImageInfo::MakeN32Premul(size, SkColorSpace::MakeSRGB()));
  buffer.pixmap.erase(SK_ColorTRANSPARENT);
  drawingOn(layerBytes(buffer.pixmap.info()));
  Pixels target(SkSurfaces::WrapPixels(buffer.pixmap));
  draw(scene, root, target, SkRect::Make(size), cancel);
  cancel.check();
  return {asImage(buffer)};
}

const Group svgGroup("svg", [](Functions& f) {
  f.def("makeScene()", [] { return Sure{sk_make_sp<Scene>()}; });
  f.def("append(scene, words, blobs, paths, images)",
        [](Scene& scene, Bytes words, std::vector<sk_sp<SkTextBlob>> blobs,
           std::vector<SkPath> paths, std::vector<sk_sp<SkImage>> images) {
    scene.append(words.data(), words.size() / 4);
    scene.assetBytes += kBlobBytes * blobs.size();
    for (const auto& path : paths) scene.assetBytes += path.approximateBytesUsed();
    for (const auto& image : images) scene.assetBytes += image->imageInfo().computeMinByteSize();
    scene.blobs.insert(scene.blobs.end(), blobs.begin(), blobs.end());
    scene.paths.insert(scene.paths.end(), paths.begin(), paths.end());
    scene.images.insert(scene.images.end(), images.begin(), images.end());
  });
  f.def("draw(scene, root, naturalWidth, naturalHeight, work, canvas, dst)",
        [](const Scene& scene, Int<0> root, float width, float height, double work, Target& target,
           SkRect dst) {
    // A recording counts the commands of the pictures inside it.
    target.receive({.depth = 1, .commands = work});
    if (target.keepsCommands()) target.addCost(scene.cost());
    draw(scene, {Ref(root), {width, height}}, target, dst, Cancel());
  });
  f.def("rasterize(scene, root, naturalWidth, naturalHeight, width, height)",
        [](const Scene& scene, Int<0> root, float naturalWidth, float naturalHeight, Int<1> width,
           Int<1> height) {
    return rasterize(scene, {Ref(root), {naturalWidth, naturalHeight}}, {width, height}, Cancel());
  });
  f.def("rasterizeAsync(scene, root, naturalWidth, naturalHeight, width, height)",
        [](sk_sp<Scene> scene, Int<0> root, float naturalWidth, float naturalHeight, Int<1> width,
           Int<1> height) {
    return job([=](const Cancel& cancel) {
      return rasterize(*scene, {Ref(root), {naturalWidth, naturalHeight}}, {width, height}, cancel);
    });
  });
});

}  // namespace
}  // namespace svg
}  // namespace sd
