// A canvas whose layers lie in memory that JavaScript supplies.
//
// Skia asks for a layer's memory in the middle of a draw, where no JavaScript may run. So
// TypeScript opens each of its layers twice: once refused, to learn what Skia asks for, and once
// with the memory at hand. Any other layer is Skia's own business and comes from the heap.
#include "canvas/target.h"
#include "include/core/SkRasterHandleAllocator.h"
#include "skia_private/working_memory.h"

namespace sd {
namespace {

// TypeScript numbers the layers that it supplies from one up; the number is Skia's handle.
using LayerId = Int<1>;
constexpr intptr_t kHeapLayer = -1;

struct Layer {
  SharedBytes bytes;
  SkPixmap pixmap;
  intptr_t id;
  int saveCount = 0;  // the least at which it is open

  SkRasterHandleAllocator::Rec rec() const {
    return {nullptr, nullptr, pixmap.writable_addr(), pixmap.rowBytes(),
            reinterpret_cast<void*>(id)};
  }
};

std::optional<Layer> layerOn(const Pixels& pixels, LayerId id) {
  const auto pixmap = pixels.pixmap();
  if (!pixmap) return std::nullopt;
  return Layer{SharedBytes(pixels.bytes), *pixmap, id.value};
}

class HandleTarget final : public Target {
 public:
  static constexpr char kKind = 0;

  static TargetPtr make(Layer base, const SkSurfaceProps* props) {
    auto target = std::make_unique<HandleTarget>();
    const auto rec = base.rec();
    target->canvas_ = SkRasterHandleAllocator::MakeCanvas(std::make_unique<Allocator>(*target),
                                                          base.pixmap.info(), &rec, props);
    target->layers_.push_back(std::move(base));
    return target->canvas_ ? std::move(target) : nullptr;
  }

  static HandleTarget& of(Target& target) {
    if (auto* self = target.as<HandleTarget>()) return *self;
    throw Error(Code::InvalidState, "This canvas has no RasterHandleAllocator");
  }

  const void* kind() const override { return &kKind; }
  SkCanvas& canvas() override { return *canvas_; }
  bool keepsCommands() const override { return false; }

  void checkReady() const override {
    while (layers_.back().saveCount > canvas_->getSaveCount()) layers_.pop_back();
    for (const Layer& layer : layers_) layer.bytes.validate();
    if (offer_ && !offer_->bytes.isAttached()) offer_.reset();
    drawingOn(layerBytes(layers_.front().pixmap.info()));
  }

  // The next layer gets this memory, or is refused if there is none.
  void expectLayer(std::optional<Layer> offer) {
    expecting_ = true;
    offer_ = std::move(offer);
    request_.reset();
  }

  std::optional<SkImageInfo> takeRequest() {
    expecting_ = false;
    offer_.reset();
    return std::exchange(request_, std::nullopt);
  }

  std::tuple<intptr_t, SkMatrix, SkIRect> topLayer() {
    const auto id = reinterpret_cast<intptr_t>(canvas_->accessTopRasterHandle());
    return {id, matrix_, clip_};
  }

 private:
  class Allocator final : public SkRasterHandleAllocator {
   public:
    explicit Allocator(HandleTarget& target) : target_(target) {}
    bool allocHandle(const SkImageInfo& info, Rec* rec) override {
      return std::exchange(target_.expecting_, false) ? target_.takeOffer(info, *rec)
                                                      : allocate(info, *rec);
    }
    void updateHandle(Handle, const SkMatrix& matrix, const SkIRect& clip) override {
      target_.matrix_ = matrix;
      target_.clip_ = clip;
    }

   private:
    static bool allocate(const SkImageInfo& info, Rec& rec) {
      const auto [pixels, release, context] = allocateWorkingPixels(info);
      rec = {release, context, pixels, info.minRowBytes(), reinterpret_cast<void*>(kHeapLayer)};
      return pixels != nullptr;
    }

    HandleTarget& target_;
  };

  bool takeOffer(const SkImageInfo& info, SkRasterHandleAllocator::Rec& rec) {
    if (isValidLayout(info, info.minRowBytes())) request_ = info;
    if (!offer_ || offer_->pixmap.info() != info) return false;
    rec = offer_->rec();
    offer_->saveCount = canvas_->getSaveCount();
    layers_.push_back(*std::exchange(offer_, std::nullopt));
    return true;
  }

  mutable std::vector<Layer> layers_;
  mutable std::optional<Layer> offer_;
  bool expecting_ = false;
  std::optional<SkImageInfo> request_;
  SkMatrix matrix_;
  SkIRect clip_ = {};
  std::unique_ptr<SkCanvas> canvas_;
};

const Group rasterHandleCanvas("rasterHandleCanvas", [](Functions& f) {
  f.def("make(rec, id, props)", [](const Pixels& pixels, LayerId id, const SkSurfaceProps* props) {
    auto base = layerOn(pixels, id);
    return base ? HandleTarget::make(std::move(*base), props) : nullptr;
  });
  f.def("expectLayer(this, rec, id)", [](Target& target, const Pixels* pixels, LayerId id) {
    HandleTarget::of(target).expectLayer(pixels ? layerOn(*pixels, id) : std::nullopt);
  });
  f.def("takeRequest(this)", [](Target& target) { return HandleTarget::of(target).takeRequest(); });
  f.def("topLayer(this)", [](Target& target) { return HandleTarget::of(target).topLayer(); });
});

}  // namespace
}  // namespace sd
