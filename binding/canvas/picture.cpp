#include "canvas/picture.h"

#include "canvas/target.h"
#include "image/image.h"
#include "include/utils/SkNWayCanvas.h"
#include "skia_private/working_memory.h"
#include "support/args/callback.h"

namespace sd {

sk_sp<SkImage> rasterize(const SkPicture& picture, SkISize size, const SkMatrix* matrix,
                         const Cancel& cancel) {
  struct Abort final : SkPicture::AbortCallback {
    explicit Abort(const Cancel& cancel) : cancel(cancel) {}
    bool abort() override { return cancel.requested(); }
    const Cancel& cancel;
  } abort(cancel);
  const PixelBuffer buffer(SkImageInfo::MakeN32Premul(size, SkColorSpace::MakeSRGB()));
  buffer.pixmap.erase(SK_ColorTRANSPARENT);
  const auto surface = SkSurfaces::WrapPixels(buffer.pixmap);
  drawingOn(layerBytes(buffer.pixmap.info()));
  if (matrix) surface->getCanvas()->concat(*matrix);
  picture.playback(surface->getCanvas(), &abort);
  cancel.check();
  return asImage(buffer);
}

namespace {

// The callback can take away the memory being drawn on, after which even the restores that end a
// playback would touch it. So commands go through a relay, which can let go of the target.
class AbortablePlayback final : SkPicture::AbortCallback {
 public:
  AbortablePlayback(Target& target, Callback<bool()> callback)
      : target_(target), callback_(callback) {
    SkCanvas& canvas = target.canvas();
    relay_.resetCanvas(canvas.getDeviceClipBounds());
    relay_.setMatrix(canvas.getLocalToDevice());
    relay_.addCanvas(&canvas);
  }

  void play(const SkPicture& picture) {
    picture.playback(&relay_, this);
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  bool abort() override {
    const bool stops = callback_().value_or(true);
    try {
      target_.checkReady();
      return stops;
    } catch (...) {
      failure_ = std::current_exception();
      relay_.removeAll();
      return true;
    }
  }

  Target& target_;
  Callback<bool()> callback_;
  SkNWayCanvas relay_{0, 0};
  std::exception_ptr failure_;
};

const Group picture("picture", [](Functions& f) {
  f.def("makePlaceholder(cull)",
        [](SkRect cull) { return Sure{SkPicture::MakePlaceholder(cull)}; });
  f.def("cullRect(this)", [](const SkPicture& picture) { return picture.cullRect(); });
  f.def("uniqueID(this)", [](const SkPicture& picture) { return picture.uniqueID(); });
  f.def("approximateOpCount(this, nested)",
        [](const SkPicture& picture, bool nested) { return picture.approximateOpCount(nested); });
  f.def("approximateBytesUsed(this)",
        [](const SkPicture& picture) { return picture.approximateBytesUsed(); });
  f.def("playback(this, canvas)",
        [](const SkPicture& picture, SkCanvas& canvas) { picture.playback(&canvas); });
  f.def("playbackUntil(this, canvas, callback)",
        [](const SkPicture& picture, Target& target, Callback<bool()> callback) {
    AbortablePlayback(target, callback).play(picture);
  });
  f.def("toImage(this, width, height, matrix)",
        [](const SkPicture& picture, Int<1> width, Int<1> height, const SkMatrix* matrix) {
    return Sure{rasterize(picture, {width, height}, matrix)};
  });
});

}  // namespace
}  // namespace sd
