// A canvas's save stack, matrix and clip.
#include "canvas/target.h"
#include "path/path.h"
#include "path/region.h"

namespace sd {
namespace {

struct Layer {
  std::optional<SkRect> bounds;
  std::optional<SkPaint> paint;
  sk_sp<SkImageFilter> backdrop;
  SkTileMode backdropTileMode = SkTileMode::kClamp;
  sk_sp<SkColorSpace> colorSpace;
  uint32_t flags = 0;
};

int saveLayer(Target& target, const Layer& layer) {
  constexpr uint32_t kKnownFlags = SkCanvas::kPreserveLCDText_SaveLayerFlag |
                                   SkCanvas::kInitWithPrevious_SaveLayerFlag |
                                   SkCanvas::kF16ColorType;
  if (layer.flags & ~kKnownFlags) {
    throw RangeError{"flags", "a combination of Canvas.SaveLayerFlags", double(layer.flags)};
  }
  return target.saveLayer({pointerTo(layer.bounds), pointerTo(layer.paint), layer.backdrop.get(),
                           layer.backdropTileMode, layer.colorSpace.get(), layer.flags});
}

}  // namespace

template <>
inline constexpr EnumRange kEnum<SkClipOp>{"ClipOp", SkClipOp::kMax_EnumValue};
template <>
inline constexpr auto kFields<Layer> =
    std::tuple{optionalField("bounds", &Layer::bounds),
               optionalField("paint", &Layer::paint),
               optionalField("backdrop", &Layer::backdrop),
               optionalField("backdropTileMode", &Layer::backdropTileMode),
               optionalField("colorSpace", &Layer::colorSpace),
               optionalField("flags", &Layer::flags)};

namespace {

const Group canvasState("canvasState", [](Functions& f) {
  f.def("imageInfo(this)", [](const SkCanvas& canvas) { return canvas.imageInfo(); });
  f.def("getBaseLayerSize(this)", [](const SkCanvas& canvas) { return canvas.getBaseLayerSize(); });
  f.def("getBaseProps(this)", [](const SkCanvas& canvas) { return canvas.getBaseProps(); });
  f.def("getTopProps(this)", [](const SkCanvas& canvas) { return canvas.getTopProps(); });
  // Where the top layer lies and whether it is the base; nothing unless it is in memory.
  f.def("topLayer(this)", [](SkCanvas& canvas) -> std::optional<std::tuple<SkIPoint, bool>> {
    SkIPoint origin;
    SkPixmap base;
    const void* pixels = canvas.accessTopLayerPixels(nullptr, nullptr, &origin);
    if (!pixels || !canvas.peekPixels(&base)) return std::nullopt;
    return std::tuple{origin, pixels == base.addr()};
  });

  f.def("save(this)", [](CanvasState& state) { return state.canvas().save(); });
  f.def("saveLayer(this, layer)",
        [](Target& target, Layer layer) { return saveLayer(target, layer); });
  f.def("restore(this)",
        [](CanvasState& state) { state.restoreToCount(state.canvas().getSaveCount() - 1); });
  f.def("getSaveCount(this)", [](CanvasState& state) { return state.canvas().getSaveCount(); });
  f.def("restoreToCount(this, saveCount)",
        [](CanvasState& state, int count) { state.restoreToCount(count); });

  f.def("translate(this, dx, dy)",
        [](CanvasState& state, float x, float y) { state.canvas().translate(x, y); });
  f.def("scale(this, sx, sy)",
        [](CanvasState& state, float x, float y) { state.canvas().scale(x, y); });
  f.def("skew(this, sx, sy)",
        [](CanvasState& state, float x, float y) { state.canvas().skew(x, y); });
  f.def("rotate(this, degrees, px, py)", [](CanvasState& state, float degrees, float x, float y) {
    state.canvas().rotate(degrees, x, y);
  });
  f.def("concat(this, matrix)", [](SkCanvas& canvas, SkM44 matrix) { canvas.concat(matrix); });
  f.def("setMatrix(this, matrix)",
        [](SkCanvas& canvas, SkM44 matrix) { canvas.setMatrix(matrix); });
  f.def("resetMatrix(this)", [](CanvasState& state) { state.canvas().resetMatrix(); });
  f.def("getTotalMatrix(this)", [](const SkCanvas& canvas) { return canvas.getTotalMatrix(); });
  f.def("getLocalToDevice(this)", [](const SkCanvas& canvas) { return canvas.getLocalToDevice(); });

  f.def("clipRect(this, rect, op, antiAlias)",
        [](SkCanvas& canvas, SkRect rect, SkClipOp op, bool aa) { canvas.clipRect(rect, op, aa); });
  f.def("clipRRect(this, rrect, op, antiAlias)", [](SkCanvas& canvas, SkRRect rrect, SkClipOp op,
                                                    bool aa) { canvas.clipRRect(rrect, op, aa); });
  f.def("clipPath(this, path, op, antiAlias)", [](SkCanvas& canvas, const SkPath& path, SkClipOp op,
                                                  bool aa) { canvas.clipPath(path, op, aa); });
  f.def("clipRegion(this, region, op)", [](SkCanvas& canvas, const SkRegion& region, SkClipOp op) {
    canvas.clipRegion(region, op);
  });
  f.def("clipShader(this, shader, op)",
        [](Target& target, sk_sp<SkShader> shader, SkClipOp op) { target.clipShader(shader, op); });
  f.def("quickReject(this, rect)",
        [](const SkCanvas& canvas, SkRect rect) { return canvas.quickReject(rect); });
  f.def("quickRejectPath(this, shape)",
        [](const SkCanvas& canvas, const SkPath& path) { return canvas.quickReject(path); });
  f.def("getLocalClipBounds(this)",
        [](const SkCanvas& canvas) { return canvas.getLocalClipBounds(); });
  f.def("getDeviceClipBounds(this)",
        [](const SkCanvas& canvas) { return canvas.getDeviceClipBounds(); });
  f.def("isClipEmpty(this)", [](const SkCanvas& canvas) { return canvas.isClipEmpty(); });
  f.def("isClipRect(this)", [](const SkCanvas& canvas) { return canvas.isClipRect(); });
});

}  // namespace
}  // namespace sd
