#include "canvas/target.h"
#include "image/image.h"
#include "include/core/SkCapabilities.h"
#include "skia_private/working_memory.h"
#include "support/large_memory.h"

namespace sd {
namespace {

struct PropsRecord {
  Int<0, 15> flags;
  SkPixelGeometry pixelGeometry = kUnknown_SkPixelGeometry;
};

// Every raster surface draws into JavaScript memory, whether the caller's or a buffer of our own.
// That lets peekPixels share it without an external buffer, and the collector see its size.
class RasterTarget final : public SurfaceTarget {
 public:
  RasterTarget(sk_sp<SkSurface> surface, const Bytes& bytes)
      : SurfaceTarget(surface), bytes_(bytes), layerBytes_(layerBytes(surface->imageInfo())) {}
  bool keepsCommands() const override { return false; }
  void checkReady() const override {
    bytes_.validate();
    drawingOn(layerBytes_);
  }
  void checkState() const override {}

 private:
  SharedBytes bytes_;
  size_t layerBytes_;
};

class NullTarget final : public SurfaceTarget {
 public:
  using SurfaceTarget::SurfaceTarget;
  bool keepsCommands() const override { return false; }
};

// A canvas with a size, a matrix and a clip, but nothing to draw on.
class BareTarget final : public Target {
 public:
  BareTarget(int width, int height, const SkSurfaceProps* props) : canvas_(width, height, props) {}
  SkCanvas& canvas() override { return canvas_; }
  bool keepsCommands() const override { return false; }

 private:
  SkCanvas canvas_;
};

// Skia keeps its last snapshot until the next draw. That misses writes made from JavaScript, and
// disposing the image would free nothing.
sk_sp<SkImage> snapshot(SkSurface& surface, const SkIRect* bounds, bool isFresh) {
  const SkIRect whole = SkIRect::MakeWH(surface.width(), surface.height());
  SkIRect area = whole;
  if (bounds && !area.intersect(*bounds)) return nullptr;
  SkPixmap pixels;
  if (isFresh && area == whole && surface.peekPixels(&pixels)) return copyToImage(pixels);
  return surface.makeImageSnapshot(area);
}

}  // namespace

template <>
inline constexpr EnumRange kEnum<SkPixelGeometry>{"PixelGeometry", kBGR_V_SkPixelGeometry};
template <>
inline constexpr EnumRange kEnum<SkSurface::ContentChangeMode>{
    "Surface.ContentChangeMode", SkSurface::kRetain_ContentChangeMode};
template <>
inline constexpr auto kFields<PropsRecord> =
    std::tuple{optionalField("flags", &PropsRecord::flags),
               optionalField("pixelGeometry", &PropsRecord::pixelGeometry)};

SkSurfaceProps Js<SkSurfaceProps>::read(const Arg& arg) {
  const PropsRecord record = Js<PropsRecord>::read(arg);
  return SkSurfaceProps(record.flags.value, record.pixelGeometry);
}

napi_value Js<SkSurfaceProps>::write(Runtime& runtime, const SkSurfaceProps& props) {
  return toJs(runtime, PropsRecord{{static_cast<int>(props.flags())}, props.pixelGeometry()});
}

namespace {

const Group surface("surface", [](Functions& f) {
  f.def("wrapPixels(target, surfaceProps)",
        [](const Pixels& pixels, const SkSurfaceProps* props) -> TargetPtr {
    const auto pixmap = pixels.pixmap();
    if (pixmap) preferHugePages(pixmap->writable_addr(), pixmap->computeByteSize());
    auto surface = pixmap ? SkSurfaces::WrapPixels(*pixmap, props) : nullptr;
    return surface ? std::make_unique<RasterTarget>(std::move(surface), pixels.bytes) : nullptr;
  });
  f.def("makeNull(width, height)", [](int width, int height) -> TargetPtr {
    if (width > kMaxSide || height > kMaxSide) return nullptr;
    auto surface = SkSurfaces::Null(width, height);
    return surface ? std::make_unique<NullTarget>(std::move(surface)) : nullptr;
  });
  f.def("makeBareCanvas(width, height, props)",
        [](Int<0, kMaxSide> width, Int<0, kMaxSide> height, const SkSurfaceProps* props) {
    return Sure{TargetPtr(std::make_unique<BareTarget>(width.value, height.value, props))};
  });

  f.def("imageInfo(this)", [](const SkSurface& surface) { return surface.imageInfo(); });
  f.def("checkUsable(this)", [](const SkSurface&) {});
  f.def("flush(this)", [](Target& target) { target.flush(); });
  f.def("props(this)", [](const SkSurface& surface) { return surface.props(); });
  f.def("skslVersion(this)",
        [](SkSurface& surface) { return surface.capabilities()->skslVersion(); });
  f.def("generationID(this)", [](SkSurface& surface) { return surface.generationID(); });
  f.def("notifyContentWillChange(this, mode)",
        [](SkSurface& surface, SkSurface::ContentChangeMode mode) {
    // After discarding, a GPU could show whatever was in its memory before.
    surface.notifyContentWillChange(
        surface.recordingContext() ? SkSurface::kRetain_ContentChangeMode : mode);
  });
  f.def("makeImageSnapshot(this, bounds, isFresh)",
        [](Target& target, const SkIRect* bounds, bool isFresh) -> std::optional<Image> {
    auto image = target.surface() ? snapshot(*target.surface(), bounds, isFresh) : nullptr;
    if (!image) return std::nullopt;
    return image->isTextureBacked() ? Image(target.holdTexture(image)) : Image(image);
  });
});

}  // namespace
}  // namespace sd
