#include "canvas/target.h"

#include "skia_private/working_memory.h"
#include "support/guard.h"

namespace sd {

int Target::saveLayer(const SkCanvas::SaveLayerRec& layer) {
  constexpr size_t kMaxLayers = 1024;
  constexpr size_t kMaxLayerBytes = size_t{4} << 30;
  const auto tooMany = [] {
    return Error(Code::Limit,
                 "A canvas may have at most 1024 layers open, of 4 GiB in all; "
                 "is a restore() missing?");
  };
  releaseRestored();
  SkCanvas& own = canvas();
  SkRect area = SkRect::Make(own.getDeviceClipBounds());
  if (layer.fBounds && !area.intersect(own.getTotalMatrix().mapRect(*layer.fBounds))) {
    area.setEmpty();
  }
  const int pixelSize = own.imageInfo().bytesPerPixel();
  size_t bytes = pixelSize ? size_t(area.width() * area.height()) * std::max(4, pixelSize) : 0;
  if (layers_.size() == kMaxLayers || layerBytes_ + bytes > kMaxLayerBytes) throw tooMany();

  const int saveCount = own.saveLayer(layer);
  // An image filter can widen its layer.
  bytes = std::max(bytes, workingBytes());
  Guard& guard = *Guard::current();
  if (layerBytes_ + bytes > kMaxLayerBytes) guard.refuse(Code::Limit, tooMany().what());
  if (guard.hasRefused()) {
    own.restoreToCount(saveCount);
    guard.check();
  }
  layers_.push_back({saveCount, bytes});
  layerBytes_ += bytes;
  return saveCount;
}

void Target::clipShader(sk_sp<SkShader> shader, SkClipOp op) {
  releaseRestored();
  if (clipShaders_.count() == ClipShaders::kMax) {
    throw Error(Code::Limit, "A clip may have at most 1024 shaders; is a restore() missing?");
  }
  canvas().clipShader(std::move(shader), op);
  clipShaders_.add(canvas().getSaveCount());
}

void Target::restoreToCount(int count) {
  // Closing a layer draws it.
  if (!layers_.empty()) checkReady();
  canvas().restoreToCount(count);
  if (!layers_.empty() || clipShaders_.count() > 0) releaseRestored();
}

void Target::releaseRestored() {
  clipShaders_.restoredTo(canvas().getSaveCount());
  for (; !layers_.empty() && layers_.back().saveCount >= canvas().getSaveCount();
       layers_.pop_back()) {
    layerBytes_ -= layers_.back().bytes;
  }
}

}  // namespace sd
