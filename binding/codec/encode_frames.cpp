#include <mutex>

#include "codec/encoder.h"
#include "codec/raster_pixels.h"
#include "image/image.h"
#include "support/job.h"

namespace sd {
namespace {

// An animation that is being written. TypeScript puts the calls in order, and makes no more after
// one has failed or finished the file.
class Frames {
 public:
  Frames(const codec::EncodeSettings& settings, int repetitions)
      : settings_(settings), repetitions_(repetitions) {}

  void add(const SkImage& image, int duration, const Cancel& cancel) {
    const std::lock_guard lock(mutex_);
    if (!writer_) {
      size_ = image.dimensions();
      writer_ = codec::startFrames(size_, repetitions_, settings_);
    }
    if (image.dimensions() != size_) throw Error(Code::Internal, "The frames differ in size");
    writer_->add(codec::srgbPictureOf(codec::RasterPixels(image).pixmap), duration, cancel);
    cost_ = 3 * sizeof(uint32_t) * size_.area();
  }

  Sure<sk_sp<SkData>> finish(const Cancel& cancel) {
    const std::lock_guard lock(mutex_);
    if (!writer_) throw Error(Code::InvalidState, "An animation needs at least one frame");
    cost_ = 0;
    return {codec::toData(std::exchange(writer_, nullptr)->finish(cancel))};
  }

  size_t cost() const { return cost_; }

 private:
  const codec::EncodeSettings settings_;
  const int repetitions_;
  std::mutex mutex_;
  SkISize size_ = {};
  std::unique_ptr<codec::FrameWriter> writer_;
  std::atomic<size_t> cost_ = 0;
};

// A job keeps the animation alive, even if its encoder is disposed.
struct SharedFrames {
  std::shared_ptr<Frames> frames;

  size_t cost() const { return frames->cost(); }
};

}  // namespace

template <>
inline constexpr const char* kHandle<SharedFrames> = "AnimationEncoder";

namespace {

const Group encodeFramesGroup("encodeFrames", [](Functions& f) {
  f.def("make(options, repetitions)",
        [](const codec::EncodeSettings& settings, Int<-1> repetitions) {
    return SharedFrames{std::make_shared<Frames>(settings, repetitions)};
  });
  f.def("keep(frame)", [](sk_sp<SkImage> image) { return Sure{std::move(image)}; });
  f.def("add(this, frame, duration)",
        [](SharedFrames& shared, const Image& image, Int<0> duration) {
    shared.frames->add(*image.borrow(), duration, Cancel());
  });
  f.def("addAsync(this, frame, duration)",
        [](SharedFrames& shared, sk_sp<SkImage> image, Int<0> duration) {
    return job([=](const Cancel& cancel) {
      shared.frames->add(*image, duration, cancel);
      return true;
    });
  });
  f.def("finish(this)", [](SharedFrames& shared) { return shared.frames->finish(Cancel()); });
  f.def("finishAsync(this)", [](SharedFrames& shared) {
    return job([=](const Cancel& cancel) { return shared.frames->finish(cancel); });
  });
});

}  // namespace
}  // namespace sd
