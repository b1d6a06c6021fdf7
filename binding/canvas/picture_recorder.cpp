#include "canvas/target.h"
#include "include/core/SkBBHFactory.h"
#include "include/core/SkPictureRecorder.h"

namespace sd {
namespace {

// One recording. Finishing it starts an empty one, so that the canvas never dangles.
class RecordingTarget final : public Target {
 public:
  static constexpr char kKind = 0;

  RecordingTarget(const SkRect& bounds, bool useRTree) {
    SkRTreeFactory rTree;
    recorder_.beginRecording(bounds, useRTree ? &rTree : nullptr);
  }

  const void* kind() const override { return &kKind; }
  bool keepsText() const override { return true; }
  SkCanvas& canvas() override { return *recorder_.getRecordingCanvas(); }

  void receive(const Nesting& arguments) override {
    // Effects count for one draw at a time, and the picture will be a level of its own.
    Nesting sum = nesting_;
    sum.add({arguments.depth + clipShaders().levels(), 0, arguments.commands});
    Nesting{sum.depth + 1, 0, sum.commands}.check();
    nesting_ = sum;
  }

  const Nesting& nesting() const { return nesting_; }

  sk_sp<SkPicture> finish(const SkRect* cull) {
    auto picture = cull ? recorder_.finishRecordingAsPictureWithCull(*cull)
                        : recorder_.finishRecordingAsPicture();
    recorder_.beginRecording(SkRect::MakeEmpty());
    return picture;
  }

 private:
  SkPictureRecorder recorder_;
  Nesting nesting_;
};

const Group pictureRecorder("pictureRecorder", [](Functions& f) {
  f.def("begin(bounds, useRTree)", [](SkRect bounds, bool useRTree) {
    return Sure<TargetPtr>{std::make_unique<RecordingTarget>(bounds, useRTree)};
  });
  f.def("finish(canvas, cullRect)", [](Runtime& runtime, Target& target, const SkRect* cull) {
    auto* recording = target.as<RecordingTarget>();
    if (!recording) throw Error(Code::InvalidState, "This canvas is not recording a picture");
    runtime.argumentNesting = recording->nesting();
    return Sure{Weighing{recording->finish(cull), target.cost()}};
  });
});

}  // namespace
}  // namespace sd
