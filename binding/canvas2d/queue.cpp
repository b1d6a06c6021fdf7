// The native half of a Canvas 2D context's queue: it keeps commands, and plays or encodes them.
#include <unordered_set>

#include "canvas2d/commands.h"
#include "canvas2d/scratch.h"
#include "codec/encoder.h"
#include "image/image.h"
#include "include/core/SkShader.h"
#include "path/path.h"
#include "support/job.h"
#include "text/fonts/fonts.h"

namespace sd::canvas2d {

class Queue {
 public:
  explicit Queue(size_t limit) : limit_(limit) {}

  size_t cost() const { return cost_; }

  // Each of these tells whether it now weighs more than its limit.
  bool keep(auto object, size_t bytes) {
    open_.objects.emplace_back(std::move(object));
    return (cost_ += sizeof open_.objects[0] + bytes) > limit_;
  }

  bool seal(const float* words, size_t count) {
    open_.words.assign(words, words + count);
    batches_.push_back(std::make_shared<const Batch>(std::exchange(open_, {})));
    return (cost_ += sizeof(Batch) + sizeof *words * count) > limit_;
  }

  // The bytes of an image, the first time that it is met.
  size_t weigh(const SkImage* image) {
    return image && images_.insert(image->uniqueID()).second
               ? image->imageInfo().computeMinByteSize()
               : 0;
  }

  const Batches& batches() const { return batches_; }

  // Empties it, whatever comes of the playing.
  void playOn(Target& target, bool isShared) {
    cost_ = 0;
    if (!images_.empty()) images_ = {};
    if (isShared) leftovers_.clips.clear();
    play(std::exchange(batches_, {}), target, leftovers_, Cancel());
  }

 private:
  const size_t limit_;
  size_t cost_ = 0;
  Batches batches_;
  Batch open_;
  std::unordered_set<uint32_t> images_;
  Leftovers leftovers_;
};

}  // namespace sd::canvas2d

template <>
inline constexpr const char* sd::kHandle<sd::canvas2d::Queue> = "Queue";

namespace sd::canvas2d {
namespace {

using codec::EncodeSettings;

Sure<sk_sp<SkData>> encode(const Batches& batches, const SkImageInfo& info, SkColor background,
                           const EncodeSettings& settings, const Cancel& cancel) {
  codec::checkEncodable(info.dimensions(), settings.format);
  Scratch scratch(info);
  scratch.canvas().clear(background);
  Leftovers leftovers;
  play(batches, scratch, leftovers, cancel);
  Guard::current()->check();
  return {codec::encode(scratch.pixels(), settings, cancel)};
}

size_t weigh(const SkTextBlob& blob) {
  size_t bytes = sizeof blob;
  SkTextBlob::Iter::Run run;
  for (SkTextBlob::Iter runs(blob); runs.next(&run);) bytes += 64 + 10 * run.fGlyphCount;
  return bytes;
}

size_t weigh(Queue& queue, const SkShader* shader) {
  constexpr size_t kGradient = 512;
  return shader ? kGradient + queue.weigh(shader->isAImage(nullptr, (SkTileMode*)nullptr)) : 0;
}

const Group canvas2d("canvas2d", [](Functions& f) {
  f.def("makeQueue(limit)", [](size_t limit) { return Queue(limit); });
  f.def("keepPaint(queue, paint)", [](Queue& queue, const SkPaint& paint) {
    return queue.keep(paint, weigh(queue, paint.getShader()));
  });
  f.def("keepPath(queue, path)", [](Queue& queue, const SkPath& path) {
    return queue.keep(path, path.points().size_bytes());
  });
  f.def("keepText(queue, blob)",
        [](Queue& queue, sk_sp<SkTextBlob> blob) { return queue.keep(blob, weigh(*blob)); });
  // Nothing unless the image's pixels are Skia's own, and there already.
  f.def("keepImage(queue, image, sampling)",
        [](Queue& queue, const Image& image, SkSamplingOptions sampling) -> std::optional<bool> {
    if (!image.isSettled()) return std::nullopt;
    const sk_sp<SkImage> kept = image.keep();
    return queue.keep(SampledImage{kept, sampling}, queue.weigh(kept.get()));
  });
  f.def("seal(queue, words, count)", [](Queue& queue, Bytes words, Int<0> count) {
    words.require(sizeof(float) * count);
    return queue.seal(reinterpret_cast<const float*>(words.data()), count);
  });
  f.def("play(queue, canvas, isShared)",
        [](Queue& queue, Target& target, bool isShared) { queue.playOn(target, isShared); });
  f.def("encode(queue, info, background, options)",
        [](const Queue& queue, const SkImageInfo& info, SkColor background,
           const EncodeSettings& settings) {
    return encode(queue.batches(), info, background, settings, Cancel());
  });
  f.def("encodeAsync(queue, info, background, options)",
        [](const Queue& queue, const SkImageInfo& info, SkColor background,
           const EncodeSettings& settings) {
    return job([=, batches = queue.batches()](const Cancel& cancel) {
      return encode(batches, info, background, settings, cancel);
    });
  });
  f.def("drawImage(canvas, image, src, dst, sampling, paint)",
        [](Target& target, const Image& image, SkRect src, SkRect dst, SkSamplingOptions sampling,
           const SkPaint& paint) {
    if (const auto source = image.drawnOn(target)) {
      drawImage(target, {source, sampling}, src, dst, paint);
    }
  });
});

}  // namespace
}  // namespace sd::canvas2d
